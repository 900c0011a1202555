package org.hmmtagger.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hmmtagger.core.Sentence;

class TokenizerPropertiesTest {
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}\\x{FE00}-\\x{FE0F}\\x{E0100}-\\x{E01EF}]*");
    private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\p{Cc}\\x{200B}\\x{FEFF}]");
    private static final Pattern MARK = Pattern.compile("\\p{M}");

    @Provide
    Arbitrary<String> texts() {
        String pieces = "a I e- w/ U.S. Mr etc no n't 's 'em dont its cannot 1 80 555-0142 kg http:// www. .com ... :)"
                + " <3 US$ C++ Ph.D 𠮷 𝟙 🙂 🇫 🏽 The [4] ² ₂ B.Sc -1 2e-4 __ C:\\ ~/ -- K. € http://example.org";
        Arbitrary<String> piece = Arbitraries.oneOf(
                Arbitraries.of(pieces.split(" ", -1)),
                Arbitraries.of(pieces.split(" ", -1)),
                characters("....''’\"“”()[]<>-_/@#&*+=:;,!?…。$"),
                characters("     \n\r\t\0\u0085\u00A0\u3000\u200B\u200C\u200D\uFEFF\u00AD\uFE0F\u20E3\u0301\uD83D"),
                Arbitraries.integers().between(0, Character.MAX_CODE_POINT).map(Character::toString));
        return piece.list().ofMaxSize(30).map(list -> String.join("", list));
    }

    @Property(seed = "1", tries = 10_000)
    void wordsAreTheVisibleTextInOrder(@ForAll("texts") String text) {
        int position = 0;
        for (Sentence sentence : new EnglishTokenizer().tokenize(text)) {
            assertThat(sentence.size()).isPositive();
            for (int i = 0; i < sentence.size(); i++) {
                assertThat(sentence.start(i)).isGreaterThanOrEqualTo(position);
                assertThat(text.substring(position, sentence.start(i))).matches(INVISIBLE);
                position = sentence.end(i);
                assertThat(sentence.word(i))
                        .isNotEmpty()
                        .isEqualTo(text.substring(sentence.start(i), position))
                        .doesNotContainPattern(SPACE);
            }
        }
        assertThat(text.substring(position)).matches(INVISIBLE);
    }

    @Property(seed = "2", tries = 10_000)
    void noCharacterIsCutInTwo(@ForAll("texts") String text) {
        for (Sentence sentence : new EnglishTokenizer().tokenize(text)) {
            for (int i = 0; i < sentence.size() && sentence.end(i) < text.length(); i++) {
                int end = sentence.end(i);
                assertThat(Character.isSurrogatePair(text.charAt(end - 1), text.charAt(end)))
                        .isFalse();
                assertThat(Character.toString(text.codePointAt(end))).doesNotMatch(MARK);
            }
        }
    }

    @Property(seed = "3", tries = 3000)
    void aBlankLineEndsASentence(@ForAll("texts") String first, @ForAll("texts") String second) {
        List<Sentence> sentences = new EnglishTokenizer().tokenize(first + "\n\n" + second);
        assertThat(sentences).noneMatch(s -> s.start(0) < first.length() && s.end(s.size() - 1) > first.length());
    }

    private static Arbitrary<String> characters(String all) {
        return Arbitraries.of(all.toCharArray()).map(String::valueOf);
    }
}
