package org.hmmtagger.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Compresses what is written, unless its first bytes show that the caller has done so. */
public final class GzipOutput extends OutputStream {
    private final OutputStream sink;
    private final byte[] head = new byte[2];
    private int headLength;
    private @Nullable OutputStream chosen;

    public GzipOutput(OutputStream sink) {
        this.sink = sink;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        int taken = Math.min(length, head.length - headLength);
        System.arraycopy(bytes, offset, head, headLength, taken);
        headLength += taken;
        if (taken < length) {
            target().write(bytes, offset + taken, length - taken);
        }
    }

    private OutputStream target() throws IOException {
        if (chosen == null) {
            chosen = head[0] == 0x1f && head[1] == (byte) 0x8b ? sink : new GZIPOutputStream(sink, 1 << 16);
            chosen.write(head, 0, headLength);
        }
        return chosen;
    }

    /** Ends the compressed data, and leaves the sink open. */
    public void finish() throws IOException {
        if (target() instanceof GZIPOutputStream gzip) {
            gzip.finish();
        }
    }
}
