package org.hmmtagger.io.internal.format;

import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Scores;

/** Writes CoNLL-U: into the lines that were read, if there are any, and otherwise afresh. */
final class ConlluPrinter implements Printer {
    private static final String CONFIDENCE = "Confidence=";

    private final int tagField;

    ConlluPrinter(String tagColumn) {
        // A model trained on a column file names its column 2 or 3, which here would be the word or the lemma.
        int field = ConlluBlock.tagField(tagColumn);
        tagField = field < 0 || tagColumn.equals("3") ? ConlluBlock.UPOS : field;
    }

    @Override
    public void print(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        for (int i = 0; tagged.isTagged() && i < tagged.size(); i++) {
            if (!Strings.fitsCell(tagged.tag(i)) || tagged.tag(i).equals("_")) {
                throw source.cannotWrite(Format.CONLLU, "tag", tagged.tag(i));
            }
        }
        if (source.originalOf(tagged) instanceof ConlluBlock block) {
            rewrite(block, tagged, scores, out);
        } else {
            create(source, tagged, scores, out);
        }
        out.append('\n');
    }

    private void rewrite(ConlluBlock block, Sentence tagged, Scores scores, StringBuilder out) {
        String lines = block.lines();
        double[] confidence = scores.confidence();
        int copied = 0;
        int word = 0;
        boolean inComments = true;
        for (int start = 0; start < lines.length(); start = lines.indexOf('\n', start) + 1) {
            if (inComments && Strings.isDigit(lines.charAt(start))) {
                inComments = false;
                Strings.appendRankComments(out.append(lines, 0, start), scores);
                copied = start;
            }
            if (tagged.isTagged() && block.isWord(start)) {
                int tag = fieldStart(lines, start, tagField);
                out.append(lines, copied, tag).append(tagged.tag(word));
                copied = lines.indexOf('\t', tag);
                if (confidence != null) {
                    int misc = fieldStart(lines, start, ConlluBlock.MISC);
                    out.append(lines, copied, misc);
                    copied = lines.indexOf('\n', misc);
                    appendMisc(lines.substring(misc, copied), confidence[word], out);
                }
                word++;
            }
        }
        out.append(lines, copied, lines.length());
    }

    private static int fieldStart(String lines, int lineStart, int field) {
        int start = lineStart;
        for (int i = 0; i < field; i++) {
            start = lines.indexOf('\t', start) + 1;
        }
        return start;
    }

    private static void appendMisc(String misc, double confidence, StringBuilder out) {
        if (!misc.equals("_")) {
            for (String item : misc.split("\\|", -1)) {
                if (!item.startsWith(CONFIDENCE)) {
                    out.append(item).append('|');
                }
            }
        }
        Strings.appendConfidence(out.append(CONFIDENCE), confidence);
    }

    private void create(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        double[] confidence = scores.confidence();
        Strings.appendText(out.append("# text = "), tagged).append('\n');
        Strings.appendRankComments(out, scores);
        for (int i = 0; i < tagged.size(); i++) {
            if (!Strings.fitsCell(tagged.word(i))) {
                throw source.cannotWrite(Format.CONLLU, "word", tagged.word(i));
            }
            out.append(i + 1).append('\t').append(tagged.word(i)).append('\t');
            for (int field = ConlluBlock.FORM + 1; field < ConlluBlock.MISC; field++) {
                out.append(field == tagField && tagged.isTagged() ? tagged.tag(i) : "_")
                        .append('\t');
            }
            String misc = Strings.touchesNext(tagged, i) ? "SpaceAfter=No" : "_";
            if (confidence == null) {
                out.append(misc);
            } else {
                appendMisc(misc, confidence[i], out);
            }
            out.append('\n');
        }
    }
}
