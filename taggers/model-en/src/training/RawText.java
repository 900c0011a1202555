import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.text.EnglishTokenizer;

/** Writes the sentences for the teacher to tag, one a line: RawText DATA WORK. */
final class RawText {
    private static final int LONGEST_SENTENCE = 45;

    /** The teacher has seen next to nothing outside these characters. */
    private static final Pattern PLAIN = Pattern.compile("[!-~\\p{IsLatin}‘’“”–—…]{1,30}");

    private final Tokenizer tokenizer = new EnglishTokenizer();

    /** No sentence is written twice, nor one of the MASC documents that are kept for testing. */
    private final Set<String> taken = new HashSet<>();

    public static void main(String[] args) throws IOException {
        Path data = Path.of(args[0]);
        RawText text = new RawText();
        Corpora.masc(data, true).forEach(sentence -> text.taken.add(letters(sentence)));
        try (Writer out = Files.newBufferedWriter(Path.of(args[1], "raw.txt"))) {
            text.copy(data.resolve("english/raw/commonvoice.txt.gz"), 10, out);
            text.copy(data.resolve("english/raw/oanc.txt.gz"), 8, out);
            text.copy(data.resolve("english/raw/wikipedia.txt.gz"), 2, out);
        }
    }

    private void copy(Path file, int linesInTen, Writer out) throws IOException {
        List<String> lines = Corpora.lines(file);
        for (int i = 0; i < lines.size(); i++) {
            for (Sentence sentence : i % 10 < linesInTen ? tokenizer.tokenize(lines.get(i)) : List.<Sentence>of()) {
                if (sentence.size() <= LONGEST_SENTENCE
                        && sentence.words().stream().allMatch(PLAIN.asMatchPredicate())
                        && taken.add(letters(sentence))) {
                    out.write(String.join(" ", sentence.words()) + "\n");
                }
            }
        }
    }

    private static String letters(Sentence sentence) {
        StringBuilder letters = new StringBuilder();
        String.join("", sentence.words()).chars().filter(Character::isLetter).forEach(letters::appendCodePoint);
        return letters.toString().toLowerCase(Locale.ROOT);
    }
}
