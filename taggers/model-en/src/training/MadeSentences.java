import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;

/**
 * Makes the kinds of text that the corpora lack out of their tagged clauses: commands, headlines, short statements,
 * and sentences with defined terms, signed numbers, emoji or names in other scripts. MadeSentences WORK CORPUS...
 */
final class MadeSentences {
    private static final String NOUNS = "NN NNS NNP NNPS";
    private static final String BEFORE_HEAD = "NN NNP JJ JJR JJS CD POS HYPH";
    private static final String BREAKS = ". , : -LRB- -RRB- `` '' WDT WP WRB CC MD";
    private static final String LAST_WORDS = NOUNS + " PRP RB RP CD JJ";
    private static final int LONGEST_PREDICATE = 8;

    private static final double COMMANDS_A_ROOT = 3;
    private static final int MOST_COMMANDS_A_VERB = 60;
    private static final int HEADLINES = 40_000;
    private static final int MOST_BARE_CLAUSES_A_VERB = 12;
    private static final int WITH_SIGNS = 600;
    private static final int WITH_TERMS = 6_000;

    private static final String[] OPENINGS = {
        "please/UH/INTJ",
        "please/UH/INTJ",
        "do/VB/AUX not/RB/PART",
        "do/VB/AUX n't/RB/PART",
        "please/UH/INTJ do/VB/AUX not/RB/PART",
        "never/RB/ADV",
        "always/RB/ADV",
        "then/RB/ADV",
        "now/RB/ADV",
        "just/RB/ADV"
    };
    private static final String[] STOPS = {"././PUNCT", "././PUNCT", "././PUNCT", "!/./PUNCT", "", ""};
    private static final String[] LINKS = {"as/IN/SCONJ", "as/IN/SCONJ", "after/IN/SCONJ", "while/IN/SCONJ", ",/,/PUNCT"
    };

    private static final String[] NUMBER_SHAPES = {"-%s", "+%s", "−%s", "%se-7", "%se7", "%sE-12", "%se+12"};

    private final Random random = new Random(1);

    /** From a past form to the base form and the one in -s. */
    private final Map<String, String[]> presents = new HashMap<>();

    private final Map<String, List<List<Word>>> predicates = new TreeMap<>();
    private final Map<String, Integer> usesWithoutObject = new TreeMap<>();
    private final List<List<Word>> clauses = new ArrayList<>();
    private final List<List<Word>> shortSentences = new ArrayList<>();
    private final List<Sentence> made = new ArrayList<>();

    public static void main(String[] args) throws IOException {
        MadeSentences maker = new MadeSentences();
        for (String line : Corpora.lines(Path.of(args[0], "verbs.tsv"))) {
            String[] forms = line.split("\t");
            maker.presents.put(forms[0], new String[] {forms[1], forms[2]});
        }
        for (int i = 1; i < args.length; i++) {
            try (CorpusReader reader = Corpora.open(Path.of(args[i]))) {
                for (Entry entry = reader.next(); entry != null; entry = reader.next()) {
                    maker.collect(Word.of(entry.sentence()));
                }
            }
        }
        maker.makeCommands();
        maker.makeHeadlines();
        maker.makeStatements();
        maker.makeSigns();
        maker.makeNumbers();
        maker.makeTerms();
        Corpora.write(Path.of(args[0], "made.tsv"), maker.made);
    }

    private void collect(List<Word> words) {
        if (words.size() <= 12) {
            shortSentences.add(words);
        }
        for (int i = 1; i < words.size(); i++) {
            if (!words.get(i).isMainVerb("VB VBD VBZ VBP")
                    || !words.get(i).text().matches("[a-z]+")) {
                continue;
            }
            List<Word> predicate = predicate(words, i);
            String[] forms = presents.get(words.get(i).text());
            if (predicate.size() > 1 && forms != null && isCommandLike(words, i)) {
                List<Word> command = new ArrayList<>(predicate);
                String base = words.get(i).is("VB") ? words.get(i).text() : forms[0];
                command.set(0, new Word(base, "VB", "VERB"));
                predicates.computeIfAbsent(base, verb -> new ArrayList<>()).add(command);
            }
            if (forms != null && i + 1 < words.size() && words.get(i + 1).is(". , IN")) {
                usesWithoutObject.merge(forms[0], 1, Integer::sum);
            }
            int head = words.get(i - 1).is("MD") ? i - 2 : i - 1;
            List<Word> subject = subject(words, head);
            Word verb = subject.isEmpty() || predicate.isEmpty() ? null : present(words.get(i), words.get(head));
            if (verb != null) {
                List<Word> clause = new ArrayList<>(subject);
                clause.add(verb);
                clause.addAll(predicate.subList(1, predicate.size()));
                clauses.add(clause);
            }
        }
    }

