package org.hmmtagger.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTokenizerTest {
    private static final Set<String> KNOWN =
            Set.of("commit", "tee", "committee", "well", "known", "of", "the", "ofthe", "office", "ﬂute");

    private static List<Sentence> cut(String text, LineBreaks lineBreaks) {
        return new LayoutTokenizer(new EnglishTokenizer(), lineBreaks, KNOWN::contains).tokenize(text);
    }

    private static String shown(String text, LineBreaks lineBreaks) {
        return cut(text, lineBreaks).stream().map(Sentence::toString).collect(Collectors.joining(" | "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Bring:⏎- a coat⏎- a torch > Bring : | - a coat | - a torch
            Bring:⏎- a coat;⏎- a hat; and⏎- a torch. > Bring : - a coat ; - a hat ; and - a torch .
            Bring:⏎a) a coat that⏎   is warm,⏎b) a torch > Bring : a ) a coat that is warm , b ) a torch
            Steps⏎1. Open it⏎2. Look for the⏎Start button⏎Then wait. > Steps | 1 . Open it | 2 . Look for the Start button | Then wait .
            • one⏎• two⏎  More of two > • one | • two More of two
            Annual Report⏎Sales rose in most of our shops. > Annual Report | Sales rose in most of our shops .
            It ended.⏎What we found⏎The soup was cold. > It ended . | What we found | The soup was cold .
            Notes⏎-----⏎see below⏎# More⏎and so on > Notes | ----- | see below | # More | and so on
            The committee met in New⏎York on Monday. > The committee met in New York on Monday .
            I met⏎John Smith at the station. > I met John Smith at the station .
            The United States Supreme⏎Court ruled. > The United States Supreme Court ruled .
            When it was over⏎I left. > When it was over I left .
            He said what he thought of the plan, and at some length⏎- which was rare. > He said what he thought of the plan , and at some length - which was rare .
            The commit-⏎tee met in the oﬃce. > The committee met in the office .
            a well-⏎known hy\u00adphen, ex\u00ad⏎tra-or-⏎dinary > a well - known hyphen , extra - ordinary
            state-of-⏎the-art, pre-⏎and post, Anglo-⏎Saxon, X-⏎ray > state - of - the - art , pre - and post , Anglo - Saxon , X - ray
            a ﬁne ﬂute > a fine ﬂute
            """)
    void headingsAndItemsEndSentencesAndWordsArePlain(String text, String expected) {
        assertThat(shown(text.replace("⏎", "\n"), LineBreaks.AUTO)).isEqualTo(expected);
        assertThat(shown(text.replace("⏎", " \r\n"), LineBreaks.AUTO)).isEqualTo(expected);
    }

    @Test
    void offsetsCoverThePrintedWord() {
        String text = "The commit-\n  tee: oﬃce";
        assertThat(cut(text, LineBreaks.AUTO).get(0).tokens())
                .extracting(token -> text.substring(token.start(), token.end()))
                .containsExactly("The", "commit-\n  tee", ":", "oﬃce");
    }

    @Test
    void theOtherReadingsIgnoreTheOutline() {
        String text = "Annual Report\nSales rose. We commit-\ntee\n\nEnd";
        assertThat(shown(text, LineBreaks.SENTENCE)).isEqualTo("Annual Report | Sales rose . We commit - | tee | End");
        assertThat(shown(text, LineBreaks.WRAPPED)).isEqualTo("Annual Report Sales rose . | We committee | End");
    }

    @Property(seed = "1", tries = 2_000)
    void noLetterIsLostAndOffsetsStayInOrder(@ForAll long seed, @ForAll LineBreaks lineBreaks) {
        String[] pieces = {
            "\n", "\n", "\r\n", "\r", " ", " ", "\u3000", "-", "- ", "1. ", "(a) ", "•", "# ", "---", ":", ";", ".",
            "\"", "\u00ad", "ﬃ", "The", "well", "and", "A", "图书", "😀", "\0"
        };
        Random random = new Random(seed);
        String text = random.ints(random.nextInt(25), 0, pieces.length)
                .mapToObj(piece -> pieces[piece])
                .collect(Collectors.joining());
        StringBuilder words = new StringBuilder();
        int last = 0;
        for (Sentence sentence : cut(text, lineBreaks)) {
            for (Token token : sentence.tokens()) {
                assertThat(token.start()).isBetween(last, token.end() - 1);
                assertThat(letters(text.substring(token.start(), token.end()))).contains(letters(token.text()));
                last = token.start();
                words.append(token.text());
            }
        }
        assertThat(letters(words.toString())).isEqualTo(letters(text));
    }

    private static String letters(String text) {
        return text.replace("ﬃ", "ffi").replaceAll("\\P{L}", "");
    }
}
