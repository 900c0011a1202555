package org.hmmtagger.core.method;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Tagger;

/** Collects the bytes of a model for {@link ModelInput}. Numbers are little-endian; arrays follow their length. */
public final class ModelOutput {
    private static final int MAX_BYTES = Integer.MAX_VALUE - 64;

    private ByteBuffer buffer = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);

    private final IdentityHashMap<Part, Integer> written = new IdentityHashMap<>();

    /** Starts with no bytes. */
    public ModelOutput() {}

    /** Writes four bytes. */
    public void writeInt(int value) {
        room(Integer.BYTES).putInt(value);
    }

    /** Writes eight bytes. */
    public void writeDouble(double value) {
        room(Double.BYTES).putDouble(value);
    }

    /** Writes a string as UTF-8. */
    public void writeString(String value) {
        writeBytes(value.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a list of strings. */
    public void writeStrings(List<String> values) {
        writeInt(values.size());
        values.forEach(this::writeString);
    }

    /** Writes an array. */
    public void writeBytes(byte[] values) {
        array(values.length, Byte.BYTES).put(values);
    }

    /** Writes an array. */
    public void writeChars(char[] values) {
        array(values.length, Character.BYTES).asCharBuffer().put(values);
    }

    /** Writes an array. */
    public void writeShorts(short[] values) {
        array(values.length, Short.BYTES).asShortBuffer().put(values);
    }

    /** Writes an array. */
    public void writeInts(int[] values) {
        array(values.length, Integer.BYTES).asIntBuffer().put(values);
    }

    /** Writes an array. */
    public void writeLongs(long[] values) {
        array(values.length, Long.BYTES).asLongBuffer().put(values);
    }

    /** Writes an array. */
    public void writeFloats(float[] values) {
        array(values.length, Float.BYTES).asFloatBuffer().put(values);
    }

    /** Writes an array. */
    public void writeDoubles(double[] values) {
        array(values.length, Double.BYTES).asDoubleBuffer().put(values);
    }

    /** Writes a tagger of any method: the method's name, then its own data. One past version 1 goes as a part. */
    public void writeTagger(Tagger tagger) {
        if (tagger.formatVersion() == 1) {
            writeString(tagger.method());
            tagger.writeTo(this);
        } else {
            writePart(tagger);
        }
    }

    /** Writes a part with its method, version and length. One that was written so before is only referred to. */
    public void writePart(Part part) {
        Integer earlier = written.get(part);
        if (earlier != null) {
            writeInt(ModelInput.EARLIER_PART);
            writeInt(earlier);
            return;
        }
        int start = buffer.position();
        writeInt(ModelInput.NEW_PART);
        writeString(part.method());
        writeInt(part.formatVersion());
        int lengthAt = buffer.position();
        writeInt(0);
        part.writeTo(this);
        buffer.putInt(lengthAt, buffer.position() - lengthAt - Integer.BYTES);
        written.put(part, start);
    }

    /** Tells whether anything was written as a part, which a file of format 1 cannot hold. */
    public boolean hasParts() {
        return !written.isEmpty();
    }

    /** Returns a copy of what was written. */
    public byte[] toByteArray() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer array(int length, int width) {
        writeInt(length);
        int start = room((long) length * width).position();
        buffer.position(start + length * width);
        return buffer.slice(start, length * width).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer room(long bytes) {
        long needed = buffer.position() + bytes;
        if (needed > buffer.capacity()) {
            if (needed > MAX_BYTES) {
                throw new IllegalStateException("a model cannot be larger than 2 GB");
            }
            buffer = ByteBuffer.allocate((int) Math.min(MAX_BYTES, needed + needed / 2))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(buffer.flip());
        }
        return buffer;
    }
}
