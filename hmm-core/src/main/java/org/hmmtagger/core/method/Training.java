package org.hmmtagger.core.method;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.threads.ThreadCount;
import org.jspecify.annotations.Nullable;

/** How to train, whatever the method. Immutable. A method ignores what it has no use for. */
public final class Training {
    private final Map<String, String> values;
    private final List<Sentence> dev;
    private final long seed;
    private final int threads;
    private final Progress progress;
    private final @Nullable Path checkpoint;
    private final @Nullable Lexicon lexicon;
    private final boolean anyCase;
    private final long maxBytes;

    private Training(
            Map<String, String> values,
            List<Sentence> dev,
            long seed,
            int threads,
            Progress progress,
            @Nullable Path checkpoint,
            @Nullable Lexicon lexicon,
            boolean anyCase,
            long maxBytes) {
        this.values = values;
        this.dev = dev;
        this.seed = seed;
        this.threads = threads;
        this.progress = progress;
        this.checkpoint = checkpoint;
        this.lexicon = lexicon;
        this.anyCase = anyCase;
        this.maxBytes = maxBytes;
    }

    /** Returns default settings, no development set, seed 1, all cores, no progress reports and no checkpoint. */
    public static Training defaults() {
        int cores = Runtime.getRuntime().availableProcessors();
        return new Training(
                Map.of(), List.of(), 1, cores, (task, done, total, note) -> {}, null, null, false, Long.MAX_VALUE);
    }

    /**
     * Returns these options with a value for one of {@link Trainer#settings()}. The built-in trainers refuse a name that
     * no trainer on offer knows.
     */
    public Training with(String setting, String value) {
        Map<String, String> more = new LinkedHashMap<>(values);
        more.put(setting, value);
        return new Training(more, dev, seed, threads, progress, checkpoint, lexicon, anyCase, maxBytes);
    }

    /** Returns these options with tagged sentences to choose the best iteration on. */
    public Training withDev(List<Sentence> dev) {
        return new Training(values, List.copyOf(dev), seed, threads, progress, checkpoint, lexicon, anyCase, maxBytes);
    }

    /** Returns these options with another random seed. */
    public Training withSeed(long seed) {
        return new Training(values, dev, seed, threads, progress, checkpoint, lexicon, anyCase, maxBytes);
    }

    /** Returns these options with a number of threads, at least 1. */
    public Training withThreads(int threads) {
        ThreadCount.check(threads);
        return new Training(values, dev, seed, threads, progress, checkpoint, lexicon, anyCase, maxBytes);
    }

    /** Returns these options with a listener. */
    public Training withProgress(Progress progress) {
        return new Training(values, dev, seed, threads, progress, checkpoint, lexicon, anyCase, maxBytes);
    }

    /** Returns these options with a file that a long run keeps its state in, and resumes from if it exists. */
    public Training withCheckpoint(Path checkpoint) {
        return new Training(values, dev, seed, threads, progress, checkpoint, lexicon, anyCase, maxBytes);
    }

    /** Returns the names of the settings that were given a value, in that order. */
    public List<String> settingNames() {
        return List.copyOf(values.keySet());
    }

    /** Returns these options with words from outside the corpus, for a method that {@link Trainer#usesLexicon}. */
    public Training withLexicon(Lexicon lexicon) {
        return new Training(values, dev, seed, threads, progress, checkpoint, lexicon, anyCase, maxBytes);
    }

    /** Returns the lexicon, or null. */
    public @Nullable Lexicon lexicon() {
        return lexicon;
    }

    /**
     * Returns these options asking for a tagger that also suits text in small letters, capitals or title case. A method
     * that {@link Trainer#handlesCase} sees to that itself; for any other, the trainer of a whole model recases some
     * sentences.
     */
    public Training withAnyCase() {
        return new Training(values, dev, seed, threads, progress, checkpoint, lexicon, true, maxBytes);
    }

    /** Tells whether the tagger is to suit text in any letter case. */
    public boolean anyCase() {
        return anyCase;
    }

    /** Returns these options with a limit on the bytes of the saved tagger, for a method that {@link Trainer#prunes}. */
    public Training withMaxBytes(long maxBytes) {
        if (maxBytes < 1) {
            throw new IllegalArgumentException("the size must be at least 1 byte, not " + maxBytes);
        }
        return new Training(values, dev, seed, threads, progress, checkpoint, lexicon, anyCase, maxBytes);
    }

    /** Returns the most bytes of the saved tagger, which is {@link Long#MAX_VALUE} if there is no limit. */
    public long maxBytes() {
        return maxBytes;
    }

    /** Returns the development set, which may be empty. */
    public List<Sentence> dev() {
        return dev;
    }

    /** Returns the random seed. */
    public long seed() {
        return seed;
    }

    /** Returns the number of threads. */
    public int threads() {
        return threads;
    }

    /** Returns the listener. */
    public Progress progress() {
        return progress;
    }

    /** Returns the checkpoint file, or null. Once the model is saved, the caller deletes it if the run wrote it. */
    public @Nullable Path checkpoint() {
        return checkpoint;
    }

    /** Returns a setting's value, or its default. */
    public String text(Setting setting) {
        return values.getOrDefault(setting.name(), setting.defaultValue());
    }

    /** Returns a setting's value, or throws {@link IllegalArgumentException} if it is none of the choices. */
    public String choice(Setting setting, String... choices) {
        if (!List.of(choices).contains(text(setting))) {
            throw bad(setting, "one of " + String.join(", ", choices), null);
        }
        return text(setting);
    }

    /** Returns whether a flag is set. */
    public boolean flag(Setting setting) {
        return choice(setting, "true", "false").equals("true");
    }

    /** Returns a setting's value, or throws {@link IllegalArgumentException} if it is no whole number in the range. */
    public int integer(Setting setting, int min, int max) {
        String wanted = "a whole number from " + min + " to " + max;
        double value = inRange(setting, min, max, wanted);
        if (value != Math.rint(value)) {
            throw bad(setting, wanted, null);
        }
        return (int) value;
    }

    /** Returns a setting's value, or throws {@link IllegalArgumentException} if it is no number in the range. */
    public double number(Setting setting, double min, double max) {
        return inRange(setting, min, max, "a number from " + min + " to " + max);
    }

    private double inRange(Setting setting, double min, double max, String wanted) {
        try {
            double value = Double.parseDouble(text(setting));
            if (value >= min && value <= max) {
                return value;
            }
            throw bad(setting, wanted, null);
        } catch (NumberFormatException e) {
            throw bad(setting, wanted, e);
        }
    }

    private IllegalArgumentException bad(Setting setting, String wanted, @Nullable Throwable cause) {
        return new IllegalArgumentException(
                setting.name() + " must be " + wanted + ", not '" + text(setting) + "'", cause);
    }
}
