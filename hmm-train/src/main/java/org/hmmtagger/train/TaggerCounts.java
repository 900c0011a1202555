package org.hmmtagger.train;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.train.internal.tagger.Events;
import org.hmmtagger.train.internal.tagger.HmmTrainer;

/**
 * All that the HMM tagger learns from a corpus, for those who count its parts apart and merge them. To train in one
 * place, {@code Methods.trainer("hmm")} is shorter. Not safe to share between threads.
 *
 * <p>Any split and any order of merging give the same tagger, up to 1.5 million distinct (word, word, tag) sequences.
 * Past that, the rarest forget their first word to bound the memory, and which those are depends on the split.
 */
public final class TaggerCounts {
    private final Events events;

    /** Starts with no sentences. */
    public TaggerCounts() {
        this(new Events());
    }

    private TaggerCounts(Events events) {
        this.events = events;
    }

    /**
     * Counts a tagged sentence, leaving out words that have no tag.
     *
     * @throws org.hmmtagger.core.BadInputException if there are then more than 2,000 distinct tags
     */
    public void add(Sentence sentence) {
        events.add(sentence);
    }

    /** Adds the counts of another part, which is left unchanged. */
    public void addAll(TaggerCounts other) {
        events.addAll(other.events);
    }

    /**
     * Returns the tagger, under the settings of the method {@code hmm}.
     *
     * @throws org.hmmtagger.core.BadInputException if nothing was counted
     * @throws IllegalArgumentException if a setting has a bad value, or is one that no trainer knows
     */
    public Tagger estimate(Training training) {
        return HmmTrainer.estimate(events, training);
    }

    /** Writes the counts for sending to another process of the same version. This is no storage format. */
    public void writeTo(ModelOutput out) {
        events.writeTo(out);
    }

    /** Reads what {@link #writeTo} wrote. */
    public static TaggerCounts read(ModelInput in) {
        return new TaggerCounts(Events.read(in));
    }
}
