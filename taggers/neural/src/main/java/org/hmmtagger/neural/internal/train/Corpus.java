package org.hmmtagger.neural.internal.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.internal.TaggedCorpus;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.neural.internal.words.Lexicon;
import org.hmmtagger.neural.internal.words.LexiconBuilder;
import org.hmmtagger.neural.internal.words.Vectors;
import org.hmmtagger.neural.internal.words.Word;
import org.jspecify.annotations.Nullable;

/** The training sentences as numbers. */
final class Corpus {
    /** A longer sentence is trained in pieces, which bounds the memory of backpropagation. */
    private static final int MAX_LENGTH = 512;

    /** Batches sorted by length together. Sorting the whole corpus would make the same batches in every epoch. */
    private static final int POOL = 4;

    final Lexicon lexicon;
    final Vocabulary tagSet;
    final @Nullable SpanTags spans;
    final List<Example> examples = new ArrayList<>();
    final long words;

    /** How often each word id occurs. */
    final int[] counts;

    Corpus(TaggedCorpus tagged, Set<String> spellings, Vectors vectors) {
        List<Sentence> sentences = tagged.sentences();
        lexicon = LexiconBuilder.build(spellings, vectors);
        tagSet = tagged.tagSet();
        SpanTags scheme = SpanTags.of(tagSet);
        spans = scheme != null && scheme.isFollowedBy(sentences) ? scheme : null;
        words = sentences.stream().mapToLong(Sentence::size).sum();
        counts = new int[lexicon.wordIds()];
        Map<String, Word> encoded = new HashMap<>();
        for (Sentence sentence : sentences) {
            for (int from = 0; from < sentence.size(); from += MAX_LENGTH) {
                int length = Math.min(MAX_LENGTH, sentence.size() - from);
                Example example = new Example(new Word[length], new int[length]);
                for (int i = 0; i < length; i++) {
                    example.words()[i] = encoded.computeIfAbsent(sentence.word(from + i), lexicon::word);
                    example.tags()[i] = tagSet.id(sentence.tag(from + i));
                    counts[example.words()[i].id()]++;
                }
                examples.add(example);
            }
        }
    }

    /** Deals all examples into batches of similar lengths and about {@code batchWords} words, in random order. */
    List<List<Example>> batches(int batchWords, Random random) {
        List<Example> shuffled = new ArrayList<>(examples);
        Collections.shuffle(shuffled, random);
        List<Example> sorted = new ArrayList<>();
        for (List<Example> pool : cut(shuffled, POOL * batchWords)) {
            pool.sort(Comparator.comparingInt(Example::length));
            sorted.addAll(pool);
        }
        List<List<Example>> batches = cut(sorted, batchWords);
        Collections.shuffle(batches, random);
        return batches;
    }

    private static List<List<Example>> cut(List<Example> examples, int words) {
        List<List<Example>> runs = new ArrayList<>();
        int room = 0;
        for (Example example : examples) {
            if (room <= 0) {
                runs.add(new ArrayList<>());
                room = words;
            }
            runs.get(runs.size() - 1).add(example);
            room -= example.length();
        }
        return runs;
    }
}
