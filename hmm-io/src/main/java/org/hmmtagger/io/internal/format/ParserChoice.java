package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Document;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.io.DocumentFormat;
import org.hmmtagger.io.DocumentFormat.Match;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Records;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Decides for each input of one run whether it is a document, or else a corpus or raw text. */
public final class ParserChoice {
    private final Settings settings;
    private final boolean several;
    private @Nullable List<DocumentFormat> formats;
    private @Nullable String firstLayout;

    /** Among {@code several} inputs, one that is no table is read as text although a field was named. */
    public ParserChoice(Settings settings, boolean several) {
        this.settings = settings;
        this.several = several;
    }

    public Parser parser(Lines lines) throws IOException {
        Format named = settings.format();
        DocumentFormat document = settings.document();
        boolean isTable = named == Format.RECORDS
                || (settings.field() != null && (named == Format.JSON || named == Format.COLUMNS));
        if (settings.field() != null && !isTable && (named != null || (document != null && !document.hasFields()))) {
            throw new BadInputException(lines.name() + ": the format "
                    + (document == null ? named : document.names().get(0))
                    + " has no fields; only tables and JSON Lines do");
        } else if (document != null && settings.documentTokenizer() == null) {
            throw new BadInputException(lines.name() + ": the format "
                    + document.names().get(0) + " has no tags, and a tagged corpus is needed");
        } else if (settings.documentTokenizer() == null || (named != null && named != Format.MARKUP && !isTable)) {
            return Registry.parser(lines, settings);
        }
        DocumentInput input = new DocumentInput(lines, settings);
        document = document != null ? document : detect(input, lines, isTable || settings.field() != null);
        if (document == null) {
            return Registry.parser(lines, settings);
        }
        Document opened = document.open(input);
        Parser parser = new DocumentParser(opened, input, lines, settings, firstLayout);
        if (firstLayout == null && opened instanceof Records records) {
            firstLayout = records.layout();
        }
        return parser;
    }

    private @Nullable DocumentFormat detect(DocumentInput input, Lines lines, boolean wantsFields) throws IOException {
        if (formats == null) {
            formats = DocumentFormat.all();
        }
        DocumentFormat best = null;
        Match fit = Match.NONE;
        for (DocumentFormat format : formats) {
            Match match = format.match(input);
            if (match.compareTo(fit) > 0 && (!wantsFields || format.hasFields() || match == Match.CERTAIN)) {
                best = format;
                fit = match;
            }
        }
        if (wantsFields && best == null) {
            throw new BadInputException(
                    lines.name() + ": this is no table, or the artifact tagger-documents is missing");
        } else if (wantsFields && several && fit == Match.POSSIBLE && settings.format() == null) {
            settings.warn(lines.name() + ": read whole, as it is no table with the field '" + settings.field() + "'");
            return null;
        } else if (best == null || wantsFields || fit == Match.CERTAIN) {
            return best;
        } else if (!Detector.leavesRoomForDocument(lines, settings)) {
            return null;
        }
        String name = best.names().get(0);
        if (fit == Match.POSSIBLE) {
            if (!settings.needsTags()) {
                settings.warn(
                        lines.name() + ": read as text, although it may be " + name + "; if so, name "
                                + (best.hasFields() ? "the field that holds the text" : "that format"),
                        best.hasFields() ? new Remedy(Remedy.FIELD, "") : new Remedy(Remedy.FORMAT, name));
            }
            return null;
        } else if (!best.hasFields()) {
            settings.warn(
                    lines.name() + ": read as " + name + "; if it is plain text, name that format",
                    new Remedy(Remedy.FORMAT, "text"));
        }
        return best;
    }
}
