package org.hmmtagger.search;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.internal.Suggestions;
import org.hmmtagger.io.TagSet;

/** Guesses what was meant by a tag that does not exist. */
final class LikelyTag {
    /** Each universal tag, and the Penn tags that mostly stand for it. */
    private static final Map<String, List<String>> PENN = table("""
            ADJ JJ JJR JJS
            ADP IN RP
            ADV RB RBR RBS WRB
            AUX MD
            CCONJ CC
            DET DT PDT
            INTJ UH
            NOUN NN NNS
            NUM CD
            PART TO POS
            PRON PRP PRP$ WP WP$ WDT EX
            PROPN NNP NNPS
            PUNCT . , : HYPH -LRB- -RRB-
            SCONJ IN
            SYM SYM $
            VERB VB VBD VBG VBN VBP VBZ
            X FW""");

    private LikelyTag() {}

    private static Map<String, List<String>> table(String rows) {
        Map<String, List<String>> table = new TreeMap<>();
        rows.lines()
                .map(row -> List.of(row.split(" ", -1)))
                .forEach(row -> table.put(row.get(0), row.subList(1, row.size())));
        return table;
    }

    /** Returns the common tags of the universal or the Penn set, and none of any other. */
    static Collection<String> tagsOf(TagSet set) {
        return switch (set) {
            case UPOS -> PENN.keySet();
            case PENN -> PENN.values().stream().flatMap(List::stream).toList();
            default -> List.of();
        };
    }

    /** Returns the end of a message about a value, whose {@code test} none of the tags at hand passes. */
    static String advice(String attribute, String value, Predicate<String> test, Collection<String> tags) {
        TagSet set = TagSet.recognise(tags);
        List<String> known = set == TagSet.UPOS
                ? List.copyOf(PENN.keySet())
                : tags.stream().sorted().toList();
        List<String> otherCase = inOtherCase(value, test, known);
        if (!otherCase.isEmpty()) {
            return ask(otherCase.size() == 1 ? written(attribute, otherCase) : attribute + "=\"" + value + "\"%c");
        }
        List<String> ofPenn = PENN.keySet().stream()
                .filter(upos -> pennFor(upos).anyMatch(test))
                .toList();
        if (set == TagSet.UPOS && !ofPenn.isEmpty()) {
            return ", which is a Penn tag"
                    + ask(written(attribute, ofPenn) + other(attribute, Layers.UPOS, Layers.XPOS, value));
        }
        List<String> universal =
                PENN.keySet().stream().filter(test.or(value::equalsIgnoreCase)).toList();
        if (set != TagSet.UPOS && !universal.isEmpty()) {
            List<String> penn = universal.stream()
                    .flatMap(LikelyTag::pennFor)
                    .filter(tag -> set == TagSet.PENN || known.contains(tag))
                    .toList();
            if (!penn.isEmpty()) {
                String own = attribute.equals(Layers.UPOS) ? "tag" : attribute;
                return ", which is a universal tag"
                        + ask(written(own, penn) + other(attribute, own, Layers.UPOS, String.join("|", universal)));
            } else if (!attribute.equals(Layers.UPOS)) {
                return ", which is a universal tag" + ask(written(Layers.UPOS, universal));
            }
        }
        Map<String, String> meanings = TagSet.descriptions(known);
        List<String> described = known.stream()
                .filter(tag ->
                        value.length() > 3 && meanings.getOrDefault(tag, "").startsWith(value.toLowerCase(Locale.ROOT)))
                .toList();
        return described.isEmpty() ? Suggestions.instead(value, known) : ask(written(attribute, described));
    }

    static List<String> inOtherCase(String value, Predicate<String> test, Collection<String> tags) {
        return tags.stream()
                .filter(tag -> tag.equalsIgnoreCase(value)
                        || test.test(tag.toUpperCase(Locale.ROOT))
                        || test.test(tag.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private static Stream<String> pennFor(String upos) {
        return PENN.getOrDefault(upos, List.of()).stream();
    }

    /** The same value under the attribute that it belongs to, unless that is the one that was tried. */
    private static String other(String tried, String expected, String attribute, String value) {
        return tried.equals(expected) ? " or " + attribute + "=\"" + Suggestions.clip(value) + "\"" : "";
    }

    private static String written(String attribute, List<String> tags) {
        return attribute + "=\"" + String.join("|", tags).replaceAll("[$.]", "\\\\$0") + "\"";
    }

    private static String ask(String guess) {
        return "; did you mean " + guess + "?";
    }
}
