import org.jspecify.annotations.NullMarked;

/** Tables, pages and trellis diagrams for the command line and the server. */
@NullMarked
module org.hmmtagger.report {
    requires org.hmmtagger.decode;
    requires org.hmmtagger.eval;
    requires org.hmmtagger.io;
}