    /** An infinitive makes a command, and so does any other verb that has an object. */
    private static boolean isCommandLike(List<Word> words, int verb) {
        return words.get(verb).is("VB")
                ? words.get(verb - 1).is("TO MD")
                : words.get(verb + 1).is("DT PRP$ NN NNS JJ RP");
    }

    /** Returns a verb and what follows it in its clause, cut before a preposition if it is long; or else nothing. */
    private static List<Word> predicate(List<Word> words, int verb) {
        int end = verb;
        for (int i = verb + 1; i <= Math.min(words.size(), verb + LONGEST_PREDICATE); i++) {
            boolean over = i == words.size() || words.get(i).is(BREAKS);
            if (i == verb + 1
                    ? over && (i == words.size() || words.get(i).is(". ,"))
                    : words.get(i - 1).is(LAST_WORDS) && (over || words.get(i).is("IN"))) {
                end = i;
            }
            if (over || words.get(i).is("VBD VBZ VBP")) {
                break;
            }
        }
        return List.copyOf(words.subList(verb, end));
    }

    /** Returns the noun phrase that ends at a word and opens a clause, without its article; or else nothing. */
    private static List<Word> subject(List<Word> words, int head) {
        if (head < 0
                || !words.get(head).is(NOUNS)
                || words.get(head).universal().equals("PRON")) {
            return List.of();
        }
        int start = head;
        while (start > 0 && head - start < 3 && words.get(start - 1).is(BEFORE_HEAD)) {
            start--;
        }
        int before = start > 0 && words.get(start - 1).is("DT PRP$") ? start - 2 : start - 1;
        boolean opens = before < 0
                || words.get(before).is(", : WRB ``")
                || words.get(before).universal().equals("SCONJ");
        return opens && !words.get(start).is("POS HYPH") ? words.subList(start, head + 1) : List.of();
    }

    private Word present(Word verb, Word subject) {
        String[] forms = presents.get(verb.text());
        boolean plural = subject.is("NNS NNPS");
        return forms == null ? null : new Word(forms[plural ? 0 : 1], plural ? "VBP" : "VBZ", "VERB");
    }

    /** Returns some of the clauses at random, with the commonest verbs thinned so that the others get their turn. */
    private List<List<Word>> sample(List<List<Word>> all, int count) {
        List<List<Word>> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        Map<String, Integer> uses = new HashMap<>();
        return shuffled.stream()
                .filter(clause -> uses.merge(clause.get(verbOf(clause)).text(), 1, Integer::sum) <= count / 200)
                .limit(count)
                .toList();
    }

    private static int verbOf(List<Word> clause) {
        int verb = 0;
        while (!clause.get(verb).isMainVerb("VB VBZ VBP")) {
            verb++;
        }
        return verb;
    }

    /** A verb's share follows the root of its count, since commands draw on rarer verbs than prose does. */
    private void makeCommands() {
        for (List<List<Word>> ofVerb : predicates.values()) {
            for (int n = (int) Math.min(MOST_COMMANDS_A_VERB, COMMANDS_A_ROOT * Math.sqrt(ofVerb.size())); n > 0; n--) {
                List<Word> predicate = ofVerb.get(random.nextInt(ofVerb.size()));
                List<Word> words = random.nextInt(6) == 0 ? any(OPENINGS) : new ArrayList<>();
                words.addAll(random.nextInt(5) < 2 ? withoutArticles(predicate) : predicate);
                words.addAll(any(STOPS));
                add(words);
            }
        }
    }

