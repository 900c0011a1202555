package org.hmmtagger.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hmmtagger.app.JsonPath.assertClose;
import static org.hmmtagger.app.JsonPath.at;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.hmmtagger.report.internal.format.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsIT {
    @TempDir
    static Path folder;

    private static Installed installed;
    private static Path plugins;
    private static Path corpus;

    @BeforeAll
    static void buildTheExample() throws Exception {
        installed = new Installed(folder);
        plugins = installed.build("smoothing-plugin");
        corpus = Files.writeString(folder.resolve("corpus.txt"), "x/A x/A y/B\n");
    }

    @Test
    void imageEstimatesAndTrainsWithThePlugIn() throws Exception {
        assertThat(Image.run("hmm", "estimate", corpus, "--smoothing", "dirichlet")
                        .status())
                .isEqualTo(2);
        Run run = Image.run("--plugins", plugins, "hmm", "estimate", corpus, "--smoothing", "dirichlet:mass=5");
        // A emitted x twice, and the backoff is 3/5, 2/5.
        assertClose(at(Json.parse(run.ok()), "emission", 0), List.of(5.0 / 7, 2.0 / 7), 1e-12);
        Path model = folder.resolve("tagger.model");
        Image.run("train", corpus, "--from", "slash", "-o", model, "--smoothing", "dirichlet", "--plugins=" + plugins)
                .ok();
        assertThat(Image.run("tag", "-m", model, "--text", "x y").ok()).isEqualTo("x/A y/B\n");
    }

    @Test
    void aFamilyIsSampledFittedAndDrawn() throws Exception {
        String option = "--plugins=" + installed.build("emission-plugin");
        Path truth = Files.writeString(folder.resolve("waits.json"), """
                {"states": ["busy", "calm"], "columns": ["wait"], "start": [1, 0], "transition": [[0.9, 0.1], [0.1, 0.9]],
                 "emission": {"family": "exponential", "means": [[1], [20]]}}""");
        assertThat(Run.of("hmm", "sample", truth).err()).contains("'exponential'", "plug-in");
        Path data = Files.writeString(
                folder.resolve("waits.csv"),
                Image.run(option, "hmm", "sample", truth, "--length=4000").ok());
        Path svg = folder.resolve("waits.svg");
        Run fit = Image.run(option, "hmm", "fit", data, "--emission=exponential", "--states=2", "--svg", svg);
        assertClose(at(Json.parse(fit.ok()), "emission", "means"), List.of(List.of(1), List.of(20)), .1);
        assertThat(svg).content().contains("wait").doesNotContain("NaN");
    }

    @Test
    void moduleNeedsNoServiceList() throws Exception {
        Path descriptor = Files.writeString(folder.resolve("module-info.java"), """
                module example {
                    requires org.hmmtagger.smoothing;
                    provides org.hmmtagger.smoothing.SmootherProvider with org.example.smoothing.Dirichlet;
                }""");
        Path classes = folder.resolve("classes");
        Path source = folder.resolve("smoothing-plugin/src/main/java/org/example/smoothing/Dirichlet.java");
        tool("javac", "--system", Image.FOLDER, "-encoding", "UTF-8", "-d", classes, descriptor, source);
        tool("jar", "cf", folder.resolve("module.jar"), "-C", classes, ".");
        assertThat(Image.run("--plugins", folder.resolve("module.jar"), "hmm", "smoothers")
                        .ok())
                .contains("dirichlet");
    }

    @Test
    void aStageAddsItsLayer() throws Exception {
        Path source = Files.writeString(folder.resolve("Lower.java"), """
                import java.util.Set;
                import java.util.function.UnaryOperator;
                import org.hmmtagger.core.Sentence;

                public class Lower implements org.hmmtagger.core.Stage {
                    public String name() { return "lower"; }
                    public Set<String> needs() { return Set.of("xpos"); }
                    public Set<String> gives() { return Set.of("lemma"); }
                    public UnaryOperator<Sentence> newSession() {
                        return s -> s.withLayer("lemma", s.words().stream().map(String::toLowerCase).toList());
                    }
                }""");
        Path classes = folder.resolve("stage");
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("org.hmmtagger.core.Stage"), "Lower");
        tool("javac", "--system", Image.FOLDER, "-d", classes, source);
        Path jar = folder.resolve("stage.jar");
        tool("jar", "cf", jar, "-C", classes, ".");
        assertThat(Image.run("--plugins", jar, "tag", "--stage", "lower", "--text", "The end", "--to", "conllu")
                        .ok())
                .contains("1\tThe\tthe\t_\tDT\t");
        assertThat(Image.run("--plugins", jar, "tag", "--stage", "lower", "--text", "The end", "-m", "en-upos")
                        .err())
                .contains("'lower' needs the layers [xpos]");
        assertThat(Image.run("--plugins", jar, "tag", "--stage", "upper", "--text", "The end")
                        .err())
                .contains("'upper'", "lower");
    }

    @Test
    void brokenPlugInIsNamed() throws Exception {
        Path jar = folder.resolve("no-classes.jar");
        tool("jar", "cf", jar, "-C", folder.resolve("smoothing-plugin/src/main/resources"), ".");
        Run run = Image.run("--plugins", jar, "hmm", "smoothers");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .contains("org.example.smoothing.Dirichlet not found")
                .doesNotContain("\tat ");
        assertThat(Run.of("--plugins", corpus, "hmm", "smoothers").err()).contains("not a usable jar");
    }

    private static void tool(String name, Object... args) {
        String[] strings = Stream.of(args).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, strings))
                .isZero();
    }
}
