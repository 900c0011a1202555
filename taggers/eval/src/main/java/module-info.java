import org.jspecify.annotations.NullMarked;

/** Scoring against gold tags, cross-validation and corpus statistics. */
@NullMarked
module org.hmmtagger.eval {
    requires transitive org.hmmtagger.core;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;

    exports org.hmmtagger.eval;
}
