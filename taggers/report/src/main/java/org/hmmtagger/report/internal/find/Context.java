package org.hmmtagger.report.internal.find;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.query.Hit;
import org.hmmtagger.report.internal.format.Text;

/**
 * The words on either side of a hit, within its sentence.
 *
 * @param width the most terminal cells that a side fills
 */
public record Context(int width) {
    public static final Context NARROW = new Context(30);
    public static final Context WIDE = new Context(80);

    public String left(Hit hit) {
        return joined(hit.sentence(), hit.start() - fitting(hit.sentence(), hit.start() - 1, -1), hit.start());
    }

    public String right(Hit hit) {
        return joined(hit.sentence(), hit.end(), hit.end() + fitting(hit.sentence(), hit.end(), 1));
    }

    private int fitting(Sentence sentence, int first, int step) {
        int count = 0;
        int room = width + 1;
        for (int i = first; i >= 0 && i < sentence.size(); i += step) {
            room -= 1 + Text.width(Text.printable(sentence.word(i)));
            if (room < 0) {
                break;
            }
            count++;
        }
        return count;
    }

    private String joined(Sentence sentence, int from, int to) {
        StringBuilder words = new StringBuilder(width);
        for (int i = from; i < to; i++) {
            (i == from ? words : words.append(' ')).append(sentence.word(i));
        }
        return words.toString();
    }
}
