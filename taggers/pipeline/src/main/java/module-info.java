import org.jspecify.annotations.NullMarked;

/** Text in, annotated sentences out; and training a whole model. */
@NullMarked
module org.hmmtagger.pipeline {
    requires transitive org.hmmtagger.core;
    requires transitive org.hmmtagger.io;
    requires transitive org.hmmtagger.rules;
    requires transitive org.hmmtagger.text;
    requires org.hmmtagger.decode;

    exports org.hmmtagger.pipeline;

    uses org.hmmtagger.core.internal.TreebankLearner;
}
