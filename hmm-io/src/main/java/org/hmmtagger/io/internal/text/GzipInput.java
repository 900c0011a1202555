package org.hmmtagger.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.internal.Limits;

/** Unpacks gzip (RFC 1952). The JDK's stream takes a later member with a damaged header for the end, and so loses it. */
public final class GzipInput extends InputStream {
    private static final int HEADER_CHECKSUM = 2;
    private static final int EXTRA = 4;
    private static final int NAME = 8;
    private static final int COMMENT = 16;
    private static final int RESERVED = 0xe0;

    private final InputStream in;
    private final String name;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] buffer = new byte[1 << 15];
    private int position;
    private int limit;
    private long packed;
    private long unpacked;
    private int member;
    private long memberStart;
    private boolean inMember;

    GzipInput(InputStream in, String name) {
        this.in = in;
        this.name = name;
    }

    /** Returns a stream's bytes, unpacked if they are gzip. Faults name the stream, unless {@code name} is empty. */
    public static InputStream ifPacked(InputStream stream, String name) throws IOException {
        PushbackInputStream whole = new PushbackInputStream(stream, 2);
        byte[] head = whole.readNBytes(2);
        whole.unread(head);
        return head.length == 2 && head[0] == 0x1f && head[1] == (byte) 0x8b ? new GzipInput(whole, name) : whole;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int count = 0;
        while (count == 0 && length > 0) {
            if (!inMember && !startMember()) {
                return -1;
            }
            count = inflate(bytes, offset, length);
        }
        unpacked += count;
        if (unpacked > Limits.GZIP_BYTES && unpacked > Limits.GZIP_RATIO * packed) {
            throw fault("unpacks to more than the limit of " + Limits.GZIP_RATIO
                    + " times its size; if it is a real corpus, unpack it first");
        }
        return count;
    }

    private int inflate(byte[] bytes, int offset, int length) throws IOException {
        int count;
        try {
            inflater.setInput(buffer, position, limit - position);
            count = inflater.inflate(bytes, offset, length);
        } catch (DataFormatException e) {
            throw broken("damaged");
        }
        position = limit - inflater.getRemaining();
        checksum.update(bytes, offset, count);
        if (inflater.finished()) {
            inMember = false;
            if (number(4) != checksum.getValue() || number(4) != (inflater.getBytesWritten() & 0xffffffffL)) {
                throw broken("damaged");
            }
        } else if (count == 0 && !hasByte()) {
            throw broken("cut short");
        }
        return count;
    }

    /** Reads a header, or returns false at the end. Zeros, with which tapes and some tools pad a file, are no data. */
    private boolean startMember() throws IOException {
        long start = packed - (limit - position);
        boolean padded = false;
        while (hasByte() && buffer[position] == 0) {
            position++;
            padded = true;
        }
        if (!hasByte()) {
            return false;
        }
        member++;
        memberStart = start;
        if (padded || number(1) != 0x1f || number(1) != 0x8b || number(1) != 8) {
            throw broken("damaged");
        }
        long flags = number(1);
        if ((flags & RESERVED) != 0) {
            throw broken("damaged");
        }
        number(6);
        for (long extra = (flags & EXTRA) == 0 ? 0 : number(2); extra > 0; extra--) {
            number(1);
        }
        skipText((flags & NAME) != 0);
        skipText((flags & COMMENT) != 0);
        number((flags & HEADER_CHECKSUM) == 0 ? 0 : 2);
        inflater.reset();
        checksum.reset();
        inMember = true;
        return true;
    }

    private void skipText(boolean present) throws IOException {
        boolean more = present;
        while (more) {
            more = number(1) != 0;
        }
    }

    /** Reads a little-endian number. */
    private long number(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            if (!hasByte()) {
                throw broken("cut short");
            }
            value |= (buffer[position++] & 0xffL) << (8 * i);
        }
        return value;
    }

    private boolean hasByte() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer, 0, buffer.length));
            packed += limit;
        }
        return position < limit;
    }

    private BadInputException broken(String how) {
        return fault("the gzip data is " + how
                + (member > 1 ? " in member " + member + ", which starts at byte " + memberStart : ""));
    }

    private BadInputException fault(String cause) {
        return new BadInputException(name.isEmpty() ? cause : name + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        in.close();
    }
}
