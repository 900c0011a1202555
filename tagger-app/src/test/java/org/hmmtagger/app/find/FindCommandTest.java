package org.hmmtagger.app.find;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.app.JsonPath.at;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hmmtagger.app.Main;
import org.hmmtagger.app.Run;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.format.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindCommandTest {
    /** No tagger would give "Time" these tags here. */
    private static final String CORPUS = """
            1 Time time VERB VB Mood=Imp|VerbForm=Fin _ _ _ _
            2 flies fly NOUN NNS Number=Plur _ _ _ _

            1 He he PRON PRP Case=Nom _ _ _ _
            2 timed time VERB VBD Tense=Past _ _ _ _
            3 races race NOUN NNS Number=Plur _ _ _ _

            """.replace(' ', '\t');

    private static final String TIMING = "[lemma='time' & upos='VERB'] [xpos='NNS' & feats contains 'Number=Plur']";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<String> found(Run run, String key) {
        return run.ok().lines().map(line -> "" + at(Json.parse(line), key)).toList();
    }

    @Test
    void aCorpusIsSearchedAsItStands() {
        Run run = Run.withInput(CORPUS, "find", TIMING, "--json", "-m", "en");
        assertThat(found(run, "words")).containsExactly("[Time, flies]", "[timed, races]");
        assertThat(found(run, "line")).containsExactly("1", "4");
        assertThat(run.err()).isEmpty();
        String onlyXpos = CORPUS.replaceAll("\t(VERB|NOUN|PRON)\t", "\t_\t");
        assertThat(found(Run.withInput(onlyXpos, "find", "<s> [tag='VB'] [tag='NNS']", "--json"), "words"))
                .containsExactly("[Time, flies]");
        assertThat(Run.withInput(onlyXpos, "find", "[upos='VERB']").err()).contains("no upos");
    }

    @Test
    void aCorpusWithoutTagsIsTagged() {
        String bare = "1 The _ _ _ _ _ _ _ _\n2 dog _ _ _ _ _ _ _ _\n\n".replace(' ', '\t');
        assertThat(Run.withInput(bare, "find", "[upos='NOUN']", "--count").ok()).isEqualTo("1  dog\n");
    }

    @Test
    void rawTextGetsLemmasFromANamedModel() throws IOException {
        Path model = folder.resolve("own.model");
        Run.of("train", write("train.conllu", CORPUS.repeat(20)), "--pipeline", "-o", model)
                .ok();
        assertThat(Run.of("find", TIMING, "-m", model, "--text", "He timed races", "--count", "lemma")
                        .ok())
                .isEqualTo("1  time race\n");
        Run lacking = Run.of("find", TIMING, "-m", "en", "--text", "He timed races");
        assertThat(lacking.status()).isEqualTo(1);
        assertThat(lacking.err()).contains("gives no lemma", "--model");

        String tagged = "He/X timed/Y races/Z\n";
        Run empty = Run.withInput(tagged, "find", "[tag='Y' & lemma='time']");
        assertThat(empty.ok()).isEmpty();
        assertThat(empty.err()).contains("no lemma", "--model");
        assertThat(Run.withInput(tagged, "find", "[tag='Y' & lemma='time']", "--count", "-m", model)
                        .ok())
                .isEqualTo("1  timed\n");
    }

    @Test
    void eachLanguageGetsTheLayersThatThePatternNames() {
        Run run = Run.of("find", "[upos='PROPN' & tag='NNP']", "--json", "--text", "我们明天去北京。He lives in London.");
        assertThat(found(run, "words")).containsExactly("[北京]", "[London]");
        assertThat(run.err()).isEmpty();
        assertThat(Run.of("find", "[lemma='北京']", "--count", "--text", "我们明天去北京。")
                        .ok())
                .isEqualTo("1  北京\n");
    }

    @Test
    void hitsAlignAndHaveTheLineOfTheirFirstWord() throws IOException {
        write("a.txt", "The long and winding road that we took from the coast\nled to Beijing in the end.\n");
        write("a longer name.txt", "我们明天去北京看朋友。\n");
        List<String> lines = Run.of("find", "'Beijing|北京'", folder).ok().lines().toList();
        assertThat(lines)
                .map(line -> Text.width(line.split("Beijing|北京", -1)[0]))
                .containsExactly(32, 32);
        assertThat(lines.get(0)).endsWith("a longer name.txt:1");
        assertThat(lines.get(1)).endsWith("a.txt:2").doesNotContain("\033");
        assertThat(Run.of("find", "'road'", folder, "--color", "always").ok()).contains("\033[1;31mroad\033[m");
    }

    @Test
    void eachKindOfLineEndCountsOnce() {
        Run run = Run.withInput("a b\r\nc\td\re\nf g", "find", "[]", "--json", "--from", "text", "--lines", "wrapped");
        assertThat(found(run, "line")).containsExactly("1", "1", "2", "2", "3", "4", "4");
    }

    @Test
    void recordsAndDocumentsAreSearchedByTheirProse() throws IOException {
        Path table =
                write("r.csv", "id,text\n1,Good service.\n2,\"Slow service,\nand slow service.\"\n3,Good service\n");
        assertThat(Run.of("find", "--count", "[upos='ADJ']+ 'service'", table, "--field", "text")
                        .ok())
                .isEqualTo("2  Good service\n1  Slow service\n1  slow service\n");
        assertThat(found(Run.of("find", "'Good'", table, "--field", "text", "--json"), "record"))
                .containsExactly("1", "3");
        Path page = write("p.html", "<p>😀 Go <b>on</b><script>on()</script>");
        assertThat(found(Run.of("find", "'on'", page, "--json"), "start")).containsExactly("12");
        assertThat(found(Run.of("find", "'on'", page, "--json", "--offsets", "codepoints"), "start"))
                .containsExactly("11");
    }

    @Test
    void usersTextStaysText() throws IOException {
        Path words = write("<i>.txt", "=1+1 <b>\033[2J \"a,b\n");
        Run.of("find", "[] | '<u>'", words, "--from", "tokens", "-o", folder.resolve("hits.html"))
                .ok();
        assertThat(folder.resolve("hits.html"))
                .content()
                .contains("<mark>&lt;b&gt;")
                .doesNotContain("<b>", "<i>", "<u>")
                .endsWith("</html>\n");
        assertThat(Run.of("find", "'<.*'", words, "--from", "tokens", "--to", "csv")
                        .ok())
                .endsWith(",1,,\"'=1+1\",\"<b>\033[2J\",\"\"\"a,b\"\n");
        assertThat(Run.of("find", "[]", words, "--from", "tokens", "--count", "--to", "csv")
                        .ok())
                .contains("1,\"'=1+1\"\n");
        assertThat(Run.of("find", "[]", words, "--from", "tokens", "--count", "--to", "html")
                        .ok())
                .doesNotContain("<b>");
        assertThat(Run.of("find", "[]", words, "--from", "tokens").ok())
                .hasLineCount(3)
                .doesNotContain("\033");
        assertThat(Run.withInput("a\u202Eb c", "find", "'c'", "--from", "tokens")
                        .ok())
                .contains("a\uFFFDb  c");
    }

    @Test
    void jsonKeepsEveryCharacter() throws IOException {
        List<String> words = List.of("a\\b", "\"", "<&>", "\033", "é北😀", "x".repeat(300));
        Path file = write("\"北\".txt", String.join(" ", words) + "\n");
        Object hit = Json.parse(
                Run.of("find", "[]+", file, "--from", "tokens", "--json").ok());
        assertThat(at(hit, "words")).isEqualTo(words);
        assertThat(at(hit, "file")).isEqualTo(file.toString());
        Run inner = Run.of("find", "'<&>'", file, "--from", "tokens", "--json");
        assertThat(found(inner, "left")).containsExactly("a\\b \"");
        assertThat(found(inner, "right")).containsExactly("\033 é北😀");
    }

    @Test
    void aSheetHasTheMarkThatExcelNeedsUnlessItIsPiped() throws IOException {
        Path corpus = write("c.txt", "北京/@a 好/\"b\n");
        Path sheet = folder.resolve("hits.csv");
        Run.of("find", "[tag='.*']+", corpus, "--from", "slash", "-o", sheet).ok();
        String piped = Run.of("find", "[tag='.*']+", corpus, "--from", "slash", "--to", "csv")
                .ok();
        assertThat(piped).startsWith("file,").endsWith(",1,,\"\",\"北京 好\",\"\",\"'@a \"\"b\"\n");
        assertThat(Files.readString(sheet)).isEqualTo("\uFEFF" + piped);
        assertThat(Run.of("find", "[]", corpus, "-o", folder.resolve("hits.xlsx"))
                        .err())
                .contains("in .csv");
        assertThat(Run.of("find", "[]", corpus, "-o", folder + "/out/").status())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            I didn't go.           => "didn't"          => "did" "n't"?
            I didn’t go.           => "go|n't"          => "n’t"?
            A well-known dog.      => "well-known" []   => "well" "-" "known"?
            He gave it up.         => "gave it"         => "gave" "it"?
            It costs $3.50 now.    => "$3.50"           => "\\$" "3\\.50"?
            我们明天去北京。         => [lemma="去北京"]    => [lemma="去"] [lemma="北京"]?
            Go in to town into it. => "into" "nothing"  => ``
            Time flies.            => "time"            => ``
            """)
    void aValueThatStandsInAnotherWayIsPointedOut(String text, String pattern, String advice) {
        Run run = Run.of("find", pattern, "--text", text);
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains(advice).hasLineCount(advice.isEmpty() ? 0 : 1);
    }

    @Test
    void aFeatureAmongOthersIsPointedOut() {
        assertThat(Run.withInput(CORPUS, "find", "[feats='Mood=Imp']").err()).contains("feats contains \"Mood=Imp\"?");
        assertThat(Run.withInput(CORPUS, "find", "[feats contains 'Mood=Imp']").err())
                .isEmpty();
    }

    @Test
    void hitsNeverReplaceTheCorpus() throws IOException {
        Path corpus = write("c.conllu", CORPUS);
        assertThat(Run.of("find", "[]", corpus, "-o", corpus).status()).isEqualTo(2);
        assertThat(Run.of("find", "[]", corpus, "-o", corpus, "--to", "csv").status())
                .isEqualTo(2);
        assertThat(corpus).hasContent(CORPUS);
    }

    @Test
    void aBadPatternGetsACaretAndNoHitIsNoError() {
        Run run = Run.of("find", "\"北京\" [wrd=\"a\"]");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).endsWith("\n\"北京\" [wrd=\"a\"]\n        ^\n");
        assertThat(Run.of("find", "[upos='INTJ']", "--text", "The dog runs.")).isEqualTo(new Run(0, "", ""));
        assertThat(Run.withInput(CORPUS, "find", "[upos='INTJ' | tag='JJ.*']")).isEqualTo(new Run(0, "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            The dog runs.        => [upos="NN"]        => upos="NOUN" or xpos="NN"?
            The dog runs.        => [upos="ADJ|VB.*"]  => ''
            The dog runs.        => [upos="VB.*"]      => upos="VERB" or xpos="VB.*"?
            The dog runs.        => [upos="ADJ|noun"]  => upos="NOUN"?
            The dog runs.        => [upos="noun"%c]    => ''
            The dog runs.        => [upos="adjective"] => upos="ADJ"?
            The dog runs.        => [upos!="NUON"]     => mean 'NOUN'?
            The dog runs.        => [pos="NOUN"]       => tag="NN|NNS" or upos="NOUN"?
            The/DT dog/NN ran/VBD => [upos="NOUN"]     => mean tag="NN|NNS"?
            The/at dog/nn ran/vbd home/nr ./. => [tag="NN"]        => mean tag="nn"?
            The dog runs.        => [tag="nn.*"]       => mean tag="nn.*"%c?
            The/DET dog/NOUN ran/VERB => [tag="NN"]    => mean tag="NOUN"?
            """)
    void aTagThatCannotOccurGetsItsLikelyMeaning(String input, String pattern, String advice) {
        Run run = Run.withInput(input, "find", pattern);
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains(advice).hasLineCount(advice.isEmpty() ? 0 : 1);
    }

    @Test
    void threadsKeepTheOrder() {
        String text = IntStream.range(0, 5000)
                .mapToObj(i -> "We saw " + i + " dogs.\n")
                .collect(Collectors.joining());
        assertThat(found(Run.withInput(text, "find", "[tag='CD']", "--json", "--threads", 4), "line"))
                .isEqualTo(IntStream.rangeClosed(1, 5000)
                        .mapToObj(Integer::toString)
                        .toList());
    }

    @Test
    void aHitIsWrittenBeforeMoreInputIsAwaited() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> writtenAtEachRead = new ArrayList<>();
        InputStream pipe = new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                writtenAtEachRead.add(out.toString(UTF_8));
                byte[] text = "The dog runs.\n\n".getBytes(UTF_8);
                System.arraycopy(text, 0, bytes, offset, text.length);
                return writtenAtEachRead.size() == 1 ? text.length : -1;
            }
        };
        String[] args = {"find", "[tag='DT']", "--threads", "1", "--from", "text"};
        assertThat(Main.run(args, new Console(pipe, out, out, false))).isZero();
        assertThat(writtenAtEachRead.get(1)).contains("The  dog");
    }
}
