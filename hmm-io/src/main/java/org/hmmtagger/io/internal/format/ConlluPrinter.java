package org.hmmtagger.io.internal.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Scores;
import org.jspecify.annotations.Nullable;

/** Writes CoNLL-U: into the lines that were read, if there are any, and otherwise afresh. */
final class ConlluPrinter implements Printer {
    private static final String CONFIDENCE = "Confidence";

    private final ConlluTarget target;
    private final Notices notices;

    /** What a sentence has for each field, null where it has nothing, and the names of the layers that go to MISC. */
    private record Values(Sentence sentence, List<@Nullable List<String>> fields, List<String> misc) {}

    ConlluPrinter(Style style) {
        target = new ConlluTarget(style);
        notices = style.notices();
    }

    @Override
    public void print(Parsed source, Sentence tagged, Scores scores, StringBuilder out) {
        Values values = values(source, tagged);
        if (source.originalOf(tagged) instanceof ConlluBlock block) {
            rewrite(block, values, scores, out);
        } else {
            create(source, values, scores, out);
        }
        out.append('\n');
    }

    private Values values(Parsed source, Sentence tagged) {
        Values values =
                new Values(tagged, new ArrayList<>(Collections.nCopies(ConlluBlock.MISC, null)), new ArrayList<>());
        for (String layer : Strings.furtherLayers(tagged)) {
            if (Column.isField(layer)) {
                fill(source, values, ConlluBlock.tagField(layer), layer, tagged.layer(layer));
            } else {
                checkMisc(source, layer, tagged.layer(layer));
                values.misc().add(layer);
            }
        }
        if (tagged.isTagged()) {
            int field = target.field(source, tagged);
            if (field == ConlluTarget.BOTH) {
                fill(source, values, ConlluBlock.UPOS, "tag", tagged.tags());
            }
            fill(source, values, field == ConlluTarget.BOTH ? ConlluBlock.XPOS : field, "tag", tagged.tags());
            if (field == ConlluBlock.UPOS && notices.isDue(Notices.NOT_UNIVERSAL)) {
                checkUniversal(source, tagged);
            }
        }
        return values;
    }

    private static void fill(Parsed source, Values values, int field, String what, List<String> column) {
        boolean markIsValue = field == ConlluBlock.FEATS || field == ConlluBlock.LEMMA;
        for (int i = 0; i < column.size(); i++) {
            String value = column.get(i);
            if (!value.isEmpty() && (!Strings.fitsCell(value) || (!markIsValue && value.equals(OpenTags.MARK)))) {
                throw source.cannotWrite(Format.CONLLU, what, value);
            }
        }
        values.fields().set(field, column);
    }

    private static void checkMisc(Parsed source, String layer, List<String> column) {
        if (!Strings.fitsCell(layer) || layer.indexOf('|') >= 0 || layer.indexOf('=') >= 0) {
            throw source.cannotWrite(Format.CONLLU, "layer", layer);
        }
        for (String value : column) {
            if (!value.isEmpty() && (!Strings.fitsCell(value) || value.indexOf('|') >= 0)) {
                throw source.cannotWrite(Format.CONLLU, layer, value);
            }
        }
    }

    /** A tag that the input already had in UPOS is the input's own affair. */
    private void checkUniversal(Parsed source, Sentence tagged) {
        Sentence read = source.sentence();
        boolean fromUpos = source.format() == Format.CONLLU
                && source.tagColumn().equals("upos")
                && read.isTagged()
                && read.tags().equals(tagged.tags());
        for (int i = 0; !fromUpos && i < tagged.size(); i++) {
            if (!UniversalTags.fits(tagged.tag(i))) {
                notices.give(
                        Notices.NOT_UNIVERSAL,
                        "tags that are not universal, such as " + Strings.quote(tagged.tag(i))
                                + ", go into UPOS; their usual column is XPOS",
                        new Remedy(Remedy.TAG_COLUMN, "xpos"));
                return;
            }
        }
    }

