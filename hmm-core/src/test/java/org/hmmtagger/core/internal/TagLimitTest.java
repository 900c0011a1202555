package org.hmmtagger.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;

class TagLimitTest {
    private static List<Sentence> corpus(int tags, IntFunction<String> word) {
        return IntStream.range(0, tags)
                .mapToObj(i -> Sentence.of(word.apply(i)).withTags(List.of("t" + i)))
                .toList();
    }

    @Test
    void takesTagsUpToTheLimit() {
        assertThat(TaggedCorpus.read(corpus(2000, i -> "w" + i), TagLimit.MOST)
                        .tagSet()
                        .size())
                .isEqualTo(2000);
        assertThatThrownBy(() -> corpus(2001, i -> "w" + i).forEach(TagLimit.ofFile()::add))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("the limit of 2000", "'t2000' for the word 'w2000'");
        assertThatThrownBy(() -> TaggedCorpus.read(corpus(1001, i -> "w" + i), 1000))
                .hasMessageContaining("this method's limit of 1000");
    }

    @Test
    void refusesSwappedColumnsLongBeforeTheLimit() {
        assertThatThrownBy(() -> corpus(300, i -> "NN").forEach(TagLimit.ofFile()::add))
                .hasMessageContainingAll("201 distinct tags for 1 distinct words", "swapped");
        assertThat(TaggedCorpus.read(corpus(300, i -> "NN"), TagLimit.MOST).sentences())
                .hasSize(300);
    }

    @Test
    void leavesOutUntaggedWords() {
        Sentence partly = Sentence.of("a", "b").withTags(List.of(Sentence.NO_TAG, "X"));
        Sentence none = Sentence.of("c").withTags(List.of(Sentence.NO_TAG));
        TaggedCorpus corpus = TaggedCorpus.read(List.of(none, partly, Sentence.of()), 1);
        assertThat(corpus.sentences()).containsExactly(Sentence.of("b").withTags(List.of("X")));
        assertThat(corpus.tagSet().names()).containsExactly("X");
        assertThatThrownBy(() -> TaggedCorpus.read(List.of(none), 1)).hasMessageContaining("no tagged words");
    }
}
