import org.jspecify.annotations.NullMarked;

/** The command line. It exports nothing. */
@NullMarked
module org.hmmtagger.app {
    requires org.hmmtagger.decode;
    requires org.hmmtagger.eval;
    requires org.hmmtagger.io;
    requires org.hmmtagger.pipeline;
    requires org.hmmtagger.pretrained;
    requires org.hmmtagger.report;
    requires org.hmmtagger.rules;
    requires org.hmmtagger.search;
    requires org.hmmtagger.text;
    requires org.hmmtagger.train;
    requires info.picocli;
    requires jdk.httpserver;
    requires me.tongfei.progressbar;

    opens org.hmmtagger.app to
            info.picocli;
    opens org.hmmtagger.app.common to
            info.picocli;
    opens org.hmmtagger.app.corpus to
            info.picocli;
    opens org.hmmtagger.app.explain to
            info.picocli;
    opens org.hmmtagger.app.find to
            info.picocli;
    opens org.hmmtagger.app.hmm to
            info.picocli;
    opens org.hmmtagger.app.server to
            info.picocli;
    opens org.hmmtagger.app.rules to
            info.picocli;
    opens org.hmmtagger.app.tag to
            info.picocli;
    opens org.hmmtagger.app.train to
            info.picocli;
}