    private static void rewrite(ConlluBlock block, Values values, Scores scores, StringBuilder out) {
        String lines = block.lines();
        boolean changesMisc = !values.misc().isEmpty()
                || (scores.confidence() != null && values.sentence().isTagged());
        int lastField = changesMisc ? ConlluBlock.MISC - 1 : lastFilled(values);
        int copied = 0;
        int word = 0;
        boolean inComments = true;
        for (int start = 0; start < lines.length(); start = lines.indexOf('\n', start) + 1) {
            if (inComments && Strings.isDigit(lines.charAt(start))) {
                inComments = false;
                Strings.appendRankComments(ConlluIds.appendKept(lines.substring(0, start), scores, out), scores);
                copied = start;
            }
            if (!block.isWord(start)) {
                continue;
            }
            int at = start;
            for (int field = 0; field <= lastField; field++) {
                int end = lines.indexOf('\t', at);
                List<String> column = values.fields().get(field);
                if (column != null) {
                    out.append(lines, copied, at).append(OpenTags.written(column.get(word)));
                    copied = end;
                }
                at = end + 1;
            }
            if (changesMisc) {
                out.append(lines, copied, at);
                copied = lines.indexOf('\n', at);
                appendMisc(lines.substring(at, copied), values, scores, word, out);
            }
            word++;
        }
        out.append(lines, copied, lines.length());
    }

    private static int lastFilled(Values values) {
        int field = ConlluBlock.MISC - 1;
        while (field >= 0 && values.fields().get(field) == null) {
            field--;
        }
        return field;
    }

    /** Appends the items that were there, but for those that are written anew, and then the new ones. */
    private static void appendMisc(String misc, Values values, Scores scores, int word, StringBuilder out) {
        double[] confidence = scores.confidence();
        int start = out.length();
        if (!misc.equals("_")) {
            for (String item : misc.split("\\|", -1)) {
                String key = item.substring(0, Math.max(0, item.indexOf('=')));
                if (!values.misc().contains(key) && !(confidence != null && key.equals(CONFIDENCE))) {
                    out.append(item).append('|');
                }
            }
        }
        for (String layer : values.misc()) {
            String value = values.sentence().layer(layer).get(word);
            if (!value.isEmpty()) {
                out.append(layer).append('=').append(value).append('|');
            }
        }
        if (confidence != null) {
            Strings.appendConfidence(out.append(CONFIDENCE).append('='), confidence[word]);
        } else if (out.length() == start) {
            out.append('_');
        } else {
            out.setLength(out.length() - 1);
        }
    }

    private static boolean touches(Sentence spacing, int word, boolean touchesFollowing) {
        return word + 1 == spacing.size() ? touchesFollowing : Strings.touchesNext(spacing, word);
    }

    /** The spacing after a multiword token goes on its range line, and not on its words. */
    private static void appendRange(Parsed source, Multiword token, boolean touches, StringBuilder out) {
        if (!Strings.fitsCell(token.text())) {
            throw source.cannotWrite(Format.CONLLU, "token", token.text());
        }
        out.append(token.start() + 1)
                .append('-')
                .append(token.end())
                .append('\t')
                .append(token.text());
        out.append("\t_\t_\t_\t_\t_\t_\t_\t");
        out.append(touches ? "SpaceAfter=No\n" : "_\n");
    }

    private static void create(Parsed source, Values values, Scores scores, StringBuilder out) {
        Sentence tagged = values.sentence();
        Sentence spacing = source.spacing(tagged);
        Original original = source.originalOf(tagged);
        boolean touchesFollowing = original != null && original.touchesFollowing();
        int start = out.length();
        ConlluIds.appendNew(source, scores, out);
        Strings.appendText(out.append("# text = "), spacing).append('\n');
        Strings.appendRankComments(out, scores);
        List<Multiword> multiwords = tagged.multiwords();
        int ranges = 0;
        int covered = 0;
        for (int i = 0; i < tagged.size(); i++) {
            if (ranges < multiwords.size() && multiwords.get(ranges).start() == i) {
                covered = multiwords.get(ranges).end();
                appendRange(source, multiwords.get(ranges++), touches(spacing, covered - 1, touchesFollowing), out);
            }
            if (!Strings.fitsCell(tagged.word(i))) {
                throw source.cannotWrite(Format.CONLLU, "word", tagged.word(i));
            }
            out.append(i + 1).append('\t').append(tagged.word(i)).append('\t');
            for (int field = ConlluBlock.LEMMA; field < ConlluBlock.MISC; field++) {
                List<String> column = values.fields().get(field);
                out.append(column == null ? "_" : OpenTags.written(column.get(i)))
                        .append('\t');
            }
            String misc = i >= covered && touches(spacing, i, touchesFollowing) ? "SpaceAfter=No" : "_";
            if (scores.confidence() == null && values.misc().isEmpty()) {
                out.append(misc);
            } else {
                appendMisc(misc, values, scores, i, out);
            }
            out.append('\n');
        }
        if (original != null && original.span() != null) {
            Strings.compose(out, start);
        }
    }
}
