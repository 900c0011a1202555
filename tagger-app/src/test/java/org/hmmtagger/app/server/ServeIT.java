package org.hmmtagger.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.Socket;
import org.hmmtagger.app.Image;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ServeIT {
    @Test
    @Timeout(120)
    void imageServesAndSigtermLetsARequestFinish() throws Exception {
        Process process =
                Image.command("serve", "--port", 0).redirectErrorStream(true).start();
        try {
            String line = process.inputReader(UTF_8).readLine();
            assertThat(line).matches("Serving on http://127.0.0.1:\\d+/");
            Client client = new Client(Integer.parseInt(line.replaceAll(".*:|/$", "")));
            assertThat(client.get("/").body()).contains("<title>hmm-tagger</title>");
            String body = "{\"text\": \"Go\"}";
            try (Socket socket = client.send(
                    "POST /api/tag HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + body.length() + "\r\n\r\n")) {
                assertThat(client.post("/api/trellis.svg", body).body()).contains("<style>");
                process.toHandle().destroy();
                while (client.get("/api/health").statusCode() != 503) {
                    Thread.yield();
                }
                socket.getOutputStream().write(body.getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                        .contains(" 200 ", "\"word\":\"Go\"");
            }
            assertThat(process.waitFor()).isEqualTo(143);
        } finally {
            process.destroyForcibly();
        }
    }
}
