package org.hmmtagger.io.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file say about it. Every buffer starts at index 0. */
final class Signatures {
    /** The one kind that may be text after all, in an encoding with zero bytes. */
    static final String UNKNOWN_BINARY = "binary data or an archive";

    private static final int HEAD = 4096;

    private Signatures() {}

    /** Tells whether the few bytes so far could be the start of a byte-order mark or of gzip. */
    static boolean mayBeIncomplete(ByteBuffer head) {
        int first = head.get(0) & 0xff;
        return head.limit() < 4 && (first == 0 || first == 0x1f || first == 0xef || first >= 0xfe);
    }

    static boolean isGzip(ByteBuffer head) {
        return startsWith(head, 0x1f, 0x8b);
    }

    /** Returns the encoding that a byte-order mark names, and moves past the mark. */
    static @Nullable Charset takeByteOrderMark(ByteBuffer head) {
        if (take(head, 0xef, 0xbb, 0xbf)) {
            return StandardCharsets.UTF_8;
        } else if (take(head, 0xff, 0xfe, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (take(head, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32BE");
        } else if (take(head, 0xff, 0xfe)) {
            return StandardCharsets.UTF_16LE;
        } else if (take(head, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16BE;
        } else if (take(head, 0x84, 0x31, 0x95, 0x33)) {
            return Charset.forName("GB18030");
        }
        return null;
    }

    /** Recognises UTF-16 by its ASCII characters, of which a file has at least its line ends. */
    static @Nullable Charset unmarkedUtf16(ByteBuffer head) {
        int length = Math.min(head.limit(), HEAD) & ~1;
        int little = asciiUnits(head, length, 0);
        int big = asciiUnits(head, length, 1);
        int best = Math.max(little, big);
        // One stray zero byte in 8-bit text must not pass for UTF-16.
        if (little == big || best < (length <= 4 ? 1 : 2) || 200 * best < length) {
            return null;
        }
        return little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** Counts the 16-bit units that are ASCII text, or returns -1 if one is a control character. */
    private static int asciiUnits(ByteBuffer head, int length, int lowByte) {
        int count = 0;
        for (int i = 0; i < length; i += 2) {
            int low = head.get(i + lowByte);
            if (head.get(i + 1 - lowByte) == 0 && low >= 0) {
                if (low < '\t') {
                    return -1;
                }
                count++;
            }
        }
        return count;
    }

    /** Describes a file that is not text in an 8-bit encoding, with the remedy; returns null for text. */
    static @Nullable String binaryKind(ByteBuffer head, String name) {
        if (startsWith(head, 'P', 'K', 3, 4) || startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
            return officeKind(head, FileNames.extension(name));
        } else if (startsWith(head, '{', '\\', 'r', 't', 'f', '1')) {
            return "an RTF document; save it as plain text";
        } else if (startsWith(head, '%', 'P', 'D', 'F', '-')) {
            return "a PDF document; save it as text, or run pdftotext on it";
        } else if (startsWith(head, 0xfd, '7', 'z', 'X', 'Z')
                || startsWith(head, 0x28, 0xb5, 0x2f, 0xfd)
                || startsWith(head, 'B', 'Z', 'h', '9', '1', 'A', 'Y')
                || isGzip(head)) {
            return "compressed data; unpack it first";
        }
        for (int i = 0; i < Math.min(head.limit(), HEAD); i++) {
            if (head.get(i) == 0) {
                return UNKNOWN_BINARY;
            }
        }
        return null;
    }

    /** Returns the encoding that XML or HTML declares, if it is one in which the declaration can have been ASCII. */
    static @Nullable Charset declaredEncoding(ByteBuffer head) {
        int first = 0;
        while (first < head.limit() && head.get(first) > 0 && head.get(first) <= ' ') {
            first++;
        }
        if (first == head.limit() || head.get(first) != '<') {
            return null;
        }
        Matcher name = Pattern.compile(
                        "(?i)(^<\\?xml[^>]*encoding|<meta[^<>]*charset)\\s*=\\s*[\"']?((?!utf)[a-z][\\w.-]*)")
                .matcher(latin(head));
        if (!name.find() || !Charset.isSupported(name.group(2))) {
            return null;
        }
        // Pages name a subset of the encoding that they are in, and browsers allow for it.
        Charset named = Charset.forName(name.group(2));
        return switch (name.start(1) == 0 && head.get(1) == '?' ? "" : named.name()) {
            case "ISO-8859-1", "US-ASCII" -> Charset.forName("windows-1252");
            case "GB2312", "GBK" -> Charset.forName("GB18030");
            default -> named;
        };
    }

    private static String latin(ByteBuffer head) {
        return StandardCharsets.ISO_8859_1
                .decode(head.slice(0, Math.min(head.limit(), HEAD)))
                .toString();
    }

    /** Names an office file by its extension, or else by the folders inside it. */
    private static String officeKind(ByteBuffer head, String extension) {
        String start = latin(head);
        if (extension.matches("xls[xmb]?|ods|numbers") || start.contains("xl/")) {
            return "an Excel workbook or another spreadsheet; save the sheet as CSV UTF-8";
        } else if (extension.matches("doc[xm]?|odt|pages") || start.contains("word/")) {
            return "a Word or similar document; save it as plain text or as a web page";
        }
        return "a zip archive or an office document; unpack it, or save it as text or CSV";
    }

    private static boolean take(ByteBuffer head, int... mark) {
        boolean found = startsWith(head, mark);
        if (found) {
            head.position(mark.length);
        }
        return found;
    }

    private static boolean startsWith(ByteBuffer head, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= head.limit() || (head.get(i) & 0xff) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
