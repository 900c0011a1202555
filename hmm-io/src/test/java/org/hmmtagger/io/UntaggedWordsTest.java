package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.hmmtagger.io.Corpora.convert;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.tagged;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UntaggedWordsTest {
    private final List<String> warnings = new ArrayList<>();
    private final ReadOptions lenient = tagged().withUntaggedWords().withWarnings(warnings::add);

    /** Returns a sentence whose words have these pairs of UPOS and XPOS. */
    private static String sentence(String... pairs) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pairs.length; i++) {
            text.append(i + 1).append("\tword\t_\t").append(pairs[i].replace(' ', '\t'));
            text.append("\t_\t_\t_\t_\t_\n");
        }
        return text.append('\n').toString();
    }

    @Test
    void suchWordsAreCountedInOneWarningAndAreNotMapped() {
        List<Entry> entries =
                read(sentence("_ NN") + sentence("DET DT", "_ NN"), lenient.withTagMapping(tag -> tag + "!"));
        assertThat(entries.get(0).sentence().tags()).containsExactly(Sentence.NO_TAG);
        assertThat(entries.get(1).sentence().tags()).containsExactly("DET!", Sentence.NO_TAG);
        assertThat(warnings).singleElement().asString().startsWith("in:1: 2 words have no tag");
    }

    @ParameterizedTest
    @EnumSource(names = {"CONLLU", "COLUMNS", "SLASH", "UNDERSCORE", "PKU", "JSON"})
    void theyStayUntaggedInEveryFormat(Format format) {
        List<Entry> entries = read(sentence("DET DT", "_ NN", "VERB VB", "ADV RB"), lenient);
        String written = convert(entries, CorpusWriter.of(format, TagColumn.DEFAULT));
        assertThat(read(written, lenient).get(0).sentence().tags())
                .containsExactly("DET", Sentence.NO_TAG, "VERB", "ADV");
    }

    @Test
    void amongFeaturesTheMarkIsATag() {
        assertThat(read("a\tCase=Nom\nb\t_\nc\tCase=Acc\n", lenient)
                        .get(0)
                        .sentence()
                        .tags())
                .containsExactly("Case=Nom", "_", "Case=Acc");
    }

    @Test
    void anEmptyColumnIsRefusedBeforeAnySentenceAndTheHintIsTrue() throws IOException {
        try (CorpusReader reader = CorpusReader.of(sentence("_ _") + sentence("_ NN"), "in", lenient)) {
            BadInputException fault = catchThrowableOfType(BadInputException.class, reader::next);
            assertThat(fault).hasMessage("in:1: no word has a tag in the column upos; there are tags in xpos");
            assertThat(fault.remedy()).isEqualTo(new Remedy(Remedy.TAG_COLUMN, "xpos"));
        }
        assertThatThrownBy(() -> read(sentence("_ _").repeat(11_000), lenient))
                .hasMessage("in:1: no word has a tag in the column upos");
        assertThatThrownBy(() -> read(sentence("DET DT", "_ NN"), tagged()))
                .hasMessage("in:2: the word 'word' has no tag in the column upos");
    }
}
