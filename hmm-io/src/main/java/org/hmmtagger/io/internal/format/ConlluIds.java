package org.hmmtagger.io.internal.format;

import org.hmmtagger.io.Scores;

/** The comments that place a CoNLL-U sentence. A second tagging of it starts no paragraph, and needs an id of its own. */
final class ConlluIds {
    private ConlluIds() {}

    static void appendNew(Parsed source, Scores scores, StringBuilder out) {
        Original original = source.original();
        if (source.number() == 0) {
            return;
        }
        if (scores.rank() <= 1 && source.startsDocument()) {
            out.append("# newdoc id = ")
                    .append(source.source().replaceAll("[\\s\\p{Z}]", "_"))
                    .append('\n');
        }
        if (scores.rank() <= 1 && original != null && original.startsParagraph()) {
            out.append("# newpar\n");
        }
        appendRank(out.append("# sent_id = ").append(source.number()), scores).append('\n');
    }

    /** Appends the comments that were read, less those of an earlier ranking if there is a new one. */
    static StringBuilder appendKept(String comments, Scores scores, StringBuilder out) {
        if (scores.rank() == 0) {
            return out.append(comments);
        }
        for (String line : comments.lines().toList()) {
            if (line.matches("#\\s*sent_id\\s*=.*")) {
                appendRank(out.append(line.stripTrailing()), scores).append('\n');
            } else if (!line.matches("# (rank|probability) = .*")
                    && (scores.rank() == 1 || !line.matches("#\\s*(newdoc|newpar|global\\.\\w+)\\b.*"))) {
                out.append(line).append('\n');
            }
        }
        return out;
    }

    private static StringBuilder appendRank(StringBuilder out, Scores scores) {
        return scores.rank() > 1 ? out.append("-rank").append(scores.rank()) : out;
    }
}
