package org.hmmtagger.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.io.internal.text.ByteInput;
import org.hmmtagger.io.internal.text.GzipInput;
import org.jspecify.annotations.Nullable;

/**
 * Saves and loads models. Reading raises a {@link BadInputException} that says whether the file is empty, no model, cut
 * short, corrupt or from a newer format.
 */
public final class ModelFile {
    private static final int VERSION = 2;

    private static final int MOST_NAMES = 1000;

    /** The high bit and the line feed show when a file was moved as text. */
    private static final byte[] MAGIC = {(byte) 0x89, 'H', 'M', 'M', 'T', 'A', 'G', '\n'};

    private static final int VERSION_AT = 8;
    private static final int LENGTH_AT = 12;
    private static final int BODY_CHECKSUM_AT = 16;
    private static final int HEADER_CHECKSUM_AT = 20;
    private static final int HEADER = 24;

    private ModelFile() {}

    /** Saves a model. If that fails or is interrupted, a file that was there before is left as it was. */
    public static void write(Model model, Path file) throws IOException {
        try (AtomicFile output = AtomicFile.open(file)) {
            try {
                write(model, output.stream());
                output.commit();
            } catch (IOException e) {
                throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
            }
        }
    }

    /** Writes a model, leaving the stream open. One that fits format 1 is written in it, so that any release reads it. */
    public static void write(Model model, OutputStream stream) throws IOException {
        ModelOutput plain = asFormat1(model);
        byte[] body = (plain == null ? asFormat2(model) : plain).toByteArray();
        ByteBuffer header = ByteBuffer.allocate(HEADER).order(ByteOrder.LITTLE_ENDIAN);
        header.put(MAGIC).putInt(plain == null ? 2 : 1).putInt(body.length).putInt(checksum(body, body.length));
        header.putInt(checksum(header.array(), HEADER_CHECKSUM_AT));
        stream.write(header.array());
        stream.write(body);
    }

    private static @Nullable ModelOutput asFormat1(Model model) {
        Tagger segmenter = model.segmenter();
        if (model.parts().size() > (segmenter == null ? 1 : 2)) {
            return null;
        }
        ModelOutput out = factsOf(model);
        out.writeTagger(model.tagger());
        out.writeInt(segmenter == null ? 0 : 1);
        if (segmenter != null) {
            out.writeTagger(segmenter);
        }
        return out.hasParts() ? null : out;
    }

    private static ModelOutput asFormat2(Model model) {
        ModelOutput out = factsOf(model);
        out.writeStrings(List.copyOf(model.parts().keySet()));
        model.parts().values().forEach(out::writePart);
        return out;
    }

    private static ModelOutput factsOf(Model model) {
        if (Math.max(model.facts().size(), model.parts().size()) > MOST_NAMES) {
            throw new BadInputException("a model file holds at most " + MOST_NAMES + " facts, and as many parts");
        }
        ModelOutput out = new ModelOutput();
        out.writeStrings(List.copyOf(model.facts().keySet()));
        out.writeStrings(List.copyOf(model.facts().values()));
        return out;
    }

    /** Loads a model. */
    public static Model read(Path file) throws IOException {
        ByteInput.requireReadable(file, file.toString());
        try (InputStream in = file.getFileSystem().equals(FileSystems.getDefault())
                ? new FileInputStream(file.toFile())
                : Files.newInputStream(file)) {
            return read(in, file.toString());
        }
    }

    /** Reads a model from the rest of a stream, which is left open and called {@code name} in messages. */
    public static Model read(InputStream stream, String name) throws IOException {
        return read(stream, name, Set.of());
    }

