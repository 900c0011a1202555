package org.hmmtagger.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.hmmtagger.app.Run;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class PageIT {
    private static final int DESKTOP = 1180;
    private static final int PHONE = 320;

    @TempDir
    static Path folder;

    private static Server server;
    private static Browser page;

    @BeforeAll
    static void start() throws IOException {
        server = Client.start(ServeCommand.catalog(List.of()), Duration.ofMinutes(1));
        page = new Browser(folder);
    }

    @AfterAll
    static void stop() {
        if (page != null) {
            page.close();
        }
        server.close();
    }

    private static void open(String tab, int width, String colourScheme) {
        page.open(new Client(server.port()).url("/#/" + tab), width, colourScheme);
    }

    @AfterEach
    void noScriptFailedAndNothingWasBlocked() {
        assertThat(page.consoleErrors()).allMatch(message -> message.contains("status of 422"));
    }

    @Test
    void holdingAWordByKeyboardDecodesAgainAndIsDownloaded() throws IOException {
        open("tag", DESKTOP, "light");
        assertThat(page.texts(".doubtful .confidence")).isNotEmpty().allMatch(text -> text.endsWith("?"));
        page.click(".doubtful");
        page.screenshot("tag");
        page.type("#tag-text", "They can work");
        page.press(Keys.TAB, Keys.TAB, Keys.ENTER);
        assertThat(page.texts(".word .label")).containsExactly("PRP", "MD", "VB");
        assertThat(page.text("#word-0-1 .meaning")).containsIgnoringCase("modal");
        page.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
        assertThat(page.text(".alternative:focus b")).startsWith("MD");
        page.find("#hold-any").sendKeys("DT");
        page.press(Keys.TAB, Keys.ENTER);
        assertThat(page.texts(".word .label")).containsExactly("PRP", "DT", "NN");
        assertThat(page.text(".held:focus .confidence")).isEqualTo("held");
        page.click("#tag-download");
        Browser.await(() -> Files.exists(folder.resolve("tagged.conllu")));
        assertThat(folder.resolve("tagged.conllu")).content().contains("2\tcan\t_\t_\tDT");
        page.click("#show-trellis");
        assertThat(page.text("#trellis-summary")).contains("They/PRP can/DT work/NN");
        page.type("#trellis-text", "Time flies like an arrow." + Keys.ENTER);
        page.screenshot("trellis-sentence");
    }

    @Test
    void showsEveryLayerOfAModel() throws IOException {
        open("tag", DESKTOP, "light");
        page.find("#tag-model").sendKeys("en-full");
        page.type("#tag-text", "The mice didn't leave." + Keys.chord(Keys.CONTROL, Keys.ENTER));
        assertThat(page.texts("#word-0-1 .layer")).containsExactly("upos: NOUN", "feats: Number=Plur", "lemma: mouse");
        assertThat(page.texts("#word-0-3 .layer")).contains("part of: didn't");
        page.screenshot("tag-layers");
    }

    @Test
    void chineseTextPicksItsModel() throws IOException {
        open("tag", DESKTOP, "dark");
        page.type("#tag-text", "这是我的选择。" + Keys.chord(Keys.CONTROL, Keys.ENTER));
        assertThat(page.texts(".word .form")).containsExactly("这", "是", "我", "的", "选择", "。");
        assertThat(page.text("#word-0-1 .meaning")).isEqualTo("copula");
        page.click("#word-0-4");
        page.screenshot("tag-chinese");
        page.click("#show-trellis");
        assertThat(page.texts("#drawing .best")).hasSize(6);
    }

    @Test
    void trellisIsSteppedThroughInEachDirection() throws IOException {
        open("trellis", DESKTOP, "light");
        assertThat(page.text("#trellis-summary")).contains("NNP NNP , CD NNS JJ", "4.60165e-5");
        page.screenshot("trellis");
        page.click("#step-first");
        assertThat(page.texts(".ahead")).hasSize(5);
        assertThat(page.text("#cell-result")).isEqualTo("δ = 0.024");
        page.click("#step-next");
        assertThat(page.texts(".winner td")).containsExactly("0.024", "0.45", "0.3", "0.00324");
        page.click("[data-cell='1-0']");
        page.press(Keys.ARROW_RIGHT, Keys.ARROW_DOWN);
        assertThat(page.text("#arithmetic h2")).startsWith(", at position 3");
        assertThat(page.text("#step-count")).isEqualTo("3 of 6");
        page.click("[value=beta] + span");
        page.click("#step-first");
        assertThat(page.text("#arithmetic h2")).contains("position 6");
        assertThat(page.text("#cell-result")).isEqualTo("β = 1");
    }

    @Test
    void tablesAreEditedAndLoaded() throws IOException {
        open("trellis", DESKTOP, "dark");
        page.click("option[value='hmm:chalk-boxes']");
        page.click("summary");
        page.type("[aria-label='Start, box1']", "0.1" + Keys.TAB);
        assertThat(page.text("#trellis-error")).contains("start sums to 0.6");
        page.type("[aria-label='Start, box2']", "0.9" + Keys.TAB);
        assertThat(page.text("#trellis-error")).isEmpty();
        assertThat(page.text("#trellis-summary")).contains("box2 box2", "0.189");
        page.click("option[value='hmm:my-choice']");
        page.screenshot("editor-dark");
        page.type("#trellis-text", "<i>x</i>");
        Path file = Files.writeString(folder.resolve("own.json"), """
                {"states": ["<b>A</b>"], "symbols": ["<i>x</i>"], "start": [1], "transition": [[1]], "emission": [[1]]}""");
        page.find("#editor-file").sendKeys(file.toString());
        Browser.await(() -> page.text("#drawing .name").equals("<b>A</b>"));
        assertThat(page.texts("#trellis b, #trellis i")).isEmpty();
    }

    @Test
    void learningIsReplayedAndOpensInTheTrellis() throws IOException {
        open("learn", DESKTOP, "light");
        page.click("#learn-form .primary");
        page.find("#learn-step").sendKeys(Keys.END, Keys.HOME);
        String before = page.text("#learn-tables");
        assertThat(page.text("#learn-position")).startsWith("Iteration 0 of");
        page.press(Keys.END);
        assertThat(page.text("#learn-tables")).isNotEqualTo(before).contains("chases");
        assertThat(page.text("#learn-stop")).contains("AIC");
        page.screenshot("learn");
        page.click("#learn-open");
        assertThat(page.texts("#drawing .symbol")).containsExactly("the", "dog", "chases", "a", "cat");
    }

    @Test
    void fitsAPhoneAndKeepsMarkupAsText() throws IOException {
        open("tag", PHONE, "dark");
        page.screenshot("phone-tag");
        String markup = "<img src=x> <b>bold</b> &amp;";
        page.type("#tag-text", markup + Keys.chord(Keys.CONTROL, Keys.ENTER));
        assertThat(String.join("", page.texts(".word .form"))).isEqualTo(markup.replace(" ", ""));
        assertThat(page.texts("#tag-result img, #tag-result b")).isEmpty();
        assertNoSidewaysScroll();
        page.find("#tab-tag").sendKeys(Keys.ARROW_RIGHT);
        page.settle();
        page.screenshot("phone-trellis");
        page.click("summary");
        assertNoSidewaysScroll();
        page.click("#tab-learn");
        page.click("#learn-form .primary");
        assertNoSidewaysScroll();
        page.screenshot("phone-learn");
    }

    @Test
    void theSearchBoxFindsInTheText() throws IOException {
        open("tag", PHONE, "light");
        page.type("#tag-text", "The old dog saw <i>a cat. 我们去北京。");
        page.type("#find-pattern", "[upos='ADJ'] [upos='NOUN'] | '<' []{3} | '北京'" + Keys.ENTER);
        assertThat(page.text("#find-status")).startsWith("3 hits");
        assertThat(page.texts("#find-result button")).containsExactly("old dog", "< i > a", "北京");
        assertThat(page.texts("#find-result i")).isEmpty();
        assertNoSidewaysScroll();
        page.screenshot("phone-find");
        page.click("#find-result button");
        assertThat(page.script("return getSelection().toString()")).isEqualTo("old dog");
        page.press("cat");
        assertThat(page.texts("#find-result button")).isEmpty();

        page.type("#find-pattern", "[upos='NN']" + Keys.ENTER);
        assertThat(page.text("#find-status")).contains("0 hits", "NOUN");
        page.type("#find-pattern", "[] ".repeat(30) + ")" + Keys.ENTER);
        assertThat(page.text("#find-error")).endsWith(" ^");
        assertNoSidewaysScroll();
    }

    @Test
    void reportsFitAPhone() throws IOException {
        String name = "a_name_that_is_much_longer_than_a_phone_is_wide";
        Path corpus = folder.resolve(name + ".conllu");
        Path model = folder.resolve(name + ".model");
        Run.of("tag", "--text", "The dog saw " + name + " run. Why not?", "--to", "conllu", "-o", corpus)
                .ok();
        Run.of("train", corpus, "-o", model).ok();
        Run.of("eval", corpus, "-m", model, "-m", "en", "--raw", "--report", folder.resolve("eval.html"))
                .ok();
        Run.of("find", "[] []", corpus, "-o", folder.resolve("hits.html")).ok();
        Run.of("find", "[] []", corpus, "--count", "-o", folder.resolve("counts.html"))
                .ok();
        for (String report : List.of("eval", "hits", "counts")) {
            page.load(folder.resolve(report + ".html").toUri().toString(), PHONE, "light");
            assertThat(page.text("body")).contains(name);
            assertNoSidewaysScroll();
            page.screenshot("phone-" + report);
        }
    }

    private static void assertNoSidewaysScroll() {
        assertThat(page.script("return document.documentElement.scrollWidth")).isEqualTo((long) PHONE);
    }
}
