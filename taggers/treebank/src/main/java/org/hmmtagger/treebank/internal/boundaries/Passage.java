package org.hmmtagger.treebank.internal.boundaries;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Sentences of a treebank run together, with the offsets at which tokens and sentences start. */
record Passage(StringBuilder text, BitSet tokens, BitSet sentences) {
    private static final int MOST_SENTENCES = 25;

    /** Below this share of tokens that touch the one before, a treebank has put spaces around its punctuation. */
    private static final double FEWEST_TOUCHING = 0.02;

    static List<Passage> of(List<Written> corpus) {
        double tokens = corpus.stream().mapToInt(s -> s.starts().cardinality()).sum();
        double touching = corpus.stream().mapToLong(Written::touching).sum() / tokens;
        // Paragraphs of one sentence each would show no sentence that ends within running text.
        boolean keepsParagraphs =
                2 * corpus.stream().filter(Written::startsParagraph).count() < corpus.size();
        List<Passage> passages = new ArrayList<>();
        Passage passage = null;
        Written last = null;
        for (int i = 0; i < corpus.size(); i++) {
            Written sentence =
                    touching < FEWEST_TOUCHING && i % 2 == 0 ? corpus.get(i).tightened() : corpus.get(i);
            if (passage == null
                    || last == null
                    || passage.sentences.cardinality() == MOST_SENTENCES
                    || (keepsParagraphs && sentence.startsParagraph() && !last.endsInSymbol())) {
                passage = new Passage(new StringBuilder(), new BitSet(), new BitSet());
                passages.add(passage);
            } else if (touching < 0.5 || !last.endsInSymbol() || i % 4 == 0) {
                // Where words have no spaces between them, sentences mostly have none after their stop.
                passage.text.append(' ');
            }
            passage.add(sentence);
            last = sentence;
        }
        return passages;
    }

    private void add(Written sentence) {
        int origin = text.length();
        text.append(sentence.text());
        sentences.set(origin + sentence.starts().nextSetBit(0));
        sentence.starts().stream().forEach(start -> tokens.set(origin + start));
    }

    Units units(IntSet unspaced) {
        Units units = new Units(text.toString(), unspaced);
        units.read(0);
        return units;
    }
}
