package org.hmmtagger.train.internal.tagger;

import org.hmmtagger.decode.internal.tagger.Spelling;

/** The events of a corpus summed by state. A context of two parts has the later one in its high half. */
final class Tallies {
    /** The next tag, by tag. */
    final Tally afterTag;

    /** The next tag, by (tag, previous tag). */
    final Tally afterTags;

    /** The next tag, by state. */
    final Tally afterState;

    /** The next tag, by (state, previous tag). */
    final Tally afterTagAndState;

    /** The next tag, by (state, previous state). */
    final Tally afterStates;

    /** The previous tag, by tag. */
    final Tally beforeTag;

    /** The previous tag, by (shape, tag). */
    final Tally beforeShape;

    /** The previous tag, by state. */
    final Tally beforeState;

    Tallies(Census census, States states) {
        int width = states.width;
        afterTag = new Tally(width);
        afterTags = new Tally(width);
        afterState = new Tally(width);
        afterTagAndState = new Tally(width);
        afterStates = new Tally(width);
        beforeTag = new Tally(width);
        beforeShape = new Tally(width);
        beforeState = new Tally(width);
        int[] entryStates = new int[census.entries()];
        int[] entryShapes = new int[census.entries()];
        for (int entry = 0; entry < entryStates.length; entry++) {
            Form form = census.form(entry);
            entryStates[entry] = form == null ? census.tag(entry) : states.of(form, census.tag(entry));
            entryShapes[entry] = form == null ? 0 : form.shape;
        }
        census.forEachEvent((previous, entry, next, count) -> {
            int state = entryStates[entry];
            int tag = states.tag(state);
            int previousState = entryStates[previous];
            int previousTag = states.tag(previousState);
            afterTag.add(tag, next, count);
            afterState.add(state, next, count);
            if (tag == width - 1) {
                return;
            }
            afterTags.add(context(tag, previousTag), next, count);
            afterTagAndState.add(context(state, previousTag), next, count);
            if (previousState >= width) {
                afterStates.add(context(state, previousState), next, count);
            }
            beforeTag.add(tag, previousTag, count);
            beforeShape.add((long) entryShapes[entry] * width + tag, previousTag, count);
            beforeState.add(state, previousTag, count);
        });
        if (states.anyCase) {
            addCaseless(census, states);
        }
    }

    /** Reads the corpus again without case, for the contexts that have a caseless state. The rest are shared. */
    private void addCaseless(Census census, States states) {
        int[] entryStates = new int[census.entries()];
        for (int entry = 0; entry < entryStates.length; entry++) {
            Form form = census.form(entry);
            int tag = census.tag(entry);
            entryStates[entry] = form == null ? tag : states.of(form, Spelling.withoutCase(form.shape), tag);
        }
        census.forEachEvent((previous, entry, next, count) -> {
            int state = entryStates[entry];
            int previousState = entryStates[previous];
            int previousTag = states.tag(previousState);
            if (states.isCaseless(state)) {
                afterState.add(state, next, count);
                afterTagAndState.add(context(state, previousTag), next, count);
                beforeState.add(state, previousTag, count);
            }
            if (previousState >= states.width && (states.isCaseless(state) || states.isCaseless(previousState))) {
                afterStates.add(context(state, previousState), next, count);
            }
        });
    }

    static long context(int later, int earlier) {
        return (long) later << 32 | earlier;
    }

    static int later(long context) {
        return (int) (context >> 32);
    }

    static int earlier(long context) {
        return (int) context;
    }
}
