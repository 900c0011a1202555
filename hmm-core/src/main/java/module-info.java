import org.jspecify.annotations.NullMarked;

/** Immutable values and the interfaces that the other modules meet at. */
@NullMarked
module org.hmmtagger.core {
    requires static transitive org.jspecify;
    requires it.unimi.dsi.fastutil.core;

    exports org.hmmtagger.core;
    exports org.hmmtagger.core.lattice;
    exports org.hmmtagger.core.method;

    uses org.hmmtagger.core.method.Loader;
    uses org.hmmtagger.core.method.Trainer;
}
