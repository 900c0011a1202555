package org.hmmtagger.crf.internal.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.crf.internal.model.Kind;
import org.hmmtagger.io.TextFiles;

/** The settings of the feature-based methods, read and checked. A {@code minCount} of 0 is automatic. */
public record Options(int iterations, double l1, double l2, double margin, int minCount, double prune) {
    private static final String AUTO = "auto";
    private static final int LARGE_CORPUS = 50_000;

    static final Setting TEMPLATES =
            new Setting("templates", "", "A file of feature templates to use in place of the built-in ones.");
    static final Setting VARIANTS = new Setting(
            "variants", "", "A file of characters to read as one, a group on each line, such as both Chinese scripts.");

    private static final Setting L1 =
            new Setting("l1", "0.05", "The penalty on the size of weights; more gives a smaller model.");
    private static final Setting L2 = new Setting("l2", "0.5", "The penalty on the squares of weights.");
    private static final Setting MIN_COUNT = new Setting(
            "min-count", AUTO, "Leaves out features that occur fewer times; auto is 2 from 50,000 tokens on, else 1.");
    private static final Setting PRUNE =
            new Setting("prune", "0.02", "Drops weights smaller than this from the model.");
    private static final int LONGEST_FILE = 1 << 20;

    public static List<Setting> settings(Kind kind) {
        return kind == Kind.PERCEPTRON
                ? List.of(TEMPLATES, VARIANTS, iterations(kind), margin(kind), MIN_COUNT, PRUNE)
                : List.of(TEMPLATES, VARIANTS, iterations(kind), L1, L2, margin(kind), MIN_COUNT, PRUNE);
    }

    private static Setting iterations(Kind kind) {
        return new Setting("iterations", kind == Kind.PERCEPTRON ? "10" : "40", "The most passes over the corpus.");
    }

    private static Setting margin(Kind kind) {
        return new Setting(
                "margin",
                kind == Kind.PERCEPTRON ? "1.5" : kind == Kind.CRF ? "2" : "0",
                "How far the right tag should lead each wrong one in training.");
    }

    static Options of(Kind kind, Training training) {
        return new Options(
                training.integer(iterations(kind), 1, 100_000),
                training.number(L1, 0, 1e6),
                training.number(L2, 0, 1e6),
                training.number(margin(kind), 0, 100),
                training.text(MIN_COUNT).equals(AUTO) ? 0 : training.integer(MIN_COUNT, 1, 1_000_000),
                training.number(PRUNE, 0, 100));
    }

    /** A margin drives scores apart. This factor on a CRF's weights changes no tag, and restores the confidences. */
    double scaleFor(Kind kind) {
        return kind == Kind.CRF ? 1 / (1 + margin / 3) : 1;
    }

    /** In a large corpus, half of the features occur once, and add nothing to what the lexicon says of rare words. */
    int minCountFor(long tokens) {
        return minCount > 0 ? minCount : tokens < LARGE_CORPUS ? 1 : 2;
    }

    /** Returns the text of the file that a setting names, or the empty string if it names none. */
    static String fileText(Setting setting, Training training) {
        String name = training.text(setting);
        if (name.isEmpty()) {
            return "";
        }
        try {
            return TextFiles.readAll(Path.of(name), LONGEST_FILE, training.progress()::message);
        } catch (IOException e) {
            throw new BadInputException(name + ": cannot be read: " + e.getMessage(), e);
        }
    }
}
