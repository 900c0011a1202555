import org.jspecify.annotations.NullMarked;

/** Decodes an HMM. */
@NullMarked
module org.example.weather {
    requires org.hmmtagger.decode;
}
