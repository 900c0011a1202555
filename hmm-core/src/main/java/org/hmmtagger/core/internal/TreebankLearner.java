package org.hmmtagger.core.internal;

import java.util.List;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.method.Training;
import org.jspecify.annotations.Nullable;

/** The service that learns what a treebank holds besides its tags. */
public interface TreebankLearner {
    /**
     * A sentence of a treebank.
     *
     * @param sentence with its layers and multiword tokens
     * @param text the running text, or null if the corpus has none
     * @param isQuoted whether the corpus gives that text itself, and not only the tokens and their spacing
     */
    record Sample(Sentence sentence, @Nullable String text, boolean isQuoted, boolean startsParagraph) {}

    /** Returns the model with the parts that the treebank can teach, and tells the listener what it left out. */
    Model addTo(Model model, String tagLayer, List<Sample> treebank, Training training);
}
