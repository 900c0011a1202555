package org.hmmtagger.io.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the encoding of bytes that are not valid UTF-8. The statistical detector needs a good deal of running text,
 * which short files and tag columns do not give it, so the layout of the bytes is asked as well.
 */
final class EncodingGuesser {
    private static final Set<String> MULTI_BYTE = Set.of("GB18030", "BIG5", "SHIFT_JIS", "EUC-JP", "EUC-KR");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** How the letters of DOS, Mac and Central European code pages come out when read as Windows-1252. */
    private static final String NEVER_IN_A_WORD = "‚ƒ„†‡ˆ‰Š‹ŒŽ˜•Ÿ¡¢£¤¥±³¹¶¼¾¿";

    private static final int BYTES_FOR_STATISTICS = 100;

    private final ByteBuffer sample;
    private final byte[] bytes;
    private final boolean complete;
    private int high;
    private int highAmongAscii;
    private int highInShortRuns;

    private EncodingGuesser(ByteBuffer sample, boolean complete) {
        this.sample = sample;
        this.complete = complete;
        bytes = new byte[sample.remaining()];
        sample.duplicate().get(bytes);
        measureRuns();
    }

    /** Returns the likely encoding, UTF-8 if the bytes are damaged UTF-8, or null if it is in doubt. */
    static @Nullable Charset guess(ByteBuffer sample, boolean complete) {
        return new EncodingGuesser(sample, complete).guess();
    }

    private @Nullable Charset guess() {
        int utf8 = bytesInUtf8Sequences();
        if (utf8 >= 0.65 * high) {
            return StandardCharsets.UTF_8;
        }
        if (highAmongAscii >= 0.7 * high) {
            return western(utf8);
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        Charset detected = name == null || name.startsWith("UTF") ? null : ifDecodes(name);
        boolean multiByte = detected != null && MULTI_BYTE.contains(name);
        if (multiByte && high >= BYTES_FOR_STATISTICS) {
            return detected;
        }
        // GB 2312 and Big5 each put punctuation and the common characters in a known range of lead bytes.
        double simplified = ifDecodes("GB18030") == null ? 0 : shareOfCommonPairs(0xa3, 0xd7, 0xa1);
        double traditional = ifDecodes("BIG5") == null ? 0 : shareOfCommonPairs(0xaf, 0xc6, 0x40);
        if (Math.max(simplified, traditional) >= 0.85) {
            return simplified == traditional ? null : ifDecodes(simplified > traditional ? "GB18030" : "BIG5");
        }
        if (multiByte) {
            return detected;
        }
        if (highInShortRuns >= 0.9 * high) {
            return western(utf8);
        }
        return high >= BYTES_FOR_STATISTICS && !WESTERN.equals(detected) ? detected : null;
    }

    /** Accented letters stand alone or in twos among ASCII letters; other scripts give long runs of high bytes. */
    private void measureRuns() {
        int start = 0;
        while (start < bytes.length) {
            int end = start;
            while (end < bytes.length && bytes[end] < 0) {
                end++;
            }
            int length = end - start;
            boolean afterPair = start >= 2 && bytes[start - 2] < 0;
            boolean afterLetter = start >= 1 && Character.isLetter(bytes[start - 1]);
            high += length;
            highInShortRuns += length <= 3 ? length : 0;
            highAmongAscii += !afterPair && (length == 1 || (length <= 3 && afterLetter)) ? length : 0;
            start = end + 1;
        }
    }

    private int bytesInUtf8Sequences() {
        String text = new String(bytes, StandardCharsets.UTF_8).replace("\ufffd", "");
        return text.getBytes(StandardCharsets.UTF_8).length - (bytes.length - high);
    }

    private @Nullable Charset western(int utf8) {
        String text = new String(bytes, WESTERN);
        int odd = 0;
        for (int i = 0; i < text.length(); i++) {
            // The sample starts at the first high byte, so what came before that one is unknown.
            boolean inWord = i == 0
                    ? text.length() > 1 && "‚ƒ‡ˆŽŸ¤".indexOf(text.charAt(0)) >= 0
                    : Character.isLowerCase(text.charAt(i - 1));
            odd += inWord && NEVER_IN_A_WORD.indexOf(text.charAt(i)) >= 0 ? 1 : 0;
        }
        return odd > 0.1 * high || utf8 > 0.1 * high ? null : ifDecodes(WESTERN.name());
    }

    private double shareOfCommonPairs(int lastLowLead, int lastLead, int firstTrail) {
        int pairs = 0;
        int common = 0;
        int i = 0;
        while (i + 1 < bytes.length) {
            int lead = bytes[i++] & 0xff;
            if (lead >= 0x80) {
                int trail = bytes[i++] & 0xff;
                // Row A8 holds the accented letters of GB 2312.
                boolean commonLead =
                        lead == 0xa8 || (lead >= 0xa1 && lead <= lastLowLead) || (lead >= 0xb0 && lead <= lastLead);
                pairs++;
                common += commonLead && trail >= firstTrail ? 1 : 0;
            }
        }
        return pairs < 2 ? 0 : (double) common / pairs;
    }

    private @Nullable Charset ifDecodes(String name) {
        if (!Charset.isSupported(name)) {
            return null;
        }
        Charset charset = Charset.forName(name);
        return DecodingReader.decodes(charset, sample, complete) ? charset : null;
    }
}
