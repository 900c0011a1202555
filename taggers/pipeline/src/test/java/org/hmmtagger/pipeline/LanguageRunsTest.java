package org.hmmtagger.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageRunsTest {
    /** A run of Chinese is shown in square brackets, and any other in braces. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "[这是一个测试。]{It didn't work.}",
                "{It didn't work.}[这是一个测试。]",
                "{Thanks!}[ 不客气。]",
                "{I like 北京烤鸭.}",
                "{The word 我们 means we.}",
                "{北京 is big.}",
                "{She ordered 麻婆豆腐 and 宫保鸡丁 for us.}",
                "[我喜欢 machine learning]",
                "[我喜欢The Lord of the Rings。]",
                "[Mr. Smith 是我的老师。]",
                "[J. K. Rowling写了七本书。]",
                "[1. 安装 Python 3.12]",
                "[OK！我来了。]",
                "[他说：“Hello. How are you?”然后走了。]",
                "[请访问 www.example.org 下载。]",
                "[我到了.]{ Where are you?}[ 我在门口。]",
                "[今天下雨。]\n{It rains\nall day.}\n[明天晴。]"
            })
    void eachSentenceHasItsOwnLanguage(String marked) {
        String text = marked.replaceAll("[\\[\\]{}]", "");
        StringBuilder found = new StringBuilder();
        int done = 0;
        for (LanguageRuns.Run run : LanguageRuns.of(text)) {
            String piece = text.substring(run.start(), run.end());
            found.append(text, done, run.start()).append(run.isChinese() ? "[" + piece + "]" : "{" + piece + "}");
            done = run.end();
        }
        assertThat(found).hasToString(marked);
    }

    @Property(seed = "1", tries = 500)
    void runsHoldEveryVisibleCharacterInOrder(@ForAll long seed) {
        List<String> pieces =
                List.of("我", "测试", "𠮷", "the", "Mr", "A", "3", " ", "\n", "\r\n", ".", "!", "。", "“", "”", "（", "😀");
        String text = new Random(seed)
                .ints(30, 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        int done = 0;
        for (LanguageRuns.Run run : LanguageRuns.of(text)) {
            assertThat(text.substring(done, run.start())).isBlank();
            assertThat(Character.isLowSurrogate(text.charAt(run.start()))).isFalse();
            done = run.end();
        }
        assertThat(text.substring(done)).isBlank();
    }
}
