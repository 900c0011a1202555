package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.Limits;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Tells the format from the first lines. Input to a tagger counts as raw text unless it is clearly something else. */
public final class Detector {
    private static final int TOKENS_TO_WEIGH = 400;

    private final Sample sample;
    private final Settings settings;
    private final List<String> tokens = new ArrayList<>();
    private boolean mayBeColumns;

    private Detector(Lines lines, Settings settings) throws IOException {
        this.sample = Sample.of(lines);
        this.settings = settings;
        for (int i = 0; i < sample.content.size() && tokens.size() < TOKENS_TO_WEIGH; i++) {
            tokens.addAll(Blanks.split(sample.content.get(i), TOKENS_TO_WEIGH));
        }
    }

    static Format detect(Lines lines, Settings settings) throws IOException {
        Detector detector = new Detector(lines, settings);
        Format format = detector.clearFormat();
        Tokenizer tokenizer = settings.tokenizer();
        if (tokenizer != null
                && tokenizer.lineBreaks() != LineBreaks.AUTO
                && (format == null || format == Format.COLUMNS)) {
            // Whoever says what a line means has text.
            return Format.TEXT;
        } else if (format != null) {
            return format;
        }
        if (settings.needsTags()) {
            return detector.closestFormat(lines.name());
        } else if (detector.mayBeColumns) {
            settings.warn(
                    lines.name() + ": read as text; if it has a word and its tag on each line, name the format columns",
                    new Remedy(Remedy.FORMAT, "columns"));
        }
        return Format.TEXT;
    }

    /** Tells whether a file is clearly in one of the formats that have tags. */
    public static boolean isCorpus(Lines lines, Settings settings) throws IOException {
        return new Detector(lines, settings).clearFormat() != null;
    }

    /** Tells whether an input is no corpus, not even a doubtful one where a corpus is expected. */
    static boolean leavesRoomForDocument(Lines lines, Settings settings) throws IOException {
        Detector detector = new Detector(lines, settings);
        Format format = detector.clearFormat();
        if (!settings.needsTags() || (format != null && format != Format.COLUMNS)) {
            return format == null;
        }
        ColumnLayout layout = new ColumnLayout(detector.sample, settings.tagColumn());
        return format == null
                ? layout.separator != '\t' || layout.holdsProse()
                : !layout.header.isEmpty() && layout.mayBeOtherData();
    }

    private @Nullable Format clearFormat() {
        if (sample.content.isEmpty()) {
            return sample.hasConlluComment() ? Format.CONLLU : null;
        }
        String first = sample.content.get(0);
        if (isConllu()) {
            return Format.CONLLU;
        } else if (isJson(first)) {
            return Format.JSON;
        } else if (first.startsWith("<") && isBnc()) {
            return Format.BNC;
        } else if (Vertical.isShownBy(sample, settings.tagColumn())) {
            return Format.VERTICAL;
        } else if ((first.startsWith("(") || first.startsWith("<")) && Penn.isTrees(sample)) {
            return Format.PTB;
        }
        Format inline = inlineFormat();
        if (inline != null) {
            return inline;
        }
        ColumnLayout layout = new ColumnLayout(sample, settings.tagColumn());
        boolean clear = layout.isClear(settings.needsTags());
        // Where a corpus is expected, only Chinese prose is doubted: a blank sets off a Latin word as it would a tag.
        boolean doubted = clear
                && (!settings.needsTags() || (layout.separator == ' ' && layout.holdsPhrases()))
                && layout.mayBeOtherData();
        mayBeColumns = doubted && (layout.separator != ' ' || !layout.holdsPhrases());
        return clear && !doubted ? Format.COLUMNS : null;
    }