    /** Does as {@link #read(InputStream, String)}, but spends nothing on some parts other than the tagger, and lacks them. */
    public static Model read(InputStream bytes, String name, Set<String> unwanted) throws IOException {
        try {
            InputStream stream = GzipInput.ifPacked(bytes, "");
            ByteBuffer header = readHeader(stream);
            ModelInput in = new ModelInput(ByteBuffer.wrap(readBody(stream, header)));
            List<String> names = in.readStrings();
            List<String> values = in.readStrings();
            in.require(names.size() == values.size() && names.size() <= MOST_NAMES, "facts");
            Model model = header.getInt(VERSION_AT) == 1 ? readFormat1(in, unwanted) : readFormat2(in, unwanted);
            for (int i = 0; i < names.size(); i++) {
                model = model.withFact(names.get(i), values.get(i));
            }
            in.require(in.remaining() == 0, "length");
            return model;
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    private static Model readFormat1(ModelInput in, Set<String> unwanted) {
        Model model = Model.of(in.readTagger());
        Tagger segmenter = in.readInt() == 0 ? null : in.readTagger();
        return segmenter == null || unwanted.contains(Model.SEGMENTER) ? model : model.withSegmenter(segmenter);
    }

    private static Model readFormat2(ModelInput in, Set<String> unwanted) {
        List<String> names = in.readStrings();
        in.require(names.indexOf(Model.TAGGER) == 0 && names.size() <= MOST_NAMES, "names of parts");
        Model model = Model.of(in.readPart(Tagger.class));
        for (String name : names.subList(1, names.size())) {
            in.require(!model.parts().containsKey(name), "names of parts");
            if (unwanted.contains(name)) {
                in.skipPart();
            } else {
                model = model.withPart(
                        name, name.equals(Model.SEGMENTER) ? in.readPart(Tagger.class) : in.readPart(Part.class));
            }
        }
        return model;
    }

    private static ByteBuffer readHeader(InputStream stream) throws IOException {
        byte[] bytes = new byte[HEADER];
        int length = stream.readNBytes(bytes, 0, HEADER);
        if (length == 0) {
            throw new BadInputException("the model file is empty");
        }
        int compared = Math.min(length, MAGIC.length);
        if (!Arrays.equals(bytes, 0, compared, MAGIC, 0, compared)) {
            throw new BadInputException("this is not a tagger model, or its first bytes are corrupt"
                    + (bytes[0] == '{' ? "; an HMM in JSON is for 'tagger hmm'" : ""));
        }
        if (length < HEADER) {
            throw new BadInputException("the model file is cut short: it is truncated after " + length + " bytes");
        }
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        boolean intact = header.getInt(HEADER_CHECKSUM_AT) == checksum(bytes, HEADER_CHECKSUM_AT);
        int version = header.getInt(VERSION_AT);
        if (version > VERSION) {
            throw new BadInputException("the model is from a newer format, version " + version
                    + (intact ? "" : ", or its header is corrupt") + "; this release reads up to version " + VERSION);
        }
        if (!intact || version < 1 || header.getInt(LENGTH_AT) < 0) {
            throw new BadInputException("the model is corrupt: its header does not match its checksum");
        }
        return header;
    }

    private static byte[] readBody(InputStream stream, ByteBuffer header) throws IOException {
        int length = header.getInt(LENGTH_AT);
        // Memory follows the bytes that are really there, and not the length that the header claims.
        byte[] body = new byte[Math.min(length, Math.max(stream.available(), 1 << 16))];
        int read = stream.readNBytes(body, 0, body.length);
        while (read == body.length && read < length) {
            int next = stream.read();
            if (next < 0) {
                break;
            }
            body = Arrays.copyOf(body, (int) Math.min(length, 2L * read));
            body[read++] = (byte) next;
            read += stream.readNBytes(body, read, body.length - read);
        }
        if (read < length) {
            throw new BadInputException("the model file is cut short: it is truncated after " + (HEADER + (long) read)
                    + " of " + (HEADER + (long) length) + " bytes");
        }
        if (stream.read() >= 0) {
            throw new BadInputException("the model is corrupt: there are bytes after its end");
        }
        if (checksum(body, length) != header.getInt(BODY_CHECKSUM_AT)) {
            throw new BadInputException("the model is corrupt: its bytes do not match their checksum");
        }
        return body;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
