package org.hmmtagger.app.tag;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.app.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest {
    private static final String TABLE = "text,label\nThe food,neg\n,none\n";
    private static final String PAGE = "<html><h1>The news</h1>\n<p>The <b>end</b>.";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aTableNeedsItsFieldAndKeepsItsRecords() {
        for (String command : new String[] {"tag", "stats"}) {
            Run refused = Run.withInput(TABLE + "Great service,pos\n", command);
            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.err()).contains("(--field text)");
        }
        assertThat(Run.withInput(TABLE, "tag", "--field", "text").ok())
                .isEqualTo("text,label,tagged\nThe food,neg,The/DT food/NN\n,none,\n");
        assertThat(Run.withInput(TABLE, "tag", "--field", "text", "--nbest", 2).err())
                .contains("--to rows");
        assertThat(Run.withInput(TABLE, "tag", "--field", "text", "--from", "html")
                        .err())
                .contains("no fields");
    }

    @Test
    void recordsKeepTheirOrderOnAnyNumberOfThreads() {
        String table = IntStream.range(0, 5_000)
                .mapToObj(i -> i + (i % 7 == 0 ? ",\n" : ",It is " + i + ". We go.\n"))
                .collect(Collectors.joining("", "id,text\n", ""));
        String tagged =
                Run.withInput(table, "tag", "--field", "text", "--threads", 3).ok();
        assertThat(tagged.replaceAll("(?m),[^,\n]*$", "")).isEqualTo(table);
        assertThat(Run.withInput(table, "tag", "--field", "text", "--threads", 1)
                        .ok())
                .isEqualTo(tagged);
    }

    @Test
    void hugeRecordsKeepTheirOrderToo() {
        String table = IntStream.range(0, 12)
                .mapToObj(i -> "x".repeat(i % 3 * 150_000) + "," + i + "\n")
                .collect(Collectors.joining("", "blob,text\n", ""));
        String tagged =
                Run.withInput(table, "tag", "--field", "text", "--threads", 3).ok();
        assertThat(tagged.lines().map(line -> line.substring(0, line.lastIndexOf(','))))
                .containsExactlyElementsOf(table.lines().toList());
    }

    @Test
    void aBrokenRecordLeavesNoOutput() throws IOException {
        Path table = file("a.csv", TABLE + "one,too,many\n");
        Path out = folder.resolve("out.csv");
        assertThat(Run.of("tag", table, "--field", "text", "-o", out).err()).contains("a.csv:4:", "(--skip-broken)");
        assertThat(out).doesNotExist();
        assertThat(Run.of("tag", table, "--field", "text", "-o", out, "--skip-broken")
                        .err())
                .contains("skipped 1 broken record")
                .doesNotContain("--to");
        assertThat(out).content().hasLineCount(3);
    }

    @Test
    void convertAndStatsReadDocuments() throws IOException {
        Path page = file("a.html", PAGE);
        assertThat(Run.of("convert", page, "--to", "text").ok()).isEqualTo("The news\nThe end.\n");
        assertThat(Run.of("convert", page, "--to", "conllu").ok()).contains("# text = The end.\n");
        assertThat(Run.of("stats", page).ok()).containsPattern("tokens +5");
        assertThat(Run.withInput(TABLE, "convert", "--field", "text", "--to", "json")
                        .ok())
                .startsWith("{\"record\":1,\"words\":[\"The\",\"food\"]");
        assertThat(Run.of("train", page, "--from", "html", "-o", folder.resolve("m"))
                        .err())
                .contains("has no tags");
        assertThat(Run.of("convert", page, "--to", "text", "-o", page).err()).contains("would overwrite");
    }

    @Test
    void resultsNameTheirFiles() throws IOException {
        Path page = file("a.html", PAGE);
        Path text = file("b.txt", "\nThe end.");
        assertThat(Run.of("tag", page, text, "--filenames").ok().lines().map(line -> line.split("\t", -1)[0]))
                .containsExactly(page + ":1", page + ":2", text + ":2");
        assertThat(Run.of("tag", text, "--filenames", "--to", "json").ok())
                .startsWith("{\"file\":\"" + text + "\",\"line\":2,");
        assertThat(Run.of("tag", page, text, "--to", "conllu").ok())
                .contains("# newdoc id = " + text + "\n# newpar\n# sent_id = 3\n");
    }

    @Test
    void tablesShareAnOutputOnlyIfTheyShareTheirColumns() throws IOException {
        Path first = file("a.csv", TABLE);
        assertThat(Run.of("tag", first, file("b.csv", TABLE), "--field", "text").ok())
                .containsOnlyOnce("label")
                .hasLineCount(5);
        assertThat(Run.of("tag", first, file("c.csv", "id,text\n1,Go\n"), "--field", "text")
                        .err())
                .contains("c.csv: this has other columns");
    }

    @Test
    void anOutputFolderMirrorsTheInput() throws IOException {
        file("in/a.html", PAGE);
        file("in/a_files/a.js", "f()");
        file("in/sub/README.md", "# The end");
        file("in/sub/b.md", "The *end*");
        file("in/sub/c.jsonl", "{\"text\":\"The end\"}\n");
        Path out = folder.resolve("out");
        Run.of("tag", folder.resolve("in"), "-o", out + "/").ok();
        try (Stream<Path> files = Files.walk(out)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(path -> out.relativize(path).toString()))
                    .containsExactlyInAnyOrder("a.html.txt", "sub/README.md.txt", "sub/b.md.txt", "sub/c.jsonl");
        }
        assertThat(out.resolve("sub/b.md.txt")).hasContent("The/DT end/NN");
        Run.of("convert", folder.resolve("in"), "--to", "conllu", "-o", out).ok();
        assertThat(out.resolve("a.html.conllu")).content().contains("# text = The news");
    }

    @Test
    void aFolderMayHoldTablesAndProse() throws IOException {
        file("in/a.csv", TABLE);
        Path prose = file("in/b.txt", "The text ends.");
        Path out = folder.resolve("out");
        assertThat(Run.of("tag", prose.getParent(), "--field", "text", "-o", out + "/")
                        .err())
                .contains("b.txt: read whole");
        assertThat(out.resolve("a.csv")).content().startsWith("text,label,tagged");
        assertThat(out.resolve("b.txt")).content().startsWith("The/DT text/NN");
        assertThat(Run.of("tag", prose, "--field", "text").status()).isEqualTo(1);
    }

    @Test
    void aTableUnderTheNameOfAnotherFormatIsWarnedOf() throws IOException {
        Path table = file("a.csv", TABLE);
        assertThat(Run.of("tag", table, "--field", "text", "-o", folder.resolve("b.jsonl"))
                        .err())
                .contains("--to json");
        assertThat(Run.of("tag", table, "--field", "text", "-o", folder.resolve("b.xlsx"))
                        .err())
                .contains("not as a workbook");
    }

    @Test
    void anOutputFolderReplacesNoInput() throws IOException {
        Path text = file("in/a.txt", "The end.");
        Path link = Files.createSymbolicLink(folder.resolve("link"), text.getParent());
        assertThat(Run.of("tag", text, "-o", link).err()).contains("would overwrite");
        assertThat(Run.of("tag", text.getParent(), "-o", link + "/new/").err()).contains("within the input");
        assertThat(text).hasContent("The end.");
    }
}
