package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.tagged;
import static org.hmmtagger.io.Corpora.untagged;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedCorporaTest {
    private static List<Sentence> load(String name, ReadOptions options) throws IOException {
        return CorpusReader.readAll(Shared.file("data/" + name), options);
    }

    @ParameterizedTest
    @CsvSource({
        "ewt/train.conllu, xpos, 204577,,",
        "ewt/dev.conllu, upos, 25147,,",
        "ewt/test.conllu, upos, 25094,,",
        "chinese-gsd/simplified-train.conllu, upos, 98616,,",
        "chinese-gsd/traditional-dev.conllu, xpos, 12663,,",
        "chinese-gsd/simplified-test.conllu, upos, 12012,,",
        "hungarian/train.conllu, upos, 20166,,",
        "vietnamese/train.conllu, upos, 20215,,",
        "brown, '', 1161192, 57340, 472",
        "peoples-daily, '', 1121447, 19484, 44",
        "wsj-sample/combined, '', 94084, 3914,",
        "conll2000/train.txt, '', 211727,,",
        "conll2000/test.txt, 2, 47377,,",
        "conll2002/esp.train, '', 264715,,"
    })
    void loadsWithThePublishedCounts(String name, String column, int tokens, Integer sentences, Integer tags)
            throws IOException {
        List<Sentence> corpus = load(name, tagged().withTagColumn(column));
        assertThat(corpus.stream().mapToInt(Sentence::size).sum()).isEqualTo(tokens);
        if (sentences != null) {
            assertThat(corpus.size()).isEqualTo(sentences);
        }
        if (tags != null) {
            assertThat(corpus.stream()
                            .flatMap(s -> s.tags().stream())
                            .distinct()
                            .count())
                    .isEqualTo((long) tags);
        }
    }

    @Test
    void posFilesAgreeWithTheTreesOnNearlyAllSentences() throws IOException {
        Set<List<String>> trees = new HashSet<>();
        load("wsj-sample/combined", tagged()).forEach(s -> trees.add(s.words()));
        List<Sentence> flat = load("wsj-sample/tagged", tagged());
        assertThat(flat.stream().filter(s -> trees.contains(s.words())).count()).isGreaterThan(3700);
        assertThat(flat.size()).isBetween(3850, 3980);
    }

    @ParameterizedTest
    @CsvSource({
        "brown/ca01, SLASH",
        "peoples-daily/199801.txt, PKU",
        "wsj-sample/tagged/wsj_0003.pos, PTB",
        "wsj-sample/combined/wsj_0003.mrg, PTB",
        "conll2000/test.txt, COLUMNS",
        "conll2002/esp.testa, COLUMNS",
        "vietnamese/test.conllu, CONLLU",
        "vietnamese/LICENSE.txt, TEXT",
        "wsj-sample/README, TEXT",
        "brown/CONTENTS, TEXT"
    })
    void isRecognisedAsInputToATagger(String name, Format format) throws IOException {
        try (CorpusReader reader = CorpusReader.open(List.of(Shared.file("data/" + name)), untagged())) {
            assertThat(reader.next().format()).isEqualTo(format);
        }
    }

    @Test
    void brownHasTheSameWordsAsInputToATagger() throws IOException {
        assertThat(load("brown", untagged()).stream().mapToInt(Sentence::size).sum())
                .isEqualTo(1_161_192);
    }

    @Test
    void conlluIsWrittenBackByteForByte() throws IOException {
        String text = Files.readString(Shared.file("data/ewt/dev.conllu"));
        StringBuilder out = new StringBuilder();
        for (Entry entry : read(text, untagged())) {
            CorpusWriter.of(Format.CONLLU, "upos").append(entry, entry.sentence(), out);
        }
        assertThat(text.contentEquals(out)).isTrue();
    }

    @Test
    void conformanceCasesAreReadUnlessTheirWordsAreInDoubt() throws IOException {
        List<String> refused = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Shared.file("data/conllu-conformance"))) {
            for (Path file : files.filter(f -> f.toString().endsWith(".conllu")).toList()) {
                try {
                    int words = CorpusReader.readAll(file, tagged()).stream()
                            .mapToInt(Sentence::size)
                            .sum();
                    assertThat(words)
                            .as("%s", file)
                            .isEqualTo(Files.readString(file)
                                    .lines()
                                    .filter(line -> line.matches("\\d+\t.*"))
                                    .count());
                } catch (BadInputException e) {
                    assertThat(e).hasMessageFindingMatch("conllu:\\d+: ");
                    refused.add(file.getFileName().toString().replace(".conllu", ""));
                }
            }
        }
        assertThat(refused)
                .containsExactlyInAnyOrder(
                        "columns-format",
                        "duplicate-id",
                        "empty-field",
                        "invalid-line",
                        "nan-id",
                        "word-id-sequence-2");
    }
}
