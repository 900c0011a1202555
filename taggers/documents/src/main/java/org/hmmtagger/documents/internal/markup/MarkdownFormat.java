package org.hmmtagger.documents.internal.markup;

import java.io.IOException;
import java.util.List;
import org.hmmtagger.core.Document;
import org.hmmtagger.io.DocumentFormat;

/** CommonMark, with GitHub's tables, struck text, task lists and footnotes. */
public final class MarkdownFormat implements DocumentFormat {
    private static final List<String> EXTENSIONS = List.of("md", "markdown", "mdown", "mkd", "rmd", "qmd");

    @Override
    public List<String> names() {
        return List.of("markdown");
    }

    /** Plain text has headings and lists too, and would lose its indented paragraphs as code. */
    @Override
    public Match match(Input input) {
        if (EXTENSIONS.contains(input.extension())) {
            return Match.CERTAIN;
        }
        String head = "\n" + input.head();
        int signs = (head.contains("\n# ") || head.contains("\n## ") ? 1 : 0)
                + (head.contains("](") ? 1 : 0)
                + (head.contains("\n```") || head.contains("\n~~~\n") ? 1 : 0)
                + (head.contains(" **") ? 1 : 0);
        return signs > 2 && !input.extension().equals("txt") ? Match.LIKELY : signs > 1 ? Match.POSSIBLE : Match.NONE;
    }

    @Override
    public Document open(Input input) throws IOException {
        return MarkdownDocument.of(input);
    }
}
