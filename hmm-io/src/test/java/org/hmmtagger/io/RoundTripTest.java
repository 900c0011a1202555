package org.hmmtagger.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.io.Corpora.read;
import static org.hmmtagger.io.Corpora.tagged;
import static org.hmmtagger.io.Corpora.untagged;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;

class RoundTripTest {
    /** Words that look like the markup of some format, and that every format can hold. */
    private static final String AWKWARD =
            "dog / // 3/4 1\\/2 \\ _ __ a_b # #1 \" \"\" \"a\" \",\" , ; | [ ] [1] ( ) { } {0.5000} < & 1 1-2 2.1 % * "
                    + "sep=; ===== 南京 𠮷 🙂 e\u0301 -LRB- {rank=1}";

    private static final String TAGS = "NN . , `` '' # PRP$ -LRB- B-PER nn+bez md* 名 \" ( N|Sg";

    @Provide
    Arbitrary<Format> writable() {
        return Arbitraries.of(Format.class)
                .filter(format -> format.isWritable()
                        && !List.of(Format.TEXT, Format.ROWS, Format.RECORDS).contains(format));
    }

    @Provide
    Arbitrary<List<Sentence>> awkward() {
        return corpora(Arbitraries.of(AWKWARD.split(" ")), Arbitraries.of(TAGS.split(" ")));
    }

    @Provide
    Arbitrary<List<Sentence>> arbitrary() {
        Arbitrary<String> pieces = Arbitraries.of(
                        "a",
                        "南",
                        " ",
                        "\t",
                        "\n",
                        "\u00a0",
                        "\ufeff",
                        "/",
                        "\\",
                        "_",
                        "[",
                        "]",
                        "\"",
                        "#",
                        "%",
                        "|",
                        "=",
                        ",",
                        "1",
                        "-DOCSTART-",
                        "19980105-04-007-004",
                        "word",
                        "tag",
                        "m",
                        "NN",
                        "{0.5000}",
                        "0.5000")
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .map(parts -> String.join("", parts));
        return corpora(pieces, Arbitraries.oneOf(pieces, Arbitraries.of("NN", "m")));
    }

    private static Arbitrary<List<Sentence>> corpora(Arbitrary<String> words, Arbitrary<String> tags) {
        return Arbitraries.integers()
                .between(1, 4)
                .flatMap(size -> Combinators.combine(
                                words.list().ofSize(size), tags.list().ofSize(size))
                        .as((w, t) -> Sentence.of(w).withTags(t)))
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Property(seed = "1", tries = 3_000)
    void awkwardWordsComeBack(@ForAll("writable") Format format, @ForAll("awkward") List<Sentence> corpus) {
        assertThat(roundTrip(format, corpus)).isZero();
    }

    @Property(seed = "2", tries = 5_000)
    void anythingComesBackOrIsRefused(@ForAll("writable") Format format, @ForAll("arbitrary") List<Sentence> corpus) {
        int refused = roundTrip(format, corpus);
        assertThat(refused).isLessThanOrEqualTo(format == Format.JSON ? 0 : corpus.size());
    }

    @Test
    void theTagThatIsASlashIsWrittenAndReadBack() {
        String line = "马克/NNP ·/\\/ 吐温/NNP //\\/ 来/VV\n";
        Sentence sentence = read(line.getBytes(UTF_8), tagged()).get(0).sentence();
        assertThat(sentence.words()).containsExactly("马克", "·", "吐温", "/", "来");
        assertThat(sentence.tags()).containsExactly("NNP", "/", "NNP", "/", "VV");

        StringBuilder out = new StringBuilder();
        CorpusWriter.of(Format.SLASH, "").append(Entry.of(sentence), sentence, out);
        assertThat(out).hasToString(line);

        byte[] scored = line.replace("\\/", "\\/{0.9876}").getBytes(UTF_8);
        assertThat(read(scored, tagged()).get(0).sentence()).isEqualTo(sentence);
        assertThat(read(line.getBytes(UTF_8), untagged()).get(0).sentence().words())
                .isEqualTo(sentence.words());
    }

    /** Checks the sentences that could be written, and returns the number of the others. */
    private static int roundTrip(Format format, List<Sentence> corpus) {
        StringBuilder out = new StringBuilder();
        List<Sentence> written = new ArrayList<>();
        for (Sentence sentence : corpus) {
            try {
                CorpusWriter.of(format, "upos").append(Entry.of(sentence), sentence, out);
                written.add(format == Format.TOKENS ? Sentence.of(sentence.words()) : sentence);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("would not read back");
            }
        }
        ReadOptions options = (format == Format.TOKENS ? untagged() : tagged()).withFormat(format);
        assertThat(read(out.toString().getBytes(UTF_8), options))
                .as("%s", out)
                .extracting(Entry::sentence)
                .isEqualTo(written);
        return corpus.size() - written.size();
    }
}
