import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.io.TextFiles;

/** The files that the steps share. Their tags join a Penn tag and a universal one, as in {@code VBZ+AUX}. */
final class Corpora {
    private Corpora() {}

    static String join(String penn, String universal) {
        return penn + "+" + universal;
    }

    static List<String> lines(Path file) throws IOException {
        try (BufferedReader in = new BufferedReader(
                TextFiles.read(file, file.toString(), StandardCharsets.UTF_8, System.err::println))) {
            return in.lines().toList();
        }
    }

    /** Returns the MASC documents that are kept for testing, which are every tenth from the sixth, or all the others. */
    static List<Sentence> masc(Path data, boolean heldOut) throws IOException {
        List<Sentence> sentences = new ArrayList<>();
        List<String> words = new ArrayList<>();
        List<String> tags = new ArrayList<>();
        int document = -1;
        for (String line : lines(data.resolve("english/masc/masc.conllu.gz"))) {
            if (line.startsWith("# newdoc")) {
                document++;
            } else if (line.isEmpty() && !words.isEmpty()) {
                sentences.add(Sentence.of(words).withTags(tags));
                words = new ArrayList<>();
                tags = new ArrayList<>();
            } else if (!line.isEmpty() && !line.startsWith("#") && (document % 10 == 5) == heldOut) {
                String[] fields = line.split("\t");
                words.add(fields[1]);
                tags.add(fields[4]);
            }
        }
        return sentences;
    }

    static CorpusReader open(Path file) throws IOException {
        return CorpusReader.open(List.of(file), ReadOptions.tagged().withFormat(Format.COLUMNS));
    }

    static void write(Path file, List<Sentence> sentences) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (Sentence sentence : sentences) {
                for (int i = 0; i < sentence.size(); i++) {
                    out.write(sentence.word(i) + "\t" + sentence.tag(i) + "\n");
                }
                out.write("\n");
            }
        }
    }
}
