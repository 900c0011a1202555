package org.hmmtagger.documents.internal.markup;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Document;
import org.hmmtagger.io.DocumentFormat;

/** Web pages and parts of them. */
public final class HtmlFormat implements DocumentFormat {
    private static final List<String> EXTENSIONS = List.of("html", "htm", "xhtml", "shtml");
    private static final List<String> ARCHIVES = List.of("mhtml", "mht");

    /** Apart, so that text without markup compiles no pattern. */
    private static final class Signs {
        static final Pattern PAGE =
                Pattern.compile("(?is)(?:\\s++|<\\?xml[^>]*+>|<!--.{0,4000}?-->){0,20}+<(!doctype\\s+html|html[\\s>])");
        static final Pattern TAG = Pattern.compile(
                "(?i)</?(?:head|title|meta|body|h[1-6]|p|div|span|a|b|i|em|strong|br|img|[ou]l|li|table|t[rdh]|script|style|article|section|main|header|nav|blockquote|pre)(?:\\s[^<>]{0,500})?/?>");
    }

    @Override
    public List<String> names() {
        return List.of("html");
    }

    @Override
    public Match match(Input input) {
        String head = input.head().stripLeading();
        if (EXTENSIONS.contains(input.extension())
                || isArchive(input)
                || (head.startsWith("<") && Signs.PAGE.matcher(head).lookingAt())) {
            return Match.CERTAIN;
        } else if (!head.contains("</") && !head.startsWith("<") && !head.contains("<br")) {
            return Match.NONE;
        }
        long tags = Signs.TAG.matcher(head).results().count();
        return tags > 0 && head.startsWith("<") ? Match.LIKELY : tags > 1 ? Match.POSSIBLE : Match.NONE;
    }

    private static boolean isArchive(Input input) {
        return ARCHIVES.contains(input.extension()) && input.head().contains("MIME-Version:");
    }

    @Override
    public Document open(Input input) throws IOException {
        if (isArchive(input)) {
            throw new BadInputException(input.name() + ": this is a web archive; save the page as HTML");
        }
        return HtmlDocument.of(input);
    }
}
