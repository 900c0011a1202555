package org.hmmtagger.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hmmtagger.testing.Programs;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's shell examples on the image: each page in order, in a folder of its own with {@link StandIns}. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ManualShellIT {
    /** The only examples that are skipped, and why. */
    private static final Map<String, String> SKIPPED = Map.of(
            "(?m)^mvn ", "it runs Maven; ExamplesIT builds the example projects",
            "(?m)^jlink ", "it links a project that Maven must build first",
            "(?m)^spark-submit ", "it needs an installed Spark",
            "(?s)\\A(?=.*curl ).*https?://(?!localhost:8080|127.0.0.1:8080)|\\b(wget|git clone) ", "it downloads");

    /** Stands for the launcher. A server never ends, so it takes a free port and is stopped once it listens. */
    private static final String TAGGER = """
            #!/usr/bin/env bash
            [ "$1" = serve ] || exec "$LAUNCHER" "$@"
            args=()
            while (($#)); do
                case $1 in --port | --host) shift ;; *) args+=("$1") ;; esac
                shift
            done
            coproc { exec "$LAUNCHER" "${args[@]}" --port 0; }
            server=$COPROC_PID
            read -r line <&"${COPROC[0]}"
            kill "$server"
            [[ $line == 'Serving on '* ]]
            """;

    @TempDir
    static Path folder;

    private static Process server;
    private static String address;

    @BeforeAll
    static void start() throws Exception {
        Path files = Files.createDirectory(folder.resolve("stand-ins"));
        StandIns.write(files);
        assertThat(Files.writeString(files.resolve("tagger"), TAGGER).toFile().setExecutable(true))
                .isTrue();
        copy(Installed.ROOT.resolve("examples"), files.resolve("examples"));
        server = Image.command("serve", "--port", 0).redirectErrorStream(true).start();
        address = server.inputReader(UTF_8).readLine().replaceAll("^Serving on http://|/$", "");
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.destroyForcibly();
        }
    }

    @TestFactory
    List<DynamicTest> theShellExamplesRun() throws Exception {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : ManualIT.pages()) {
            Path work = Files.createTempDirectory(folder, "page").resolve("work");
            copy(folder.resolve("stand-ins"), work);
            for (ShellExample example : ShellExample.of(page)) {
                String place = Installed.ROOT.relativize(page) + ":" + example.line();
                tests.add(dynamicTest(place, () -> run(example, place, work)));
            }
        }
        assertThat(tests).hasSizeGreaterThan(30);
        return tests;
    }

    private static void copy(Path from, Path to) throws IOException, InterruptedException {
        Image.finish(new ProcessBuilder("cp", "-Rp", from.toString(), to.toString()))
                .ok();
    }

    private static void run(ShellExample example, String place, Path work) throws Exception {
        SKIPPED.forEach((pattern, why) ->
                assumeFalse(Pattern.compile(pattern).matcher(example.script()).find(), place + ": " + why));
        if (place.startsWith("docs/rules.md") && example.script().contains("tbl.")) {
            // The page shows a rule that is learnt from the whole treebank.
            Files.copy(Shared.file("data/ewt/train.conllu"), work.resolve("train.conllu"), REPLACE_EXISTING);
        }
        String script = example.script().replaceAll("(localhost|127\\.0\\.0\\.1):8080", address);
        if (script.contains("curl ")) {
            Programs.find("curl");
            script = "curl() { command curl --silent --show-error --fail --noproxy '*' \"$@\"; }\n" + script;
        }
        // By itself, bash -e lets the first command of 'a && b' fail.
        Path file = Files.writeString(work.resolveSibling("example.sh"), script.replace(" && ", "; "));
        ProcessBuilder shell = new ProcessBuilder("bash", "-eo", "pipefail", file.toString());
        shell.environment().put("LAUNCHER", Image.LAUNCHER.toString());
        shell.environment().put("PATH", work + File.pathSeparator + System.getenv("PATH"));
        Run run = Image.finish(shell.directory(work.toFile()));
        assertThat(run.status())
                .as("%s%n%s%s", place, example.script(), run.err())
                .isZero();
        if (!example.output().isBlank()) {
            assertThat(run.out().stripTrailing() + "\n").as(place).matches(pattern(example.output()));
        }
    }

    /** A line of three dots stands for any lines. */
    private static String pattern(String output) {
        return output.stripTrailing()
                .lines()
                .map(line -> line.strip().matches("\\.\\.\\.|…") ? "(?s:.*)" : Pattern.quote(line) + " *\n")
                .collect(Collectors.joining());
    }
}
