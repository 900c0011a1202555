package org.hmmtagger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstraintTest {
    private static final String LEXICON = """
            # word, then tags, with or without counts
            the D
            we P
            not R
            , C
            can M 9 N 1
            fish V 2 N 7
            cans N V
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("lexicon.txt"), text);
    }

    private static String readings(RuleTagger tagger, String text) {
        return tagger.readings(Corpora.words(text)).stream()
                .map(tags -> String.join("", tags))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            set @none = D                                   ~ the fish can     ~ D NV MN
            select N if -1 D                                ~ the can can      ~ D N MN
            remove N if -1 "WE"                             ~ We fish fish     ~ P V NV
            remove N|V                                      ~ fish can         ~ NV M
            remove N;remove V                               ~ fish             ~ V
            select D                                        ~ fish             ~ NV
            select V if -1 N                                ~ can fish fish    ~ MN NV V
            select V if -1 can N                            ~ can fish         ~ MN V
            select V if -1 likely N|V                       ~ can fish fish    ~ MN NV V
            select V if -1 likely V                         ~ fish fish        ~ NV V
            select V if -1 only N                           ~ fish fish        ~ NV NV
            select V if -1 only N|V                         ~ fish fish        ~ NV V
            select V if 0 suffix:"s"                        ~ cans fish        ~ V NV
            select V if +1 prefix:"th" and not -1 <start>   ~ fish the fish the ~ NV D V D
            select V if +1 <end>                            ~ fish fish        ~ NV V
            select V if left "can" barrier C                ~ can the fish , fish ~ MN D V C NV
            select V if left M barrier not R                ~ can not fish the fish ~ MN R V D NV
            select V if right "we" barrier C                ~ fish , fish the we ~ NV C V D P
            select V if not left P barrier C                ~ we fish , fish   ~ P NV C V
            select V if -2..-3 P                            ~ we fish fish fish fish ~ P NV V V NV
            set @s = P|"can";select V if -1 @s              ~ we fish can fish ~ P V MN V
            select V if +1 only V;select V if +1 <end>      ~ fish fish fish   ~ V V V
            select N if 0 <unseen> and 0 shape:"Xx-d"       ~ Zed-42           ~ N
            select V if 0 <unknown> and 0 length:"4"        ~ fish FISH        ~ NV V
            change N to V if -1 N                           ~ fish fish fish   ~ NV VN VN
            change any to D;remove D if -1 P                ~ we fish          ~ DP DNV
            change N to V;change N to M;select N if -1 D    ~ the fish fish    ~ D N VN
            """)
    void rulesActAsDocumented(String rules, String text, String expected) throws IOException {
        RuleTagger tagger = Rules.parse(rules.replace(';', '\n'), "r").withLexicon(file(LEXICON));
        assertThat(readings(tagger, text)).isEqualTo(expected);
    }

    @Test
    void whatStaysAmbiguousIsSettledByFrequency() throws IOException {
        RuleTagger tagger = Rules.parse("", "r").withLexicon(file(LEXICON));
        assertThat(tagger.tag(Corpora.words("fish can cans")).tags()).containsExactly("N", "M", "N");
    }

    @Test
    void theChineseExampleReadsBaoByItsContext() throws IOException {
        Path lexicon = file("我 PRON\n把 ADP NOUN\n礼物 NOUN\n包 NOUN VERB\n好 ADJ\n， PUNCT\n一 NUM\n");
        RuleTagger tagger = Rules.builtIn("zh-upos").withLexicon(lexicon);
        assertThat(readings(tagger, "我 把 礼物 包 好 ， 一 包")).isEqualTo("PRON ADPNOUN NOUN VERB ADJ PUNCT NUM NOUN");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void filesAreReadAsPeopleSaveThem(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        Path rules = Files.writeString(folder.resolve("r"), "\uFEFFselect\u00A0V if -1 \"café noir\" \r\n", charset);
        Path lexicon =
                Files.writeString(folder.resolve("l"), "\uFEFFcafe\u0301 noir\tN\r\n\r\nit’s\u3000N V \r", charset);
        RuleTagger tagger = Rules.read(rules).withLexicon(lexicon);
        assertThat(tagger.tag(Sentence.of("Café noir", "it's", "it's")).tags()).containsExactly("N", "V", "N");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            dog       ~ :2: expected a word
            dog 3 N   ~ :2: the count 3 must follow a tag
            dog N 0.5 ~ :2: a count is a whole number
            """)
    void aBadLexiconLineIsNamed(String line, String message) {
        assertThatThrownBy(() -> Rules.parse("", "r").withLexicon(file("cat N\n" + line)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("lexicon.txt" + message);
    }

    @Test
    void aScanWithoutABarrierCopesWithAVeryLongSentence() throws IOException {
        RuleTagger tagger = Rules.parse("select V if not left P\nchange V to N if left <start>", "r")
                .withLexicon(file(LEXICON));
        Sentence tagged = tagger.tag(Sentence.of(Collections.nCopies(100_000, "fish")));
        assertThat(tagged.tags()).containsOnly("V");
    }
}
