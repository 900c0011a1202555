package org.hmmtagger.product;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.hmmtagger.app.Main;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Token;
import org.hmmtagger.pretrained.TextTagger;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.spark.SparkTagger;
import org.junit.jupiter.api.Test;

/** One text goes to the command line, the server, Spark and the Java API, and gets one answer. */
class FrontEndsTest {
    private static final String TEXT =
            "这是一个测试。It didn't work 😀. I like 北京烤鸭.\n我喜欢 machine learning，Mr. Smith 也喜欢。Time flies.";

    private record Word(int sentence, String text, String tag, int start, int end) {}

    private final List<Word> expected = new ArrayList<>();
    private final List<Double> confidences = new ArrayList<>();

    FrontEndsTest() {
        List<Sentence> sentences = TextTagger.automatic().withConfidence().tag(TEXT);
        for (int s = 0; s < sentences.size(); s++) {
            for (Token token : sentences.get(s).tokens()) {
                expected.add(new Word(s, token.text(), token.tag(), token.start(), token.end()));
                confidences.add(token.confidence());
            }
        }
    }

    @Test
    void javaGivesEachSentenceItsOwnLanguage() {
        List<Sentence> sentences = TextTagger.automatic().tag(TEXT);
        assertThat(sentences).extracting(Sentence::language).containsExactly("zh", "en", "en", "zh", "en");
        assertThat(sentences.get(1).words()).startsWith("It", "did", "n't", "work");
        assertThat(sentences.get(2)).asString().matches("I/PRP like/VBP 北京烤鸭/NNP? \\./\\.");
        assertThat(expected)
                .allMatch(word -> TEXT.substring(word.start, word.end).equals(word.text));
    }

    @Test
    void theCommandLineAgrees() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String[] args = {"tag", "--text", TEXT, "--to", "json", "--confidence"};
        assertThat(Main.run(args, new Console(InputStream.nullInputStream(), out, System.err, false)))
                .isZero();
        assertAgrees(out.toString(StandardCharsets.UTF_8)
                .lines()
                .map(Json::parse)
                .map(FrontEndsTest::byToken)
                .toList());
    }

    private static Object byToken(Object arrays) {
        List<Object> tokens = new ArrayList<>();
        for (int i = 0; i < list(arrays, "words").size(); i++) {
            List<?> offsets = (List<?>) list(arrays, "offsets").get(i);
            tokens.add(Json.object(
                            "word",
                            list(arrays, "words").get(i),
                            "tag",
                            list(arrays, "tags").get(i))
                    .with("start", offsets.get(0))
                    .with("end", offsets.get(1))
                    .with("confidence", list(arrays, "confidence").get(i)));
        }
        return Json.object("tokens", tokens);
    }

    @Test
    void theServerAgreesOnATextAndOnABatch() throws Exception {
        PipedInputStream printed = new PipedInputStream();
        Console console = new Console(InputStream.nullInputStream(), new PipedOutputStream(printed), System.err, false);
        Thread server = new Thread(() -> Main.run(new String[] {"serve", "--port", "0"}, console));
        server.setDaemon(true);
        server.start();
        String url = new BufferedReader(new InputStreamReader(printed, StandardCharsets.UTF_8))
                .readLine()
                .replace("Serving on ", "");
        assertAgrees(list(post(url, Json.object("text", TEXT)), "sentences"));
        Object batch = Json.object(
                "batch", List.of(Json.object("text", "明天北京有小雨，后天转晴。".repeat(9)), Json.object("text", TEXT)));
        assertAgrees(list(list(post(url, batch), "results").get(1), "sentences"));
    }

    @Test
    void sparkAgrees() throws IOException {
        try (SparkSession spark = SparkSession.builder()
                .master("local[1]")
                .config("spark.ui.enabled", "false")
                .config("spark.driver.host", "127.0.0.1")
                .getOrCreate()) {
            List<Row> tokens = spark.createDataFrame(
                            List.of(RowFactory.create(TEXT)), StructType.fromDDL("text string"))
                    .select(SparkTagger.automatic(spark)
                            .withConfidence()
                            .text(col("text"))
                            .getField("tokens"))
                    .first()
                    .getList(0);
            assertThat(tokens)
                    .map(row ->
                            new Word(row.getInt(0), row.getString(1), row.getString(2), row.getInt(3), row.getInt(4)))
                    .isEqualTo(expected);
            assertThat(tokens).map(row -> row.getDouble(5)).isEqualTo(confidences);
        }
    }

    private static Object post(String url, Object body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "api/tag"))
                .POST(HttpRequest.BodyPublishers.ofString(Json.line(body)))
                .build();
        HttpClient client =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
        return Json.parse(
                client.send(request, HttpResponse.BodyHandlers.ofString()).body());
    }

    private static List<?> list(Object object, String key) {
        return (List<?>) ((Map<?, ?>) object).get(key);
    }

    private void assertAgrees(List<?> sentences) {
        List<Word> words = new ArrayList<>();
        for (int s = 0; s < sentences.size(); s++) {
            for (Object item : list(sentences.get(s), "tokens")) {
                Map<?, ?> token = (Map<?, ?>) item;
                assertThat(((Number) token.get("confidence")).doubleValue())
                        .isCloseTo(confidences.get(words.size()), within(1e-3));
                words.add(new Word(
                        s, (String) token.get("word"), (String) token.get("tag"), (int) token.get("start"), (int)
                                token.get("end")));
            }
        }
        assertThat(words).isEqualTo(expected);
    }
}
