import org.jspecify.annotations.NullMarked;

/** Readers of tables, JSON Lines, HTML, Markdown and subtitles. They are services of {@code org.hmmtagger.io}. */
@NullMarked
module org.hmmtagger.documents {
    requires transitive org.hmmtagger.io;
    requires com.fasterxml.jackson.core;
    requires org.commonmark;
    requires org.commonmark.ext.footnotes;
    requires org.commonmark.ext.gfm.strikethrough;
    requires org.commonmark.ext.gfm.tables;
    requires org.jsoup;

    provides org.hmmtagger.io.DocumentFormat with
            org.hmmtagger.documents.internal.records.CsvFormat,
            org.hmmtagger.documents.internal.records.JsonLinesFormat,
            org.hmmtagger.documents.internal.markup.HtmlFormat,
            org.hmmtagger.documents.internal.markup.MarkdownFormat,
            org.hmmtagger.documents.internal.markup.SubtitleFormat;
}
