import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.core.Sentence;

/** A word with its Penn tag and its universal one. */
record Word(String text, String penn, String universal) {
    static List<Word> of(Sentence sentence) {
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < sentence.size(); i++) {
            String[] tags = sentence.tag(i).split("\\+");
            words.add(new Word(sentence.word(i), tags[0], tags[1]));
        }
        return words;
    }

    /** Reads words written as in {@code "do/VB/AUX not/RB/PART"}. */
    static List<Word> parse(String words) {
        List<Word> parsed = new ArrayList<>();
        for (String word : words.isEmpty() ? new String[0] : words.split(" ")) {
            String[] fields = word.split("/");
            parsed.add(new Word(fields[0], fields[1], fields[2]));
        }
        return parsed;
    }

    static Sentence sentence(List<Word> words) {
        return Sentence.of(words.stream().map(Word::text).toList())
                .withTags(words.stream()
                        .map(word -> Corpora.join(word.penn, word.universal))
                        .toList());
    }

    /** Tells whether the Penn tag is one of some, parted by spaces. */
    boolean is(String tags) {
        return (" " + tags + " ").contains(" " + penn + " ");
    }

    boolean isArticle() {
        return is("DT") && List.of("a", "an", "the").contains(lower());
    }

    boolean isMainVerb(String tags) {
        return is(tags) && universal.equals("VERB");
    }

    String lower() {
        return text.toLowerCase(Locale.ROOT);
    }

    Word withText(String other) {
        return new Word(other, penn, universal);
    }

    Word capitalised() {
        return withText(Character.toUpperCase(text.charAt(0)) + text.substring(1));
    }
}
