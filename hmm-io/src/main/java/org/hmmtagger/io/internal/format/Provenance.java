package org.hmmtagger.io.internal.format;

import org.hmmtagger.io.Format;
import org.hmmtagger.io.internal.text.JsonText;

/** Adds to a written sentence the file, line and record that it came from, in the way that each format has room for. */
public final class Provenance {
    private Provenance() {}

    public static boolean isLineBased(Format format) {
        return switch (format) {
            case TEXT, TOKENS, SLASH, UNDERSCORE, PKU -> true;
            default -> false;
        };
    }

    /** Changes the sentence that starts at an index of the output. */
    public static void insert(Parsed source, Format format, boolean namesFiles, int start, StringBuilder out) {
        StringBuilder note = new StringBuilder();
        String place = namesFiles ? source.source().replaceAll("\\p{Cntrl}", " ") + ":" + source.line() : "";
        if (format == Format.JSON) {
            if (namesFiles) {
                JsonText.appendString(source.source(), note.append(key(source, "file")))
                        .append(',');
                note.append(key(source, "line")).append(source.line()).append(',');
            }
            out.insert(
                    start + 1,
                    source.record() > 0
                            ? note.append("\"record\":").append(source.record()).append(',')
                            : note);
        } else if (isLineBased(format)) {
            out.insert(start, namesFiles ? place + "\t" : "");
        } else if (format != Format.ROWS) {
            note.append(namesFiles ? "# source = " + place + "\n" : "");
            note.append(source.record() > 0 ? "# record = " + source.record() + "\n" : "");
            // CoNLL-U's own comments stay first.
            int at = start;
            while (format == Format.CONLLU && out.charAt(at) == '#') {
                at = out.indexOf("\n", at) + 1;
            }
            out.insert(at, note);
        }
    }

    private static String key(Parsed source, String name) {
        String key = name;
        while (source.original() instanceof JsonMembers members
                && members.values().containsKey(key)) {
            key = "source_" + key;
        }
        return "\"" + key + "\":";
    }
}
