package org.hmmtagger.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hmmtagger.testing.Snippets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualIT {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Installed.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of("README.md", "examples/README.md").map(Installed.ROOT::resolve), docs)
                    .filter(page -> page.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    /** The page on Spark is run by that module's tests. */
    static List<Path> pagesWithJava() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : pages()) {
            if (!Snippets.of(page).isEmpty() && !page.endsWith("spark.md")) {
                pages.add(page);
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pagesWithJava")
    void theJavaRuns(Path page, @TempDir Path folder) throws Exception {
        String universal = Run.of("tag", "--text", "The dog runs. Cats sleep a lot.", "-m", "en-upos", "--to", "conllu")
                .ok();
        String both = Run.withInput(universal, "tag").ok();
        for (String split : List.of("train", "dev", "test")) {
            Files.writeString(folder.resolve(split + ".conllu"), both);
        }
        Files.writeString(folder.resolve("reviews.csv"), "text,label\nThe soup was cold.,neg\n");
        Snippets.run(Snippets.of(page), folder);
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + " " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\p{L}\\d -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
