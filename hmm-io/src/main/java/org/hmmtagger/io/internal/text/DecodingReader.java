package org.hmmtagger.io.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * Decodes bytes strictly. With no byte-order mark and no given encoding it reads ASCII for as long as it can, and chooses
 * the encoding at the first other byte, however late that comes.
 */
public final class DecodingReader extends Reader {
    private static final int BUFFER = 1 << 16;

    private final ByteInput input;
    private final @Nullable Charset given;
    private final @Nullable Consumer<String> warnings;
    private final boolean canChoose;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
    private final CharBuffer spare = CharBuffer.allocate(2).limit(0);
    private CharsetDecoder decoder = StandardCharsets.US_ASCII.newDecoder();
    private @Nullable Charset declared;
    private @Nullable String binaryKind;
    private boolean started;
    private boolean marked;
    private boolean chosen;
    private boolean ended;
    private boolean needsBytes;
    private boolean afterReturn;
    private long line = 1;

    public DecodingReader(ByteInput input, @Nullable Charset given, @Nullable Consumer<String> warnings) {
        this(input, given, warnings, true);
    }

    /** Makes a reader whose messages advise naming an encoding only if the user {@code canChoose} one. */
    public DecodingReader(
            ByteInput input, @Nullable Charset given, @Nullable Consumer<String> warnings, boolean canChoose) {
        this.canChoose = canChoose;
        this.input = input;
        this.given = given;
        this.warnings = warnings;
    }

    /** Tells whether the input starts like something other than text. */
    public boolean isBinary() throws IOException {
        if (!started) {
            started = true;
            start();
        }
        return binaryKind != null;
    }

    boolean isMarkedOrLegacy() {
        return marked || (chosen && !decoder.charset().equals(StandardCharsets.UTF_8));
    }

    private void start() throws IOException {
        fillHead();
        if (Signatures.isGzip(bytes)) {
            input.gunzip(bytes.array(), bytes.limit());
            bytes.limit(0);
            ended = false;
            fillHead();
        }
        Charset known = Signatures.takeByteOrderMark(bytes);
        marked = known != null;
        if (known == null) {
            known = given != null ? given : Signatures.unmarkedUtf16(bytes);
        }
        if (known != null) {
            choose(known);
        } else {
            declared = Signatures.declaredEncoding(bytes);
        }
        if (known == null || !(known.name().contains("UTF-16") || known.name().contains("UTF-32"))) {
            binaryKind = Signatures.binaryKind(bytes, input.name());
        }
    }

    private void fillHead() throws IOException {
        while (!ended && (!bytes.hasRemaining() || Signatures.mayBeIncomplete(bytes))) {
            fill();
        }
    }

    private void choose(Charset charset) {
        decoder = charset.newDecoder();
        chosen = true;
    }

    private void fill() throws IOException {
        bytes.compact();
        int count = input.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        needsBytes = false;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, chars.length);
        if (length == 0) {
            return 0;
        }
        if (length == 1 && !spare.hasRemaining()) {
            // A surrogate pair is decoded whole, so it needs room for two.
            int count = decode(spare.array(), 0, 2);
            spare.position(0).limit(Math.max(count, 0));
        }
        if (spare.hasRemaining()) {
            chars[offset] = spare.get();
            return 1;
        }
        return length == 1 ? -1 : decode(chars, offset, length);
    }

    private int decode(char[] chars, int offset, int length) throws IOException {
        if (isBinary()) {
            String fault = input.name() + ": this is not text but " + binaryKind;
            throw Signatures.UNKNOWN_BINARY.equals(binaryKind)
                    ? withRemedy(new BadInputException(fault + "; if it is text after all, " + advice()))
                    : new BadInputException(fault);
        }
        CharBuffer out = CharBuffer.wrap(chars, offset, length);
        while (true) {
            CoderResult result = decoder.decode(bytes, out, ended);
            needsBytes = result.isUnderflow();
            if (out.position() > offset) {
                countLines(chars, offset, out.position());
                return out.position() - offset;
            } else if (result.isError() && chosen) {
                throw undecodable("is not valid " + decoder.charset().name());
            } else if (result.isError()) {
                detect();
            } else if (ended) {
                return -1;
            } else {
                fill();
            }
        }
    }

    private void detect() throws IOException {
        while (!ended && bytes.remaining() < BUFFER && (input.ready() || !hasLineEnd())) {
            fill();
        }
        if (decodes(StandardCharsets.UTF_8, bytes, ended)) {
            choose(StandardCharsets.UTF_8);
            return;
        }
        Charset charset = declared != null ? declared : EncodingGuesser.guess(bytes, ended);
        if (charset == null) {
            throw undecodable("is not UTF-8, and the encoding is in doubt");
        }
        choose(charset);
        if (warnings != null && declared == null && !charset.equals(StandardCharsets.UTF_8)) {
            String warning = input.name() + ":" + line + ": not UTF-8, so read as " + charset.name()
                    + "; if that is wrong, " + advice();
            if (canChoose) {
                new Remedy(Remedy.ENCODING, "").warn(warnings, warning);
            } else {
                warnings.accept(warning);
            }
        }
    }

    private boolean hasLineEnd() {
        for (int i = bytes.position(); i < bytes.limit(); i++) {
            if (Blanks.isLineEnd((char) bytes.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the bytes are valid; unless they are {@code complete}, the last character may be cut. */
    static boolean decodes(Charset charset, ByteBuffer sample, boolean complete) {
        return !charset.newDecoder()
                .decode(sample.duplicate(), CharBuffer.allocate(sample.remaining()), complete)
                .isError();
    }

    private void countLines(char[] chars, int start, int end) {
        // Without a branch, since in a column file every few characters are a tab or a line feed.
        int feeds = 0;
        int others = 0;
        for (int i = start; i < end; i++) {
            int c = chars[i];
            feeds += ((c ^ '\n') - 1) >>> 31;
            others |= ((c ^ '\r') - 1) | (c - 1);
        }
        if (others < 0 || afterReturn) {
            countAnyLineEnds(chars, start, end);
        } else {
            line += feeds;
        }
    }

    private void countAnyLineEnds(char[] chars, int start, int end) {
        long count = line;
        for (int i = start; i < end; i++) {
            char c = chars[i];
            if (c <= '\r') {
                if (c == '\r' || (c == '\n' && !(i == start ? afterReturn : chars[i - 1] == '\r'))) {
                    count++;
                } else if (c == 0) {
                    throw withRemedy(BadInputException.at(
                            input.name(), count, "a zero byte: if the file is not damaged, " + advice()));
                }
            }
        }
        line = count;
        afterReturn = chars[end - 1] == '\r';
    }

    private BadInputException undecodable(String cause) {
        String hex = Integer.toHexString(bytes.get(bytes.position()) & 0xff).toUpperCase(Locale.ROOT);
        String examples = canChoose ? ", such as windows-1252, GBK or Big5" : "";
        return withRemedy(
                BadInputException.at(input.name(), line, "byte 0x" + hex + " " + cause + "; " + advice() + examples));
    }

    private String advice() {
        return canChoose ? "name the file's encoding" : "save the file as UTF-8 text";
    }

    private BadInputException withRemedy(BadInputException fault) {
        return canChoose ? fault.withRemedy(Remedy.ENCODING, "") : fault;
    }

    @Override
    public boolean ready() throws IOException {
        return ended || spare.hasRemaining() || (bytes.hasRemaining() && !needsBytes) || input.ready();
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
