import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.treebank.internal.edits.LemmaTrainer;
import org.hmmtagger.treebank.internal.labels.LabelTrainer;
import org.hmmtagger.treebank.internal.linear.Evidence;

/** Trains the stages that en-full adds to en, on the Web Treebank's own Penn tags: FullModel DATA MODEL. */
final class FullModel {
    /** A line of AGID for a word in small letters whose part of speech is not in doubt. */
    private static final Pattern ENTRY = Pattern.compile("(\\p{Lower}+) ([NVA]): (.*)");

    /** A form that AGID does not mark as doubtful, with any level of rarity and note. */
    private static final Pattern FORM = Pattern.compile("(\\p{Lower}+)( .*)?");

    private FullModel() {}

    public static void main(String[] args) throws IOException {
        Path data = Path.of(args[0]);
        List<Sentence> inflections = inflections(data.resolve("english/lexicons"));
        Set<String> listed =
                inflections.stream().map(form -> formAndTag(form, 0)).collect(Collectors.toSet());
        List<Sentence> ewt =
                CorpusReader.readAll(
                                data.resolve("ewt/train.conllu"),
                                ReadOptions.tagged().withLayers())
                        .stream()
                        .map(sentence -> withoutMisleadingTypos(sentence, listed))
                        .toList();
        Training training = Training.defaults();
        Evidence penn = new Evidence(List.of(Layers.XPOS), null);
        Evidence both = new Evidence(List.of(Layers.XPOS, Layers.UPOS), null);
        Sentence placeholder = Sentence.of(".").withTags(List.of("."));
        Model model = Model.of(Methods.trainer("baseline").train(List.of(placeholder)))
                .withPart(Layers.UPOS, LabelTrainer.train(Layers.UPOS, penn, ewt, training))
                .withPart(Layers.FEATS, LabelTrainer.train(Layers.FEATS, both, ewt, training))
                .withPart(Layers.LEMMA, LemmaTrainer.train(both, ewt, inflections, training))
                .withFact(
                        "further layers",
                        "from the UD English Web Treebank; lemmas of other words from AGID, by Atkinson, ranked by"
                                + " WordNet, by Princeton University");
        ModelFile.write(model, Path.of(args[1]));
    }

    private static String formAndTag(Sentence sentence, int index) {
        return sentence.word(index).toLowerCase(Locale.ROOT) + " "
                + sentence.layer(Layers.XPOS).get(index);
    }

    /**
     * The treebank gives a typo the lemma that was meant, as "lose" to "loose". A real word must not learn that, nor a
     * rare word that it is a typo.
     */
    private static Sentence withoutMisleadingTypos(Sentence sentence, Set<String> listed) {
        List<String> features = new ArrayList<>(sentence.layer(Layers.FEATS));
        List<String> lemmas = new ArrayList<>(sentence.layer(Layers.LEMMA));
        for (int i = 0; i < sentence.size(); i++) {
            if (features.get(i).contains("Typo=Yes") && listed.contains(formAndTag(sentence, i))) {
                features.set(i, Sentence.NO_TAG);
                lemmas.set(i, Sentence.NO_TAG);
            }
            features.set(
                    i, features.get(i).replaceAll("Typo=Yes\\||\\|Typo=Yes", "").replace("Typo=Yes", "_"));
        }
        return sentence.withLayer(Layers.FEATS, features).withLayer(Layers.LEMMA, lemmas);
    }

    /** Returns each form as a sentence. The commoner lemma comes first, and so wins: "leaves" as a noun is of "leaf". */
    private static List<Sentence> inflections(Path lexicons) throws IOException {
        Map<String, Integer> uses = new HashMap<>();
        for (String line : Corpora.lines(lexicons.resolve("wordnet/cntlist.rev.gz"))) {
            int mark = line.indexOf('%');
            char part = " NVAAA".charAt(line.charAt(mark + 1) - '0');
            uses.merge(line.substring(0, mark) + part, Integer.parseInt(line.split(" ")[2]), Integer::sum);
        }
        List<Sentence> forms = new ArrayList<>();
        Corpora.lines(lexicons.resolve("agid/infl.txt.gz")).stream()
                .map(ENTRY::matcher)
                .filter(Matcher::matches)
                .sorted(Comparator.comparingInt(entry -> -uses.getOrDefault(entry.group(1) + entry.group(2), 0)))
                .forEachOrdered(entry -> addForms(entry.group(1), entry.group(2), entry.group(3), forms));
        return forms;
    }

    private static void addForms(String lemma, String part, String inflections, List<Sentence> forms) {
        String[] slots = (lemma + " | " + inflections).split(" \\| ");
        List<String> tags =
                switch (part + slots.length) {
                    case "N2" -> List.of("NN", "NNS");
                    case "A3" -> List.of("JJ", "JJR RBR", "JJS RBS");
                    case "V4" -> List.of("VB VBP", "VBD VBN", "VBG", "VBZ");
                    case "V5" -> List.of("VB VBP", "VBD", "VBN", "VBG", "VBZ");
                    default -> List.of();
                };
        for (int slot = 0; slot < tags.size(); slot++) {
            for (String variant : slots[slot].split(", ")) {
                Matcher form = FORM.matcher(variant);
                for (String tag : form.matches() ? tags.get(slot).split(" ") : new String[0]) {
                    forms.add(Sentence.of(form.group(1))
                            .withLayer(Layers.XPOS, List.of(tag))
                            .withLayer(Layers.UPOS, List.of(universal(tag)))
                            .withLayer(Layers.LEMMA, List.of(lemma)));
                }
            }
        }
    }

    private static String universal(String penn) {
        return switch (penn.charAt(0)) {
            case 'N' -> "NOUN";
            case 'V' -> "VERB";
            case 'J' -> "ADJ";
            default -> "ADV";
        };
    }
}
