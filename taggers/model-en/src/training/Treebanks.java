import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.crf.FeatureTrainer;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.Marginals;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.text.EnglishTokenizer;

/** Writes the labelled corpora with joined tags, and MASC in EWT's conventions: Treebanks DATA WORK. */
final class Treebanks {
    /** How many times likelier EWT's tagger must find another tag, to overrule MASC's. */
    private static final double TRUST = Math.exp(5);

    /** The words whose MASC tags follow other conventions than EWT's. */
    private static final Pattern DISPUTED = Pattern.compile("(?i)to|\\P{Alnum}+");

    private static final String UNIVERSAL_TEMPLATES = """
            column1[0]
            column1[0] lower[0]
            column1[0] kind[0]
            column1[0] suffix3[0]
            column1[0] column1[1]
            column1[0] column1[-1]
            column1[0] lower[1]
            column1[0] lower[-1]
            column1[0] column1[1] column1[2]
            lower[0] column1[0] column1[1]
            lower[0] column1[0] column1[-1]
            lower[0] column1[1] column1[2]
            lower[0] lower[1]
            lower[0] lower[-1]
            lower[0] lower[-2]
            lower[0] column1[1..5]
            column1[0] column1[1..5]
            """;

    private Treebanks() {}

    public static void main(String[] args) throws IOException {
        Path data = Path.of(args[0]);
        Path work = Path.of(args[1]);
        List<Sentence> ewt = read(data.resolve("ewt/train.conllu"));
        write(work.resolve("ewt.tsv"), ewt);
        Tagger penn = ModelFile.read(work.resolve("ewt.model")).tagger();
        List<Sentence> spoken = new ArrayList<>(read(data.resolve("english/eslspok/train.conllu.gz")));
        spoken.removeIf(sentence ->
                !penn.tagSet().names().containsAll(sentence.columns().get(0)));
        write(work.resolve("eslspok.tsv"), spoken);
        Tagger universal = FeatureTrainer.perceptron()
                .withTemplates(UNIVERSAL_TEMPLATES)
                .train(ewt, Training.defaults().with("iterations", "6"));
        Tagger.Session session = penn.newSession();
        Decoder decoder = new Decoder();
        List<Sentence> masc = new ArrayList<>();
        for (Sentence original : Corpora.masc(data, false)) {
            Sentence sentence = splitAtHyphens(original);
            Marginals marginals = decoder.marginals(session.lattice(sentence, Constraints.none()));
            List<String> tags = IntStream.range(0, sentence.size())
                    .mapToObj(i -> reconcile(penn, marginals, sentence, i))
                    .toList();
            masc.add(universal.tag(Sentence.of(sentence.words()).withColumns(List.of(tags))));
        }
        write(work.resolve("masc.tsv"), masc);
    }

    /** Returns sentences with universal tags, and the Penn tags as their one column. */
    private static List<Sentence> read(Path file) throws IOException {
        List<Sentence> penn = CorpusReader.readAll(file, ReadOptions.tagged().withTagColumn("xpos"));
        List<Sentence> universal =
                CorpusReader.readAll(file, ReadOptions.tagged().withTagColumn("upos"));
        return IntStream.range(0, penn.size())
                .mapToObj(s -> universal.get(s).withColumns(List.of(penn.get(s).tags())))
                .toList();
    }

    private static void write(Path file, List<Sentence> sentences) throws IOException {
        List<Sentence> joined = new ArrayList<>();
        for (Sentence sentence : sentences) {
            joined.add(sentence.withTags(IntStream.range(0, sentence.size())
                    .mapToObj(i -> Corpora.join(sentence.columns().get(0).get(i), sentence.tag(i)))
                    .toList()));
        }
        Corpora.write(file, joined);
    }

    private static Sentence splitAtHyphens(Sentence sentence) {
        Tokenizer tokenizer = new EnglishTokenizer();
        List<String> words = new ArrayList<>();
        List<String> tags = new ArrayList<>();
        for (int i = 0; i < sentence.size(); i++) {
            String word = sentence.word(i);
            List<String> parts = word.indexOf('-') > 0
                    ? tokenizer.tokenize(word).stream()
                            .flatMap(part -> part.words().stream())
                            .toList()
                    : List.of(word);
            for (String part : parts) {
                words.add(part);
                tags.add(parts.size() > 1 || DISPUTED.matcher(part).matches() ? "" : sentence.tag(i));
            }
        }
        return Sentence.of(words).withTags(tags);
    }

    private static String reconcile(Tagger tagger, Marginals marginals, Sentence sentence, int position) {
        String best = "";
        double most = -1;
        for (int tag = 0; tag < tagger.tagSet().size(); tag++) {
            String name = tagger.tagSet().name(tag);
            double weight = marginals.probability(position, tag) * (name.equals(sentence.tag(position)) ? TRUST : 1);
            if (weight > most) {
                most = weight;
                best = name;
            }
        }
        return best;
    }
}
