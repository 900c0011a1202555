package org.hmmtagger.models.zh.training;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Sentence;
import org.jspecify.annotations.Nullable;

/** Gives the universal tags that users expect, from the treebank's own. docs/chinese.md lists where its column differs. */
final class UniversalTags {
    /** Stands where the treebank has no universal tag for a word. */
    static final String UNKNOWN = "?";

    private static final Map<String, String> BY_TAG = table(Map.ofEntries(
            Map.entry("ADJ", "JJ PFA"),
            Map.entry("ADP", "IN BB"),
            Map.entry("ADV", "RB"),
            Map.entry("AUX", "AS MD VC"),
            Map.entry("CCONJ", "CC"),
            Map.entry("DET", "DT"),
            Map.entry("NOUN", "NN NNB"),
            Map.entry("NUM", "CD"),
            Map.entry("PART", "DEC DEV UH PFN SFA SFN SFV"),
            Map.entry("PRON", "PRP PRD WP"),
            Map.entry("PROPN", "NNP"),
            Map.entry("SYM", "ADD"),
            Map.entry("VERB", "VV"),
            Map.entry("X", "FW LS")));

    /** These hold where the treebank has an adverb, a preposition or a conjunction. */
    private static final Map<String, String> LINKERS = table(Map.of(
            "ADV", "也 又 既",
            "CCONJ", "但 但是 而 可是 不过 然而 而且 并且 且 或 或者 而是",
            "SCONJ", "因为 由于 如果 虽然 虽 尽管 即使 即便 若 要是 只要 假如 除非 无论 不管 不论 既然 一旦 哪怕 就算 以便 以免",
            "PART", "所"));

    private static final Set<String> INTERJECTIONS =
            Set.of("哎 哎呀 哎哟 哎呦 唉 嗯 哈哈 哈哈哈 喂 嘿 哇 咦 哼 噢 哦 啊 呵呵 嗨 呃 诶 欸 天哪 天啊".split(" "));

    private UniversalTags() {}

    private static Map<String, String> table(Map<String, String> lists) {
        Map<String, String> table = new HashMap<>();
        lists.forEach((tag, keys) -> List.of(keys.split(" ")).forEach(key -> table.put(key, tag)));
        return table;
    }

    static Sentence of(Sentence sentence) {
        return Sentence.of(sentence.words())
                .withTags(IntStream.range(0, sentence.size())
                        .mapToObj(i -> tag(sentence, i))
                        .toList());
    }

    private static String tag(Sentence sentence, int i) {
        String word = sentence.word(i);
        String tag = sentence.tag(i);
        boolean opens = i == 0 || isPunctuation(sentence.tag(i - 1));
        String treebanks =
                sentence.hasLayer(Layers.UPOS) ? sentence.layer(Layers.UPOS).get(i) : UNKNOWN;
        String special =
                switch (tag) {
                    case "RB", "IN", "CC" -> word.equals("并") && opens ? "CCONJ" : linker(word, treebanks);
                    case "UH" -> opens && (INTERJECTIONS.contains(word) || word.length() > 1) ? "INTJ" : null;
                    case "BB" -> word.equals("被") || word.equals("为") ? "AUX" : null;
                    case "VC" -> word.endsWith("是") || treebanks.equals(UNKNOWN) ? null : treebanks;
                    case "VV" -> isPreposition(sentence, i) ? "ADP" : null;
                    case "NN" ->
                        opens ? null : word.matches("[上下中里内外]|之[中间前后]") ? "ADP" : word.matches("等+") ? "PART" : null;
                    case "JJ" -> word.equals("一些") ? "DET" : null;
                    case "/" -> !treebanks.equals(UNKNOWN) ? treebanks : word.matches("\\p{S}.*") ? "SYM" : null;
                    default -> null;
                };
        return special != null ? special : BY_TAG.getOrDefault(tag, "PUNCT");
    }

    /** 以, 来 and 去 before a clause of purpose stay conjunctions. */
    private static @Nullable String linker(String word, String treebanks) {
        return word.matches("[以来去]") && treebanks.equals("SCONJ") ? treebanks : LINKERS.get(word);
    }

    private static boolean isPunctuation(String tag) {
        return !BY_TAG.containsKey(tag);
    }

    /** The treebank calls these verbs in many of their uses as prepositions. 在 is one only as its clause's sole verb. */
    private static boolean isPreposition(Sentence sentence, int position) {
        if (!sentence.word(position).equals("在")) {
            return sentence.word(position).matches("[于由以自向往与从对]");
        }
        for (int step : new int[] {-1, 1}) {
            for (int i = position + step;
                    i >= 0 && i < sentence.size() && !sentence.tag(i).matches("[,.:]");
                    i += step) {
                if (sentence.tag(i).equals("VV") && (step > 0 || i == position - 1)) {
                    return true;
                }
            }
        }
        return false;
    }
}
