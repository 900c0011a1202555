import org.jspecify.annotations.NullMarked;

/** Patterns of words, lemmas and tags in the style of CQP, matched in linear time. */
@NullMarked
module org.hmmtagger.query {
    requires transitive org.hmmtagger.core;
    requires re2j;

    exports org.hmmtagger.query;
}
