package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TagMapTest {
    @TempDir
    Path folder;

    private TagMap read(String text) throws IOException {
        return TagMap.read(Files.writeString(folder.resolve("map"), text), warning -> {});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NN\tNOUN\n,\tPUNCT\n#\tSYM\n",
                "\ufeff# fine to coarse\r\nNN  NOUN \r\n\r\n, PUNCT\r\n# SYM",
                "NN, NOUN\n\",\",PUNCT\n#,SYM\n,\n",
                "sep=;\nNN;NOUN;\n,;PUNCT;\n#;SYM;\n;;\n",
                "\"NN\"\t\"NOUN\"\n\",\"\t\"PUNCT\"\n\"#\"\t\"SYM\"\n"
            })
    void readsPairsHoweverTheyAreSaved(String text) throws IOException {
        TagMap map = read(text);
        Sentence sentence = Sentence.of("a", "b", "c", "d").withTags(List.of("NN", ",", "#", "VB"));
        assertThat(map.apply(sentence).tags()).containsExactly("NOUN", "PUNCT", "SYM", "VB");
        assertThat(map.lists("VB")).isFalse();
    }

    @Test
    void namesTheLineOfAFault() {
        assertThatThrownBy(() -> read("NN NOUN\nVB\n"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("map:2: expected a tag and its replacement");
        assertThatThrownBy(() -> read("NN NOUN\nNN VERB\n")).hasMessageContaining("map:2: 'NN' is already mapped");
        assertThatThrownBy(() -> read("\n")).hasMessageContaining("lists no tags");
    }

    @ParameterizedTest
    @CsvSource({"nn-tl-hl,nn", "PPSS+MD,PPSS", "md*,md", "*-hl,*", "fw-in+at-t,fw", "---hl,--", "--,--", "np$-tl,np$"})
    void reducesBrownTags(String tag, String base) {
        assertThat(TagMap.brownBase().apply(tag)).isEqualTo(base);
    }
}
