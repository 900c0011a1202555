import org.jspecify.annotations.NullMarked;

/** The smoothing SPI and its built-in providers. */
@NullMarked
module org.hmmtagger.smoothing {
    requires static transitive org.jspecify;
    requires org.hmmtagger.core;

    exports org.hmmtagger.smoothing;
}
