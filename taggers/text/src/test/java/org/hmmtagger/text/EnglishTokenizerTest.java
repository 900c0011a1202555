package org.hmmtagger.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.hmmtagger.core.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, {@code ¦} marks a cut between words with no space there, and {@code ¶} the end of a sentence. */
class EnglishTokenizerTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "I did¦n't¦, she ca¦n’t¦, we can¦not¦, they WO¦N'T and he should¦n't¦'ve",
                "Ann¦'s dog¦’s gon¦na eat the cats¦' food at O'Neill¦'s at six o'clock",
                "i do¦nt know¦, i¦m sure you ca¦nt",
                "it¦s a pity about its tail¦, as is her wont",
                "Wir sind im Garten",
                "le livre dont je parle",
                "the U.S.¦'s envoy met Dr. J. R. Okafor¦, Ph.D.¦, at 5 p.m. on Jan. 3",
                "see No. 4 and fig. 2¦, e.g. Smith et al. or E\u0301. Zola",
                "a well¦-¦known e-mail from a non-profit co-owner in the mid-1990s",
                "1,234.50 or .5 or 3/4 or 12¦% or 10¦-¦20 or 500¦-¦1000",
                "$¦5¦m¦, US$¦4¦, €¦3,50¦, 20¦kg¦, 9:30¦am¦, 3D¦, 3M¦'s¦, 21st¦, 1980s¦, 80's¦, '09",
                "on 12/31/2031 or 2031-12-31 call 212-555-0142 or +44 20 5550",
                "(¦https://example.org/a_(b)?q=1&r=2¦)¦, www.example.org/x¦, <¦a.b+c@example.org¦>",
                "open notes-v2.txt or a .pdf with java.util.List in C++ or C#",
                "@ann_b likes #tagging¦, AT&T and¦/¦or #¦1 w/o milk",
                "nice :-) sad¦:( ok ;) <3 ^_^",
                "“¦Well¦”¦—¦'¦maybe¦' -- ask 'em¦...¦or not¦?!",
                "go¦👩🏽‍🚀¦👨‍👩‍👧¦🇫🇷¦🇯🇵¦❤️¦1️⃣¦#️⃣",
                "nai\u0308ve Привет¦, κόσμε हिन्दी می‌روم 𐌰𐌱 hy\u00ADphen"
            })
    void cutsWords(String marked) {
        assertCuts(marked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Steve Jobs¦, 42 years old¦, will join Apple¦.¶ He did¦n't say when¦.",
                "She said¦, \"¦Go home¦.¦\"¶ (¦Nobody did¦.¦)¶ Odd¦!",
                "\"¦Why¦?¦\" she asked¦.¶ “¦Stop¦!¦” Ben shouted¦.",
                "Mr. Li of Acme Inc. visited the U.S. Senate¦.¶ So did I¦.¶ Ann I. Reed stayed¦.",
                "They moved to the U.K¦.¶ The rest sell nuts¦, bolts¦, etc¦.",
                "I said no¦.¶ Nobody sat¦.¶ It was 1999¦.¶ Prices fell¦.",
                "Well¦... maybe . . . or not¦…¶ Who knows¦?",
                "thx for that¦.¶ see u soon¦! :)¶ bye",
                "It broke¦.¶They fixed it¦.",
                "1¦. Open the box¦.¶ 2¦. Close it¦.",
                "「¦你好¦。¦」¶再见¦！¶好",
                "यह घर है¦।¶ वह पेड़ है¦।",
                "a hard\nwrapped\r\nline\rof prose",
                "Title¶\n\nbody¶ \r\n \t\r\nmore¶\r\rlast¶\u2029end"
            })
    void cutsSentences(String marked) {
        assertCuts(marked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "It cost €¦5 or ¥¦300 😀",
                "₹¦999¦, ₿¦.5¦, 30¦€¦, ₩¦5,000¦, Rs¦500¦, USD¦20¦, RS232¦, rated €€€",
                "Up¦! ⏰¶ Go ↩️¦.¶ I ❤️ New York 😂¦😂¶ We should go"
            })
    void cutsCurrencySignsAndEmojiByTheirClass(String marked) {
        assertCuts(marked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "The bridge fell¦.¦[¦4¦]¶ Nobody was hurt¦.¶ The bridge fell¦.¦⁴¶ Nobody was hurt¦.",
                "He left¦.¦[¦1¦, 2¦]¦[¦citation needed¦]¶ Few saw¦.¦¹²¶ Some did¦.¦†¶ Odd¦. [¦7¦]¶ Yes¦.¦12¶ Quite",
                "\"¦We appeal¦.¦\"¦[¦7¦]¶ Sales in the U.S.¦[¦3¦] rose¦, as in the U.K¦.¦[¦4¦]¶ Analysts wept",
                "[¦1¦] First title¦.¶ [¦2¦] Second title¦.",
                "in 1945¦⁶ trade¦⁷ of it¦² rose by 10⁶ km² or 2 mol⁻¹ of Ca²⁺ in H₂O"
            })
    void keepsAFootnoteMarkWithItsSentence(String marked) {
        assertCuts(marked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "The score was 12¦.¶They left¦.¶I saw 40C¦.¶Heat rose 5¦%¦.¶Wow¦!!¶Great",
                "Ask NASA¦.¶They know the U.S¦.¶We do not¦.¶ \"¦Stop¦.¦\"¶Ben did¦.¶ (¦Good¦.¦)¶Then go",
                "Mr.¦Smith of St.¦Louis wrote v2.3.1¦.¶Please read example.org¦.¶Then go"
            })
    void endsASentenceWhereTheSpaceIsMissing(String marked) {
        assertCuts(marked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "She holds a B.Sc. in physics¦, an M.Phil. and an LL.B.¦, or an M.Ed from Leeds",
                "the Fedn. of Lakeview Pkwy. and its mgmt. in Que.¦, as in Eq. (¦3¦) of Phys. Rev. Lett. 116",
                "Thx¦.¶ see the html¦.¶ it is 5 km¦.¶ of course"
            })
    void knowsAnAbbreviationByItsShape(String marked) {
        assertCuts(marked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "It was cooled to 77 K¦.¶ Resistance fell¦.¶ Take vitamin C¦.¶ Doctors agree¦.¶ Ask J. Smith¦.",
                "It boils at 100 °¦C¦.¶ Steam rises¦.¶ He got a B¦.¶ Mum wrote in C¦.¶ Programmers do¦.",
                "Take A and E¦.¶ Carrots help¦.¶ It is in R¦.¶ Users are glad¦.¶ It was B¦.¶ Question 4 is not¦.",
                "It took 12 N¦.¶ Friction at 12 N. Main Street weighs 3 lbs¦.¶ Ann and J. Adams are here¦.",
                "In 1999 J. Smith of 12 W. Main Street read C. Dickens on E. coli after World War I¦.¶ Peace came"
            })
    void tellsAnInitialFromACapitalThatEndsASentence(String marked) {
        assertCuts(marked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "It fell to -0.75¦, with an error of 2e-4¦, in 10¦-¦20 or 10 -¦20 runs",
                "(¦-1¦,¦-2¦)¦, x¦=¦−3¦, +1.2¦%¦, -.5¦, $¦-4¦, -5¦kg¦, 6.02E+23¦, 10^-3¦, 1½¦, a¦-¦1¦, 3 - 1"
            })
    void keepsSignsAndExponentsInANumber(String marked) {
        assertCuts(marked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "the __init__ method in __main__.py sets class_¦, _private¦, foo__bar and self._cache",
                "it is _¦really¦_ a _¦very nice¦_ or __¦very bad¦__ ____ idea",
                "call df.head¦(¦) or Array.prototype.map if a != b in std¦::¦vector",
                "run rm -rf --dry-run on /usr/local/bin¦, ~/.bashrc or C:\\Users\\me -¦but not yet"
            })
    void keepsTheNamesOfAProgramWhole(String marked) {
        assertCuts(marked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "thanks for the help¶ We can talk about The Times and Thank You for Smoking in an If statement",
                "1¦) The box is at https://example.org/a¶ https://example.org/b¶ Some like it¶ ----------¶ Ann",
                "Ann Lee 03/15/2031 04:03 PM¶ Ben called on 03/14/2031 09:00 AM Eastern time"
            })
    void endsASentenceThatHasNoStop(String marked) {
        assertCuts(marked);
    }

    @Test
    void invisibleCharactersSeparateWords() {
        assertThat(cut("\uFEFFa\u00A0b\u3000c\u200Bd\0e \u200D \uFE0F f\uFEFF")).isEqualTo("a b c d e f");
        assertThat(new EnglishTokenizer().tokenize(" \n\n\u200B\7")).isEmpty();
        assertThat(new EnglishTokenizer().tokenize("")).isEmpty();
    }

    /** Quadratic work on these would take hours, and recursion would overflow the stack. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                ".",
                "a-",
                "@",
                "a",
                "a.",
                "a@",
                "1,",
                "1-",
                "a's",
                "e-",
                "(",
                ". ",
                "a ",
                "\u0301",
                "👩‍",
                "_a ",
                "a__",
                "a._",
                "A.",
                "Ab.",
                ".[1]",
                "²",
                " -1",
                " /a",
                " --a",
                "1/1/1 1:1 A "
            })
    void losesNothingOfAMegabyteOfOnePattern(String pattern) {
        String text = pattern.repeat(1_000_000 / pattern.length()) + "a'";
        assertThat(cut(text).replaceAll("[ ¶\u200D]", "")).isEqualTo(text.replaceAll("[ \u200D]", ""));
    }

    private static void assertCuts(String marked) {
        String expected = marked.replace("¦", " ").replace("¶", " ¶ ").replaceAll("[\\s\u2029]+", " ");
        assertThat(cut(marked.replaceAll("[¦¶]", ""))).isEqualTo(expected);
    }

    private static String cut(String text) {
        List<Sentence> sentences = new EnglishTokenizer().tokenize(text);
        return sentences.stream().map(Sentence::toString).collect(Collectors.joining(" ¶ "));
    }
}
