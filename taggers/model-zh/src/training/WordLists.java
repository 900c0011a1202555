package org.hmmtagger.models.zh.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.hmmtagger.core.Lexicon;

/**
 * Merges the word lists into one lexicon. A common word's first tag is its classes, as {@code a+v!}. Another's is
 * jieba's tag, or a guess in jieba's terms, with {@code ?} after it unless CC-CEDICT has the word. Further tags say what CC-CEDICT's senses show.
 */
final class WordLists {
    /** Longer entries are phrases that the treebank cuts anyway, except for foreign names and what CC-CEDICT lists. */
    private static final int LONGEST_COMPOUND = 4;

    private static final int LONGEST_WORD = 7;

    /** What each further list of counts weighs beside jieba's, which is of print and lacks the words of speech. */
    private static final double SHARE_OF_MAINLAND = 0.5;

    private static final double SHARE_OF_TAIWAN = 0.1;

    /** The least counts of a word whose classes are given, of one that CC-CEDICT has, and of any other. */
    private static final double RAREST_COMMON = 200;

    private static final double RAREST_IN_DICTIONARY = 10;

    private static final double RAREST = 2;

    private static final Map<String, String> SUBJECTS = new TreeMap<>(Map.of(
            "IT",
            "n",
            "animal",
            "n",
            "caijing",
            "n",
            "car",
            "n",
            "chengyu",
            "i",
            "diming",
            "ns",
            "food",
            "n",
            "law",
            "n",
            "lishimingren",
            "nr",
            "medical",
            "n"));

    private static final Map<String, Pattern> SENSES = new TreeMap<>(Map.of(
            "verb", Pattern.compile("(^|/)(\\([^)]*\\) )?to [a-z]"),
            "idiom", Pattern.compile("\\(idiom"),
            "person", Pattern.compile("^[^/]*\\((c\\. )?\\d+( BC)?-(\\d+( BC)?)?\\)"),
            "noun", Pattern.compile("CL:"),
            "measure", Pattern.compile("(?i)(^|/)\\(?classifier"),
            "surname", Pattern.compile("^(two-character )?surname "),
            "adverb", Pattern.compile("(^|/)[a-z]{3,}ly(/|;|$)"),
            "adjective", Pattern.compile("(^|/)[a-z]{2,}(ful|ous|ive|ble|ic|less|ant|ent|ed|[^l]y|al)(/|;|$)")));

    private static final class Word {
        double count;
        String tag = "";
        boolean inDictionary;
        final Set<String> senses = new TreeSet<>();
        final Set<String> classes = new TreeSet<>();
    }

    private final Map<String, Word> words = new TreeMap<>();
    private final Scripts scripts;

    WordLists(Sources sources, Scripts scripts, Path classes) throws IOException {
        this.scripts = scripts;
        double total = 0;
        for (String[] row : sources.rows("jieba/dict.txt.gz", " ")) {
            double count = Double.parseDouble(row[1]);
            total += count;
            if (row[0].length() <= (row[2].equals("nrt") ? LONGEST_WORD : LONGEST_COMPOUND)) {
                Word word = word(row[0]);
                word.tag = count > word.count ? row[2] : word.tag;
                word.count += count;
            }
        }
        for (String[] row : sources.rows("cedict/cedict.tsv.gz", "\t")) {
            addSenses(row);
        }
        for (Map.Entry<String, String> subject : SUBJECTS.entrySet()) {
            for (String[] row : sources.rows("thuocl/THUOCL_" + subject.getKey() + ".txt.gz", "\\s+")) {
                if (row[0].length() <= LONGEST_COMPOUND) {
                    Word word = word(row[0]);
                    word.tag = word.tag.isEmpty() ? subject.getValue() : word.tag;
                }
            }
        }
        for (String line : Files.readAllLines(classes)) {
            List<String> fields = List.of(line.split(" "));
            fields.subList(1, fields.size())
                    .forEach(spelled -> word(spelled).classes.add(fields.get(0)));
        }
        addCounts(sources.rows("pinyin-simp/pinyin_simp.dict.yaml.gz", "\t"), 2, SHARE_OF_MAINLAND * total);
        addCounts(sources.rows("mcbopomofo/phrase.occ.gz", " "), 1, SHARE_OF_TAIWAN * total);
    }

    private Word word(String spelled) {
        return words.computeIfAbsent(scripts.fold(spelled), unseen -> new Word());
    }

    private void addSenses(String[] row) {
        if (row.length < 4 || row[1].length() > LONGEST_WORD) {
            return;
        }
        for (String spelled : List.of(row[0], row[1])) {
            Word word = word(spelled);
            word.inDictionary = true;
            SENSES.forEach((name, pattern) -> {
                if (pattern.matcher(row[3]).find()) {
                    word.senses.add(name);
                }
            });
            if (Character.isUpperCase(row[2].charAt(0)) && spelled.length() > 1) {
                word.senses.add("name");
            }
        }
    }

