package org.hmmtagger.core.method;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Tagger;

/**
 * Reads what a {@link ModelOutput} wrote. A length that claims more than the bytes left is a {@link BadInputException},
 * and nothing is allocated for it.
 */
public final class ModelInput {
    private static final int MAX_NESTING = 16;

    // Both are negative, so that neither can be the length of a method's name, with which a plain tagger starts.
    static final int NEW_PART = -1;
    static final int EARLIER_PART = -2;

    private final ByteBuffer buffer;
    private final Map<Integer, Part> parts = new HashMap<>();
    private int nesting;
    private int version = 1;

    /** Reads the remaining bytes of a buffer, without moving or copying it. */
    public ModelInput(ByteBuffer bytes) {
        buffer = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Refuses the model as corrupt unless a condition holds; {@code part} names what is being checked. */
    public void require(boolean condition, String part) {
        if (!condition) {
            throw new BadInputException("the model is corrupt: bad " + part);
        }
    }

    /** Returns the number of bytes left. */
    public int remaining() {
        return buffer.remaining();
    }

    /** Reads four bytes. */
    public int readInt() {
        require(remaining() >= Integer.BYTES, "length");
        return buffer.getInt();
    }

    /** Reads eight bytes. */
    public double readDouble() {
        require(remaining() >= Double.BYTES, "length");
        return buffer.getDouble();
    }

    /** Reads a string. */
    public String readString() {
        return new String(readBytes(), StandardCharsets.UTF_8);
    }

    /** Reads a list of strings. */
    public List<String> readStrings() {
        int count = length(Integer.BYTES);
        List<String> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            values.add(readString());
        }
        return values;
    }

    /** Reads an array. */
    public byte[] readBytes() {
        byte[] values = new byte[length(Byte.BYTES)];
        buffer.get(values);
        return values;
    }

    /** Reads an array. */
    public char[] readChars() {
        char[] values = new char[length(Character.BYTES)];
        take(values.length * Character.BYTES).asCharBuffer().get(values);
        return values;
    }

    /** Reads an array. */
    public short[] readShorts() {
        short[] values = new short[length(Short.BYTES)];
        take(values.length * Short.BYTES).asShortBuffer().get(values);
        return values;
    }

    /** Reads an array. */
    public int[] readInts() {
        int[] values = new int[length(Integer.BYTES)];
        take(values.length * Integer.BYTES).asIntBuffer().get(values);
        return values;
    }

    /** Reads an array. */
    public long[] readLongs() {
        long[] values = new long[length(Long.BYTES)];
        take(values.length * Long.BYTES).asLongBuffer().get(values);
        return values;
    }

    /** Reads an array. */
    public float[] readFloats() {
        float[] values = new float[length(Float.BYTES)];
        take(values.length * Float.BYTES).asFloatBuffer().get(values);
        return values;
    }

    /** Reads an array. */
    public double[] readDoubles() {
        double[] values = new double[length(Double.BYTES)];
        take(values.length * Double.BYTES).asDoubleBuffer().get(values);
        return values;
    }

    /** Reads a tagger of any method whose {@link Loader} is present. */
    public Tagger readTagger() {
        require(remaining() >= Integer.BYTES, "length");
        return buffer.getInt(buffer.position()) < 0 ? readPart(Tagger.class) : as(Tagger.class, read(readString(), 1));
    }

    /** Reads a part, which must be of a type. A part that was written twice is read as the same object. */
    public <T> T readPart(Class<T> type) {
        int start = buffer.position();
        int mark = readInt();
        if (mark == EARLIER_PART) {
            int place = readInt();
            require(place >= 0 && place < start && buffer.getInt(place) == NEW_PART, "reference to a part");
            Part earlier = parts.get(place);
            if (earlier != null) {
                return as(type, earlier);
            }
            buffer.position(place);
            T skipped = readPart(type);
            buffer.position(start + 2 * Integer.BYTES);
            return skipped;
        }
        require(mark == NEW_PART, "part");
        String method = readString();
        int partVersion = readInt();
        require(partVersion >= 1, "version of a part");
        int length = length(Byte.BYTES);
        int limit = buffer.limit();
        buffer.limit(buffer.position() + length);
        Part part = read(method, partVersion);
        require(remaining() == 0, "length of a part");
        buffer.limit(limit);
        parts.put(start, part);
        return as(type, part);
    }

    /** Passes over a part. Whatever a later part shares with it is read when that one is. */
    public void skipPart() {
        if (readInt() == EARLIER_PART) {
            readInt();
            return;
        }
        take(length(Byte.BYTES));
        readInt();
        take(length(Byte.BYTES));
    }

    /** Returns the version in which the part or tagger that is being read was written. */
    public int formatVersion() {
        return version;
    }

    private Part read(String method, int partVersion) {
        require(++nesting <= MAX_NESTING, "nesting of taggers");
        int outer = version;
        version = partVersion;
        Part part = Methods.read(method, this);
        version = outer;
        nesting--;
        return part;
    }

    private <T> T as(Class<T> type, Part part) {
        require(type.isInstance(part), "kind of part");
        return type.cast(part);
    }

    private int length(int width) {
        int length = readInt();
        require(length >= 0 && length <= remaining() / width, "length");
        return length;
    }

    private ByteBuffer take(int bytes) {
        int start = buffer.position();
        buffer.position(start + bytes);
        return buffer.slice(start, bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
