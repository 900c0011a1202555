package org.hmmtagger.treebank.internal.labels;

import java.util.Arrays;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Keys;

/** A sentence that is being labelled from left to right, and the features that a word has from its neighbours. */
final class Context {
    private static final int MARGIN = 3;
    private static final int REACH = 8;
    private static final int[] NO_TRAITS = {};

    private final Labels labels;
    private Word[] words = new Word[64];
    private int[] chosen = new int[64];

    Context(Labels labels) {
        this.labels = labels;
    }

    void start(int size) {
        if (size + 2 * MARGIN > words.length) {
            words = new Word[2 * (size + MARGIN)];
            chosen = new int[words.length];
        }
        Arrays.fill(words, 0, size + 2 * MARGIN, Word.EDGE);
        Arrays.fill(chosen, 0, size + 2 * MARGIN, Keys.ABSENT);
    }

    void setWord(int index, Word word) {
        words[index + MARGIN] = word;
    }

    /** Sets a word's label, or for a word still to come a guess at it. */
    void setLabel(int index, int label) {
        chosen[index + MARGIN] = label;
    }

    void addFeatures(int index, Features out) {
        int i = index + MARGIN;
        Word word = words[i];
        Word before = words[i - 1];
        Word after = words[i + 1];
        int tag = word.tag();
        int left = Keys.of(before.tag(), tag);
        int right = Keys.of(tag, after.tag());
        out.add(20, before.given(), word.given(), after.given());
        out.add(21, left, words[i - 2].tag());
        out.add(22, right, words[i + 2].tag());
        out.add(23, before.lower());
        out.add(24, before.lower(), word.given());
        out.add(25, words[i - 2].lower(), left);
        out.add(26, words[i - 3].lower(), words[i - 2].tag(), before.tag());
        out.add(27, after.lower(), word.given());
        out.add(28, after.suffix1(), right);
        out.add(29, after.suffix2(), right);
        out.add(30, after.suffix3(), right);
        out.add(31, words[i + 2].suffix2(), words[i + 2].tag(), right);
        out.add(32, word.lower(), left);
        out.add(33, word.lower(), right);
        out.add(34, word.suffix1(), before.lower(), tag);
        out.add(35, word.suffix2(), left);
        out.add(36, word.suffix2(), right);
        out.add(37, word.suffix1(), chosen[i - 1], left);
        out.add(38, chosen[i - 2], words[i - 2].tag(), left);
        out.add(39, word.suffix2(), after.suffix1(), right);
        addAgreement(40, chosen[i - 1], left, out);
        addAgreement(41, chosen[i + 1], right, out);
        addDistant(i, out);
    }

    /** Adds the nearest word to the left with each tag, which may be the governor, the subject or a conjunct. */
    private void addDistant(int i, Features out) {
        int tag = words[i].tag();
        for (int j = i - 2; j >= Math.max(MARGIN, i - REACH); j--) {
            int nearer = j + 1;
            while (nearer < i && words[nearer].tag() != words[j].tag()) {
                nearer++;
            }
            if (nearer == i && words[j].tag() == tag) {
                addAgreement(42, chosen[j], Keys.of(tag, words[i - 1].tag()), out);
            } else if (nearer == i) {
                out.add(43, chosen[j], words[j].tag(), tag);
                out.add(44, words[j].lower(), tag);
            }
        }
    }

    private void addAgreement(int template, int label, int tags, Features out) {
        for (int trait : label < 0 ? NO_TRAITS : labels.traits[label]) {
            out.add(template, trait, tags);
        }
    }
}
