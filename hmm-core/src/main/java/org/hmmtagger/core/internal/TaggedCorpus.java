package org.hmmtagger.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Vocabulary;

/**
 * A corpus in memory, for methods that go over it many times.
 *
 * @param sentences none is empty, and every word has a tag
 * @param tagSet in alphabetical order
 */
public record TaggedCorpus(List<Sentence> sentences, Vocabulary tagSet) {
    /**
     * Reads a corpus once, leaving out untagged words.
     *
     * @throws BadInputException if no word is left, or a {@link TagLimit} of {@code mostTags} refuses it
     */
    public static TaggedCorpus read(Iterable<Sentence> corpus, int mostTags) {
        TagLimit limit = new TagLimit(mostTags);
        List<Sentence> sentences = new ArrayList<>();
        for (Sentence sentence : corpus) {
            Sentence tagged = limit.add(sentence);
            if (tagged.size() > 0) {
                sentences.add(tagged);
            }
        }
        if (sentences.isEmpty()) {
            throw new BadInputException("the corpus has no tagged words");
        }
        return new TaggedCorpus(sentences, Vocabulary.of(new TreeSet<>(limit.tags())));
    }

    /** Returns the tagged words of sentences that may be none and may have any tags, as a development set may. */
    public static List<Sentence> taggedWords(List<Sentence> sentences) {
        return sentences.stream()
                .map(TagLimit::taggedWords)
                .filter(sentence -> sentence.size() > 0)
                .toList();
    }
}
