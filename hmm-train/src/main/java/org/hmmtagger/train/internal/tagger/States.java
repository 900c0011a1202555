package org.hmmtagger.train.internal.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hmmtagger.decode.internal.tagger.Spelling;

/**
 * Chooses the hidden states: the bare tags, the boundary, a state for each common (shape, tag), and one for each common
 * (lower-cased word, tag). With many tags, the rarest states are left out to keep the tables within a budget.
 */
final class States {
    private static final int MIN_STATE_COUNT = 4;
    private static final int MAX_CELLS = 4 << 20;

    final int width;
    final int firstWordState;

    /** Whether there are states for words whose case is ignored. */
    final boolean anyCase;

    /** For each (shape, tag), the state of a word with none of its own. */
    final char[] shapeStates;

    /** The (shape, tag) of each shape state in turn. */
    final int[] shapes;

    private final IntArrayList tags = new IntArrayList();
    private final Map<String, Form> words = new HashMap<>();
    private final Map<Form, int[]> wordStates = new HashMap<>();

    private record Word(Form form, int index) {}

    States(Census census, boolean bareTagsOnly, boolean anyCase, Budget size) {
        this.anyCase = anyCase;
        width = census.tags() + 1;
        IntStream.range(0, width).forEach(tags::add);
        shapeStates = new char[(Spelling.SHAPES + (anyCase ? 1 : 0)) * width];
        long[] shapeCounts = new long[shapeStates.length];
        for (Form form : census.forms) {
            Form word = words.computeIfAbsent(form.lowerCase, lower -> new Form(lower, lower, 0));
            for (int i = 0; i < form.tags.length; i++) {
                word.add(form.tags[i], form.counts[i]);
                shapeCounts[form.shape * width + form.tags[i]] += form.counts[i];
                if (anyCase && Spelling.withoutCase(form.shape) != form.shape) {
                    shapeCounts[Spelling.CASELESS * width + form.tags[i]] += form.counts[i];
                }
            }
        }
        int budget =
                bareTagsOnly ? 0 : Math.min(size.states(width), Math.min(Character.MAX_VALUE / 2, MAX_CELLS / width));
        shapes = IntStream.range(0, shapeCounts.length)
                .filter(shape -> shapeCounts[shape] >= MIN_STATE_COUNT)
                .boxed()
                .sorted((a, b) -> Long.compare(shapeCounts[b], shapeCounts[a]))
                .limit(budget / 4)
                .mapToInt(Integer::intValue)
                .toArray();
        for (int shape = 0; shape < shapeStates.length; shape++) {
            shapeStates[shape] = (char) (shape % width);
        }
        for (int shape : shapes) {
            shapeStates[shape] = (char) tags.size();
            tags.add(shape % width);
        }
        firstWordState = tags.size();
        addWordStates(budget - 2 * shapes.length);
    }

    private void addWordStates(int budget) {
        List<Word> common = new ArrayList<>();
        for (Form word : words.values()) {
            for (int i = 0; i < word.tags.length && word.counts[i] >= MIN_STATE_COUNT; i++) {
                common.add(new Word(word, i));
            }
        }
        common.sort((a, b) -> {
            int order = Long.compare(b.form.counts[b.index], a.form.counts[a.index]);
            return order != 0 ? order : a.form.normal.compareTo(b.form.normal);
        });
        for (Word word : common.subList(0, Math.min(budget, common.size()))) {
            wordStates.computeIfAbsent(word.form, form -> new int[form.tags.length])[word.index] = tags.size();
            tags.add(word.form.tags[word.index]);
        }
    }

    int size() {
        return tags.size();
    }

    int tag(int state) {
        return tags.getInt(state);
    }

    /** Returns the state of a word under a tag. */
    int of(Form form, int tag) {
        return of(form, form.shape, tag);
    }

    /** Tells whether a state is that of the rare words of a tag whose case is ignored. */
    boolean isCaseless(int state) {
        return state >= width && state < firstWordState && shapes[state - width] / width == Spelling.CASELESS;
    }

    /** Returns the state of a word under a tag, were it of some shape. */
    int of(Form form, int shape, int tag) {
        Form word = words.get(form.lowerCase);
        int[] states = wordStates.get(word);
        int index = word == null || states == null ? -1 : word.indexOf(tag);
        return states != null && index >= 0 && states[index] != 0 ? states[index] : shapeStates[shape * width + tag];
    }

    /** Returns the tag of each state. No word is in the boundary state, so its cell is left 0. */
    char[] tagTable() {
        char[] table = new char[size()];
        for (int state = 0; state < table.length; state++) {
            table[state] = (char) (state == width - 1 ? 0 : tag(state));
        }
        return table;
    }
}
