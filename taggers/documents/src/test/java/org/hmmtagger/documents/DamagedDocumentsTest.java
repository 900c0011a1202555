package org.hmmtagger.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.documents.Reading.DETECTED;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Token;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.testing.Damage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DamagedDocumentsTest {
    private static final int TRIES = Integer.getInteger("tries", 500);

    enum Sample {
        CSV("id,text,n\r\n1,\"Two\nlines, \"\"yes\"\".\",2\r\n2,Café 😀,3\r\n"),
        TSV("id\ttext\n1\t\"Two\nlines\"\n2\t\"Go\" on\n"),
        JSONL("{\"id\":1.0,\"text\":\"Go \\u00e9. Now\",\"a\":{\"b\":[null]}}\n{\"text\":\"\\ud83d\\ude00\"}\n"),
        JSON("[\n {\"text\": \"Go on\",\n  \"n\": [1, {}]},\n {\"text\": \"Stop\"}\n]\n"),
        HTML(
                "<html><title>Tea</title><table>x<tr><td>It&#39;s <b>la<p>te</b>&amp;<![CDATA[y]]></table><!-- c --><script>f()</script><br>&#x1F600;"),
        MD(
                "---\na: b\n---\n# Tea\n\n- [x] *go* [on](u) `a\n  b` &amp;[^1]\n\t> q\n\n|a|b\\||\n|-|-|\n|c|\n\n<p>x</p>\n\n[^1]: n <http://a.b>\n"),
        SRT(
                "1\n00:00:01,000 --> 00:00:03,000\n- <i>Where</i> &amp;\n{\\an8}now?\n\n2\n00:00:04,000 --> 00:00:05,000\nHome\n"),
        VTT("WEBVTT\n\nNOTE a\n\nid\n00:01.000 --> 00:02.000\n<v A>Go <ruby>on<rt>x</rt></ruby>\n");

        final String text;

        Sample(String text) {
            this.text = text;
        }
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void giveSentencesOrOurOwnError(Sample sample) throws IOException {
        String name = "in." + sample.name().toLowerCase(Locale.ROOT);
        boolean hasFields = sample.compareTo(Sample.HTML) < 0;
        int refused = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            Random random = new Random(seed * 0x9e3779b97f4a7c15L);
            byte[] bytes = sample.text.getBytes(UTF_8);
            for (int edits = 1 + random.nextInt(4); edits > 0 && bytes.length > 0; edits--) {
                bytes = Damage.mutate(bytes, random);
            }
            ReadOptions options = DETECTED.withEncoding(UTF_8);
            options = hasFields ? options.withField("text") : options;
            options = random.nextBoolean() ? options.withBrokenRecordsSkipped() : options;
            try {
                Reading.tagged(
                        name,
                        bytes,
                        options,
                        CorpusWriter.of(hasFields ? Format.RECORDS : Format.JSON, "")
                                .withCodePointOffsets());
                if (!hasFields) {
                    checkOffsets(Reading.entries(name, bytes, options), new String(bytes, UTF_8));
                }
            } catch (BadInputException e) {
                assertThat(e).as("seed %d", seed).hasMessageStartingWith(name + ":");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + new String(bytes, UTF_8), e);
            }
        }
        assertThat(refused).isBetween(1, TRIES - 1);
    }

    private static void checkOffsets(List<Entry> entries, String source) {
        for (Entry entry : entries) {
            for (Token token : entry.sentence().tokens()) {
                String covered = source.substring(token.start(), token.end());
                if (token.text().matches("[a-z]+") && !covered.startsWith("&")) {
                    assertThat(covered).as(source).startsWith(token.text().substring(0, 1));
                }
            }
        }
    }
}
