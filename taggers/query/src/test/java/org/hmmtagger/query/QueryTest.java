package org.hmmtagger.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
    private static final Sentence DOGS = Sentence.of("Big", "dogs", "bark")
            .withTags(List.of("ADJ", "NOUN", "VERB"))
            .withTagLayer("upos");

    private static String found(String pattern, Sentence sentence) {
        return Query.compile(pattern).find(sentence).stream().map(Hit::toString).collect(Collectors.joining(" / "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            "a" | "a" "b"             => a b a           => a b / a
            "a" []* "b"               => a b a b c       => a b a b
            [] []                     => a b c d e       => a b / c d
            "x"*                      => a x x b         => x x
            <s> [] | [] </s>          => a b c           => a / c
            "a" "b" within s;         => a b             => a b
            "tim"                     => time tim        => tim
            'a' “b” ‘c’               => a b c           => a b c
            "\\"" | "\\\\" | "\\."    => " \\ . a        => " / \\ / .
            "a.c"%l | [word=="?"]     => abc a.c ?       => a.c / ?
            "n't" %c                  => N’T n't nt      => N’T / n't
            "caf.'s"%c                => CAFÉ’S cafe     => CAFÉ’S
            "cafe"%cd | "né+"%d       => Café nee が      => Café / nee
            "(?i)été"                 => ÉTÉ ete         => ÉTÉ
            "\\w+" | "[\\w.]{3}-"     => café 北京 ! é.é- => café / 北京 / é.é-
            "[\\u4e00-\\u9fff]+"      => 北京 a           => 北京
            "\\d+年" | "[\\D]"         => ２０年 20年 ２ a  => ２０年 / 20年 / a
            "[^\\W\\d_]+"             => café a1 a_b a-b 北 🥲 => café / 北
            "[[:upper:]][[:lower:]]+" => Été été Мир     => Été / Мир
            "[[:punct:]]"             => 。 $ a           => 。 / $
            "[[:lower:]\\W]+"%c       => ÉTÉ! 1          => ÉTÉ!
            "é" | "n." | "o\u0302+"   => e\u0301 ne\u0301 ô e => e\u0301 / ne\u0301 / ô
            "[B-\\x{10FFFF}]"%c       => a 北 1           => a / 北
            "[-北]"%c | "[]x]"         => - 北 a ]         => - / 北 / ]
            """)
    void matches(String pattern, String words, String hits) {
        assertThat(found(pattern, Sentence.of(words.split(" ", -1)))).isEqualTo(hits);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            ▸                             => expected a word
            ▸time                         => write "time" in quotes
            [word=▸time]                  => write "time" in quotes
            ▸lemma="be"                   => square brackets
            [▸lema="be"]                  => did you mean 'lemma'?
            "a" ▸[word="b"                => never closed
            ▸("a"                         => never closed
            [word=▸"b]                    => quote is never closed
            [word="a" ▸upos="X"]          => expected &, | or ]
            [word="a" & ▸]                => expected an attribute
            [word ▸"a"]                   => expected =
            "a"▸)                         => closes nothing
            "a" | ▸                       => expected a word
            "a"+▸?                        => nothing here to repeat
            "a"▸{3,2}                     => more than the most
            "a"{▸x}                       => expected a number
            "a"%▸i                        => the flags are
            "ab▸(?=c)"                    => unsupported
            "▸*ing"                       => as in ".*ing"
            "▸("                          => missing closing ); for
            ▸""\"" "a"                    => takes a backslash
            [▸lc="a"]                     => write word="..."%c
            "a" ▸［word="a"］               => full-width
            "▸?"                          => write "?"%l
            "▸ᲀ."%c                       => cannot be ignored
            ▸<p> []                       => only structures
            ▸a:[] "b"                     => labels
            [] within ▸p                  => no other structure
            <s> </s>▸                     => no word to match
            "a" ▸[]{99999999999}          => limit
            ▸([]{100}){100}               => limit
            "▸((a{999}){999}){999}"       => limit
            """)
    void aFaultHasItsPlaceAndCause(String marked, String cause) {
        QueryException fault = catchThrowableOfType(QueryException.class, () -> Query.compile(marked.replace("▸", "")));
        assertThat(fault).hasMessageContaining(cause);
        assertThat(fault.index()).isEqualTo(marked.indexOf('▸'));
    }

    @Test
    void deepNestingIsRefusedBeforeTheStackOverflows() {
        for (String pattern : List.of("(".repeat(50_000), "[" + "!".repeat(50_000), '"' + "(".repeat(50_000) + '"')) {
            assertThatThrownBy(() -> Query.compile(pattern)).hasMessageContaining("limit");
        }
        assertThat(found("\"(a?){660}\"", Sentence.of("aa"))).isEqualTo("aa");
    }

    @Test
    void aListOfWordsHasNoLimit() {
        String list = IntStream.range(0, 20_000).mapToObj(i -> "w" + i).collect(Collectors.joining("|", "\"", "\"%c"));
        assertThat(found(list, Sentence.of("W19999", "w20000"))).isEqualTo("W19999");
    }

    @Test
    void tagMeansXposWhereThereIsOneAndElseTheTags() {
        assertThat(found("[pos=\"NOUN\"]", DOGS)).isEqualTo("dogs");
        Sentence both = DOGS.withLayer("xpos", List.of("JJ", "NNS", "VBP"));
        assertThat(found("[tag=\"JJ\"] [pos=\"NN.\" & upos=\"NOUN\"] [xpos=\"V.*\"]", both))
                .isEqualTo("Big dogs bark");
        assertThat(Query.compile("\"a\" [pos=\"X\" | lemma=\"b\"]").layers()).containsExactly("tag", "lemma");
    }

    @Test
    void aMissingLayerIsNotTakenForAnEmptyOne() {
        assertThatThrownBy(() -> found("[lemma!=\"dog\"]", DOGS)).hasMessageContaining("no layer 'lemma'");
        assertThatThrownBy(() -> found("[xpos=\"NN\"]", DOGS)).hasMessageContaining("no layer 'xpos'");
    }

    @Test
    void containsLooksAtEachFeature() {
        Sentence sentence = DOGS.withLayer("feats", List.of("_", "Number=Plur", "Number=Plur|Tense=Pres"));
        assertThat(found("[feats=\"Number=Plur\"]", sentence)).isEqualTo("dogs");
        assertThat(found("[feats contains \"Number=Plur\"]", sentence)).isEqualTo("dogs / bark");
        assertThat(found("[feats not contains \"Tense=.*\"]", sentence)).isEqualTo("Big / dogs");
    }

    /** Backtracking would never finish these, and searching again after each hit would take 10¹¹ steps. */
    @Test
    void longSentencesAndWordsTakeOnePass() {
        Sentence sentence = Sentence.of(Collections.nCopies(500_000, "a"));
        assertThat(Query.compile("([]*)* \"x\"").find(sentence)).isEmpty();
        assertThat(Query.compile("\"a\" ([]* \"x\")?").find(sentence)).hasSize(500_000);
        assertThat(Query.compile("[word=\"(a+)+b\"]").find(Sentence.of("a".repeat(500_000))))
                .isEmpty();
    }
}
