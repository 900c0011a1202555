package org.hmmtagger.io.internal.text;

import java.util.Locale;

/** What a file's name says of its content. */
public final class FileNames {
    private FileNames() {}

    public static String withoutGzip(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    }

    /** Returns the extension before any {@code .gz}, in lower case, or the empty string. */
    public static String extension(String name) {
        String plain = withoutGzip(name);
        int dot = plain.lastIndexOf('.');
        return dot < 0 || plain.indexOf('/', dot) >= 0
                ? ""
                : plain.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
