package org.hmmtagger.io.internal.format;

import java.io.IOException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** The parser and the printer of each format. A format's classes load only when it is used. */
public final class Registry {
    private Registry() {}

    /** Returns a parser for the given format, or else for the detected one. */
    public static Parser parser(Lines lines, Settings settings) throws IOException {
        Format format = settings.format() != null ? settings.format() : Detector.detect(lines, settings);
        return switch (format) {
            case TEXT -> TextParser.of(lines, settings);
            case TOKENS, SLASH, UNDERSCORE, PKU -> InlineParser.of(format, lines, settings);
            case COLUMNS, ROWS -> ColumnsParser.of(lines, settings);
            case VERTICAL -> VerticalParser.of(lines, settings);
            case CONLLU -> ConlluParser.of(lines, settings);
            case PTB -> Penn.parser(lines, settings);
            case BNC -> BncParser.of(lines, settings);
            case JSON -> JsonLinesParser.of(lines, settings);
            case RECORDS, MARKUP ->
                throw new BadInputException(
                                lines.name() + ": cannot tell which kind of document this is; name its format")
                        .withRemedy(Remedy.FORMAT, "");
        };
    }

    /** Returns a printer, or null if the format is read only. */
    public static @Nullable Printer printer(Format format, Style style) {
        return switch (format) {
            case TEXT, TOKENS -> new WordsPrinter(format);
            case SLASH, UNDERSCORE, PKU -> new InlinePrinter(format);
            case COLUMNS -> new ColumnsPrinter(style.column().name());
            case VERTICAL -> new VerticalPrinter(style.tagSet() != null);
            case CONLLU -> new ConlluPrinter(style);
            case JSON -> new JsonLinesPrinter(style);
            case ROWS -> new RowsPrinter(style);
            case RECORDS -> new RecordPrinter(style);
            case PTB, BNC, MARKUP -> null;
        };
    }
}
