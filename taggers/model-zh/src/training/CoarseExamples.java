package org.hmmtagger.models.zh.training;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tokenizer;

/** Rewrites sentences in coarse words, which the treebank lacks, so that one tagger serves both sizes. */
record CoarseExamples(Tokenizer coarse, Lexicon lexicon) {
    private static final Map<String, String> BY_LISTED_TAG = Map.ofEntries(
            Map.entry("a", "JJ"),
            Map.entry("b", "JJ"),
            Map.entry("z", "JJ"),
            Map.entry("c", "RB"),
            Map.entry("d", "RB"),
            Map.entry("nrt", "NNP"),
            Map.entry("p", "IN"),
            Map.entry("t", "NN"),
            Map.entry("v", "VV"),
            Map.entry("i", "VV"));

    /** Joins the words that the coarse tokenizer puts wholly within one of its own. */
    Sentence joined(Sentence fine) {
        BitSet cuts = new BitSet();
        coarse.tokenize(String.join("", fine.words()))
                .forEach(sentence -> sentence.tokens().forEach(token -> cuts.set(token.end())));
        List<String> words = new ArrayList<>();
        List<String> tags = new ArrayList<>();
        List<String> universal = new ArrayList<>();
        for (int first = 0, start = 0; first < fine.size(); ) {
            int end = start + fine.word(first).length();
            int last = first;
            int reach = start == 0 || cuts.get(start) ? cuts.nextSetBit(start + 1) : end;
            for (int next = first + 1, to = end; next < fine.size() && to < reach && isHan(fine.word(next)); next++) {
                to += fine.word(next).length();
                if (to == reach) {
                    last = next;
                    end = to;
                }
            }
            String word = String.join("", fine.words().subList(first, last + 1));
            words.add(word);
            tags.add(last == first ? fine.tag(first) : tag(word, fine.tag(first), fine.tag(last)));
            universal.add(
                    last == first && fine.hasLayer(Layers.UPOS)
                            ? fine.layer(Layers.UPOS).get(first)
                            : UniversalTags.UNKNOWN);
            first = last + 1;
            start = end;
        }
        return Sentence.of(words).withTags(tags).withLayer(Layers.UPOS, universal);
    }

    private static boolean isHan(String word) {
        return Character.isIdeographic(word.codePointAt(0));
    }

    private String tag(String word, String first, String last) {
        Lexicon.Entry entry = lexicon.get(word);
        String listed = entry == null ? "" : entry.tags().split("[ ?+!]", 2)[0];
        if (first.equals("NNP") && listed.matches("n[rstz].*|j") && !word.matches(".*[人语文]")) {
            return "NNP";
        }
        return switch (last) {
            case "SFN" -> first.equals("PRP") ? first : "NN";
            case "SFV" -> "VV";
            case "SFA" -> "JJ";
            case "NNB" -> first.matches("DT|PRD") ? "DT" : first.equals("WP") || word.equals("一个") ? first : "NN";
            default -> BY_LISTED_TAG.getOrDefault(listed, byHead(listed, first, last));
        };
    }

    private static String byHead(String listed, String first, String last) {
        if (first.matches("VV|MD") && (!last.matches("NNP?") || !listed.startsWith("n"))) {
            return first;
        }
        return last.matches("NNP?|VV|JJ|RB|MD|VC|CD|PRD|WP") ? last : listed.startsWith("n") ? "NN" : first;
    }
}
