package org.hmmtagger.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hmmtagger.text.ChineseTokenizerTest.CUTTER;
import static org.hmmtagger.text.ChineseTokenizerTest.JOINER;
import static org.hmmtagger.text.ChineseTokenizerTest.cut;

import java.io.IOException;
import java.io.StringReader;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.Transitions;
import org.hmmtagger.decode.Decoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
            #tag B → #tag → B
            """)
    void readsEachKindOfLine(String line, String word, String tag) {
        assertThat(DictionaryLine.parse(line, TAGS)).isEqualTo(new DictionaryLine(word, tag));
    }

    @Test
    void namesABadLine() {
        assertThatThrownBy(() -> read("# note\n\na\tb\tc\td")).hasMessageStartingWith("words.txt:3: expected");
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