    private void makeHeadlines() {
        List<List<Word>> chosen = sample(clauses, HEADLINES);
        List<List<Word>> brief = new ArrayList<>(bareClauses());
        chosen.stream().filter(clause -> clause.size() - verbOf(clause) <= 2).forEach(brief::add);
        for (List<Word> clause : chosen) {
            List<Word> words = withoutArticles(clause);
            if (random.nextInt(5) == 0) {
                words.addAll(any(LINKS));
                List<Word> second = withoutArticles(brief.get(random.nextInt(brief.size())));
                second.replaceAll(word -> word.is("NN NNS") ? word.withText(word.lower()) : word);
                words.addAll(second);
            }
            add(words);
        }
    }

    /** Gives each verb that needs no object some plural subjects at random, so that rare verbs get their turn. */
    private List<List<Word>> bareClauses() {
        List<Word> subjects = clauses.stream()
                .map(clause -> clause.get(verbOf(clause) - 1))
                .filter(word -> word.is("NNS"))
                .toList();
        List<List<Word>> bare = new ArrayList<>();
        usesWithoutObject.forEach((verb, uses) -> {
            for (int n = (int) Math.min(MOST_BARE_CLAUSES_A_VERB, 2 * Math.sqrt(uses)); n > 0; n--) {
                bare.add(List.of(subjects.get(random.nextInt(subjects.size())), new Word(verb, "VBP", "VERB")));
            }
        });
        return bare;
    }

    /** A plural noun with a verb in the present, which running text seldom leaves so bare. */
    private void makeStatements() {
        for (List<Word> clause : bareClauses()) {
            List<Word> words = new ArrayList<>(clause);
            words.add(new Word(".", ".", "PUNCT"));
            add(words);
        }
    }

    /** Signed numbers, and those with an exponent. */
    private void makeNumbers() {
        List<List<Word>> counting = shortSentences.stream()
                .filter(words -> words.stream().anyMatch(MadeSentences::isDecimal))
                .toList();
        for (int i = 0; i < WITH_SIGNS; i++) {
            List<Word> words = new ArrayList<>(counting.get(random.nextInt(counting.size())));
            String shape = NUMBER_SHAPES[random.nextInt(NUMBER_SHAPES.length)];
            words.replaceAll(word -> isDecimal(word) ? word.withText(shape.formatted(word.text())) : word);
            add(words);
        }
    }

    private static boolean isDecimal(Word word) {
        return word.is("CD") && word.text().matches("\\d{1,2}(\\.\\d+)?");
    }

    private void makeSigns() {
        List<List<Word>> named = shortSentences.stream()
                .filter(words -> words.stream().anyMatch(word -> word.is("NNP")))
                .toList();
        for (int i = 0; i < WITH_SIGNS; i++) {
            List<Word> words = new ArrayList<>(shortSentences.get(random.nextInt(shortSentences.size())));
            if (random.nextBoolean() && words.size() > 1) {
                words.remove(words.size() - 1);
            }
            words.add(words.size(), new Word(Character.toString(0x1F600 + random.nextInt(4)), "NFP", "SYM"));
            add(words);
            words = new ArrayList<>(named.get(random.nextInt(named.size())));
            words.replaceAll(word -> word.is("NNP") ? new Word(cyrillicName(), "NNP", "PROPN") : word);
            add(words);
        }
    }

    /** Contracts and specifications give capitals to the common nouns that they define, as in "the Service Provider". */
    private void makeTerms() {
        for (int count = 0; count < WITH_TERMS; ) {
            List<Word> words = new ArrayList<>(shortSentences.get(random.nextInt(shortSentences.size())));
            int article = random.nextInt(words.size());
            int end = article + 1;
            for (;
                    words.get(article).is("DT")
                            && end < words.size()
                            && words.get(end).is("NN NNS");
                    end++) {
                words.set(end, words.get(end).capitalised());
            }
            if (end > article + 1) {
                add(words);
                count++;
            }
        }
    }

    private String cyrillicName() {
        return (char) ('А' + random.nextInt(32))
                + random.ints(1, 'а', 'я').mapToObj(Character::toString).collect(Collectors.joining());
    }

    private static List<Word> withoutArticles(List<Word> words) {
        return words.stream().filter(word -> !word.isArticle()).collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Word> any(String[] choices) {
        return Word.parse(choices[random.nextInt(choices.length)]);
    }

    private void add(List<Word> words) {
        words.set(0, words.get(0).capitalised());
        made.add(Word.sentence(words));
    }
}
