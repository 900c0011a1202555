package org.hmmtagger.models.zh.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Sentence;

/** Puts the marks that people type, and that the treebank lacks, in place of some of its own. */
final class Marks {
    private static final int ONE_IN = 6;

    private record Mark(String text, String tag) {}

    private static final Map<String, List<Mark>> OTHERS = Map.of(
            "。",
            List.of(
                    new Mark(".", "."),
                    new Mark(".", "."),
                    new Mark(".", "."),
                    new Mark("...", "..."),
                    new Mark("…", "..."),
                    new Mark("......", "..."),
                    new Mark("～", "HYPH")),
            "：",
            List.of(new Mark("——", "HYPH"), new Mark("—", "HYPH")),
            "！",
            List.of(new Mark("——", "HYPH"), new Mark("...", "...")));

    private static final List<String> BRACKETS = List.of("【】", "[]", "〔〕", "{}", "〖〗");

    private final Random random = new Random(1);

    List<Sentence> vary(List<Sentence> corpus) {
        return corpus.stream()
                .map(sentence -> random.nextInt(ONE_IN) == 0 ? varied(sentence) : sentence)
                .toList();
    }

    /** A face, a sign with its variation selector, a hand with a skin tone, a flag or a joined pair. */
    private String emoji() {
        return switch (random.nextInt(5)) {
            case 0 -> among(0x1F600, 0x1F644);
            case 1 -> among(0x2600, 0x2764) + "\uFE0F";
            case 2 -> among(0x1F446, 0x1F450) + among(0x1F3FB, 0x1F3FF);
            case 3 -> among(0x1F1E6, 0x1F1FF) + among(0x1F1E6, 0x1F1FF);
            default -> among(0x1F466, 0x1F469) + "\u200D" + among(0x1F330, 0x1F393);
        };
    }

    private String among(int first, int last) {
        return Character.toString(first + random.nextInt(last + 1 - first));
    }

    private Sentence varied(Sentence sentence) {
        List<String> words = new ArrayList<>(sentence.words());
        List<String> tags = new ArrayList<>(sentence.tags());
        String brackets = BRACKETS.get(random.nextInt(BRACKETS.size()));
        for (int i = 0; i < words.size(); i++) {
            List<Mark> others = OTHERS.get(words.get(i));
            if (!sentence.hasLayer(Layers.UPOS) && words.get(i).matches("[。！，]") && random.nextInt(3) == 0) {
                words.set(i, emoji());
                tags.set(i, "/");
            } else if (others != null) {
                Mark mark = others.get(random.nextInt(others.size()));
                words.set(i, mark.text());
                tags.set(i, mark.tag());
            } else if (words.get(i).matches("[（）]")) {
                words.set(i, words.get(i).equals("（") ? brackets.substring(0, 1) : brackets.substring(1));
            }
        }
        Sentence varied = Sentence.of(words).withTags(tags);
        return sentence.hasLayer(Layers.UPOS) ? varied.withLayer(Layers.UPOS, sentence.layer(Layers.UPOS)) : varied;
    }
}
