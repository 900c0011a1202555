package org.hmmtagger.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.documents.Reading.DETECTED;
import static org.hmmtagger.documents.Reading.covered;
import static org.hmmtagger.documents.Reading.entries;
import static org.hmmtagger.documents.Reading.words;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.DocumentFormat;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkupTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void aPageGivesItsProseWithOffsetsInTheSource() throws IOException {
        String page = "<h1>News</h1><p>It&#39;s <em>late</em>.<script>f()</script>";
        assertThat(words("a.html", page)).isEqualTo("News | It 's late .");
        assertThat(covered("a.html", page)).containsExactly("News", "It", "&#39;s", "late", ".");
        assertThat(words("standard input", page)).isEqualTo("News | It 's late .");
    }

    @Test
    void blocksEndSentencesAndInlineMarkupCutsNoWord() throws IOException {
        String page = """
                <!DOCTYPE html><title>Tea</title><style>p{}</style><!-- <p>old -->
                <ul><li>un<b>bear</b>able<li>caf&eacute;&nbsp;&copy2031 AT&T</ul>
                <table><tr><td>left<td>right</table><pre>x = 1</pre><p hidden>secret</p>
                <p>one<br>line<br><br>two<img src="a.png" alt="no">words <svg><text>no</text></svg>""";
        assertThat(words("in", page))
                .isEqualTo("Tea | unbearable | café © 2031 AT&T | left | right | one line | two words");
        assertThat(entries("in", page)).extracting(Entry::line).containsExactly(1L, 2L, 2L, 3L, 3L, 4L, 4L);
    }

    @Test
    void aLineEndOfTheSourcePartsNoChineseWord() throws IOException {
        assertThat(DocumentFormat.named("html")
                        .open("<p>图书\n  馆 and\nmore", "in")
                        .next()
                        .text())
                .isEqualTo("图书馆 and more");
    }

    @Test
    void aPageIsReadInTheEncodingThatItDeclares() throws IOException {
        byte[] page = "<html><meta charset=\"koi8-r\"><p>да".getBytes("KOI8-R");
        assertThat(words(entries("in", page, DETECTED))).isEqualTo("да");
    }

    @Test
    void nothingThatAPageRefersToIsRead(@TempDir Path folder) throws IOException {
        URI other = Files.writeString(folder.resolve("other.txt"), "fetched").toUri();
        String page = "<!DOCTYPE html [<!ENTITY e SYSTEM '%s'>]><p>Here &e;<iframe src='%s'></iframe>"
                .formatted(other, other);
        assertThat(words("a.html", page)).contains("Here").doesNotContain("fetched");
    }

    @Test
    void offsetsCanCountCodePoints() throws IOException {
        CorpusWriter writer = CorpusWriter.of(Format.JSON, "").withCodePointOffsets();
        assertThat(Reading.tagged("a.html", "<p id='𝒙'>𝒙 <b>be</b>".getBytes(UTF_8), DETECTED, writer))
                .contains("[[10,11],[15,17]]");
    }

    /** Pages long enough to be read in parts, and with one passage that is cut in parts. */
    @Property(seed = "1", tries = 30)
    void everyWordIsFoundWhereItStands(@ForAll long seed) throws IOException {
        String[] gaps = {
            " ",
            "\r\n",
            " <i></i>",
            "</b> ",
            " <a href='x'>",
            "</a>\n",
            " <!-- c --> ",
            "&nbsp;",
            "<br>",
            "<p>",
            "</div>",
            "<div>",
            "</div><li>",
            "<script>a<b</script> ",
            "<table><tr><td>",
            "</table>"
        };
        Random random = new Random(seed);
        int kinds = random.nextBoolean() ? gaps.length : 8;
        StringBuilder page = new StringBuilder();
        List<String> written = new ArrayList<>();
        for (int i = random.nextInt(random.nextInt(4) == 0 ? 20_000 : 2_000); i >= 0; i--) {
            written.add(random.nextInt(5) == 0 ? "n&eacute;e" + i : "word" + i);
            String gap = gaps[random.nextInt(kinds)];
            page.append(written.get(written.size() - 1)).append(gap).append(gap.startsWith("</") ? " " : "");
        }
        assertThat(covered("a.html", page.toString())).isEqualTo(written);
    }

    @Test
    void markdownGivesProseOnly() throws IOException {
        String source = """
                ---
                title: Skipped
                ---
                # Getting *started*

                - read [the guide](https://example.org "Guide")
                - [x] run `make` \\* twice[^1]

                ```sh
                rm -r build
                ```

                > Fish &amp; chips
                > are ~~free~~ cheap. ![logo](a.png)

                | left | right |
                |---|---|
                | up | down |

                <p align="center">Cent<b>red</b></p>

                [^1]: A note
                """;
        assertThat(words("a.md", source))
                .isEqualTo(
                        "Getting started | read the guide | run make * twice | Fish & chips are free cheap . | left | right | up | down | Centred | A note");
        assertThat(covered("a.md", source))
                .containsSubsequence(
                        "started", "guide", "run", "make", "*", "&amp;", "are", "down", "Cent<b>red", "note");
        assertThat(words("a.md", source.replace("\n", "\r\n"))).isEqualTo(words("a.md", source));
    }

    @Test
    void whereTwoReadingsAreLikelyNoWordIsDroppedInSilence() throws IOException {
        byte[] source = "# Notes\n\nSee [this](there).\n\n```\ncode\n```\n".getBytes(UTF_8);
        assertThat(words(entries("a.txt", source, DETECTED.withWarnings(warnings::add))))
                .contains("code");
        assertThat(words(entries("in", source, DETECTED.withWarnings(warnings::add))))
                .isEqualTo("Notes | See this .");
        assertThat(words(entries("a.md", source, DETECTED.withFormat(Format.TEXT))))
                .contains("code");
        assertThat(entries("a.html", "<script>f()</script>".getBytes(UTF_8), DETECTED.withWarnings(warnings::add)))
                .isEmpty();
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("may be markdown"),
                        second -> assertThat(second).contains("read as markdown"),
                        third -> assertThat(third).contains("no prose"));
    }

    @Test
    void subtitlesGiveTheirSpeech() throws IOException {
        String cue = "1\n00:00:01,000 --> 00:00:03,000\n<i>Where are</i>\nyou going?\n";
        assertThat(words("in", cue)).isEqualTo("Where are you going ?");
        assertThat(covered("in", cue)).containsExactly("Where", "are", "you", "going", "?");
        String more = """

                2
                00:00:04,000 --> 00:00:05,000 X1:1
                {\\an8}- Home
                - To number
                42
                3
                00:00:06,000 --> 00:00:07,000
                or so, if 1 < 2

                4
                00:00:08,000 --> 00:00:09,000
                Fine
                """;
        assertThat(words("a.srt", cue + more))
                .isEqualTo("Where are you going ? | Home | To number 42 or so , if 1 < 2 | Fine");
        assertThatThrownBy(() -> words("a.srt", cue + "\n2\n00:00:04,000 --> soon\nHi\n"))
                .hasMessageStartingWith("a.srt:7: the times");
    }

    @Test
    void webVttLeavesOutItsNotesAndNames() throws IOException {
        String source = """
                WEBVTT - a film
                Kind: captions

                STYLE
                ::cue { color: red }

                NOTE not
                spoken

                opening
                00:01.000 --> 00:02.000 align:start
                <v Ann>Salt <00:01.500><c.loud>&amp; pepper</c>
                <v Bob>NOTE that
                """;
        assertThat(words("in", source)).isEqualTo("Salt & pepper | NOTE that");
    }

    @Test
    void aLineThatRollsUpIsReadOnce() throws IOException {
        String rolling = """
                WEBVTT

                00:00:00.160 --> 00:00:02.230 align:start position:0%
                \s
                thank<00:00:00.480><c> you</c>

                00:00:02.230 --> 00:00:02.240 align:start position:0%
                thank you
                \s

                00:00:02.240 --> 00:00:04.550 align:start position:0%
                thank you
                thank<00:00:02.400><c> you</c>

                00:00:04.550 --> 00:00:04.560 align:start position:0%
                thank you
                \s

                00:00:04.560 --> 00:00:06.000 align:start position:0%
                thank you
                bye
                """;
        assertThat(words("in", rolling)).isEqualTo("thank you | thank you | bye");
        assertThat(words("in", cues("No.", "No."))).isEqualTo("No . | No .");
    }

    private static String cues(String... texts) {
        StringBuilder source = new StringBuilder();
        for (int i = 0; i < texts.length; i++) {
            source.append("%d\n00:00:0%d,000 --> 00:00:0%d,000\n%s\n\n".formatted(i + 1, i, i + 1, texts[i]));
        }
        return source.toString();
    }

    @Test
    void aSentenceGoesOnWhileVoiceAndLanguageStay() throws IOException {
        assertThat(words("in", cues("I think that", "I saw him in", "London.")))
                .isEqualTo("I think that I saw him in London .");
        assertThat(words("in", cues("I sing", "I dance"))).isEqualTo("I sing | I dance");
        assertThat(words("in", cues("<v Jo>So,", "<v Jo>we could,", "<v Sam>no.")))
                .isEqualTo("So , we could , | no .");
        assertThat(words("in", cues("好\nGood"))).isEqualTo("好 | Good");
    }

    @Test
    void subViewerIsReadToo() throws IOException {
        assertThat(words("in", "0:00:00.160,0:00:02.230\nHello.\n\n0:00:02.230,0:00:04.000\nSit down.\n"))
                .isEqualTo("Hello . | Sit down .");
    }

    @Test
    void elementsThatTouchArePartedUnlessTheyMakeAWord() throws IOException {
        String page = """
                <p><a href=a>home</a><a href=b>news</a>
                <p><span>By Jo</span><time>3 May</time>
                <p>fell<sup><a href=#n>4</a></sup>
                <p><span>T</span><span>he</span> <b>Java</b><i>Script</i> <a href=c>in</a><a href=c>to</a> H<sub>2</sub>O
                <p hidden=until-found>Folded""";
        assertThat(words("a.html", page))
                .isEqualTo("home news | By Jo 3 May | fell 4 | The JavaScript into H2O | Folded");
    }

    @Test
    void anElementThatClosesItselfTakesInNoProse() throws IOException {
        assertThat(words("a.xhtml", "<html><head><title/><script src='a.js'/></head><body><p>Late</p></body></html>"))
                .isEqualTo("Late");
    }

    @Test
    void markdownLosesNoProseToATagThatItMentions() throws IOException {
        assertThat(words("a.md", "Use a <script> tag, not <script>f()</script> code"))
                .isEqualTo("Use a tag , not code");
    }

    @Test
    void markdownLeavesOutFormulasAndAnchors() throws IOException {
        assertThat(words("a.md", "---\n# draft\ntitle: A\n---\n# Sums {#sums}\n\n$$\nx^2\n$$\n\nDone"))
                .isEqualTo("Sums | Done");
    }

    @Test
    void markupPastALimitIsRefused() {
        assertThatThrownBy(() -> words("a.html", "\n" + "<div>".repeat(200_000)))
                .hasMessageContaining("a.html:2: the markup is nested");
        assertThatThrownBy(() -> words("a.html", "<b>".repeat(1_002) + "a")).hasMessageContaining("nested");
        assertThatThrownBy(() -> words("a.md", ">".repeat(200_000) + " a")).hasMessageContaining("nested");
        assertThatThrownBy(() -> words("a.md", "a ".repeat(2_000_001))).hasMessageContaining("limit of 4000000");
        assertThatThrownBy(() -> words("a.md", "- a\n".repeat(250_001)))
                .hasMessageStartingWith("a.md:250001: there are more lines and marks");
        assertThatThrownBy(() -> words("a.html", "a<!---->".repeat(500_001))).hasMessageContaining("comments");
    }

    @Test
    void officeFilesAreRefusedByName() {
        assertThatThrownBy(() -> words("a.xlsx", "PK\3\4")).hasMessageContainingAll("Excel", "CSV");
        assertThatThrownBy(() -> words("in", "PK\3\4 word/document.xml")).hasMessageContainingAll("Word", "plain text");
        assertThatThrownBy(() -> words("a.pdf", "%PDF-1.7")).hasMessageContainingAll("PDF", "pdftotext");
        assertThatThrownBy(() -> words("a.mhtml", "MIME-Version: 1.0\n")).hasMessageContaining("as HTML");
    }
}
