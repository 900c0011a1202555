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

    private static final String SEPARATORS = ",. ";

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
        boolean hasLetter = lower.codePoints().anyMatch(Character::isLetter);
        if (hasLetter) {
            edits.addFitting(tag, lower, ids);
        }
        List<String> lemmas = new ArrayList<>();
        List<int[]> traits = new ArrayList<>();
        int casings = lower.equals(form.word()) ? 2 : Casing.COUNT;
        int firstCasing = Casing.isMixed(form.word()) ? Casing.KEPT.rule(0) : 0;
        for (int i = 0; i < ids.size(); i++) {
            Edit edit = edits.get(ids.getInt(i));
            for (int casing = firstCasing; casing < casings; casing++) {
                String lemma = Casing.of(casing).apply(edit, form.word());
                if (!lemmas.contains(lemma)) {
                    IntArrayList its = IntArrayList.of(casing, EDITS + ids.getInt(i));
                    addLikeness(lemma, tag, lemma.equals(own) ? 2 : 1, its);
                    lemmas.add(lemma);
                    traits.add(its.toIntArray());
                }
            }
        }
        if (!hasLetter && !lower.isEmpty() && Character.isDigit(lower.charAt(0))) {
            addWithoutSeparators(lower, lemmas, traits);
        }
        return new Proposal(lemmas, traits.toArray(new int[0][]));
    }

    /** Some treebanks give 1,000 the lemma 1000. An edit of the end would drop one separator of several. */
    private static void addWithoutSeparators(String number, List<String> lemmas, List<int[]> traits) {
        for (int i = 0; i < SEPARATORS.length(); i++) {
            String separator = SEPARATORS.substring(i, i + 1);
            if (number.contains(separator)) {
                lemmas.add(number.replace(separator, ""));
                traits.add(new int[] {hashed(Keys.of(separator))});
            }
        }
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
