package org.hmmtagger.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChineseTokenizerTest {
    /** These two cut wherever and nowhere that they may, which shows what no segmenter can change. */
    static final Tokenizer CUTTER = new ChineseTokenizer(TableTagger.segmenter("S"));

    static final Tokenizer JOINER = new ChineseTokenizer(TableTagger.segmenter("BEM"));

    static String cut(Tokenizer tokenizer, String text) {
        return tokenizer.tokenize(text).stream()
                .map(s -> String.join("|", s.words()))
                .collect(joining(" ¶ "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            𠮷先生笑了🙂 → 𠮷|先|生|笑|了|🙂
            好👨‍👩‍👧🇨🇳👍🏽 → 好|👨‍👩‍👧|🇨🇳|👍🏽
            4K屏涨了7.5% → 4K|屏|涨|了|7.5%
            ４Ｋ屏涨了７．５％ → ４Ｋ|屏|涨|了|７．５％
            共1,200人，12:30到 → 共|1,200|人|，|12:30|到
            共１，２００人 → 共|１，２００|人
            得了100，200不够 → 得|了|100|，|200|不|够
            用C++和Wi-Fi写café → 用|C++|和|Wi-Fi|写|café
            见https://example.org/a?b=1，或ann@example.org吧 → 见|https://example.org/a?b=1|，|或|ann@example.org|吧
            是2024-03-15。 → 是|2024-03-15|。
            从2031-12到03-15或２０２４－３－５ → 从|2031-12|到|03-15|或|２０２４－３－５
            于2024/3/5和2024.03.15的8：30或08:30:15 → 于|2024/3/5|和|2024.03.15|的|8：30|或|08:30:15
            于2024-03-15T08:30:00+08:00打010-5550142 → 于|2024-03-15T08:30:00+08:00|打|010-5550142
            装v1.2.3-rc.1或3.x或5.2.RELEASE吧 → 装|v1.2.3-rc.1|或|3.x|或|5.2.RELEASE|吧
            问Mr.王和J.K.罗琳 → 问|Mr.|王|和|J.K.|罗|琳
            唉:-(好：）嗯^_^ → 唉|:-(|好|：）|嗯|^_^
            啊……好——吧 → 啊|……|好|——|吧
            """)
    void neverCutsAUnit(String text, String expected) {
        assertThat(cut(CUTTER, text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            下雨了。真的？！好 → 下雨了|。 ¶ 真的|？|！ ¶ 好
            他说：“走吧。”我没动 → 他说|：|“|走吧|。|” ¶ 我没动
            他说"走吧!"我没动 → 他说|"|走吧|!|" ¶ 我没动
            那句“好！”的意思 → 那句|“|好|！|”|的意思
            读《谁？》这本 → 读|《|谁|？|》|这本
            太好了！🙂走 → 太好了|！|🙂 ¶ 走
            我们已经升级到Python3.12.下周开始测试.大家注意备份. → 我们已经升级到Python3.12|. ¶ 下周开始测试|. ¶ 大家注意备份|.
            他用Java.我用Go. 都行.3天就好 → 他用Java|. ¶ 我用Go|. ¶ 都行|. ¶ 3天就好
            涨了5%.多吃维生素C.好(真的).走 → 涨了5%|. ¶ 多吃维生素C|. ¶ 好|(|真的|)|. ¶ 走
            他说"好."我走了．你呢 → 他说|"|好|.|" ¶ 我走了|． ¶ 你呢
            步骤：1.开门；2.关灯 → 步骤|：|1|.|开门|；|2|.|关灯
            一.用.NET写...再说 → 一|.|用|.|NET写|...|再说
            馬丁．路德來了。 → 馬丁．路德來了|。
            开9:00-17:00约3-5天 → 开9:00|-|17:00约3|-|5天
            没赶上:(明天去。你呢？好:)走 → 没赶上|:(|明天去|。 ¶ 你呢|？ ¶ 好|:)|走
            好了。:)走 → 好了|。|:) ¶ 走
            他（没写完。走了。她（对！）来 → 他|（|没写完|。 ¶ 走了|。 ¶ 她|（|对|！|）|来
            读《书。再说(好) → 读|《|书|。 ¶ 再说|(|好|)
            见（甲（乙）？丙）和注:(一) → 见|（|甲|（|乙|）|？|丙|）|和注|:|(|一|)
            北京　上海 广州 → 北京|上海|广州
            """)
    void splitsSentencesAndAlwaysCutsAtSpacesAndPunctuation(String text, String expected) {
        assertThat(cut(JOINER, text)).isEqualTo(expected);
    }

    @Test
    void aLineBreakEndsASentenceUnlessItFollowsAComma() {
        assertThat(cut(JOINER, "标题\r\n正文，\n续，\n\n末")).isEqualTo("标题 ¶ 正文|，|续|， ¶ 末");
    }

    @Test
    void trainingSeesTheSameUnitsInHalfWidth() {
        assertThat(ChineseTokenizer.characters(Sentence.of("１９９８年", "𠮷", "图书馆", " ")))
                .hasToString("1998/B 年/E 𠮷/S 图/B 书/M 馆/E");
    }

    @Test
    void recognisesChineseText() {
        assertThat(List.of("买Type-C线", "好", "I love 北京", "iPhone Pro Max好", "2024", ""))
                .filteredOn(ChineseTokenizer::isChinese)
                .containsExactly("买Type-C线", "好", "iPhone Pro Max好");
    }

    @Test
    void refusesATaggerOfWords() {
        TableTagger segmenter = TableTagger.segmenter("S");
        TableTagger words = new TableTagger(Vocabulary.of("B", "E", "NN", "S"), segmenter.moves(), segmenter.score());
        assertThatThrownBy(() -> new ChineseTokenizer(words)).isInstanceOf(BadInputException.class);
    }

    @Property(seed = "1", tries = 500)
    void wordsJoinBackToTheText(@ForAll("texts") String text) throws IOException {
        UserDictionary dictionary = UserDictionary.read(new StringReader("a a\n中.\n。文\n1"), "d", Vocabulary.of());
        for (Tokenizer tokenizer : List.of(
                CUTTER,
                JOINER,
                dictionary.applyTo(JOINER),
                dictionary.soft().applyTo(CUTTER),
                dictionary.applyTo(new EnglishTokenizer()))) {
            StringBuilder joined = new StringBuilder();
            for (Sentence sentence : tokenizer.tokenize(text)) {
                for (int i = 0; i < sentence.size(); i++) {
                    String word = sentence.word(i);
                    assertThat(word).isNotBlank().isEqualTo(text.substring(sentence.start(i), sentence.end(i)));
                    assertThat(Character.isLowSurrogate(word.charAt(0))).isFalse();
                    assertThat(word).doesNotContain("\n\n");
                    joined.append(word);
                }
            }
            assertThat(joined.toString().replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("中|文|𠮷|🙂|a|Ａ|1|１|.|．|，|,|。|“|”|(|）|-|%|+| |\n|é|\u0301|ก|한|@|www.|://|:|^|_|𝐀|…"
                        .split("\\|"))
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }
}
