package org.hmmtagger.app.tag;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.app.common.Models;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.text.ChineseTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * The model that {@code -m} names, or else the built-in ones: Chinese lines go to zh and all others to en. Deciding line
 * by line gives the same result however a stream arrives. Each built-in model is loaded when it is first needed.
 */
public final class ModelChoice implements Tokenizer {
    private static final String CHINESE = "zh";
    private static final String BUILT_IN_COLUMN = "xpos";
    private static final char FIRST_CJK = 0x2E80;

    /** A model as the options have changed it. */
    public record Prepared(Tokenizer tokenizer, Tagger tagger) {}

    public interface Preparation {
        Prepared of(Model model) throws IOException;
    }

    private final Preparation preparation;
    private final boolean named;
    private final String tagColumn;
    private volatile @Nullable Prepared usual;
    private volatile @Nullable Prepared chinese;

    public ModelChoice(@Nullable String modelName, Preparation preparation) throws IOException {
        this.preparation = preparation;
        named = modelName != null;
        if (modelName == null) {
            tagColumn = BUILT_IN_COLUMN;
        } else {
            Model model = Models.load(modelName);
            tagColumn = Models.tagColumn(model);
            usual = preparation.of(model);
        }
    }

    String tagColumn() {
        return tagColumn;
    }

    public Tagger taggerFor(Sentence sentence) {
        boolean hasCjk = false;
        for (int i = 0; i < sentence.size() && !named && !hasCjk; i++) {
            hasCjk = hasCjk(sentence.word(i));
        }
        return prepared(hasCjk && ChineseTokenizer.isChinese(spelled(sentence))).tagger();
    }

    private static CharSequence spelled(Sentence sentence) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < sentence.size(); i++) {
            boolean spaced = i > 0 && !(sentence.hasOffsets() && sentence.end(i - 1) == sentence.start(i));
            text.append(spaced ? " " : "").append(sentence.word(i));
        }
        return text;
    }

    @Override
    public List<Sentence> tokenize(String text) {
        if (named || !hasCjk(text)) {
            return text.isBlank() ? List.of() : prepared(false).tokenizer().tokenize(text);
        }
        List<Sentence> sentences = new ArrayList<>();
        int runStart = 0;
        boolean runIsChinese = false;
        for (int start = 0, end = 0; start < text.length(); start = ++end) {
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            String line = text.substring(start, end);
            if (!line.isBlank() && ChineseTokenizer.isChinese(line) != runIsChinese) {
                addRun(text, runStart, start, runIsChinese, sentences);
                runStart = start;
                runIsChinese = !runIsChinese;
            }
        }
        addRun(text, runStart, text.length(), runIsChinese, sentences);
        return sentences;
    }

    private void addRun(String text, int start, int end, boolean isChinese, List<Sentence> sentences) {
        String run = text.substring(start, end);
        if (run.isBlank()) {
            return;
        }
        for (Sentence sentence : prepared(isChinese).tokenizer().tokenize(run)) {
            int[] offsets = new int[2 * sentence.size()];
            for (int i = 0; i < sentence.size(); i++) {
                offsets[2 * i] = start + sentence.start(i);
                offsets[2 * i + 1] = start + sentence.end(i);
            }
            sentences.add(sentence.withOffsets(offsets));
        }
    }

    private static boolean hasCjk(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_CJK) {
                return true;
            }
        }
        return false;
    }

    private Prepared prepared(boolean isChinese) {
        Prepared ready = isChinese ? chinese : usual;
        return ready != null ? ready : load(isChinese);
    }

    private synchronized Prepared load(boolean isChinese) {
        Prepared ready = isChinese ? chinese : usual;
        if (ready != null) {
            return ready;
        }
        try {
            ready = preparation.of(Models.load(isChinese ? CHINESE : Models.DEFAULT));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (isChinese) {
            chinese = ready;
        } else {
            usual = ready;
        }
        return ready;
    }
}
