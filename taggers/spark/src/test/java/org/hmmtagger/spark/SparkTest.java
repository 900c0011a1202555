package org.hmmtagger.spark;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.core.series.EmissionFamily;
import org.hmmtagger.core.series.EmissionTables;
import org.hmmtagger.core.series.Series;
import org.hmmtagger.core.series.SeriesHmm;
import org.hmmtagger.pretrained.TextTagger;
import org.hmmtagger.rules.Rules;
import org.hmmtagger.spark.internal.Job;
import org.hmmtagger.testing.Snippets;
import org.hmmtagger.train.BaumWelch;
import org.hmmtagger.train.Fit;
import org.hmmtagger.train.SeriesFit;
import org.hmmtagger.train.SeriesFitter;
import org.hmmtagger.train.SeriesSet;
import org.hmmtagger.train.TrainingSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkTest {
    private static final TextTagger ENGLISH = TextTagger.builtIn("en");
    private static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", "false")
                .config("spark.driver.host", "127.0.0.1")
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static Dataset<Row> table(String schema, List<Row> rows) {
        return spark.createDataFrame(rows, StructType.fromDDL(schema)).repartition(5);
    }

    private static List<String> draw(Random random, int length, String alphabet) {
        return IntStream.range(0, length)
                .mapToObj(i -> "" + alphabet.charAt(random.nextInt(alphabet.length())))
                .toList();
    }

    @Test
    void rulesThatDoNotFitAreRefusedOnTheDriverWhenModelsGoByLanguage() {
        assertThatThrownBy(() -> SparkTagger.automatic(spark).withRules(Rules.builtIn("en-upos")))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void takesADictionaryAndGivesOffsetsThatFitSubstring(@TempDir Path folder) throws IOException {
        SparkTagger tagger = SparkTagger.broadcast(spark, ENGLISH.model())
                .withDictionary(Files.writeString(folder.resolve("words.txt"), "hot dog\tFOOD\n"))
                .withCodePointOffsets()
                .withConfidence();
        Dataset<Row> rows = spark.sql("select '🙂 A hot dog 𝒙 here. Go!' as text, array('It', 'works') as words");
        List<Row> tokens = rows.withColumn("tagged", tagger.text(col("text")))
                .selectExpr("text", "inline(tagged.tokens)")
                .selectExpr("word", "substring(text, start + 1, end - start)", "tag")
                .collectAsList();
        assertThat(tokens).hasSize(8).allMatch(row -> row.get(0).equals(row.get(1)));
        assertThat(tokens.get(2).getString(2)).isEqualTo("FOOD");
        Row tagged = rows.select(tagger.tokens(col("words"))).first().getStruct(0);
        assertThat(tagged.<Double>getList(1)).hasSize(2).allMatch(p -> p > 0.5 && p <= 1);
    }

    @Test
    void findsAPatternWithTheModelsThatItNeeds() {
        SparkTagger tagger = SparkTagger.automatic(spark).withCodePointOffsets();
        Dataset<Row> found = spark.sql("select explode(array('🙂 He lives in London. 我们去北京。', null)) as text")
                .withColumn("found", tagger.find(col("text"), "[upos='ADP']? [upos='PROPN' & word!='🙂']"));
        assertThat(found.selectExpr("text", "inline(found.hits)")
                        .selectExpr("concat_ws(' ', substring(text, start + 1, end - start), size(words), upos)")
                        .collectAsList())
                .extracting(row -> row.get(0))
                .containsExactly("in London 2 ADP PROPN", "北京 1 PROPN");
        assertThat(found.where("found.error is not null").count()).isEqualTo(1);
        assertThatThrownBy(() -> SparkTagger.broadcast(spark, ENGLISH.model()).find(col("text"), "[lemma='be']"))
                .hasMessageContaining("no lemma");
    }

    @Test
    void givesTheLayersThatAreAskedFor() {
        SparkTagger tagger = SparkTagger.broadcast(
                        spark, TextTagger.builtIn("en-full").model())
                .withLayers("upos", "lemma");
        Row row = spark.sql("select 'She cannot swim' as text, array('Mice', 'ran') as words")
                .select(
                        tagger.text(col("text")).as("a"),
                        tagger.tokens(col("words")).as("b"))
                .selectExpr("a.tokens.upos", "b.lemma")
                .first();
        assertThat(row.<String>getList(0)).containsExactly("PRON", "AUX", "PART", "VERB");
        assertThat(row.<String>getList(1)).containsExactly("mouse", "run");
        assertThatThrownBy(() -> tagger.withLayers("sense")).hasMessageContaining("xpos, upos, feats, lemma");
    }

    @Test
    void takesASoftDictionary(@TempDir Path folder) throws IOException {
        SparkTagger tagger = SparkTagger.automatic(spark)
                .withSoftDictionary(Files.writeString(folder.resolve("words.txt"), "和服\n云杉灯\n"))
                .withCoarseWords();
        assertThat(spark.sql("select '图书馆的产品和服务包括云杉灯。' as text")
                        .withColumn("tagged", tagger.text(col("text")))
                        .selectExpr("tagged.tokens.word")
                        .first()
                        .<String>getList(0))
                .contains("图书馆", "服务", "云杉灯");
    }

    @Test
    void aFileThatIsNotUtf8IsRefusedByNameOrReadInItsEncoding(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("old.txt"), "The café didn’t open.\n", Charset.forName("cp1252"))
                .toString();
        assertThatThrownBy(() -> Job.tag(spark, "en", file, folder + "/refused", Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("old.txt", "UTF-8", "--encoding");
        Job.tag(spark, "auto", file, folder + "/read", Map.of("--encoding", "windows-1252"));
        assertThat(spark.read()
                        .parquet(folder + "/read")
                        .select("tagged.tokens.word")
                        .first()
                        .getList(0))
                .containsExactly("The", "café", "did", "n’t", "open", ".");
    }

    @Test
    void tagsTheProseInAColumnOfPages() {
        SparkTagger tagger = SparkTagger.broadcast(spark, ENGLISH.model()).withCodePointOffsets();
        assertThat(spark.sql("select '<h1>🙂 News</h1><p>Go <b>on</b><script>f()</script>' as page")
                        .withColumn("tagged", tagger.markup(col("page"), "html"))
                        .selectExpr("page", "inline(tagged.tokens)")
                        .selectExpr("concat(sentence, substring(page, start + 1, end - start))")
                        .collectAsList())
                .extracting(row -> row.get(0))
                .containsExactly("0🙂", "0News", "1Go", "1on");
        assertThatThrownBy(() -> tagger.markup(col("page"), "csv")).hasMessageContaining("records");
    }

    @Test
    void theJobRefusesAPdfWithAHintButReadsWhatSparkUnpacks(@TempDir Path folder) throws IOException {
        Path pdf = Files.writeString(folder.resolve("a.pdf"), "%PDF-1.7\n%âãÏÓ\n", Charset.forName("cp1252"));
        assertThatThrownBy(() -> Job.tag(spark, "en", pdf.toString(), folder + "/refused", Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a.pdf", "pdftotext");
        spark.sql("select 'Go on'").write().option("compression", "bzip2").text(folder + "/packed");
        Job.tag(spark, "en", folder + "/packed", folder + "/read", Map.of());
        assertThat(spark.read().parquet(folder + "/read").first().getString(0)).isEqualTo("Go on");
    }

    @Test
    void theJobReadsATableByItsField(@TempDir Path folder) throws IOException {
        String file = Files.writeString(folder.resolve("a.csv"), "id,text\n1,\"Go\non\"\n2,\n3,too,wide\n4,Stop\n")
                .toString();
        assertThatThrownBy(() -> Job.tag(spark, "en", file, folder + "/none", Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--field");
        assertThatThrownBy(() -> Job.tag(spark, "en", file, folder + "/broken", Map.of("--field", "text")))
                .hasMessageContainingAll("a.csv:5:", "--skip-broken");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
        Job.tag(spark, "en", file, folder + "/read", Map.of("--field", "text", "--skip-broken", ""));
        assertThat(spark.read()
                        .parquet(folder + "/read")
                        .selectExpr("concat_ws(' ', line, record, tagged.tokens.word)")
                        .collectAsList())
                .extracting(row -> row.get(0))
                .containsExactly("2 1 Go on", "4 2", "6 4 Stop");
    }

    @Test
    void tagsTextAsOneMachineDoesAndReportsANull() {
        List<String> texts = Arrays.asList("He didn't say when. Did he?", "", null, "Time flies 🙂 like an arrow.");
        List<Row> rows = table(
                        "text string",
                        texts.stream().map(text -> RowFactory.create(text)).toList())
                .withColumn(
                        "tagged", SparkTagger.broadcast(spark, ENGLISH.model()).text(col("text")))
                .select("text", "tagged.tokens", "tagged.error")
                .collectAsList();
        assertThat(rows)
                .hasSize(4)
                .filteredOn(row -> row.isNullAt(0))
                .containsExactly(RowFactory.create(null, null, "the text is null"));
        for (Row row : rows.stream().filter(row -> !row.isNullAt(0)).toList()) {
            List<Row> expected = new ArrayList<>();
            List<Sentence> sentences = ENGLISH.tag(row.getString(0));
            for (int n = 0; n < sentences.size(); n++) {
                Sentence s = sentences.get(n);
                for (int i = 0; i < s.size(); i++) {
                    expected.add(RowFactory.create(n, s.word(i), s.tag(i), s.start(i), s.end(i)));
                }
            }
            assertThat(row.<Row>getList(1)).isEqualTo(expected);
            assertThat(row.isNullAt(2)).isTrue();
        }
    }

    @Test
    void tagsTokensAndNamesANullWord() {
        List<Row> input = List.of(
                RowFactory.create(1, List.of("The", "dog", "runs")), RowFactory.create(2, Arrays.asList("a", null)));
        List<Row> rows = table("id int, words array<string>", input)
                .withColumn(
                        "tagged", SparkTagger.broadcast(spark, ENGLISH.model()).tokens(col("words")))
                .orderBy("id")
                .select("tagged.*")
                .collectAsList();
        assertThat(rows.get(0).<String>getList(0)).containsExactly("DT", "NN", "VBZ");
        assertThat(rows.get(1)).isEqualTo(RowFactory.create(null, "word 2 is null"));
    }

    @Test
    void mergedCountsGiveTheBytesOfOneMachine() {
        Random random = new Random(1);
        List<Sentence> corpus = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            Sentence sentence =
                    Sentence.of(draw(random, 1 + i % 9, "aaabbcdefgAB12")).withTags(draw(random, 1 + i % 9, "XXYZ"));
            corpus.add(sentence);
            rows.add(RowFactory.create(sentence.words(), sentence.tags()));
        }
        rows.add(RowFactory.create(List.of("a", "b"), List.of("X")));
        rows.add(RowFactory.create(List.of("a"), null));
        Dataset<Row> table = table("words array<string>, tags array<string>", rows);
        SparkTraining.Result<Tagger> result =
                SparkTraining.tagger(table, col("words"), col("tags"), Training.defaults());
        assertThat(bytes(result.value())).isEqualTo(bytes(Methods.trainer("hmm").train(corpus)));
        assertThat(result.badRows().count()).isEqualTo(2);
        assertThat(result.badRows().toString()).contains("1 tags for 2 words", "the array of tags is null");
        assertThatThrownBy(() -> SparkTraining.tagger(table.limit(0), col("words"), col("tags"), Training.defaults()))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void theManualsJavaRuns(@TempDir Path folder) throws Exception {
        String code = Snippets.of(Path.of(System.getProperty("root.dir"), "docs/spark.md"));
        assertThat(code).contains("SparkTagger");
        Snippets.run(
                code,
                folder,
                "-Dspark.master=local",
                "-Dspark.ui.enabled=false",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED");
    }

    private static byte[] bytes(Tagger tagger) {
        ModelOutput out = new ModelOutput();
        out.writeTagger(tagger);
        return out.toByteArray();
    }

    @Test
    void baumWelchEqualsThatOfOneMachine() {
        Hmm start = Hmm.builder(Vocabulary.of("A", "B"), Vocabulary.of("x", "y", "never"))
                .start(0.6, 0.4)
                .transition(new double[][] {{0.6, 0.3}, {0.3, 0.5}})
                .end(0.1, 0.2)
                .emission(new double[][] {{0.9, 0.1, 0}, {0.2, 0.8, 0}})
                .build();
        Random random = new Random(2);
        List<List<String>> good = IntStream.range(0, 200)
                .mapToObj(i -> draw(random, 1 + i % 7, "xxy"))
                .toList();
        List<Row> rows = new ArrayList<>(
                good.stream().map(sequence -> RowFactory.create(sequence)).toList());
        rows.addAll(List.of(RowFactory.create(List.of("x", "never")), RowFactory.create(List.of("unlisted"))));
        BaumWelch options = BaumWelch.defaults().withIterations(5).withTolerance(0);
        SparkTraining.Result<Fit> result =
                SparkTraining.baumWelch(table("symbols array<string>", rows), col("symbols"), start, options);
        Fit local = options.fit(
                start, TrainingSet.of(good.stream().map(start::encode).toList()));
        assertThat(result.value().logLikelihood()).isCloseTo(local.logLikelihood(), within(1e-9));
        for (int state = 0; state < 2; state++) {
            Hmm spread = result.value().model();
            assertThat(spread.transition(state, 0)).isCloseTo(local.model().transition(state, 0), within(1e-12));
            assertThat(spread.emission(state, 0)).isCloseTo(local.model().emission(state, 0), within(1e-12));
            assertThat(spread.end(state)).isCloseTo(local.model().end(state), within(1e-12));
        }
        assertThat(result.badRows().toString()).contains("2 bad rows", "impossible", "unlisted");
    }

    @Test
    void seriesGiveTheFitOfOneMachine() {
        SeriesHmm start = SeriesHmm.of(
                SeriesHmm.chain(Vocabulary.of("low", "high"))
                        .start(.5, .5)
                        .transition(new double[][] {{.8, .2}, {.3, .7}})
                        .build(),
                Vocabulary.of("calls"),
                EmissionFamily.named("poisson"),
                EmissionTables.none().with("rates", new double[][] {{2}, {9}}));
        List<Series> good = new ArrayList<>(List.of(Series.of(3, Double.NaN, 8)));
        List<Row> flat = new ArrayList<>(
                List.of(RowFactory.create(Arrays.asList(3, null, 8)), RowFactory.create(List.of(1, -1))));
        for (int seed = 0; seed < 12; seed++) {
            Series drawn = start.sample(30, seed, state -> {});
            good.add(drawn);
            flat.add(RowFactory.create(IntStream.range(0, 30)
                    .mapToObj(t -> (int) drawn.value(t, 0))
                    .toList()));
        }
        SeriesFitter fitter =
                SeriesFitter.defaults().withOptions(run -> run.withIterations(2).withTolerance(0));
        SeriesFit local = fitter.fit(SeriesSet.of(start.columns(), good), start);
        Dataset<Row> rows =
                table("calls array<int>", flat).selectExpr("calls", "transform(calls, x -> array(x)) as nested");
        for (String column : List.of("calls", "nested")) {
            SparkTraining.Result<SeriesFit> result = SparkTraining.baumWelch(rows, col(column), start, fitter);
            assertThat(result.value().run().logLikelihood())
                    .isCloseTo(local.run().logLikelihood(), within(1e-9));
            assertThat(result.value().model().emission().mean(1, 0))
                    .isCloseTo(local.model().emission().mean(1, 0), within(1e-12));
            assertThat(result.badRows().toString()).contains("1 bad rows", "negative");
        }
    }
}
