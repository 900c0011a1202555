package org.hmmtagger.models.zh.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hmmtagger.core.Sentence;

/**
 * Teaches personal names that no list holds. It copies the clause around a name, 他 or 她 with a made name in its place, whose
 * characters are drawn as often as the word lists' names have them.
 */
final class Names {
    private static final int FEWEST_NAMES_OF_SURNAME = 8;

    private final List<String> surnames = new ArrayList<>();
    private final List<String> characters = new ArrayList<>();
    private final List<String> listed = new ArrayList<>();
    private final List<String> famous = new ArrayList<>();
    private final List<String> transliterated;
    private final Set<String> known;
    private final Random random = new Random(1);

    Names(WordLists lists) {
        known = lists.tagged("surname", 1).keySet();
        Set<String> people = lists.tagged("person", 3).keySet();
        Set<String> foreign = lists.tagged("nrt", 3).keySet();
        transliterated = Stream.concat(foreign.stream(), lists.tagged("nrt", 4).keySet().stream())
                .toList();
        Map<String, List<String>> bySurname = lists.tagged("nr", 3).keySet().stream()
                .filter(name -> known.contains(name.substring(0, 1)) && !foreign.contains(name))
                .collect(Collectors.groupingBy(name -> name.substring(0, 1), TreeMap::new, Collectors.toList()));
        bySurname.forEach((surname, names) -> {
            for (String name : names.size() < FEWEST_NAMES_OF_SURNAME ? List.<String>of() : names) {
                surnames.add(surname);
                (people.contains(name) ? famous : listed).add(name);
                characters.add(name.substring(1, 2));
                characters.add(name.substring(2));
            }
        });
        // jieba's names include many with the next word stuck on.
        characters.removeIf(lists::isVerbOrParticle);
        listed.removeIf(name -> lists.isVerbOrParticle(name.substring(2)));
    }

    /** Returns the corpus with each made clause after its source, so that both fall in one fold of training. */
    List<Sentence> addTo(List<Sentence> corpus) {
        List<Sentence> more = new ArrayList<>();
        for (Sentence sentence : corpus) {
            more.add(sentence);
            for (int i = 0; i < sentence.size(); i++) {
                int length = lengthOfPerson(sentence, i);
                if (length > 0) {
                    List<String> name = random.nextInt(3) == 0 ? List.of(foreignName()) : parts(name());
                    more.add(Clauses.replaced(sentence, i, i + length, name, "NNP"));
                }
                if (risksJoining(sentence, i)) {
                    more.add(Clauses.replaced(sentence, i, i + 1, parts(draw(surnames) + draw(characters)), "NNP"));
                }
            }
        }
        return more;
    }

    private int lengthOfPerson(Sentence sentence, int i) {
        boolean isName = i + 1 < sentence.size()
                && known.contains(sentence.word(i))
                && sentence.word(i + 1).length() == 2
                && sentence.tag(i).equals("NNP")
                && sentence.tag(i + 1).equals("NNP");
        return isName ? 2 : sentence.word(i).matches("[他她]") ? 1 : 0;
    }

    /** Tells whether a clause opens with a pronoun and a word of one character, which a name in its place might swallow. */
    private static boolean risksJoining(Sentence sentence, int i) {
        return sentence.word(i).matches("[我你他她]")
                && Clauses.opensAt(sentence, i)
                && i + 1 < sentence.size()
                && sentence.word(i + 1).length() == 1
                && sentence.tag(i + 1).matches("VV|IN|BB");
    }

    private static List<String> parts(String name) {
        return List.of(name.substring(0, 1), name.substring(1));
    }

    /** Some names are listed whole, some have parts that are listed, and the rest are new. */
    private String name() {
        return switch (random.nextInt(8)) {
            case 0 -> draw(famous);
            case 1 -> draw(listed);
            case 2 -> draw(listed).substring(0, 2) + draw(characters);
            case 3, 4 -> draw(surnames) + draw(characters);
            default -> draw(surnames) + draw(characters) + draw(characters);
        };
    }

    /** Many start like a Chinese name, but they stay whole. */
    private String foreignName() {
        String first = draw(transliterated);
        return random.nextBoolean()
                ? first
                : first.substring(0, 1 + random.nextInt(2))
                        + draw(transliterated).substring(1);
    }

    private String draw(List<String> pool) {
        return pool.get(random.nextInt(pool.size()));
    }
}