    /** An input method also lists phrases that are no words, so its counts go only to words that are listed already. */
    private void addCounts(List<String[]> rows, int column, double total) {
        List<String[]> counted = rows.stream()
                .filter(row ->
                        row.length > column && row[column].matches("\\d+") && words.containsKey(scripts.fold(row[0])))
                .toList();
        double sum = counted.stream()
                .mapToDouble(row -> Double.parseDouble(row[column]))
                .sum();
        counted.forEach(row -> word(row[0]).count += total / sum * Double.parseDouble(row[column]));
    }

    /** Returns the words that have a tag of jieba's and a length, with their counts. */
    Map<String, Double> tagged(String tag, int length) {
        Map<String, Double> found = new TreeMap<>();
        words.forEach((spelled, word) -> {
            if (spelled.length() == length && (word.tag.startsWith(tag) || word.senses.contains(tag))) {
                found.put(spelled, word.count);
            }
        });
        return found;
    }

    /** Tells whether a word has classes, and is neither a noun nor an adjective by them. */
    boolean isVerbOrParticle(String spelled) {
        Word word = words.get(spelled);
        return word != null && !word.classes.isEmpty() && !word.classes.contains("n") && !word.classes.contains("a");
    }

    Lexicon toLexicon() {
        Lexicon.Builder lexicon = Lexicon.builder();
        words.forEach((spelled, word) -> {
            if (spelled.codePoints().anyMatch(Character::isIdeographic)) {
                lexicon.add(spelled, Math.max(word.count, rarest(word)), tags(spelled, word));
            }
        });
        return lexicon.build();
    }

    private static double rarest(Word word) {
        return !word.classes.isEmpty() ? RAREST_COMMON : word.inDictionary ? RAREST_IN_DICTIONARY : RAREST;
    }

    private List<String> tags(String spelled, Word word) {
        String guess = word.senses.contains("name") ? "nz" : word.senses.contains("verb") ? "v" : "n";
        // jieba calls many a verb with its object a noun, as 放风筝.
        boolean isVerbal = spelled.length() == 3 && word.tag.matches("[nl]|nr") && word.senses.equals(Set.of("verb"));
        String tag = word.tag.isEmpty() || isVerbal ? guess : word.tag;
        List<String> tags = new ArrayList<>();
        if (word.classes.isEmpty()) {
            tags.add(word.inDictionary ? tag : tag + "?");
            tags.addAll(word.senses);
        } else {
            tags.add(String.join("+", word.classes) + "!");
            word.senses.stream().filter("surname"::equals).forEach(tags::add);
        }
        if (!isOneWord(spelled, word, tag)) {
            tags.add("phrase");
        }
        return tags;
    }

    /** Tells whether a compound is a verb or adverb of one character before a word of two, as 吃火锅. */
    private boolean opensClause(String spelled, String tag) {
        Word first = words.get(spelled.substring(0, 1));
        Word front = words.get(spelled.substring(0, 2));
        return tag.matches("n|l|vn")
                && first != null
                && first.tag.matches("[vdp]|zg|r")
                && (front == null || !front.inDictionary);
    }

    /**
     * Tells whether two characters that the segmenter parted are more likely a function word and its neighbour than
     * the word that they spell, as in 把门打开 and 两个人.
     */
    private boolean isAccidental(String spelled, String tag) {
        Word first = spelled.length() == 2 ? words.get(spelled.substring(0, 1)) : null;
        if (first == null || tag.matches("[cd]")) {
            return false;
        }
        return first.classes.contains("dt")
                ? spelled.endsWith("是")
                : !tag.equals("r")
                        && first.tag.matches("[rpdq]|zg")
                        && first.classes.stream().anyMatch(kind -> kind.matches("[rpdq]"));
    }

    /** Tells whether coarse cutting may join its parts: not those of a person's name, a quantity or a free compound. */
    private boolean isOneWord(String spelled, Word word, String tag) {
        Word first = words.get(spelled.substring(0, 1));
        boolean isPerson = first != null
                && first.senses.contains("surname")
                && (word.inDictionary ? word.senses.contains("person") : tag.equals("nr") || tag.equals("nrfg"));
        if (spelled.length() == 1
                || spelled.equals("一个")
                || word.classes.contains("n")
                || (word.inDictionary && spelled.endsWith("主义"))) {
            return true;
        }
        boolean isQuantity = tag.matches("m|t|ns") && spelled.matches("[一两二三四五六七八九几第年].{1,2}");
        if (isPerson
                || isQuantity
                || isAccidental(spelled, tag)
                || (!tag.matches("p|c") && spelled.matches(".*[了着]|.的|副.."))) {
            return false;
        }
        return switch (spelled.length()) {
            case 2 -> word.inDictionary;
            case 3 -> word.inDictionary || (tag.matches("n|ns|nt|nrt|vn|l|b|j|z|a|s") && !opensClause(spelled, tag));
            default ->
                word.inDictionary ? tag.matches("[ilzj]|ns|nrt") || word.senses.contains("idiom") : tag.equals("nrt");
        };
    }
}
