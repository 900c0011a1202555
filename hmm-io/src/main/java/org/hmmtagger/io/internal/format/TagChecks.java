package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.io.Format;
import org.jspecify.annotations.Nullable;

/** What is said once about the tags of a whole corpus: that their column is not the one asked for, or that some lack. */
public final class TagChecks {
    /** So many words without a tag are held back, so that a small file with no tags is refused before any is used. */
    private static final int HELD_WORDS = 10_000;

    private final Settings settings;
    private final Deque<Parsed> held = new ArrayDeque<>();
    private boolean warnedOfColumn;
    private @Nullable Parsed firstConllu;
    private long untagged;
    private String firstUntagged = "";

    public TagChecks(Settings settings) {
        this.settings = settings;
    }

    /** Returns the parser's next sentence, or null at the end of its file. */
    public @Nullable Parsed next(Parser parser) throws IOException {
        if (parser.format() == Format.RECORDS || parser.format() == Format.MARKUP) {
            return parser.next();
        } else if (!held.isEmpty()) {
            return held.poll();
        }
        Parsed parsed = parser.next();
        while (parsed != null && !parser.hasMetTag() && parser.untaggedWords() < HELD_WORDS) {
            held.add(parsed);
            parsed = parser.next();
        }
        if (parsed == null) {
            endFile(parser);
            return null;
        }
        if (settings.tagColumn().demanded() && !warnedOfColumn) {
            checkColumn(parsed);
        }
        if (parsed.format() == Format.CONLLU && settings.tagColumn().field().isEmpty()) {
            checkChosenColumn(parsed);
        }
        held.add(parsed);
        return held.poll();
    }

    /** Each CoNLL-U file shows for itself where its tags are, but one corpus must not mix two tag sets. */
    private void checkChosenColumn(Parsed parsed) {
        if (firstConllu == null) {
            firstConllu = parsed;
            if (parsed.tagColumn().equals(Layers.XPOS)) {
                settings.warn(
                        parsed.source() + ": the column upos is empty, so this reads xpos",
                        new Remedy(Remedy.TAG_COLUMN, Layers.XPOS));
            }
        } else if (!parsed.tagColumn().equals(firstConllu.tagColumn())) {
            throw new BadInputException(parsed.source() + ": the tags are in " + parsed.tagColumn() + ", but those of "
                            + firstConllu.source() + " are in " + firstConllu.tagColumn() + "; name one column")
                    .withRemedy(Remedy.TAG_COLUMN, "");
        }
    }

    private void checkColumn(Parsed parsed) {
        String asked = settings.tagColumn().name();
        String taken = parsed.tagColumn();
        boolean found =
                switch (parsed.format()) {
                    case CONLLU -> true;
                    case VERTICAL -> !Table.isDefault(asked);
                    case COLUMNS -> !Table.isDefault(asked) || asked.equalsIgnoreCase(taken);
                    case JSON -> asked.equals(taken.isEmpty() ? "tags" : taken);
                    case BNC -> asked.equals("pos") || asked.equals("c5");
                    default -> false;
                };
        if (!found) {
            warnedOfColumn = true;
            String instead = parsed.format() == Format.JSON
                    ? "the key " + Strings.quote(taken.isEmpty() ? "tags" : taken)
                    : taken.isEmpty() ? "the usual tags of the format " + parsed.format() : "column " + taken;
            settings.warn(
                    parsed.source() + ": there is no tag column " + Strings.quote(asked) + ", so this reads " + instead,
                    new Remedy(Remedy.TAG_COLUMN, ""));
        }
    }

    private void endFile(Parser parser) {
        if (parser.untaggedWords() > 0) {
            if (!parser.hasMetTag()) {
                held.clear();
                throw parser.noTags();
            }
            firstUntagged = untagged == 0 ? parser.lines.name() + ":" + parser.firstUntaggedLine() : firstUntagged;
            untagged += parser.untaggedWords();
        }
    }

    /** Says how many words had no tag, once the last file is read. */
    public void finish() {
        if (untagged > 0) {
            settings.warn(firstUntagged + ": "
                    + (untagged == 1
                            ? "1 word has no tag, and is"
                            : untagged + " words have no tag, the first of them here, and are")
                    + " left out of counts and scores");
            untagged = 0;
        }
    }
}
