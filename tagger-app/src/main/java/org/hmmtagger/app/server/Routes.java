package org.hmmtagger.app.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hmmtagger.report.internal.format.Json;
import org.hmmtagger.report.internal.trellis.TrellisSvg;
import org.hmmtagger.smoothing.SmootherProvider;
import org.hmmtagger.smoothing.Smoothers;
import org.jspecify.annotations.Nullable;

/** Every path that is served. A path is only ever looked up here, never on a disk. */
final class Routes {
    private static final List<String> SCRIPTS =
            List.of("api", "dom", "editor", "find", "learn", "main", "tables", "tag", "trellis");

    /** Answers a POST. */
    @FunctionalInterface
    interface Action {
        Reply answer(Fields request, Deadline deadline);
    }

    private final Map<String, Reply> fixed = new HashMap<>();
    private final Map<String, Action> actions;

    Routes(Catalog catalog) {
        fixed.put("/", file("index.html", "text/html"));
        fixed.put("/icon.svg", file("icon.svg", "image/svg+xml"));
        fixed.put("/page.css", file("page.css", "text/css"));
        fixed.put("/find.css", file("find.css", "text/css"));
        fixed.put("/trellis.css", Reply.text("text/css; charset=utf-8", TrellisSvg.style()));
        SCRIPTS.forEach(name -> fixed.put("/" + name + ".js", file(name + ".js", "text/javascript")));
        fixed.put("/api/health", Reply.json(Json.object("status", "ok")));
        fixed.put("/api/models", models(catalog));
        fixed.put("/api/examples", examples());
        TagRoute tag = new TagRoute(catalog);
        TrellisRoute trellis = new TrellisRoute(catalog);
        actions = Map.of(
                "/api/tag", tag::json,
                "/api/conllu", tag::conllu,
                "/api/find", new FindRoute(catalog)::json,
                "/api/trellis", trellis::json,
                "/api/trellis.svg", trellis::svg,
                "/api/fit", FitRoute::json);
    }

    /** Returns the answer to a GET, or null if the path has none. */
    @Nullable
    Reply fixed(String path) {
        return fixed.get(path);
    }

    Action action(String path) {
        Action action = actions.get(path);
        if (action == null) {
            throw new Refusal(404, "there is no such route");
        }
        return action;
    }

    private static Reply file(String name, String type) {
        return Reply.text(type + "; charset=utf-8", resource("web/" + name));
    }

    private static String resource(String name) {
        try (InputStream in = Routes.class.getResourceAsStream("/org/hmmtagger/app/" + name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Reply models(Catalog catalog) {
        List<?> models = catalog.names().stream()
                .map(name -> Json.object("name", name, "default", name.equals(catalog.defaultName())))
                .toList();
        List<String> smoothings =
                Smoothers.providers().stream().map(SmootherProvider::name).toList();
        return Reply.json(Json.object("models", models, "smoothings", smoothings, "limits", Limits.stated())
                .with("automatic", catalog.isByLanguage()));
    }

    private static Reply examples() {
        return Reply.json(Json.object(
                "examples",
                List.of(
                        example("steve-jobs", "mle"),
                        example("plan-flies", "mle"),
                        example("bear", "laplace"),
                        example("chalk-boxes", "mle"),
                        example("my-choice", "mle"))));
    }

    private static Object example(String name, String smoothing) {
        String text = resource("examples/" + name + ".txt");
        Object hmm = Json.parse(resource("examples/" + name + ".json"));
        return Json.object("name", name, "text", text.strip(), "smoothing", smoothing, "hmm", hmm);
    }
}
