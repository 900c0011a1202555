package org.hmmtagger.treebank.internal.edits;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.treebank.internal.linear.Evidence;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Spelling;

/**
 * Proposes lemmas for a word that the dictionary lacks.
 *
 * @param known how many different words have each lemma, under its key alone and with that of a tag
 */
record LemmaCandidates(Evidence evidence, Edits edits, Int2IntMap known) {
    private static final int KNOWN = Casing.COUNT;
    private static final int KNOWN_WITH_TAG = KNOWN + 1;

    /** Endings and the lexicon's tags are hashed to traits from here. */
    private static final int HASHED = KNOWN_WITH_TAG + 1;

    private static final int BUCKETS = 1 << 11;
    private static final int EDITS = HASHED + BUCKETS;

    /** The lemmas of a word, all different, with the traits of each. */
    record Proposal(List<String> lemmas, int[][] traits) {}

    int traitCount() {
        return EDITS + edits.size();
    }

    /** @param own in training the right lemma, which counts as known only if another word has it too; otherwise empty */
    Proposal propose(Form form, String own) {
        String lower = Spelling.lower(form.word());
        int tag = form.tag();
        IntArrayList ids = IntArrayList.of(0);
        if (hasLetterOrDigit(lower)) {
            edits.addFitting(tag, lower, ids);
        }
        List<String> lemmas = new ArrayList<>();
        List<int[]> traits = new ArrayList<>();
        int casings = lower.equals(form.word()) ? 2 : Casing.COUNT;
        for (int i = 0; i < ids.size(); i++) {
            Edit edit = edits.get(ids.getInt(i));
            for (int casing = 0; casing < casings; casing++) {
                String lemma = Casing.of(casing).apply(edit, form.word());
                if (!lemmas.contains(lemma)) {
                    IntArrayList its = IntArrayList.of(casing, EDITS + ids.getInt(i));
                    addLikeness(lemma, tag, lemma.equals(own) ? 2 : 1, its);
                    lemmas.add(lemma);
                    traits.add(its.toIntArray());
                }
            }
        }
        return new Proposal(lemmas, traits.toArray(new int[0][]));
    }

    private static boolean hasLetterOrDigit(String word) {
        int at = 0;
        while (at < word.length() && !Character.isLetterOrDigit(word.codePointAt(at))) {
            at++;
        }
        return at < word.length();
    }

    /** Adds the traits that tell how much a string looks like a lemma. */
    private void addLikeness(String lemma, int tag, int fewestWords, IntArrayList traits) {
        int key = Keys.of(lemma);
        if (known.get(key) >= fewestWords) {
            traits.add(KNOWN);
        }
        if (known.get(Keys.of(key, tag)) >= fewestWords) {
            traits.add(KNOWN_WITH_TAG);
        }
        traits.add(hashed(Spelling.suffix(lemma, 1)));
        traits.add(hashed(Spelling.suffix(lemma, 3)));
        if (evidence.lexicon() != null) {
            traits.add(hashed(evidence.listing(lemma)));
        }
    }

    private static int hashed(int key) {
        return HASHED + (key & (BUCKETS - 1));
    }
}
