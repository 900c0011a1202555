package org.hmmtagger.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.app.JsonPath.at;
import static org.hmmtagger.app.JsonPath.number;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.hmmtagger.app.Run;
import org.hmmtagger.report.internal.format.Json;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerTest {
    private static Catalog catalog;
    private static Server server;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        catalog = ServeCommand.catalog(List.of());
        server = Client.start(catalog, Duration.ofMinutes(1));
        client = new Client(server.port());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void tagsTextAsTheCommandDoesWithOffsetsAndConfidence() throws Exception {
        String text = "🙂 Time flies.  We saw her duck!";
        StringBuilder slash = new StringBuilder();
        for (Object sentence : (List<?>) at(client.json("/api/tag", "{'text': '" + text + "'}"), "sentences")) {
            List<?> tokens = (List<?>) at(sentence, "tokens");
            for (Object token : tokens) {
                assertThat(text.substring((int) number(token, "start"), (int) number(token, "end")))
                        .isEqualTo(at(token, "word"));
                assertThat(number(token, "confidence")).isBetween(0.05, 1.0);
            }
            slash.append(tokens.stream()
                    .map(t -> at(t, "word") + "/" + at(t, "tag"))
                    .collect(Collectors.joining(" ", "", "\n")));
        }
        assertThat(slash).hasToString(Run.of("tag", "--text", text).ok());
    }

    @Test
    void chineseGetsTheChineseModelUnlessOneIsNamed() throws Exception {
        Object reply = client.json("/api/tag", "{'text': '这是我的选择。'}");
        assertThat(at(reply, "model")).isEqualTo("zh");
        assertThat(at(reply, "sentences", 0, "tokens", 4, "word")).isEqualTo("选择");
        assertThat(at(client.json("/api/tag", "{'batch': [{'tokens': ['选择']}]}"), "model"))
                .isEqualTo("zh");
        assertThat(at(client.json("/api/tag", "{'text': '选择', 'model': 'en'}"), "model"))
                .isEqualTo("en");
    }

    @Test
    void coarseWordsOnRequest() throws Exception {
        assertThat(at(client.json("/api/tag", "{'text': '图书馆很大。'}"), "sentences", 0, "tokens", 0, "word"))
                .isEqualTo("图书");
        Object reply = client.json("/api/tag", "{'text': '图书馆很大。', 'words': 'coarse'}");
        assertThat(at(reply, "sentences", 0, "tokens", 0, "word")).isEqualTo("图书馆");
    }

    @Test
    void layersAndMultiwordTokens() throws Exception {
        Object all = at(client.json("/api/tag", "{'text': 'Mice cannot fly.', 'model': 'en-full'}"), "sentences", 0);
        assertThat(at(all, "tokens", 0, "layers")).hasToString("{xpos=NNS, upos=NOUN, feats=Number=Plur, lemma=mouse}");
        assertThat(at(all, "multiwords")).hasToString("[{text=cannot, start=1, end=3}]");
        Object one = client.json("/api/tag", "{'text': 'Two mice', 'model': 'en-full', 'layers': ['lemma']}");
        assertThat(at(one, "sentences", 0, "tokens", 1))
                .hasToString("{word=mice, start=4, end=8, layers={lemma=mouse}}");
    }

    @Test
    void batchesTokensAndHolds() throws Exception {
        Object reply = client.json("/api/tag", """
                {'model': 'en-upos', 'details': true, 'batch': [{'text': ''}, {'tokens': ['I', 'can', 'fish']},
                 {'tokens': ['I', 'can', 'fish'], 'hold': [{'token': 1, 'tag': 'VERB'}]}]}""");
        assertThat((List<?>) at(reply, "results", 0, "sentences")).isEmpty();
        Object free = at(reply, "results", 1, "sentences", 0, "tokens", 1);
        Object held = at(reply, "results", 2, "sentences", 0, "tokens", 1);
        assertThat(List.of(at(free, "tag"), at(held, "tag"), at(held, "held"))).containsExactly("AUX", "VERB", true);
        assertThat(at(held, "alternatives")).isEqualTo(at(free, "alternatives"));
        assertThat(client.post("/api/conllu", "{'text': 'I can', 'hold': [{'token': 1, 'tag': 'NN'}]}")
                        .body())
                .contains("2\tcan\t_\t_\tNN\t");
    }

    @ParameterizedTest
    @CsvSource({"NOUN, VERB, NOUN\t_", "NNS, VBP, _\tNNS"})
    void conlluPutsTheTagsOfATwoColumnModelWhereTheCommandDoes(
            String noun, String verb, String columns, @TempDir Path folder) throws Exception {
        Path model = folder.resolve("two.model");
        Run.withInput(("Dogs\t" + noun + "\nbark\t" + verb + "\n\n").repeat(3), "train", "-o", model)
                .ok();
        String row = "1\tDogs\t_\t" + columns + "\t_\t";
        assertThat(Run.of("tag", "-m", model, "--text", "Dogs bark", "--to", "conllu")
                        .ok())
                .contains(row);
        try (Server own = Client.start(ServeCommand.catalog(List.of(model.toString())), Duration.ofMinutes(1))) {
            assertThat(new Client(own.port())
                            .post("/api/conllu", "{'text': 'Dogs bark'}")
                            .body())
                    .contains(row);
        }
    }

    @Test
    void everyPresetIsDrawnInEveryView() throws Exception {
        List<?> examples = (List<?>) at(Json.parse(client.get("/api/examples").body()), "examples");
        assertThat(examples).hasSize(5);
        for (Object example : examples) {
            for (String view : List.of("viterbi", "alpha", "beta", "gamma")) {
                Object reply = client.json(
                        "/api/trellis",
                        Json.line(Json.object(
                                "hmm",
                                at(example, "hmm"),
                                "text",
                                at(example, "text"),
                                "smoothing",
                                at(example, "smoothing"),
                                "view",
                                view)));
                assertThat((String) at(reply, "svg"))
                        .contains("class=\"route\"")
                        .doesNotContain("NaN");
            }
        }
    }

    @Test
    void fitReturnsEveryIteration() throws Exception {
        Object reply = client.json("/api/fit", "{'text': 'a b a b\\nb a', 'states': 2, 'iterations': 3}");
        assertThat((List<?>) at(reply, "steps"))
                .map(step -> number(step, "logLikelihood"))
                .hasSize(4)
                .isSorted();
        assertThat(at(reply, "stop")).isEqualTo("iteration-limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            400 | /api/tag | {'text': | not valid JSON
            400 | /api/tag | [] | must be a JSON object
            400 | /api/tag | {} | either text or tokens
            400 | /api/tag | {'txt': 'a'} | unknown field
            400 | /api/tag | {'tokens': ['a', null]} | list of strings
            404 | /api/tag | {'text': 'a', 'model': 'pom.xml'} | unknown model
            422 | /api/tag | {'text': 'a', 'hold': [{'token': 1, 'tag': 'NN'}]} | must name a token
            422 | /api/trellis | {'text': 'a', 'hmm': {'states': ['A']}} | symbols is missing
            422 | /api/trellis | {'text': ' '} | nothing to draw
            413 | /api/fit | {'text': 'a', 'states': 9999999999} | limit of 32
            413 | /api/fit | {'text': 'a', 'states': 2, 'iterations': 501} | limit of 500
            400 | /api/fit | {'text': 'a', 'states': 0} | at least 1
            405 | /api/health | {} | takes GET
            404 | /pom.xml | {} | no such route
            """)
    void errorsAreJsonWithTheRightStatus(int status, String path, String body, String message) throws Exception {
        HttpResponse<String> response = client.post(path, body);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat((String) at(Json.parse(response.body()), "error")).contains(message);
    }

    @Test
    void largeRequestsAreRefusedBeforeTheyArrive() throws Exception {
        assertThat(client.status("POST /api/tag HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9999999999\r\n\r\n"))
                .isEqualTo("413");
        assertThat(client.post("/api/tag", " ".repeat(5 << 20)).statusCode()).isEqualTo(413);
        assertThat(client.status(
                        "POST /api/tag HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n110000\r\n"
                                + " ".repeat(0x110000) + "\r\n0\r\n\r\n"))
                .isEqualTo("413");
        assertThat(client.post("/api/tag", "{'tokens': [" + "'a',".repeat(2000) + "'a']}")
                        .statusCode())
                .isEqualTo(413);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            200, localhost:9, http://localhost:9
            200, [::1]:9, http://[::1]:9
            200, Tagger.test, https://tagger.test
            403, other.test, http://other.test
            403, localhost.other.test, http://localhost.other.test
            403, localhost:9, http://localhost:10
            403, localhost:9, null
            """)
    void hostAndOriginAreChecked(String status, String host, String origin) throws IOException {
        assertThat(client.status("GET / HTTP/1.1\r\nHost: " + host + "\r\nOrigin: " + origin + "\r\n\r\n"))
                .isEqualTo(status);
    }

    @Test
    void slowAndIdleClientsStarveNobody() throws Exception {
        List<Socket> sockets = new ArrayList<>();
        try {
            String stalledBody = "POST /api/tag HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\n{";
            for (int i = 0; i < Workers.MOST_WAITING; i++) {
                sockets.addAll(List.of(client.send(""), client.send("GET / HT"), client.send(stalledBody)));
            }
            assertThat(client.post("/api/tag", "{'text': 'Go'}").statusCode()).isEqualTo(200);
            Socket newest = sockets.get(sockets.size() - 1);
            newest.getOutputStream().write(("\"text\": \"\"}" + " ".repeat(87)).getBytes(StandardCharsets.UTF_8));
            assertThat(newest.getInputStream().readNBytes(12))
                    .as("it was served without waiting for time-outs")
                    .asString()
                    .endsWith("200");
        } finally {
            for (Socket socket : sockets) {
                socket.close();
            }
        }
    }

    @Test
    void workPastItsTimeIsStopped() throws Exception {
        try (Server hurried = Client.start(catalog, Duration.ZERO)) {
            HttpResponse<String> response = new Client(hurried.port()).post("/api/fit", "{'text': 'a', 'states': 2}");
            assertThat(response.statusCode()).isEqualTo(503);
            assertThat(response.body()).contains("time limit");
        }
    }

    @Test
    void closingLetsARunningRequestFinish() throws Exception {
        CompletableFuture<Void> running = new CompletableFuture<>();
        CompletableFuture<Void> release = new CompletableFuture<>();
        Catalog slow = new Catalog(List.of("en"), false, name -> {
            running.complete(null);
            release.join();
            return catalog.model(name);
        });
        Server closing = Client.start(slow, Duration.ofMinutes(1));
        Client caller = new Client(closing.port());
        FutureTask<Object> request = new FutureTask<>(() -> caller.json("/api/tag", "{'text': 'Go'}"));
        new Thread(request).start();
        running.join();
        Thread closer = new Thread(closing::close);
        closer.start();
        while (caller.get("/api/health").statusCode() != 503) {
            Thread.yield();
        }
        release.complete(null);
        assertThat(at(request.get(), "sentences", 0, "tokens", 0, "word")).isEqualTo("Go");
        closer.join();
        assertThatThrownBy(() -> caller.get("/api/health")).isInstanceOf(IOException.class);
    }

    @Test
    void portInUseIsExplained() {
        Run run = Run.of("serve", "--port", server.port());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("port " + server.port() + " is already in use", "--port");
    }
}
