package org.hmmtagger.io.internal.format;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Scores;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;

/** Writes {@code word/TAG}, {@code word_TAG} or PKU. */
final class InlinePrinter implements Printer {
    private final Format format;
    private final char separator;
    private final String gap;
    private final Delimiters delimiters;

    InlinePrinter(Format format) {
        this.format = format;
        this.separator = Inline.separator(format);
        this.gap = format == Format.PKU ? "  " : " ";
        this.delimiters = new Delimiters("[\\]{|" + separator);
    }

    @Override
    public void print(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        source.requireTags(tagged, format);
        if (format == Format.PKU || scores.confidence() != null || scores.rank() > 0 || !printPlain(tagged, out)) {
            printWithCare(source, tagged, scores, out);
        }
    }

    /** Writes a sentence in which nothing needs escaping; otherwise writes nothing and returns false. */
    private boolean printPlain(Sentence tagged, StringBuilder out) {
        int start = out.length();
        boolean filled = true;
        for (int i = 0; i < tagged.size(); i++) {
            String word = tagged.word(i);
            String tag = tagged.tag(i);
            filled &= !word.isEmpty() && !tag.isEmpty();
            out.append(word).append(separator).append(tag).append(' ');
        }
        boolean plain = filled && !mayBeMarkup(tagged.word(0)) && delimiters.count(out, start) == 2 * tagged.size();
        out.setCharAt(out.length() - 1, '\n');
        out.setLength(plain ? out.length() : start);
        return plain;
    }

    private static boolean mayBeMarkup(String firstWord) {
        return firstWord.length() == Pku.ID_LENGTH || Lines.isMark(firstWord.charAt(0));
    }

    private void printWithCare(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        Pku.Markup markup = format == Format.PKU && source.originalOf(tagged) instanceof Pku.Markup kept ? kept : null;
        double[] confidence = scores.confidence();
        for (int i = 0; i < tagged.size(); i++) {
            String word = tagged.word(i);
            String tag = tagged.tag(i);
            if (i > 0) {
                out.append(gap);
            }
            if (markup != null) {
                out.append(markup.before().getOrDefault(i, ""));
            }
            boolean plain = isPlain(word) && (tag.isEmpty() || isPlain(tag)) && tag.indexOf(separator) < 0;
            if (!plain || (i == 0 && mayBeMarkup(word))) {
                word = escape(source, word, tag, i == 0);
            }
            out.append(word).append(markup == null ? "" : markup.readings().getOrDefault(i, ""));
            out.append(separator).append(spelling(tag));
            if (confidence != null) {
                Strings.appendConfidence(out.append('{'), confidence[i]).append('}');
            }
            if (markup != null) {
                out.append(markup.after().getOrDefault(i, ""));
            }
        }
        if (scores.rank() > 0) {
            out.append(gap).append(Inline.RANK).append(scores.rank());
            out.append(",p=").append(scores.probability()).append('}');
        }
        out.append('\n');
    }

    private String spelling(String tag) {
        return isSlashTag(tag) ? Inline.SLASH_TAG : OpenTags.written(tag);
    }

    private boolean isSlashTag(String tag) {
        return separator == '/' && tag.equals("/");
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= ' ' || (c >= '[' && c <= ']') || (c >= '{' && (c <= '|' || Blanks.is(c)))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Returns the word as it must be written, or refuses a word or tag that no spelling brings back. */
    private String escape(Parsed source, String word, String tag, boolean first) {
        if ((!tag.isEmpty() && !Strings.fitsToken(tag))
                || (tag.indexOf(separator) >= 0 && !isSlashTag(tag))
                || !Inline.plainTag(tag).equals(tag)) {
            throw source.cannotWrite(format, "tag", tag);
        }
        String written = separator == '/' ? word.replace("\\/", "\\\\/") : word;
        String token = written + separator + spelling(tag);
        boolean markup = Pku.isId(token) ? first : format == Format.PKU ? Pku.hasBrackets(token) : Pku.isMarkup(token);
        if (!Strings.fitsToken(word) || (first && Lines.isMark(word.charAt(0))) || (separator == '/' && markup)) {
            throw source.cannotWrite(format, "word", word);
        }
        return written;
    }
}
