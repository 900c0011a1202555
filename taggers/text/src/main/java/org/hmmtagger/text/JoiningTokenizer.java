package org.hmmtagger.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;

/** Keeps a user's words whole under a tokenizer that was learned: where one covers several of its tokens, they are joined. */
record JoiningTokenizer(Tokenizer plain, DictionaryIndex dictionary) implements Tokenizer {
    @Override
    public List<Sentence> tokenize(String string) {
        BitSet starts = new BitSet();
        BitSet ends = new BitSet();
        BitSet sentenceEnds = new BitSet();
        for (Sentence sentence : plain.tokenize(string)) {
            for (int i = 0; i < sentence.size(); i++) {
                starts.set(sentence.start(i));
                ends.set(sentence.end(i));
            }
            sentenceEnds.set(sentence.end(sentence.size() - 1));
        }
        Text text = new Text(string);
        List<Sentence> sentences = new ArrayList<>();
        List<String> words = new ArrayList<>();
        int[] offsets = new int[64];
        for (int start = starts.nextSetBit(0), end; start >= 0; start = starts.nextSetBit(end)) {
            int match = dictionary.longestMatch(text, start, ends::get);
            end = match > start && text.lineBreaks(start, match) == 0 ? match : ends.nextSetBit(start + 1);
            offsets = 2 * words.size() == offsets.length ? Arrays.copyOf(offsets, 2 * offsets.length) : offsets;
            offsets[2 * words.size()] = start;
            offsets[2 * words.size() + 1] = end;
            words.add(string.substring(start, end));
            if (sentenceEnds.get(end)) {
                sentences.add(Sentence.of(words).withOffsets(offsets));
                words.clear();
            }
        }
        return Collections.unmodifiableList(sentences);
    }
}
