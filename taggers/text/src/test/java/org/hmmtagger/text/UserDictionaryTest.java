package org.hmmtagger.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hmmtagger.text.ChineseTokenizerTest.CUTTER;
import static org.hmmtagger.text.ChineseTokenizerTest.JOINER;
import static org.hmmtagger.text.ChineseTokenizerTest.cut;

import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.Set;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.decode.Decoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserDictionaryTest {
    private static final Vocabulary TAGS = Vocabulary.of("A", "B");

    /** Prefers A a little, and the tag of the word before a lot. */
    private static final Tagger STICKY = new TableTagger(
            TAGS,
            Transitions.ofLogScores(new double[2], new double[][] {{0, -9}, {-9, 0}}, new double[2]),
            (word, tag) -> tag.equals("A") ? 1.0 : 0.0);

    private static UserDictionary read(String text) throws IOException {
        return UserDictionary.read(new StringReader(text), "words.txt", TAGS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            云计算 → 云计算 → ''
            云计算 5 → 云计算 → ''
            云计算 5 nz → 云计算 → nz
            云计算 nz 5 → 云计算 → nz
            云计算　TECH → 云计算 → TECH
            Type-C B → Type-C → B
            Type-C nz → Type-C → nz
            New York → New York → ''
            New York 3 ns → New York → ns
            Windows XP → Windows XP → ''
            Edu Trust认证 2000 → Edu Trust认证 → ''
            iPhone 15\tPRODUCT → iPhone 15 → PRODUCT
            云杉灯,nz,100 → 云杉灯 → nz
            云杉灯, n, 3, nz, 100,, → 云杉灯 → nz
            云杉灯，100，nz → 云杉灯 → nz
            云杉灯,100 → 云杉灯 → ''
            云杉灯,, → 云杉灯 → ''
            "云,杉",nz,1 → 云,杉 → nz
            New York,ns,5 → New York → ns
            云杉灯 nz 100 n 3 → 云杉灯 → nz
            云杉灯 nz 0 → 云杉灯 → nz
            云杉灯\tn\t3\tnz\t100 → 云杉灯 → nz
            云杉灯\tnz 100 n 3 → 云杉灯 → nz
            维生素C nhm 10 → 维生素C → nhm
            维生素C nhm → 维生素C → nhm
            DNA gb 10 nz 2 → DNA → gb
            小米14 pro → 小米14 pro → ''
            比例16:9 → 比例16:9 → ''
            1,000 → 1,000 → ''
            你好,世界 → 你好,世界 → ''
            Washington, DC → Washington, DC → ''
            #tag B → #tag → B
            """)
    void readsEachKindOfLine(String line, String word, String tag) {
        assertThat(DictionaryLine.parse(line, TAGS)).isEqualTo(new DictionaryLine(word, tag));
    }

    @Test
    void namesABadLine() {
        assertThatThrownBy(() -> read("# note\n\na\tb\tc\td")).hasMessageStartingWith("words.txt:3: expected");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"云杉灯,nz,many", "云杉灯 nz 100 n", "云杉灯 nz 1.5", "云杉灯;nz;100", "云杉灯/nz", "云杉灯 100 名词", "DNA;nz;3"})
    void namesALineThatWouldNeverMatch(String line) {
        assertThatThrownBy(() -> read("好\n" + line)).hasMessageStartingWith("words.txt:2: expected");
    }

    /** Returns a tokenizer that likes single characters a little, and the word 服务 by the given score. */
    private static Tokenizer sureOfService(double score) {
        TableTagger flat = TableTagger.segmenter("");
        return new ChineseTokenizer(new TableTagger(flat.tagSet(), flat.moves(), (unit, tag) -> switch (unit + tag) {
            case "服B", "务E" -> score / 2;
            default -> tag.equals("S") ? 0.5 : 0.0;
        }));
    }

    @Test
    void aSoftEntryGivesWayOnlyToASureSegmenter() throws IOException {
        UserDictionary dictionary = read("和服\n云杉\n云杉灯\nNew York\n好！");
        assertThat(cut(dictionary.applyTo(sureOfService(40)), "和服务")).isEqualTo("和服|务");
        assertThat(cut(dictionary.soft().applyTo(sureOfService(40)), "和服务")).isEqualTo("和|服务");
        assertThat(cut(dictionary.soft().applyTo(sureOfService(2)), "和服务")).isEqualTo("和服|务");
        assertThat(cut(dictionary.soft().applyTo(sureOfService(40)), "买云杉灯去New York说好！吧".repeat(3)))
                .isEqualTo(String.join("|", Collections.nCopies(3, "买|云杉灯|去|New York|说|好！|吧")));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 5, 20})
    void softEntriesWeighTheSameAtAnyScaleOfScores(double scale) throws IOException {
        TableTagger flat = TableTagger.segmenter("");
        Tokenizer scaled = new ChineseTokenizer(new TableTagger(
                flat.tagSet(),
                flat.moves(),
                (unit, tag) -> scale
                        * switch (unit + tag) {
                            case "服B", "务E" -> 20;
                            default -> tag.equals("S") ? 3 : 0;
                        }));
        assertThat(cut(scaled, "和服务台北")).isEqualTo("和|服务|台|北");
        assertThat(cut(read("和服\n台北").soft().applyTo(scaled), "和服务台北")).isEqualTo("和|服务|台北");
    }

    @Test
    void aSoftTagGivesWayOnlyWhereTheModelKnowsBetter() throws IOException {
        Tagger sure = new TableTagger(
                TAGS,
                Transitions.ofLogScores(new double[2], new double[2][2], new double[2]),
                (word, tag) -> tag.equals("B") ? 0.0 : word.equals("doubt") ? 2.0 : 9.0,
                Set.of("doubt", "sure"));
        Sentence words = Sentence.of("doubt", "sure", "new");
        UserDictionary dictionary = read("doubt B\nsure B\nnew B");
        assertThat(dictionary.applyTo(sure).tag(words)).hasToString("doubt/B sure/B new/B");
        assertThat(dictionary.soft().applyTo(sure).tag(words)).hasToString("doubt/B sure/A new/B");
    }

    @Test
    void keepsChineseEntriesWhole() throws IOException {
        UserDictionary dictionary = read("\uFEFFType-C B\r\nART\n北京\n北京大学 3 nt\nNew York\n好！\n线 0\n5");
        assertThat(cut(dictionary.applyTo(CUTTER), "在北京大学和北京")).isEqualTo("在|北京大学|和|北京");
        assertThat(cut(dictionary.applyTo(JOINER), "这个SMART方案7.5")).isEqualTo("这个SMART方案7.5");
        assertThat(cut(dictionary.applyTo(CUTTER), "去New  York说好！吧")).isEqualTo("去|New  York|说|好！|吧");
        for (String text : new String[] {"买Type-C线缆", "买Ｔｙｐｅ－Ｃ线缆"}) {
            Sentence sentence = dictionary.applyTo(JOINER).tokenize(text).get(0);
            assertThat(sentence.words()).containsExactly("买", text.substring(1, 7), "线缆");
            assertThat(dictionary.applyTo(STICKY).tag(sentence).tag(1)).isEqualTo("B");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            A Type-C cable. A Type-Cs one. → A|Type-C|cable|. ¶ A|Type|-|Cs|one|.
            New York's SMART plan → New York|'s|SMART|plan
            Yahoo! Mail is up. → Yahoo! Mail|is|up|.
            I can't, I cannot. → I|ca|n't|,|I|cannot|.
            See https://example.org/Type-C now → See|https://example.org/Type-C|now
            """)
    void keepsEnglishEntriesWhole(String text, String expected) throws IOException {
        UserDictionary dictionary = read("Type-C\nNew York\nART\nYahoo! Mail\ncan\ncannot");
        assertThat(cut(dictionary.applyTo(new EnglishTokenizer()), text)).isEqualTo(expected);
    }

    @Test
    void aTagOfTheModelMovesItsNeighboursAndAnyOtherIsWrittenOver() throws IOException {
        Tagger tagger = read("b\tB\nz\tZ").applyTo(STICKY);
        assertThat(tagger.tag(Sentence.of("x", "b", "x"))).hasToString("x/B b/B x/B");
        assertThat(tagger.tag(Sentence.of("x", "z", "x"))).hasToString("x/A z/Z x/A");
        Lattice lattice = tagger.newSession().lattice(Sentence.of("z", "b", "x"), Constraints.none());
        assertThat(new Decoder().viterbi(lattice).labels()).containsExactly(2, 1, 1);
        assertThat(new Decoder().marginals(lattice).probability(0, 2)).isCloseTo(1, within(1e-12));
        assertThat(new Decoder().marginals(lattice).probability(2, 1)).isCloseTo(1 / (1 + Math.exp(-8)), within(1e-12));
    }

    @Test
    void theCallersConstraintsComeFirst() throws IOException {
        Tagger tagger = read("b\tB").applyTo(STICKY);
        Lattice lattice = tagger.newSession()
                .lattice(Sentence.of("b"), Constraints.builder().hold(0, 0).build());
        assertThat(new Decoder().viterbi(lattice).labels()).containsExactly(0);
    }
}
