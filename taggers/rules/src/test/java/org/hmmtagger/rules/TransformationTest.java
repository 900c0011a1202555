package org.hmmtagger.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.Sentence;

/** Holds the indexed tagger to the plain meaning of a rule list: every rule in turn, at every word. */
class TransformationTest {
    private static final List<Sentence> CORPUS = Corpora.random(1, 30);
    private static final RuleTagger START = Rules.parse("", "r").withLexiconOf(CORPUS);
    private static final List<String> TAGS = List.of("A", "B", "C", "D");
    private static final List<String> ITEMS = List.of("A", "B", "C", "D", "\"w1b\"", "\"w3d\"", "<start>", "<end>");

    private record Ask(boolean negated, int first, int last, boolean can, List<String> items) {
        static Ask random(Random random) {
            int first = random.nextInt(7) - 3;
            return new Ask(
                    random.nextInt(5) == 0,
                    first,
                    random.nextInt(3) == 0 ? random.nextInt(9) - 4 : first,
                    random.nextInt(4) == 0,
                    Stream.generate(() -> ITEMS.get(random.nextInt(ITEMS.size())))
                            .limit(1 + random.nextInt(2))
                            .toList());
        }

        boolean holds(Sentence sentence, List<String> tags, List<List<String>> readings, int position) {
            List<String> seen = new ArrayList<>();
            for (int at = position + Math.min(first, last); at <= position + Math.max(first, last); at++) {
                if (at < 0 || at >= sentence.size()) {
                    seen.add(at < 0 ? "<start>" : "<end>");
                } else {
                    seen.add('"' + sentence.word(at).toLowerCase(Locale.ROOT) + '"');
                    seen.addAll(can ? readings.get(at) : List.of(tags.get(at)));
                }
            }
            return items.stream().anyMatch(seen::contains) != negated;
        }

        @Override
        public String toString() {
            return (negated ? "not " : "") + first + ".." + last + (can ? " can " : " ") + String.join("|", items);
        }
    }

    private record Change(String from, String to, Ask one, Ask two) {
        @Override
        public String toString() {
            return "change " + from + " to " + to + " if " + one + " and " + two;
        }
    }

    @Property(seed = "1", tries = 150)
    void theIndexesChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<Change> rules = Stream.generate(() -> new Change(
                        random.nextInt(5) == 0 ? "any" : TAGS.get(random.nextInt(4)),
                        TAGS.get(random.nextInt(4)),
                        Ask.random(random),
                        Ask.random(random)))
                .limit(random.nextInt(140))
                .toList();
        RuleTagger tagger = Rules.parse(rules.stream().map(Change::toString).collect(Collectors.joining("\n")), "r")
                .withLexiconOf(CORPUS);
        for (Sentence sentence : Corpora.random(seed, 10)) {
            List<List<String>> readings = START.readings(sentence);
            List<String> tags = new ArrayList<>(START.tag(sentence).tags());
            for (Change rule : rules) {
                List<String> before = List.copyOf(tags);
                for (int i = 0; i < sentence.size(); i++) {
                    if ((rule.from().equals("any") || rule.from().equals(before.get(i)))
                            && rule.one().holds(sentence, before, readings, i)
                            && rule.two().holds(sentence, before, readings, i)) {
                        tags.set(i, rule.to());
                    }
                }
            }
            assertThat(tagger.tag(sentence).tags()).isEqualTo(tags);
        }
    }
}
