package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.hmmtagger.io.Corpora.convert;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.show;
import static org.hmmtagger.io.Corpora.tagged;
import static org.hmmtagger.io.Corpora.untagged;
import static org.hmmtagger.io.Corpora.write;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TagColumnTest {
    private static final String ROW = "1\tgo\tgo\tVERB\tVB\t_\t0\troot\t_\t_\n\n";

    private final List<String> warnings = new ArrayList<>();

    private CorpusWriter conllu(String column) {
        return CorpusWriter.of(Format.CONLLU, column).withWarnings(warnings::add);
    }

    @ParameterizedTest
    @CsvSource({"'',upos", "XPOS,xpos", "6,feats", "'2,upos',upos", "chunk,chunk", "2,xpos"})
    void aColumnNamesItsLayer(String typed, String layer) {
        assertThat(TagColumn.parse(typed).layer()).isEqualTo(layer);
        assertThat(TagColumn.parse(typed)).hasToString(typed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xpso", "form", "misc", "2", "11"})
    void conlluRefusesAColumnThatCannotHoldTags(String column) {
        for (ReadOptions options : List.of(tagged(), untagged())) {
            BadInputException fault =
                    catchThrowableOfType(BadInputException.class, () -> read(ROW, options.withTagColumn(column)));
            assertThat(fault).hasMessageContainingAll("'" + column + "'", "upos, xpos, feats, lemma");
            assertThat(fault.remedy()).isEqualTo(new Remedy(Remedy.TAG_COLUMN, ""));
        }
    }

    @Test
    void aMisspeltColumnIsRefusedInOutputAndInColumnFiles() {
        assertThatThrownBy(() -> write(read("Go.", untagged()), Format.CONLLU, "xpso"))
                .hasMessageContaining("no tag column 'xpso'");
        assertThatThrownBy(() -> read("word\tpos\ngo\tVB\n", untagged().withTagColumn("pso")))
                .hasMessageContainingAll("no tag column 'pso'", "[word, pos]");
    }

    @Test
    void tagsGoToTheColumnThatTheyFitAndAFileKeepsToOne() {
        assertThat(convert(read("%/SYM\ngo/VB\n%/SYM\n", tagged()), conllu("")))
                .containsSubsequence("%\t_\tSYM\tSYM\t", "go\t_\t_\tVB\t", "%\t_\t_\tSYM\t");
        assertThat(convert(read("go/VERB\n", tagged()), conllu(""))).contains("go\t_\tVERB\t_\t");
        assertThat(convert(read("go\tx\tVB\n", tagged().withTagColumn("3")), conllu("3")))
                .contains("go\t_\t_\tVB\t");
        assertThat(warnings).isEmpty();
    }

    @Test
    void otherTagsGoToUposOnRequestWithOneWarningForAllThreads() {
        CorpusWriter writer = conllu("upos");
        for (int thread = 0; thread < 2; thread++) {
            assertThat(convert(read("go/VB\ngo/VB\n", tagged()), writer.forTags(List.of("VB"))))
                    .contains("go\t_\tVB\t_\t");
        }
        assertThat(warnings).singleElement().asString().contains("not universal", "'VB'");
    }

    @Test
    void aTreebankWithItsOwnCoarseTagsIsCopiedAsItIs() {
        String old = ROW.replace("VERB", "V");
        assertThat(convert(read(old, tagged()), conllu(""))).isEqualTo(old);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"go/VB\ngo/VB\n", "go\tVB\n\ngo\tVB\n", "{\"words\":[\"go\"],\"tags\":[\"VB\"]}"})
    void aColumnThatTheCorpusLacksIsMentionedOnceIfSomeoneAskedForIt(String corpus) {
        ReadOptions options = tagged().withWarnings(warnings::add);
        read(corpus, options.withTagColumn(TagColumn.parse("xpos").wherePresent()));
        read(corpus, options.withTagColumn("xpos"));
        assertThat(warnings).isEmpty();
        assertThat(show(read(corpus, options.withTagColumn(TagColumn.parse("xpos")))))
                .startsWith("go/VB");
        assertThat(warnings).singleElement().asString().contains("no tag column 'xpos'");
    }
}
