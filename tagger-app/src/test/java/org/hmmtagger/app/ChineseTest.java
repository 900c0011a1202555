package org.hmmtagger.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChineseTest {
    @TempDir
    Path folder;

    private static String words(String slash) {
        return slash.replaceAll("/[^ /\n]+(?=\\s)", "").strip();
    }

    private static String tags(String slash) {
        return slash.replaceAll("[^ \n]+/", "");
    }

    private static String tag(String text) {
        return Run.of("tag", "--text", text).ok();
    }

    @Test
    void chineseInputPicksZhInEitherScript() {
        String simplified = tag("受暖湿气流影响，明天北京有小雨。我们不去了。");
        assertThat(simplified).hasLineCount(2).contains("影响/", " 北京/NNP 有/VV ");
        assertThat(tags(tag("受暖濕氣流影響，明天北京有小雨。我們不去了。"))).isEqualTo(tags(simplified));
        assertThat(Run.of("tag", "-m", "zh-upos", "--text", "明天北京有小雨。").ok()).contains("北京/PROPN 有/VERB");
    }

    @Test
    void eachLineGetsTheModelOfItsLanguage() {
        assertThat(tag("It didn't rain.\n北京有雨。\nI love 北京."))
                .isEqualTo(tag("It didn't rain.")
                        + tag("北京有雨。")
                        + Run.of("tag", "-m", "en", "--text", "I love 北京.").ok());
    }

    @Test
    void charactersLatinRunsAndNumbersStayWhole() {
        assertThat(words(tag("𠮷先生笑了🙂")).replace(" ", "")).isEqualTo("𠮷先生笑了🙂");
        assertThat(words(tag("4K屏涨了7.5%"))).contains("4K").endsWith(" 7.5%");
        assertThat(tags(tag("４Ｋ屏涨了７．５％"))).isEqualTo(tags(tag("4K屏涨了7.5%")));
    }

    @Test
    void wordsGivenAlreadySplitAreNotCutAgain() {
        assertThat(words(
                        Run.withInput("明天北京 有小雨 。\n", "tag", "--from", "tokens").ok()))
                .isEqualTo("明天北京 有小雨 。");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aDictionaryServesBothLanguages(String encoding) throws IOException {
        Path file = folder.resolve("words.txt");
        String bom = encoding.equals("UTF-8") ? "\uFEFF" : "";
        Files.writeString(file, bom + "Type-C NN\r\nART\r\nNew York\tNNP\r\n暖湿气流 3 nz\r\n", Charset.forName(encoding));
        Run run = Run.withInput(
                "买Type-C线\n这个SMART方案\n受暖湿气流影响\n\nA Type-C plug from New York.\n", "tag", "--dictionary", file);
        assertThat(run.ok())
                .contains("\nType-C\tNN\n线", "\nSMART\t", "\n暖湿气流\tnz\n", "\nType-C\tNN\nplug", "\nNew York\tNNP\n");
        assertThat(run.err()).contains("as given: nz", "the output is columns");
    }

    @Test
    void aSoftDictionaryLeavesWordsThatItsEntriesCross() throws IOException {
        Path file = Files.writeString(folder.resolve("hanlp.csv"), "华为,nt,9\n和服,n,5\n云杉灯,nz,100\n");
        String text = "我们的产品和服务让中华为之骄傲。她穿着和服买云杉灯。";
        assertThat(words(Run.withInput(text, "tag", "--dictionary", file).ok())).contains("和服 务", "中 华为");
        assertThat(words(Run.withInput(text, "tag", "--dictionary", file, "--soft")
                        .ok()))
                .contains("和 服务", "中华 为", " 和服 ", " 云杉灯 ");
        assertThat(Run.withInput(text, "tag", "--soft").err()).contains("--soft needs --dictionary");
    }

    @Test
    void trainStoresASegmenterOfAnyMethod() throws IOException {
        Path corpus = Files.writeString(folder.resolve("c.txt"), "我们/r 喜欢/v 图书馆/n 。/w\n他/r 喜欢/v 书/n 。/w\n".repeat(5));
        Path model = folder.resolve("m");
        Run.of("train", "--segmenter", corpus, "-o", model).ok();
        assertThat(Run.of("inspect", model).ok()).contains("method: hmm", "segmenter: crf");
        for (String method : new String[] {"hmm", "perceptron"}) {
            Run.of("train", corpus, "--segmenter", method, "-o", model).ok();
            assertThat(Run.of("inspect", model).ok()).contains("segmenter: " + method);
            assertThat(Run.of("tag", "-m", model, "--text", "他喜欢图书馆。").ok()).isEqualTo("他/r 喜欢/v 图书馆/n 。/w\n");
        }
        assertThat(Run.of("train", corpus, "--segmenter=nothing", "-o", model).status())
                .isEqualTo(2);
    }
}
