package org.hmmtagger.crf.internal.feature;

import java.io.ByteArrayOutputStream;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/** Non-negative numbers in seven bits a byte, low bits first. */
public final class Varints {
    private Varints() {}

    public static final class Writer {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        public void add(long value) {
            long rest = value;
            for (; rest >= 0x80; rest >>>= 7) {
                bytes.write((byte) (rest | 0x80));
            }
            bytes.write((byte) rest);
        }

        public void writeTo(ModelOutput out) {
            out.writeBytes(bytes.toByteArray());
        }
    }

    public static final class Reader {
        private static final int MOST_BITS = 56;

        private final ModelInput in;
        private final byte[] bytes;
        private int next;

        public Reader(ModelInput in) {
            this.in = in;
            bytes = in.readBytes();
        }

        /** Reads a count of things that each take at least a byte. */
        public int count() {
            return (int) below(bytes.length - next);
        }

        public long below(long limit) {
            long value = 0;
            for (int shift = 0; next < bytes.length && shift < MOST_BITS; shift += 7) {
                byte part = bytes[next++];
                value |= (long) (part & 0x7F) << shift;
                if (part >= 0) {
                    in.require(value < limit, "number");
                    return value;
                }
            }
            in.require(false, "number");
            return 0;
        }
    }
}
