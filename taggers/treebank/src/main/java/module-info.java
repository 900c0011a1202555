import org.hmmtagger.treebank.internal.Learner;
import org.hmmtagger.treebank.internal.boundaries.LearnedTokenizer;
import org.hmmtagger.treebank.internal.edits.Lemmatizer;
import org.hmmtagger.treebank.internal.edits.Splitter;
import org.hmmtagger.treebank.internal.labels.Labeller;
import org.jspecify.annotations.NullMarked;

/** What a treebank teaches besides tags: tokens, sentences, multiword tokens, features and lemmas. It has only services. */
@NullMarked
module org.hmmtagger.treebank {
    requires org.hmmtagger.core;
    requires it.unimi.dsi.fastutil.core;

    provides org.hmmtagger.core.internal.TreebankLearner with
            Learner;
    provides org.hmmtagger.core.method.PartLoader with
            Labeller.Loader,
            LearnedTokenizer.Loader,
            Lemmatizer.Loader,
            Splitter.Loader;
}
