package org.hmmtagger.app.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.app.JsonPath.assertClose;
import static org.hmmtagger.app.JsonPath.at;
import static org.hmmtagger.app.hmm.HmmCommandsTest.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hmmtagger.app.Run;
import org.hmmtagger.io.SeriesTable;
import org.hmmtagger.report.internal.format.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sequences and tables as people have them. In the sources of cases, ~ is a line break. */
class SequenceFilesTest {
    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void importModel() {
        model = HmmCommandsTest.importTwoStates(folder);
    }

    private static Run run(String data, String command) {
        return Run.withInput(
                data.replace('~', '\n'), (Object[]) ("hmm " + command).strip().split(" +", -1));
    }

    private Run decode(String data, Object... options) {
        return Run.withInput(
                data.replace('~', '\n'),
                Stream.concat(Stream.of("hmm", "decode", model), Stream.of(options))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            H,T,H                          | --separator
            H, T, H~T, T, H                | --separator
            0.13 2.5 2.7                   | --emission gaussian
            0.13~2.5~2.7                   | --emission gaussian
            0.13,2.5~2.7,1.1               | --emission gaussian
            day,coin~1,H~2,T~3,H           | --columns
            coin~H~T~H~H~T                 | --columns
            count~13~14~8                  | --emission
            date;price~1.2.;1,5~2.2.;2,5   | --emission
            GATTACA                        | --chars
            """)
    void fitRefusesWhatIsNoLineOfSymbols(String data, String flag) {
        Run run = run(data, "fit --states 2");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(flag).doesNotContain("converged");
        assertThat(run(data, "fit --states 2 --from tokens --emission categorical")
                        .ok())
                .contains("symbols");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            H~T~T~H~~T~H~                            | ''
            H~T~T~H~~T~H~                            | --from observations
            H,T,T,H~T,H                              | --separator ,
            HTTH~TH                                  | --chars
            >one~ht~TH~>two of two~tH                | ''
            id,coin~a,H~b,T~a,T~a,T~b,H~a,H          | --columns coin --by id
            """)
    void everyLayoutGivesTheSameModel(String data, String options) {
        assertThat(run(data, "fit --states 2 " + options).ok())
                .isEqualTo(run("H T T H~T H", "fit --states 2").ok());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            1 6 6 3~2 6                    ! 4 ! ''
            a/X\tb/Y~c/X\td/Y~c/X\te/Y  ! 5 ! ''
            3.5 4 4.5 4~4 3.5 4.5          ! 3 ! --emission categorical
            1,2 2,2 2,3~1,2 1,1            ! 4 ! --emission categorical
            C|E G C|E~C|E F|A G            ! 3 ! --separator
            """)
    void whatMayBeSymbolsIsFittedAsItStands(String data, int symbols, String hint) {
        Run run = run(data, "fit --states 2 -q");
        assertThat((List<?>) at(Json.parse(run.ok()), "symbols")).hasSize(symbols);
        assertThat(run.out())
                .isEqualTo(run(data, "fit --states 2 --from tokens --emission categorical")
                        .ok());
        assertThat(run.err().contains("warning")).isEqualTo(!hint.isEmpty());
        assertThat(run.err()).contains(hint);
    }

    @Test
    void sequencesSortedByLengthAreNotJoined() {
        String data = "x~y~".repeat(600) + "~x y~y y x~";
        for (String start : List.of("--states 2", "--init " + model)) {
            Run run = run(data, "fit " + start);
            assertThat(run.ok())
                    .isEqualTo(run(data, "fit --from tokens " + start).ok());
            assertThat(run.err()).doesNotContain("warning");
        }
    }

    @Test
    void aColumnOfDecimalsIsSymbolsOnlyOnRequest() {
        String data = "0.5~1.5~1.5~0.5~0.5";
        assertThat(run(data, "fit --states 2").status()).isEqualTo(1);
        assertThat(run(data, "fit --states 2 --emission categorical").ok())
                .isEqualTo(run(data.replace('~', ' '), "fit --states 2").ok());
    }

    @Test
    void theIndexAndNumberedHeaderOfPandasAreNoData() {
        String fit = "fit --states 2 --emission gaussian";
        assertThat(run(",0~0,1.5~1,2.25~2,7~3,8.5", fit).ok())
                .isEqualTo(run("v~1.5~2.25~7~8.5", fit).ok().replace("[\"v\"]", "[\"0\"]"));
    }

    @Test
    void aWordInTheFirstRowIsNoUnit() {
        for (String table : List.of("id,v~a,oops~a,1~a,2", "id,v~2024-05-01,oops~2024-05-02,1~2024-05-03,2")) {
            assertThat(run(table, "fit --states 1 --emission gaussian --columns v")
                            .err())
                    .contains(":2: column 'v': 'oops'");
        }
    }

    @Test
    void thePictureFitsWholeReadingsAndSkipsWeeksThatRecur() throws IOException {
        StringBuilder table = new StringBuilder("week,v~");
        for (int t = 0; t < 300; t++) {
            table.append(t % 52 + 1).append(',').append(t * 7 % 50).append('~');
        }
        Path svg = folder.resolve("p.svg");
        run(table.toString(), "fit --states 1 --emission gaussian --svg " + svg).ok();
        String picture = Files.readString(svg);
        assertThat(picture).contains(">200<");
        // Every value is as common as the others, so the bars are equally long.
        String bars = picture.lines()
                .filter(line -> line.contains("#dfe3e7"))
                .findFirst()
                .orElseThrow();
        assertThat(Pattern.compile("H[\\d.]+V")
                        .matcher(bars)
                        .results()
                        .map(MatchResult::group)
                        .distinct())
                .hasSize(1);
    }

    @Test
    void symbolsMayHoldCommas() {
        assertThat(at(Json.parse(run("a,1 b,2 a,1~b,2 a,1", "fit --states 2").ok()), "symbols"))
                .isEqualTo(List.of("a,1", "b,2"));
    }

    @Test
    void fastaRecordsAreNamed() {
        String fasta = ">first record~X~y~~>second~yy~";
        assertThat(decode(fasta).ok()).matches("first\tA B\tP = 0.1296.*\nsecond\tB B\t.*\n");
        assertThat(decode(fasta, "--json").ok()).startsWith("{\"name\":\"first\",\"path\":[\"A\",\"B\"]");
        assertThat(decode(fasta, "--rows").ok())
                .startsWith("sequence,position,observation,state,probability\nfirst,1,X,A,0.800957\n");
    }

    @Test
    void aMissingSymbolIsSummedOver() {
        assertThat(decode("x ? y", "--missing=?").ok()).startsWith("A A B\tP = 0.09072\t");
        assertThat(Run.of("hmm", "score", model, "--text", "x ? y", "--missing=?")
                        .ok())
                .startsWith("P = 0.2363\t");
        for (String gap : List.of("", "NA")) {
            assertThat(decode("t,seen~1,x~2," + gap + "~3,y", "--columns=seen").ok())
                    .startsWith("A A B\tP = 0.09072\t");
        }
        assertThat(decode("x ? y").err()).contains("--missing");
        assertThat(at(Json.parse(run("x ? y x", "fit --states 2 --missing ?").ok()), "symbols"))
                .isEqualTo(List.of("x", "y"));
    }

    @Test
    void linesOfOneSymbolStaySequencesUnderAModelWithAWarning() {
        Run run = decode("x~y~y~x");
        assertThat(run.ok()).hasLineCount(4);
        assertThat(run.err()).contains("--from observations");
        assertThat(decode("x~y~y~x", "--from=observations").ok())
                .isEqualTo(decode("x y y x").ok());
    }

    @Test
    void theNextSymbolIsForecast() {
        assertClose(at(json("forecast", model, "--text", "x y"), "symbols", 0), List.of(.5212, .4788), 1e-4);
        Path flies = HmmCommandsTest.EXAMPLES.resolve("plan-flies.json");
        assertThat(at(json("forecast", flies, "--text", "the the"), "states")).isNull();
    }

    @Test
    void aLongSequenceIsScoredInPiecesAsIfWhole() {
        Object[] rest = {model, "--text", "x y y x/B ".repeat(20_000), "--hold=70001=B"};
        assertClose(
                at(json(Stream.concat(Stream.of("score"), Stream.of(rest)).toArray()), "logProbability"),
                at(json(Stream.concat(Stream.of("posteriors"), Stream.of(rest)).toArray()), "logProbability"),
                1e-11);
    }

    @Test
    void aRangeOfSizesKeepsTheLowestBic() {
        Object report = json("fit", "--text", "p q r ".repeat(30), "--states=1-4", "-o", folder.resolve("out.json"));
        assertThat(at(report, "states")).isEqualTo(3);
        assertThat((List<?>) at(report, "sizes")).hasSize(4);
        assertThat(run("x y", "fit --states 3-2").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a;b~1,5;-2~2,25;3~NA;4,5~7;1~8,5;",
                "Readings of May~~a,b~1.5,-2~2.25,3~,4.5~7,1~8.5,NA~~",
                "date,a,b~2024-05-01,1.5,-2~2024-05-02,2.25,3~2024-05-03,,4.5~2024-05-04,7,1~2024-05-05,8.5,",
                "\"\",\"a\",\"b\"~\"1\",1.5,-2~\"2\",2.25,3~\"3\",NA,4.5~\"4\",7,1~\"5\",8.5,NA",
                "\uFEFFa\tb\r~1.5\t−2\r~2.25\t3\r~\t4.5\r~7\t1\r~8.5\t\r~",
                "time,a,b~,°C,%~,Avg,Smp~1,1.5,-2~2,2.25,3~3,,4.5~4,7,1~5,8.5,",
                "Price,a,b~Ticker,XY,XY~Date,,~5/1/24,1.5,-2~5/2/24,2.25,3~5/3/24,,4.5~5/4/24,7,1~5/5/24,8.5,",
                "# a b~1.5e0  -2~# a pause~2.25 3~nan 4.5~ 7 1~8.5 nan"
            })
    void aTableAsItWasSavedGivesTheCleanOnesModel(String table) {
        String fit = "fit --states 2 --emission gaussian";
        assertThat(run(table, fit).ok())
                .isEqualTo(run("a,b~1.5,-2~2.25,3~,4.5~7,1~8.5,", fit).ok());
    }

    @Test
    void javaReadsTheSameTables() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "Title\nid;v\nb;1,5\na;2\nb;\n");
        SeriesTable table = SeriesTable.read(file, List.of("v"), "id");
        assertThat(table.names()).containsExactly("b", "a");
        assertThat(table.series().get(0).row(0)).containsExactly(1.5);
        assertThat(table.series().get(0).value(1, 0)).isNaN();
    }
}
