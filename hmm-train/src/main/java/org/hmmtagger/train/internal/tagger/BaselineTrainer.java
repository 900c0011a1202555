package org.hmmtagger.train.internal.tagger;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.Settings;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.decode.internal.tagger.BaselineTagger;

/** Trains the most-frequent-tag baseline. */
public final class BaselineTrainer implements Trainer {
    /** Called by the service loader. */
    public BaselineTrainer() {}

    @Override
    public String method() {
        return BaselineTagger.METHOD;
    }

    @Override
    public Tagger train(Iterable<Sentence> corpus, Training training) {
        Settings.check(settings(), training);
        Events events = new Events();
        corpus.forEach(events::add);
        Census census = new Census(events);
        return new BaselineTagger(census.tagSet, census.seenTags(census.forms), census.tagCosts(1));
    }
}
