package org.hmmtagger.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource({
        "这件衣服打折吗？, 打折 吗",
        "咱们先吃饭再看电影吧。, 咱们 先",
        "奶奶在阳台上晒被子。, 上 晒",
        "别忘了给花浇水。, 给 花",
        "你洗完澡早点睡觉吧。, 完 澡",
        "我昨天买了一本书。, 昨天 买",
        "我也喜欢喝奶茶。, 喝 奶茶",
        "孙丽问我几点下班, 丽 问 我",
        "受暖湿气流影响, 受 暖",
        "他生于一九九〇年。, 一九九〇 年",
        "今天是2024-03-15。, 是 2024-03-15 。"
    })
    void everydaySentencesAreCutBetweenTheirWords(String text, String cut) {
        assertThat(words(tag(text))).contains(cut);
    }

    @Test
    void everydayWordsGetTheTagsThatUsersExpect() {
        assertThat(Run.of("tag", "-m", "zh-upos", "--text", "我也喜欢喝奶茶。").ok()).contains("也/ADV", "奶茶/NOUN");
        assertThat(tag("三百四十六除以十三等于多少？")).startsWith("三百四十六/CD ");
        assertThat(tag("我们已经升级到Python3.12.下周开始测试.大家注意备份.").lines()).hasSize(3).allMatch(line -> line.endsWith(" ./."));
    }

    @Test
    void coarseWordsAreADictionarysWithTheirTags() {
        String text = "2024年3月，科学家们参观了图书馆。";
        assertThat(words(tag(text))).contains("2024 年 3 月", "图书 馆");
        assertThat(Run.of("tag", "--words", "fine", "--text", text).ok()).isEqualTo(tag(text));
        assertThat(Run.of("tag", "--words", "coarse", "-m", "zh-upos", "--text", text)
                        .ok())
                .contains("2024年/NOUN 3月/NOUN", "科学家/NOUN", "图书馆/NOUN");
        assertThat(Run.of("tag", "--words", "coarse", "--text", "他在圖書館。It rains.")
                        .ok())
                .contains("圖書館/NN", "rains/VBZ");
        assertThat(words(Run.of("tag", "--words", "coarse", "--text", "两个人把门打开").ok()))
                .isEqualTo("两 个 人 把 门 打开");
        assertThat(Run.of("tag", "--words", "large", "--text", text).err()).contains("fine or coarse, not 'large'");
    }

    @Test
    void coarseWordsLeaveTheUsersEntriesAndWhiteSpace() throws IOException {
        Path file = Files.writeString(folder.resolve("words.txt"), "图书\n");
        assertThat(words(Run.of("tag", "--words", "coarse", "--dictionary", file, "--text", "他在图书馆。")
                        .ok()))
                .contains("图书 馆");
        assertThat(words(Run.of("tag", "--words", "coarse", "--text", "他在图书 馆。").ok()))
                .contains("图书 馆");
    }

    @Test
    void aLexiconTeachesWordsThatTheCorpusLacks() throws IOException {
        StringBuilder sentences = new StringBuilder();
        StringBuilder entries = new StringBuilder();
        Random random = new Random(1);
        String last = "";
        for (int i = 0; i < 201; i++) {
            sentences.append(last);
            StringBuilder sentence = new StringBuilder();
            for (int j = 0; j < 6; j++) {
                int[] characters =
                        random.ints(2 + random.nextInt(2), '一', '一' + 400).toArray();
                String word = new String(characters, 0, characters.length);
                boolean isNoun = random.nextBoolean();
                entries.append(word).append(isNoun ? " 9 noun\n" : " 9 verb\n");
                sentence.append(j == 0 ? "" : " ").append(word).append(isNoun ? "/n" : "/v");
            }
            last = sentence + " 。/w\n";
        }
        Path corpus = Files.writeString(folder.resolve("c.txt"), sentences);
        Path lexicon = Files.writeString(folder.resolve("words.txt"), entries);
        Path model = folder.resolve("m");
        String text = words(last).replace(" ", "");

        Run.of("train", corpus, "--segmenter", "--method", "crf", "--lexicon", lexicon, "-o", model)
                .ok();
        assertThat(Run.of("tag", "-m", model, "--text", text).ok()).isEqualTo(last);

        Run.of("train", corpus, "--segmenter", "--method", "crf", "-o", model).ok();
        assertThat(Run.of("tag", "-m", model, "--text", text).ok()).isNotEqualTo(last);
        assertThat(Run.of("tag", "-m", model, "--words", "coarse", "--text", text)
                        .err())
                .contains("trained without one");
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
        assertThat(words(Run.of("tag", "-m", "zh-upos", "--text", "𠮷先生笑了🙂").ok()))
                .startsWith("𠮷")
                .endsWith(" 了 🙂");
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
