package org.hmmtagger.io.internal;

import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The make-up of a Brown tag: {@code FW-}, then tags joined by {@code +} and negated by {@code *}, then suffixes. */
public final class BrownTags {
    /** The corpus has a few suffixes that lost their last letter. */
    private static final Pattern PARTS = Pattern.compile("(?is)(fw-)?(.+?)((?:-(?:tl?|hl|nc?)){0,3})");

    private BrownTags() {}

    /** Returns the tag without suffixes, negation or the tags of clitics; any foreign word is {@code FW}. */
    public static String base(String tag) {
        Matcher parts = PARTS.matcher(tag);
        if (!parts.matches()) {
            return tag;
        } else if (parts.group(1) != null) {
            return tag.substring(0, 2);
        }
        int plus = parts.group(2).indexOf('+', 1);
        return withoutNegation(plus < 0 ? parts.group(2) : parts.group(2).substring(0, plus));
    }

    private static String withoutNegation(String tag) {
        return tag.length() > 1 && tag.endsWith("*") ? tag.substring(0, tag.length() - 1) : tag;
    }

    /** Describes a tag from the descriptions of the base tags, or returns null if it is not Brown's. */
    public static @Nullable String describe(String tag, Map<String, String> table) {
        Matcher parts = PARTS.matcher(tag.toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            return null;
        }
        StringJoiner text = new StringJoiner(", joined with ");
        for (String part : parts.group(2).split("\\+", -1)) {
            String plain = withoutNegation(part);
            boolean possessive = !table.containsKey(plain) && plain.endsWith("$");
            String description = table.get(possessive ? plain.substring(0, plain.length() - 1) : plain);
            if (description == null) {
                return null;
            }
            text.add(description + (possessive ? ", possessive" : "") + (plain.equals(part) ? "" : ", negated"));
        }
        String suffixes = parts.group(3);
        return text
                + (parts.group(1) == null ? "" : "; foreign")
                + (suffixes.contains("-T") ? "; in a title" : "")
                + (suffixes.contains("-H") ? "; in a headline" : "")
                + (suffixes.contains("-N") ? "; cited as a word" : "");
    }
}
