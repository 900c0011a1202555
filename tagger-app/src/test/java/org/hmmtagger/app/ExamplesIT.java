package org.hmmtagger.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stand-alone projects, built outside the checkout and run on the module path and the class path. */
class ExamplesIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    static Path folder;

    private static Installed installed;

    @BeforeAll
    static void install() throws Exception {
        installed = new Installed(folder);
    }

    private static void assertPrints(String expected, Path lib, String module, String main, String... args)
            throws Exception {
        for (List<String> launch : List.of(
                List.of("-p", lib.toString(), "-m", module + "/" + module + "." + main),
                List.of("-cp", lib + "/*", module + "." + main))) {
            List<String> command = new ArrayList<>(List.of(JAVA, "-Dfile.encoding=UTF-8"));
            command.addAll(launch);
            command.addAll(List.of(args));
            assertThat(Image.finish(new ProcessBuilder(command))).isEqualTo(new Run(0, expected, ""));
        }
    }

    private static List<String> libraries(Path lib) {
        return List.of(lib.toFile().list()).stream()
                .map(jar -> jar.replaceFirst("-\\d.*", ""))
                .toList();
    }

    @Test
    void decodingNeedsTwoOfOurModules() throws Exception {
        Path lib = installed.build("decode-hmm").resolve("lib");
        assertThat(libraries(lib)).containsOnly("decode-hmm", "hmm-core", "hmm-decode", "fastutil-core", "jspecify");
        assertPrints("[sun, rain] 0.1296\n", lib, "org.example.weather", "Weather");
    }

    @Test
    void taggingNeedsNoTrainerNoCommandLineAndNoLogger() throws Exception {
        Path lib = installed.build("tag-text").resolve("lib");
        assertThat(libraries(lib)).noneMatch(name -> name.matches("hmm-train|picocli|.*log4j.*|slf4j.*|eclipse.*"));
        assertPrints("He/PRP did/VBD n't/RB say/VB when/WRB ./.\n", lib, "org.example.tagging", "TagText");
        assertPrints("42/NUM\n", lib, "org.example.tagging", "TagText", "zh-upos", "42");
    }

    @Test
    void theArchiveTagsTrainsAndLoadsAPlugInWithNoJava() throws Exception {
        String name = "hmm-tagger-" + System.getProperty("project.version");
        Path archive = Image.FOLDER.resolveSibling(name + ".tar.gz");
        Assumptions.assumeFalse(Boolean.getBoolean("quick"), "a quick build makes no archive");
        Image.finish(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", folder.toString()))
                .ok();
        Path home = folder.resolve(name);
        assertThat(home.resolve("NOTICE")).content().contains("CC BY-SA 4.0");
        assertThat(home.resolve("legal/org.eclipse.collections.api/LICENSE-EDL-1.0.txt"))
                .isNotEmptyFile();
        assertThat(home.resolve("share/completion/tagger.bash")).content().contains("--smoothing");
        Path plugins = installed.build("smoothing-plugin");
        Files.writeString(folder.resolve("corpus.txt"), "x/A x/A y/B\n");
        ProcessBuilder script = new ProcessBuilder(
                "/bin/sh", "-ec", """
                "$0" tag --text Go
                "$0" --plugins "$1" train corpus.txt --from slash --smoothing dirichlet -o m
                "$0" tag -m m --text 'x y'""", home.resolve("bin/tagger").toString(), plugins.toString());
        script.environment().clear();
        script.environment().put("PATH", "/nowhere");
        assertThat(Image.finish(script.directory(folder.toFile())).ok()).isEqualTo("Go/VB\nx/A y/B\n");
    }
}
