import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes what AGID and WordNet say of each common word, as a lexicon and as further numbers of its GloVe vector, and
 * the present forms of verbs: WordLists DATA WORK.
 */
final class WordLists {
    private static final List<String> TAGS = List.of(
            "NN NNS VB VBD VBN VBG VBZ JJ JJR JJS RB name mostly-noun mostly-verb mostly-adjective mostly-adverb"
                    .split(" "));

    /** WordNet's parts of speech, by their number in a sense key. */
    private static final List<String> PARTS = List.of("", "noun", "verb", "adjective", "adverb", "adjective");

    private static final Pattern ENTRY = Pattern.compile("(\\p{Alpha}+) ([NVA])(\\??): (.*)");

    /** A form that AGID marks neither as doubtful nor as archaic. */
    private static final Pattern SOUND_FORM = Pattern.compile("(\\p{Alpha}+)( [01](\\.\\d)?)?( \\{.*)?");

    private final Map<String, Set<String>> tags = new TreeMap<>();
    private final Map<String, int[]> uses = new HashMap<>();

    /** The words that are common, or are forms of one that is. */
    private final Set<String> common = new HashSet<>();

    /** From a verb's past or present form to its two present ones. */
    private final Map<String, String> presents = new TreeMap<>();

    public static void main(String[] args) throws IOException {
        Path lexicons = Path.of(args[0], "english/lexicons");
        WordLists lists = new WordLists();
        for (String line : Corpora.lines(lexicons.resolve("agid/2of12id.txt.gz"))) {
            lists.common.add(line.substring(0, line.indexOf(' ')));
        }
        for (String line : Corpora.lines(lexicons.resolve("wordnet/cntlist.rev.gz"))) {
            int mark = line.indexOf('%');
            int[] counts = lists.uses.computeIfAbsent(line.substring(0, mark), lemma -> new int[PARTS.size()]);
            counts[PARTS.indexOf(PARTS.get(line.charAt(mark + 1) - '0'))] += Integer.parseInt(line.split(" ")[2]);
        }
        lists.addIndex(lexicons.resolve("wordnet/index.adj.gz"), "JJ");
        lists.addIndex(lexicons.resolve("wordnet/index.adv.gz"), "RB");
        Corpora.lines(lexicons.resolve("agid/infl.txt.gz")).forEach(lists::addInflections);
        lists.writeVectors(lexicons.resolve("glove/glove-100d-top100k.txt.gz"), Path.of(args[1], "vectors.txt"));
        lists.writeLexicon(Path.of(args[1], "words.tsv"));
        Files.write(
                Path.of(args[1], "verbs.tsv"),
                lists.presents.entrySet().stream()
                        .map(verb -> verb.getKey() + "\t" + verb.getValue())
                        .toList());
    }

    private void addIndex(Path index, String tag) throws IOException {
        for (String line : Corpora.lines(index)) {
            String word = line.substring(0, line.indexOf(' '));
            if (word.matches("\\p{Alpha}+")) {
                add(word, tag, word);
            }
        }
    }

    private void addInflections(String line) {
        Matcher entry = ENTRY.matcher(line);
        if (!entry.matches()) {
            return;
        }
        String lemma = entry.group(1);
        if (Character.isUpperCase(lemma.charAt(0))) {
            add(lemma.toLowerCase(Locale.ROOT), "name", "");
            return;
        }
        if (!entry.group(3).isEmpty()) {
            return;
        }
        String[] slots = entry.group(4).split(" \\| ");
        List<String> slotTags =
                switch (entry.group(2) + slots.length) {
                    case "N1" -> List.of("NN", "NNS");
                    case "A2" -> List.of("", "JJR", "JJS");
                    case "V3" -> List.of("VB", "VBD VBN", "VBG", "VBZ");
                    case "V4" -> List.of("VB", "VBD", "VBN", "VBG", "VBZ");
                    default -> List.of();
                };
        if (slotTags.contains("VBZ") && common.contains(lemma)) {
            addPresents(
                    lemma,
                    slots[0].split("\\P{Alpha}", 2)[0],
                    slots[slots.length - 1].split("\\P{Alpha}", 2)[0]);
        }
        for (int slot = 0; slot < slotTags.size(); slot++) {
            for (String variant : slot == 0 ? new String[] {lemma} : slots[slot - 1].split(", ")) {
                Matcher form = SOUND_FORM.matcher(variant);
                if (form.matches() && !slotTags.get(slot).isEmpty()) {
                    add(form.group(1), slotTags.get(slot), lemma);
                }
            }
        }
    }

    /** A past form prevails over another verb's base form, as "found" and "saw" mostly should. */
    private void addPresents(String base, String past, String third) {
        presents.put(past, base + "\t" + third);
        presents.putIfAbsent(base, base + "\t" + third);
        presents.putIfAbsent(third, base + "\t" + third);
    }

    private void add(String word, String wordTags, String lemma) {
        Set<String> listed = tags.computeIfAbsent(word, key -> new TreeSet<>());
        listed.addAll(List.of(wordTags.split(" ")));
        if (common.contains(lemma)) {
            common.add(word);
        }
        int[] counts = uses.getOrDefault(lemma, new int[PARTS.size()]);
        int total = 0;
        for (int count : counts) {
            total += count;
        }
        for (int part = 1; part < counts.length; part++) {
            if (counts[part] > 0.7 * (total + 1)) {
                listed.add("mostly-" + PARTS.get(part));
            }
        }
    }

    private void writeVectors(Path glove, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (String line : Corpora.lines(glove)) {
                Set<String> listed = tags.getOrDefault(line.substring(0, line.indexOf(' ')), Set.of());
                out.write(line);
                for (String tag : TAGS) {
                    out.write(listed.contains(tag) ? " 1" : " 0");
                }
                out.write("\n");
            }
        }
    }

    private void writeLexicon(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (Map.Entry<String, Set<String>> word : tags.entrySet()) {
                if (common.contains(word.getKey())) {
                    out.write(word.getKey() + "\t" + String.join("\t", word.getValue()) + "\n");
                }
            }
        }
    }
}
