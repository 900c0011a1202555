package org.hmmtagger.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.hmmtagger.testing.Programs;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The requests that proxies and old clients send. The time limit only turns a hang into a failure. */
@Timeout(120)
class ProxyTest {
    private static final String BODY = "{\"text\": \"Go\"}";
    private static final String CHUNKED =
            "POST /api/tag HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n\r\n";

    private static Server server;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        server = Client.start(ServeCommand.catalog(List.of()), Duration.ofMinutes(1));
        client = new Client(server.port());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String post(String protocol, String headers) {
        return "POST /api/tag " + protocol + "\r\n" + headers + "Content-Length: " + BODY.length() + "\r\n\r\n" + BODY;
    }

    private static String postFromPage(String host, String origin) {
        return post("HTTP/1.1", "Host: " + host + "\r\nOrigin: " + origin + "\r\n");
    }

    private static String replyUntilClosed(String request) throws IOException {
        try (Socket socket = client.send(request)) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private static HostPolicy policy() throws IOException {
        InetAddress address = InetAddress.getByAddress("box.test", new byte[] {127, 0, 0, 1});
        return new HostPolicy(
                List.of("tagger.test", "ported.test:8443", "box.test", "127.0.0.1"),
                new InetSocketAddress(address, 8080));
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:8080, https://Tagger.test, true",
        "box.test:8080, http://tagger.test, true",
        "127.0.0.1:8080, https://ported.test:8443, true",
        "ported.test:8443, https://ported.test:8443, true",
        "ported.test:9, https://ported.test:9, false",
        "127.0.0.1:8080, https://ported.test, false",
        "127.0.0.1:8080, https://tagger.test:9, false",
        "127.0.0.1:8080, https://tagger.test.other.test, false",
        "tagger.test:8080, http://tagger.test, false",
        "localhost:8080, http://127.0.0.1, false",
        "localhost:8080, http://box.test, false",
        "other.test, https://tagger.test, false"
    })
    void onlyANamedProxyMayDifferFromTheHost(String host, String origin, boolean allowed) throws IOException {
        HostPolicy policy = policy();
        if (allowed) {
            policy.check("HTTP/1.1", List.of(host), origin);
        } else {
            assertThatThrownBy(() -> policy.check("HTTP/1.1", List.of(host), origin))
                    .isInstanceOf(Refusal.class);
        }
    }

    @Test
    void onlyHttp10MayLeaveOutTheHost() throws IOException {
        assertThat(replyUntilClosed(post("HTTP/1.0", ""))).contains(" 200 ", "\"word\":\"Go\"");
        assertThat(client.status(post("HTTP/1.1", ""))).isEqualTo("400");
        assertThat(client.status(post("HTTP/1.0", "Host: other.test\r\n"))).isEqualTo("403");
        assertThat(client.status(post("HTTP/1.0", "Origin: http://other.test\r\n")))
                .isEqualTo("403");
    }

    @Test
    void aTrailerIsIgnoredAndNeverReadAsARequest() throws Exception {
        String reply = replyUntilClosed(CHUNKED + "5\r\n" + BODY.substring(0, 5) + "\r\n9\r\n" + BODY.substring(5)
                + "\r\n0\r\nX-Sum: 1\r\n\r\n");
        assertThat(reply)
                .contains(" 200 ", "Connection: close", "\"word\":\"Go\"")
                .containsOnlyOnce("HTTP/1.1");
        assertThat(client.get("/api/health").statusCode()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zz\r\n{}\r\n0\r\n\r\n", "e\r\n" + BODY + "\r\nzz\r\nzz\r\n", "ff\r\n" + BODY})
    void brokenChunksAreRefused(String chunks) throws IOException {
        try (Socket socket = client.send(CHUNKED + chunks)) {
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains(" 400 ", "chunks are malformed");
        }
    }

    @Test
    void worksBehindTheManualsPlainProxy(@TempDir Path folder) throws Exception {
        try (Nginx nginx = Nginx.start(0, folder)) {
            assertThat(nginx.status("tagger.test", "https://tagger.test")).isEqualTo("200");
            assertThat(nginx.status("tagger.test", "https://other.test")).isEqualTo("403");
            assertThat(nginx.status("other.test", "http://other.test")).isEqualTo("403");
        }
    }

    @Test
    void worksOnAnyPortBehindTheManualsProxyThatPassesTheHostOn(@TempDir Path folder) throws Exception {
        try (Nginx nginx = Nginx.start(1, folder)) {
            assertThat(nginx.status("tagger.test:81", "http://tagger.test:81")).isEqualTo("200");
            assertThat(nginx.status("tagger.test:81", "http://tagger.test:82")).isEqualTo("403");
            assertThat(nginx.client().status("GET / HTTP/1.1\r\nHost: other.test\r\n\r\n"))
                    .isEqualTo("403");
        }
    }

    /** nginx on loopback, set up by one of the manual's blocks. */
    private record Nginx(Process process, Client client) implements AutoCloseable {
        private static final String CONFIGURATION = """
                daemon off; master_process off; pid nginx.pid; error_log stderr;
                events {}
                http {
                    access_log off; client_body_temp_path temp; proxy_temp_path temp;
                    fastcgi_temp_path temp; uwsgi_temp_path temp; scgi_temp_path temp;
                    server { listen 127.0.0.1:%d; %s }
                }""";

        static Nginx start(int block, Path folder) throws IOException, InterruptedException {
            Path program = Programs.find("nginx");
            String lines = Pattern.compile("(?ms)^```nginx\n(.*?)^```")
                    .matcher(Files.readString(Path.of(System.getProperty("root.dir"), "docs/server.md")))
                    .results()
                    .toList()
                    .get(block)
                    .group(1)
                    .replace(":8080", ":" + server.port());
            Client client = new Client(freePort());
            Files.writeString(folder.resolve("nginx.conf"), CONFIGURATION.formatted(client.port(), lines));
            Path log = folder.resolve("log");
            Process process = new ProcessBuilder(program.toString(), "-p", folder + "/", "-c", "nginx.conf")
                    .redirectError(log.toFile())
                    .start();
            while (process.isAlive()) {
                try {
                    client.send("").close();
                    return new Nginx(process, client);
                } catch (ConnectException notYet) {
                    Thread.sleep(20);
                }
            }
            throw new AssertionError(Files.readString(log));
        }

        private static int freePort() throws IOException {
            try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            }
        }

        String status(String host, String origin) throws IOException {
            return client.status(postFromPage(host, origin));
        }

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }
}
