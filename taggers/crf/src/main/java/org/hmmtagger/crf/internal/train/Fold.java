package org.hmmtagger.crf.internal.train;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.crf.internal.feature.Features;

/** A stretch of the corpus, with the features whose lexicon comes from the rest of it. */
record Fold(List<Sentence> sentences, Features features) {}
