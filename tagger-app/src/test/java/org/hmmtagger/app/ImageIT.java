package org.hmmtagger.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The image as a process: what cannot be seen from inside one JVM. The time limit only turns a hang into a failure. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ImageIT {
    @TempDir
    Path folder;

    @Test
    void runsWhenCopiedToAPathWithSpacesThroughALinkWithNoJava() throws Exception {
        Path copy = folder.resolve("my tools");
        Image.finish(new ProcessBuilder("cp", "-R", Image.FOLDER.toString(), copy.toString()))
                .ok();
        Path tools = Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(tools.resolve("readlink"), Path.of("/usr/bin/readlink"));
        Path link = Files.createSymbolicLink(tools.resolve("tagger"), Path.of("../my tools/bin/tagger"));
        ProcessBuilder command = new ProcessBuilder(link.toString(), "tag", "--text", "It works.");
        command.environment().clear();
        command.environment().put("PATH", tools.toString());
        // This makes the JVM fail if the class-data archive no longer fits.
        command.environment().put("TAGGER_OPTS", "-Xshare:on");
        assertThat(Image.finish(command)).isEqualTo(new Run(0, "It/PRP works/VBZ ./.\n", ""));
    }

    @Test
    void plainTextLoadsNoLibraryOfDocuments() throws Exception {
        ProcessBuilder command = Image.command("tag", Files.writeString(folder.resolve("a.txt"), "It works.\n"));
        command.environment().put("TAGGER_OPTS", "-Xlog:class+load");
        assertThat(Image.finish(command).ok())
                .contains("HtmlFormat")
                .doesNotContain("jsoup", "commonmark", "fastcsv", "jackson");
    }

    private static Run tagWith(String variable, String options) throws Exception {
        ProcessBuilder command = Image.command("tag", "--text", "It works.");
        command.environment().put(variable, options);
        return Image.finish(command);
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, G1",
        "JDK_JAVA_OPTIONS, -XX:+UseParallelGC, Parallel",
        "_JAVA_OPTIONS, -Xmx200m -XX:+UseG1GC, G1",
        "JAVA_OPTS, -XX:+UseZGC, Z",
        "TAGGER_OPTS, -XX:+UseParallelGC, Parallel",
        "TAGGER_OPTS, -XX:+UseGCOverheadLimit, Serial"
    })
    void usesTheCollectorThatIsNamed(String variable, String options, String collector) throws Exception {
        assertThat(tagWith(variable, options + " -XX:+PrintCommandLineFlags").ok())
                .contains("-XX:+Use" + collector + "GC")
                .endsWith("It/PRP works/VBZ ./.\n");
    }

    @Test
    void aFileOfOptionsMayNameTheCollector() throws Exception {
        Path file = Files.writeString(folder.resolve("options"), "-XX:+UseParallelGC\n");
        assertThat(tagWith("JDK_JAVA_OPTIONS", "@" + file).ok()).isEqualTo("It/PRP works/VBZ ./.\n");
    }

    @Test
    void runsWithAnAgent() throws Exception {
        Path source = Files.writeString(folder.resolve("Agent.java"), """
                public class Agent {
                    public static void premain(String options, java.lang.instrument.Instrumentation jvm) {
                        java.lang.management.ManagementFactory.getRuntimeMXBean().getName();
                        System.out.println(java.util.logging.Logger.getLogger("agent").getName());
                    }
                }""");
        Path manifest = Files.writeString(folder.resolve("manifest"), "Premain-Class: Agent\n");
        Path jar = folder.resolve("agent.jar");
        runTool("javac", source.toString());
        runTool("jar", "-cfm", jar.toString(), manifest.toString(), "-C", folder.toString(), "Agent.class");
        for (String variable :
                List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "JAVA_OPTS", "TAGGER_OPTS")) {
            assertThat(tagWith(variable, "-javaagent:" + jar).ok()).isEqualTo("agent\nIt/PRP works/VBZ ./.\n");
        }
    }

    private static void runTool(String name, String... args) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
                .isZero();
    }

    @Test
    void theArchiveHoldsTheManualAndRunsItsExamples() throws Exception {
        assumeFalse(Boolean.getBoolean("quick"), "a quick build makes no archive");
        String name = "hmm-tagger-" + System.getProperty("project.version");
        Path archive = Image.FOLDER.resolveSibling(name + ".tar.gz");
        Image.finish(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", folder.toString()))
                .ok();
        Path home = folder.resolve(name);
        for (String file :
                List.of("README.md", "docs/tagging.md", "docs/images/tag.png", "examples/tag-text/pom.xml")) {
            assertThat(home.resolve(file)).hasSameBinaryContentAs(Installed.ROOT.resolve(file));
        }
        ProcessBuilder example = new ProcessBuilder(
                "sh", "-c", "./tagger hmm decode examples/hmm/plan-flies.json examples/hmm/plan-flies.txt");
        assertThat(Image.finish(example.directory(home.toFile())).ok()).startsWith("DET N V");
    }

    @Test
    void keepsChineseInAnArgumentUnderTheCLocale() throws Exception {
        Path text = Files.writeString(folder.resolve("text"), "北京");
        ProcessBuilder command = new ProcessBuilder(
                "sh", "-c", "\"$0\" tag -m en --text \"$(cat \"$1\")\"", Image.LAUNCHER.toString(), text.toString());
        command.environment().put("LC_ALL", "C");
        assertThat(Image.finish(command).ok()).startsWith("北京/");
    }

    @Test
    void answersEachSentenceAtOnceAndLeavesQuietlyWhenItsReaderDoes() throws Exception {
        Process process = Image.command("tag", "--from", "tokens").start();
        try (Writer in = process.outputWriter(UTF_8)) {
            try (BufferedReader out = process.inputReader(UTF_8)) {
                for (int i = 0; i < 3; i++) {
                    in.write("It works\n");
                    in.flush();
                    assertThat(out.readLine()).isEqualTo("It/PRP works/VBZ");
                }
            }
            in.write("Nobody listens\n");
        }
        assertThat(process.waitFor()).isZero();
        assertThat(process.getErrorStream().readAllBytes()).isEmpty();
    }

    @Test
    void streamsThroughASmallHeap() throws Exception {
        ProcessBuilder command = Image.command("tag");
        command.environment().put("TAGGER_OPTS", "-Xmx64m");
        Process process = command.start();
        CountDownLatch answered = new CountDownLatch(1);
        CompletableFuture<Long> lines = CompletableFuture.supplyAsync(
                () -> {
                    try (BufferedReader out = process.inputReader(UTF_8)) {
                        return out.lines().peek(line -> answered.countDown()).count();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                task -> new Thread(task).start());
        try (Writer in = process.outputWriter(UTF_8)) {
            for (int i = 0; i < 200_000; i++) {
                in.write("The word w" + i + " is new, and so is this rather longer line of plain English text.\n");
            }
            in.flush();
            answered.await();
        }
        assertThat(lines.get()).isEqualTo(200_000);
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aFullDiskLeavesTheOldModel() throws Exception {
        StringBuilder words = new StringBuilder();
        for (char c = 'a'; c <= 'z'; c++) {
            words.append(("w" + c).repeat(200)).append("/X\n");
        }
        Path corpus = Files.writeString(folder.resolve("corpus"), words);
        Path model = Files.writeString(folder.resolve("model"), "old");
        Run run = Image.finish(new ProcessBuilder(
                "sh",
                "-c",
                "ulimit -f 4; exec \"$0\" train \"$1\" --from slash -o \"$2\"",
                Image.LAUNCHER.toString(),
                corpus.toString(),
                model.toString()));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("cannot write " + model);
        assertThat(model).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("corpus", "model");
    }

    @Test
    void aHeapThatIsTooSmallIsExplained() throws Exception {
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < 400_000; i++) {
            words.append(Integer.toString(i, 36)).append("/X\n");
        }
        ProcessBuilder command = Image.command(
                "train",
                Files.writeString(folder.resolve("corpus"), words),
                "--from",
                "slash",
                "-o",
                folder.resolve("model"));
        command.environment().put("TAGGER_OPTS", "-Xmx16m");
        Run run = Image.finish(command);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("TAGGER_OPTS=-Xmx").doesNotContain("\tat ");
    }
}
