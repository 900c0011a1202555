package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.hmmtagger.io.Corpora.convert;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.tagged;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(strings = {"a/DT dog/NN\nIt/PRP ran/VBD\n", "*/SYM */SYM\na/DT dog/NN\n"})
    void otherTagsThanUniversalComeBackFromConlluWithNoColumnNamed(String text) {
        List<Entry> entries = read(text, tagged());
        String written = convert(entries, CorpusWriter.of(Format.CONLLU, ""));
        for (String saved : List.of(written, written.replace('\t', ' '))) {
            warnings.clear();
            List<Entry> back = read(saved, tagged().withWarnings(warnings::add));
            assertThat(convert(back, CorpusWriter.of(Format.SLASH, ""))).isEqualTo(text);
            assertThat(back).allMatch(entry -> entry.tagColumn().equals("xpos"));
            assertThat(warnings).containsExactly("in: the column upos is empty, so this reads xpos");
        }
    }

    @Test
    void filesWithOnlyXposDrawOneWarningAndDoNotMixWithUpos(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.conllu"), sentence("_ DT", "_ NN"));
        Files.writeString(folder.resolve("b.conllu"), sentence("_ VB"));
        assertThat(CorpusReader.readAll(folder, lenient)).hasSize(2);
        assertThat(warnings).hasSize(1);
        Files.writeString(folder.resolve("c.conllu"), sentence("NOUN NN"));
        assertThatThrownBy(() -> CorpusReader.readAll(folder, lenient))
                .hasMessageContainingAll("c.conllu: the tags are in upos", "a.conllu are in xpos");
    }

    @Test
    void anEmptyColumnIsRefusedBeforeAnySentenceAndTheHintIsTrue() throws IOException {
        try (CorpusReader reader = CorpusReader.of(
                sentence("_ _") + sentence("_ NN"), "in", lenient.withTagColumn(TagColumn.parse("upos")))) {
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
