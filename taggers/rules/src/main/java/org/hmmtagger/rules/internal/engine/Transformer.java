package org.hmmtagger.rules.internal.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import org.hmmtagger.rules.internal.engine.Program.Change;

/**
 * Applies transformations in order, each at all its places at once. Rather than trying every rule on every word, it
 * finds for each word the first rule that matches as things stand, applies the earliest of those, and looks again only
 * at the words that can see what changed.
 */
final class Transformer {
    private static final int NONE = -1;

    private final Program program;
    /** A rule's index in the high half and a position in the low; stale unless {@link #due} agrees. */
    private final LongHeapPriorityQueue agenda = new LongHeapPriorityQueue();

    private final IntArrayList changed = new IntArrayList();
    private int[] due = new int[0];

    Transformer(Program program) {
        this.program = program;
    }

    /** Returns whether any rule fired. */
    boolean apply(Cohorts sentence) {
        if (due.length < sentence.length) {
            due = new int[sentence.words.length];
        }
        for (int position = 0; position < sentence.length; position++) {
            due[position] = NONE;
            schedule(sentence, position, 0);
        }
        boolean fired = !agenda.isEmpty();
        while (!agenda.isEmpty()) {
            run(sentence, (int) (agenda.firstLong() >>> 32));
        }
        return fired;
    }

    private void run(Cohorts sentence, int index) {
        Change change = program.changes[index];
        changed.clear();
        while (!agenda.isEmpty() && agenda.firstLong() >>> 32 == index) {
            int position = (int) agenda.dequeueLong();
            if (due[position] == index) {
                due[position] = NONE;
                sentence.fire(position, change.number(), change.newTag());
                changed.add(position);
            }
        }
        int position = 0;
        for (int i = 0; i < changed.size(); i++) {
            int last = Math.min(changed.getInt(i) + program.tagReach, sentence.length - 1);
            for (position = Math.max(position, changed.getInt(i) - program.tagReach); position <= last; position++) {
                schedule(sentence, position, index + 1);
            }
        }
    }

    private void schedule(Cohorts sentence, int position, int earliest) {
        Word word = sentence.words[position];
        boolean stays = sentence.settled[position] || (word.inert() && sentence.tags[position] == word.firstTag());
        int index = stays ? NONE : firstMatch(sentence, position, earliest);
        if (index != due[position] && index != NONE) {
            agenda.enqueue((long) index << 32 | position);
        }
        due[position] = index;
    }

    private int firstMatch(Cohorts sentence, int position, int earliest) {
        long[] byWord = sentence.words[position].asTarget();
        long[] byTag = program.sieve(0).byTag[sentence.tags[position]];
        int block = earliest >>> 6;
        while (block < byWord.length && (byWord[block] & byTag[block]) == 0) {
            block++;
        }
        if (block >= byWord.length) {
            return NONE;
        }
        long[] byPrevious = position > 0 ? sentence.words[position - 1].asPrevious() : byWord;
        long[] byNext = position + 1 < sentence.length ? sentence.words[position + 1].asNext() : byWord;
        long[] left2 = byTagAt(sentence, position, -2);
        long[] left1 = byTagAt(sentence, position, -1);
        long[] right1 = byTagAt(sentence, position, 1);
        long[] right2 = byTagAt(sentence, position, 2);
        long[] allowed = sentence.allowed[position];
        for (; block < byWord.length; block++) {
            long bits = byWord[block] & byTag[block] & byPrevious[block] & byNext[block];
            for (bits &= left2[block] & left1[block] & right1[block] & right2[block]; bits != 0; bits &= bits - 1) {
                int index = block << 6 | Long.numberOfTrailingZeros(bits);
                Change change = program.changes[index];
                if (index >= earliest
                        && Check.allHold(change.checks(), sentence, position)
                        && (allowed == null || Bits.has(allowed, change.newTag()))) {
                    return index;
                }
            }
        }
        return NONE;
    }

    private long[] byTagAt(Cohorts sentence, int position, int offset) {
        int at = position + offset;
        return program.sieve(offset).byTag[at < 0 || at >= sentence.length ? program.tagCount() : sentence.tags[at]];
    }
}
