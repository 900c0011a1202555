package org.hmmtagger.io.internal.format;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Scores;
import org.hmmtagger.io.internal.text.Lines;

/** Writes a sentence a line without tags: as running text, or with a space between all words. */
final class WordsPrinter implements Printer {
    private final Format format;

    WordsPrinter(Format format) {
        this.format = format;
    }

    @Override
    public void print(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        if (format == Format.TEXT) {
            Original original = source.originalOf(tagged);
            String text = original == null ? null : original.text();
            if (text == null) {
                text = Strings.appendText(new StringBuilder(), tagged).toString();
            }
            out.append(text.replace("\r\n", " ").replace('\r', ' ').replace('\n', ' '))
                    .append('\n');
            return;
        }
        for (int i = 0; i < tagged.size(); i++) {
            String word = tagged.word(i);
            if (!Strings.fitsToken(word) || (i == 0 && Lines.isMark(word.charAt(0)))) {
                throw source.cannotWrite(format, "word", word);
            }
            out.append(word).append(i + 1 < tagged.size() ? ' ' : '\n');
        }
    }
}
