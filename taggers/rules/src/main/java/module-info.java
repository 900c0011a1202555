import org.jspecify.annotations.NullMarked;

/** Constraint rules, transformation-based learning, and rules over a statistical tagger. */
@NullMarked
module org.hmmtagger.rules {
    requires transitive org.hmmtagger.core;
    requires org.hmmtagger.decode;
    requires org.hmmtagger.io;
    requires it.unimi.dsi.fastutil.core;

    exports org.hmmtagger.rules;

    provides org.hmmtagger.core.method.Loader with
            org.hmmtagger.rules.internal.engine.RuleLoader;
    provides org.hmmtagger.core.method.Trainer with
            org.hmmtagger.rules.internal.learn.TblTrainer;
}
