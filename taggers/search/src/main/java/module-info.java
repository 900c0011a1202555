import org.jspecify.annotations.NullMarked;

/** Searches raw text, documents and corpora for a pattern, tagging on the way. */
@NullMarked
module org.hmmtagger.search {
    requires transitive org.hmmtagger.pipeline;
    requires transitive org.hmmtagger.query;

    exports org.hmmtagger.search;
}
