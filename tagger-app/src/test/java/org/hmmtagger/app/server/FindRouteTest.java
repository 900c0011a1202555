package org.hmmtagger.app.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.app.JsonPath.at;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindRouteTest {
    @Test
    void findsWarnsAndRefuses() throws Exception {
        try (Server server = Client.start(ServeCommand.catalog(List.of()), Duration.ofMinutes(1))) {
            Client client = new Client(server.port());
            Object reply = client.json(
                    "/api/find", "{'pattern': '[upos=\\'PROPN|NNP\\']', 'text': 'He lives in London. 我们去北京。'}");
            assertThat(at(reply, "count")).isEqualTo(2);
            assertThat(at(reply, "hits", 0, "left")).isEqualTo("He lives in");
            assertThat(at(reply, "hits", 1, "start")).isEqualTo(23);
            assertThat(at(reply, "warnings", 0)).asString().contains("xpos=\"NNP\"");

            Object many = client.json("/api/find", "{'pattern': '[]', 'text': '" + "Go on. ".repeat(400) + "'}");
            assertThat(at(many, "count")).isEqualTo(1200);
            assertThat((List<?>) at(many, "hits")).hasSize(Limits.LISTED_HITS);

            HttpResponse<String> bad = client.post("/api/find", "{'pattern': '[] [', 'text': 'a'}");
            assertThat(bad.statusCode()).isEqualTo(422);
            assertThat(bad.body()).contains("[] [\\n    ^");
            assertThat(client.post("/api/find", "{'pattern': '[]', 'text': '" + "a".repeat(20_001) + "'}")
                            .statusCode())
                    .isEqualTo(413);
        }
    }
}
