package org.hmmtagger.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.rules.internal.syntax.Condition;
import org.hmmtagger.rules.internal.syntax.Grammar;
import org.hmmtagger.rules.internal.syntax.Pattern;
import org.hmmtagger.rules.internal.syntax.Rule;
import org.hmmtagger.rules.internal.syntax.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    private static final List<Sentence> CORPUS = Corpora.tagged("the/DET dog/NOUN runs/VERB");

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            selct NOUN                            ~ 2:1: a line cannot start with 'selct'; did you mean 'select'?
            select NUON if 0 "x"                  ~ 2:8: unknown tag 'NUON'; did you mean 'NOUN'?
            select NOUN if -1 the                 ~ 2:19: unknown tag 'the' (a word needs double quotes)
            select NOUN if 0 "𠮷" and -1 QQQQQQ   ~ 2:29: unknown tag 'QQQQQQ'; the choices are DET NOUN VERB
            select NOUN if DET                    ~ 2:16: expected a place such as 0, -1
            select NOUN if -1                     ~ 2:18: expected a tag, a "word", a <class> or a @set, not the end
            select NOUN if -1 "the                ~ 2:19: the quotation is never closed
            select NOUN if -1 DET or VERB         ~ 2:23: expected '|' between alternatives
            select NOUN if -1 DET barrier VERB    ~ 2:23: a barrier needs left, right or a range
            select NOUN if -101 DET               ~ 2:16: a rule sees at most 100 words
            select NOUN if 0 sufix:"s"            ~ 2:18: unknown test sufix:"s"; did you mean 'suffix'?
            select NOUN if 0 suffix:""            ~ 2:18: there is nothing between the quotes
            select NOUN if 0 length:"two"         ~ 2:18: a length is a whole number
            select NOUN if 0 <captial>            ~ 2:18: unknown class '<captial>'; did you mean '<capital>'?
            select NOUN if 0 @noun                ~ 2:18: no set '@noun' is defined above; did you mean '@nouns'?
            select "dog"                          ~ 2:8: only tags can stand here
            set @nouns = VERB                     ~ 2:5: the set '@nouns' is already defined
            set verbs = VERB                      ~ 2:5: expected a name that starts with @
            change NOUN VERB                      ~ 2:13: expected 'to', not 'VERB'
            change NOUN to VERB|DET               ~ 2:20: a change gives one tag
            tags NN VB DT                         ~ 2:6: these rules are for the tags DT NN VB, but the tagger has
            """)
    void aBadRuleGetsFileLineColumnAndCause(String rule, String message) {
        assertThatThrownBy(() ->
                        Rules.parse("set @nouns = NOUN\n" + rule, "my.rules").withLexiconOf(CORPUS))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("my.rules:" + message);
    }

    @Test
    void aDeclaredTagMayBeMissingUnlessAChangeGivesIt() {
        String tags = "tags DET NOUN VERB ADJ\n";
        assertThat(Rules.parse(tags + "select ADJ", "r")
                        .withLexiconOf(CORPUS)
                        .tag(Corpora.words("dog"))
                        .tags())
                .containsExactly("NOUN");
        assertThatThrownBy(() -> Rules.parse(tags + "change NOUN to ADJ", "r").withLexiconOf(CORPUS))
                .hasMessageStartingWith("r:2:16: unknown tag 'ADJ'");
    }

    @Test
    void aRuleMayContinueOnFurtherLinesAndUseCurlyQuotes() {
        Grammar grammar = Grammar.parse("# first\r\nselect A # why\r\n\r\n  if −1 “to” |\r\n B\r\n and 1 C\r\n", "r");
        assertThat(grammar.statements()).hasSize(1);
        Grammar.Statement only = grammar.statements().get(0);
        assertThat(only.line()).isEqualTo(2);
        assertThat(only.text()).isEqualTo("select A if −1 “to” | B and 1 C");
        assertThat(only.rule()).hasToString("select A if -1 B|\"to\" and +1 C");
    }

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.oneOf(
                Arbitraries.strings()
                        .withChars("ab#|\"\\@<>:=-1 \t\n\r,")
                        .ofMinLength(1)
                        .ofMaxLength(4),
                Arbitraries.of("to", "if", "any", "left", "can", "tag:", "''", "prp$", "把"));
    }

    @Property(seed = "1")
    void anyTagOrWordReadsBackAsItIsPrinted(@ForAll("awkward") String tag, @ForAll("awkward") String word) {
        Rule rule = new Rule(
                Rule.Action.CHANGE,
                List.of(tag),
                tag,
                List.of(
                        Condition.at(-1, -3, Pattern.of(new Trait(Trait.Kind.WORD, word))),
                        new Condition(
                                true,
                                1,
                                Condition.REACH,
                                Pattern.of(new Trait(Trait.Kind.SUFFIX, word)),
                                Pattern.of(Pattern.Mode.CAN, tag),
                                true),
                        Condition.at(0, 0, Pattern.of(Pattern.Mode.CURRENT, tag))));
        assertThat(Grammar.parse(rule + " # gain 1\n" + rule, "r").statements())
                .extracting(Grammar.Statement::rule)
                .containsExactly(rule, rule);
    }
}
