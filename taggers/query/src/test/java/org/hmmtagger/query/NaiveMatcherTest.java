package org.hmmtagger.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.Sentence;

/** Draws a pattern together with its meaning, as the ends that it can reach from a start, by the JDK's regular expressions. */
class NaiveMatcherTest {
    private static final List<String> WORDS = List.of("a", "A", "ab", "b", "é", "É", "中");
    private static final List<String> TAGS = List.of("N", "NS", "V");
    private static final List<String> VALUES =
            List.of("a", "b", "a|b", "a.*", ".", "[ab]+", "É", "\\w", "[^a]", "N", "N.?", "V|NS", "n");

    private record Test(String text, BiPredicate<Sentence, Integer> holds) {}

    private record Part(String text, BiFunction<Sentence, Integer, TreeSet<Integer>> ends) {
        TreeSet<Integer> from(Sentence sentence, Iterable<Integer> starts) {
            TreeSet<Integer> reached = new TreeSet<>();
            starts.forEach(start -> reached.addAll(ends.apply(sentence, start)));
            return reached;
        }
    }

    @Property(seed = "1", tries = 3000)
    void hitsAreThoseOfANaiveMatcher(@ForAll long seed) {
        Random random = new Random(seed);
        Part pattern = part(random, 3);
        if (pattern.text.matches("[^\\[\"]*")) {
            pattern = sequence(pattern, word(random));
        }
        Query query = Query.compile(pattern.text);
        for (int i = 0; i < 5; i++) {
            int size = random.nextInt(9);
            Sentence sentence = Sentence.of(draw(random, WORDS, size))
                    .withTags(draw(random, TAGS, size))
                    .withLayer("lemma", draw(random, WORDS, size));
            assertThat(query.find(sentence)).as("%s in %s", query, sentence).isEqualTo(hits(pattern, sentence));
        }
    }

    private static List<Hit> hits(Part pattern, Sentence sentence) {
        List<Hit> hits = new ArrayList<>();
        int start = 0;
        while (start < sentence.size()) {
            TreeSet<Integer> ends = pattern.ends.apply(sentence, start);
            if (ends.higher(start) == null) {
                start++;
            } else {
                hits.add(new Hit(sentence, start, ends.last()));
                start = ends.last();
            }
        }
        return hits;
    }

    private static List<String> draw(Random random, List<String> choices, int count) {
        return random.ints(count, 0, choices.size()).mapToObj(choices::get).toList();
    }

    private static TreeSet<Integer> only(boolean present, int end) {
        return new TreeSet<>(present ? List.of(end) : List.of());
    }

    private static Part part(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 14)) {
            case 0 ->
                random.nextBoolean()
                        ? new Part("<s>", (sentence, at) -> only(at == 0, at))
                        : new Part("</s>", (sentence, at) -> only(at == sentence.size(), at));
            case 1, 2, 3, 4 -> word(random);
            case 5, 6, 7, 8 -> sequence(part(random, depth - 1), part(random, depth - 1));
            case 9, 10 -> choice(part(random, depth - 1), part(random, depth - 1));
            default -> repeated(random, part(random, depth - 1));
        };
    }

    private static Part sequence(Part first, Part second) {
        return new Part(
                first.text + " " + second.text,
                (sentence, at) -> second.from(sentence, first.ends.apply(sentence, at)));
    }

    private static Part choice(Part first, Part second) {
        return new Part("(" + first.text + " | " + second.text + ")", (sentence, at) -> {
            TreeSet<Integer> ends = first.ends.apply(sentence, at);
            ends.addAll(second.ends.apply(sentence, at));
            return ends;
        });
    }

    private static Part repeated(Random random, Part body) {
        int kind = random.nextInt(8);
        String sign =
                List.of("?", "*", "+", "{2}", "{0}", "{1,3}", "{,2}", "{2,}").get(kind);
        int least = List.of(0, 0, 1, 2, 0, 1, 0, 2).get(kind);
        int most = List.of(1, 11, 11, 2, 0, 3, 2, 11).get(kind);
        return new Part("(" + body.text + ")" + sign, (sentence, at) -> {
            TreeSet<Integer> ends = only(least == 0, at);
            TreeSet<Integer> reached = only(true, at);
            for (int times = 1; times <= most; times++) {
                TreeSet<Integer> before = reached;
                reached = body.from(sentence, before);
                if (times >= least) {
                    ends.addAll(reached);
                    if (reached.equals(before)) {
                        break;
                    }
                }
            }
            return ends;
        });
    }

    private static Part word(Random random) {
        Test test = random.nextInt(4) == 0 ? new Test("", (sentence, at) -> true) : test(random, 2);
        boolean bare = test.text.matches("word=\\S*") && random.nextBoolean();
        return new Part(
                bare ? test.text.substring("word=".length()) : "[" + test.text + "]",
                (sentence, at) -> only(at < sentence.size() && test.holds.test(sentence, at), at + 1));
    }

    private static Test test(Random random, int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(8);
        if (kind < 5) {
            return comparison(random);
        }
        Test first = test(random, depth - 1);
        Test second = test(random, depth - 1);
        Test third = test(random, depth - 1);
        return switch (kind) {
            case 5 -> new Test("!(" + first.text + ")", first.holds.negate());
            case 6 -> new Test(first.text + " & " + second.text, first.holds.and(second.holds));
            default ->
                new Test(
                        "(" + first.text + " | " + second.text + " & " + third.text + ")",
                        first.holds.or(second.holds.and(third.holds)));
        };
    }

    private static Test comparison(Random random) {
        String attribute = draw(random, List.of("word", "lemma", "tag"), 1).get(0);
        String value = draw(random, VALUES, 1).get(0);
        boolean anyCase = random.nextInt(4) == 0;
        boolean negated = random.nextInt(3) == 0;
        Pattern regex = Pattern.compile((anyCase ? "(?iU)" : "(?U)") + value);
        return new Test(attribute + (negated ? "!=\"" : "=\"") + value + (anyCase ? "\"%c" : "\""), (sentence, at) -> {
            List<String> values = attribute.equals("word")
                    ? sentence.words()
                    : attribute.equals("tag") ? sentence.tags() : sentence.layer("lemma");
            return regex.matcher(values.get(at)).matches() != negated;
        });
    }
}
