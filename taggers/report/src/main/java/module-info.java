import org.jspecify.annotations.NullMarked;

/** Tables, pages and trellis diagrams for the command line and the server. */
@NullMarked
module org.hmmtagger.report {
    requires org.hmmtagger.decode;
    requires org.hmmtagger.eval;
    requires org.hmmtagger.io;
    requires org.hmmtagger.query;
    requires org.hmmtagger.rules;
    requires org.hmmtagger.train;
    requires com.fasterxml.jackson.core;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires org.jline.terminal;

    exports org.hmmtagger.report.internal.corpus to
            org.hmmtagger.app;
    exports org.hmmtagger.report.internal.find to
            org.hmmtagger.app;
    exports org.hmmtagger.report.internal.format to
            org.hmmtagger.app;
    exports org.hmmtagger.report.internal.hmm to
            org.hmmtagger.app;
    exports org.hmmtagger.report.internal.series to
            org.hmmtagger.app;
    exports org.hmmtagger.report.internal.trellis to
            org.hmmtagger.app;
}