    /** Picks the parser that will either read a doubtful corpus or say best what is wrong with it. */
    private Format closestFormat(String name) {
        if (sample.content.isEmpty()) {
            return Format.COLUMNS;
        }
        int slashes = evidence('/').count();
        int underscores = evidence('_').count();
        ColumnLayout layout = new ColumnLayout(sample, settings.tagColumn());
        if (layout.separator == '\t' && layout.width > 1) {
            return Format.COLUMNS;
        } else if (slashes + underscores > 0) {
            return slashes >= underscores ? Format.SLASH : Format.UNDERSCORE;
        }
        int line = 1;
        while (sample.lines.get(line - 1).isEmpty()) {
            line++;
        }
        boolean takesText = settings.documentTokenizer() != null;
        throw BadInputException.at(
                        name,
                        line,
                        "found no tags in " + Strings.quote(sample.first()) + "; if this is a tagged corpus"
                                + (takesText ? " or raw text" : "") + ", name its format")
                .withRemedy(Remedy.FORMAT, takesText ? "text" : "");
    }

    private boolean isConllu() {
        int rows = 0;
        int full = 0;
        boolean commented = sample.hasConlluComment();
        for (int i = 0; i < sample.content.size() && rows < 20; i++) {
            String line = sample.content.get(i);
            if (line.startsWith("#")) {
                continue;
            }
            rows++;
            if (Strings.isDigit(line.charAt(0))) {
                int tabs = line.length() - line.replace("\t", "").length();
                List<String> fields = Blanks.split(line, ConlluBlock.FIELDS + 1);
                boolean spaced =
                        tabs == 0 && fields.size() == ConlluBlock.FIELDS && (commented || fields.contains("_"));
                full += tabs == ConlluBlock.FIELDS - 1 || spaced || (commented && tabs > 5) ? 1 : 0;
            }
        }
        boolean header = Table.isHeader(Blanks.split(sample.content.get(0), Limits.COLUMNS));
        return full > 0 && 2 * full >= rows && (!header || sample.content.get(0).startsWith("#"));
    }

    private boolean isJson(String first) {
        if (!first.startsWith("{") && !first.startsWith("[")) {
            return false;
        }
        String start = String.join("", tokens);
        return (start.startsWith("{\"") || start.startsWith("[{\""))
                && (start.contains("\"words\":") || start.contains("\"tokens\":") || start.contains("\"tags\":"));
    }

    private boolean isBnc() {
        for (String line : sample.content) {
            if (line.replace('\u00a0', ' ').replace('\u3000', ' ').contains("<w ") || line.contains("<bncDoc")) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Format inlineFormat() {
        TagEvidence slash = evidence('/');
        TagEvidence underscore = evidence('_');
        boolean slashWins = slash.count() != underscore.count()
                ? slash.count() > underscore.count()
                : slash.distinct() < underscore.distinct()
                        || (slash.distinct() == underscore.distinct()
                                && (slash.standsOut() || !underscore.standsOut()));
        TagEvidence best = slashWins ? slash : underscore;
        int layout = 0;
        boolean pku = false;
        for (String token : tokens) {
            layout += slashWins && Penn.isLayout(token) ? 1 : 0;
            pku |= slashWins && (Pku.isMarkup(token) || Pku.reading(token) > 0);
        }
        int words = tokens.size() - layout;
        boolean clear = settings.needsTags()
                ? best.count() > 0.5 * words
                : best.count() >= Math.max(2, 0.95 * words) && (pku || best.standsOut() || best.isPlausible());
        if (!clear) {
            return null;
        } else if (!slashWins) {
            return Format.UNDERSCORE;
        } else if (Penn.isChunked(sample)) {
            return Format.PTB;
        }
        return pku ? Format.PKU : Format.SLASH;
    }

    private TagEvidence evidence(char separator) {
        TagEvidence evidence = new TagEvidence();
        for (String token : tokens) {
            int slashTagSplit = separator == '/' ? Inline.slashTagSplit(token) : -1;
            int at = slashTagSplit > 0 ? slashTagSplit : token.lastIndexOf(separator);
            if (at > 0 && at < token.length() - 1) {
                evidence.add(token.substring(0, at), Inline.withoutConfidence(token.substring(at + 1)));
            } else if (token.startsWith(Inline.RANK) && evidence.count() > 0) {
                evidence.add("word", "TAG");
            }
        }
        return evidence;
    }
}
