package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.io.internal.hmm.Tables;
import org.junit.jupiter.api.Test;

class HmmJsonTest {
    static final String M = """
            {"states": ["A", "B"], "symbols": ["x", "y"], "start": [0.6, 0.4],
             "transition": [[0.7, 0.3], [0.4, 0.6]],
             "emission": [[0.9, 0.1], [0.2, 0.8]]}""";

    static Hmm read(String json) throws IOException {
        return HmmJson.read(new StringReader(json), "m.json", Tables::relativeFrequencies);
    }

    @Property(tries = 100, seed = "1")
    void saveThenLoadChangesNothingInAnyLocale(@ForAll long seed, @ForAll boolean ends) throws IOException {
        Random random = new Random(seed);
        double[][] rows = new double[6][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = random.doubles(2)
                    .map(u -> u < .2 ? 0 : Math.exp(-740 * random.nextDouble()))
                    .toArray();
        }
        Hmm.Builder builder = Hmm.builder(Vocabulary.of("\"I\\", "𠮷\n"), Vocabulary.of("1", " "))
                .start(rows[0])
                .transition(new double[][] {rows[1], rows[2]})
                .emission(new double[][] {rows[3], rows[4]});
        Hmm hmm = (ends ? builder.end(rows[5]) : builder).buildFromWeights();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(random.nextBoolean() ? "de" : "tr"));
            StringWriter out = new StringWriter();
            HmmJson.write(hmm, out);
            assertThat(read(out.toString())).isEqualTo(hmm);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void endCountsShareTheirRowWithTransitions() throws IOException {
        Hmm hmm = read(M.replace(
                "\"transition\": [[0.7, 0.3], [0.4, 0.6]]",
                "\"transitionCounts\": [[2, 1], [0, 1]], \"endCounts\": [1, 4]"));
        assertThat(new double[] {hmm.transition(0, 0), hmm.end(0), hmm.end(1)}).containsExactly(.5, .25, .8);
    }

    @Test
    void faultsAreNamed() {
        refused(M.replace("0.4, 0.6", "0.4, 0.5"), "m.json: transition row 'B' sums to 0.9");
        refused(M.replace("emission", "emissions"), "m.json:3: unknown key 'emissions'");
        refused(M.replace("0.7", "\"x\""), "m.json:2: transition row 1 holds 'x'");
        refused(M.replace("0.7", "NaN"), "m.json:2: not valid JSON");
        refused(M.replace("\"start\"", "\"endCounts\": [1, 1], \"start\""), "both or neither");
        refused(M.replace("\"emission\": [[0.9", "\"emissionCounts\": [[-1"), "emissionCounts row 'A'");
        refused(M + M, "more text");
        for (int length = 0; length < M.length(); length++) {
            refused(M.substring(0, length), "m.json:");
        }
    }

    private static void refused(String json, String message) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
