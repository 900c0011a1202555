import org.jspecify.annotations.NullMarked;

/** Tags text. */
@NullMarked
module org.example.tagging {
    requires org.hmmtagger.pretrained;
}
