package org.hmmtagger.neural.internal.train;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.AtomicFile;

/** The file of a run's state: a magic line, the run's fingerprint, the counters, the matrices and a CRC-32. */
final class Checkpoint {
    private static final byte[] MAGIC = "hmm-tagger checkpoint 1\n".getBytes(StandardCharsets.US_ASCII);

    private final Path file;
    private final byte[] fingerprint;
    private final Consumer<String> messages;
    private boolean failing;

    Checkpoint(Path file, byte[] fingerprint, Consumer<String> messages) {
        this.file = file;
        this.fingerprint = fingerprint;
        this.messages = messages;
    }

    /** Replaces the file. A failure is reported once, and is no reason to stop training. */
    void save(RunState state) {
        try (AtomicFile target = AtomicFile.open(file)) {
            CRC32 checksum = new CRC32();
            DataOutputStream out = new DataOutputStream(new CheckedOutputStream(target.stream(), checksum));
            out.write(MAGIC);
            out.write(fingerprint);
            out.writeInt(state.epochsDone);
            out.writeInt(state.steps);
            out.writeInt(state.bestEpoch);
            out.writeDouble(state.bestAccuracy);
            for (float[][] matrix : state.matrices) {
                ByteBuffer bytes = ByteBuffer.allocate(matrix[0].length * Float.BYTES);
                for (float[] row : matrix) {
                    bytes.asFloatBuffer().put(row);
                    out.write(bytes.array());
                }
            }
            out.writeInt((int) checksum.getValue());
            target.commit();
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                messages.accept("training goes on without a checkpoint: " + e.getMessage());
            }
            failing = true;
        }
    }

    /** Fills the state from the file if that is whole and of this very run. Otherwise it says why not. */
    void restore(RunState state) {
        if (!Files.isRegularFile(file)) {
            return;
        }
        try {
            if (!isIntact()) {
                messages.accept(file + " is damaged or no checkpoint; starting afresh");
            } else if (!read(state)) {
                messages.accept(file + " is of a run with another corpus, seed or settings; starting afresh,"
                        + " and replacing it after the first epoch");
            }
        } catch (IOException e) {
            throw new BadInputException("cannot read the checkpoint " + file + "; delete it to start afresh", e);
        }
    }

    private boolean isIntact() throws IOException {
        long body = Files.size(file) - Integer.BYTES;
        CRC32 checksum = new CRC32();
        try (DataInputStream in = new DataInputStream(new CheckedInputStream(open(), checksum))) {
            if (body < MAGIC.length || !Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
                return false;
            }
            in.skipNBytes(body - MAGIC.length);
            return (int) checksum.getValue() == in.readInt();
        }
    }

    private boolean read(RunState state) throws IOException {
        try (DataInputStream in = new DataInputStream(open())) {
            in.skipNBytes(MAGIC.length);
            if (!Arrays.equals(in.readNBytes(fingerprint.length), fingerprint)) {
                return false;
            }
            state.epochsDone = in.readInt();
            state.steps = in.readInt();
            state.bestEpoch = in.readInt();
            state.bestAccuracy = in.readDouble();
            for (float[][] matrix : state.matrices) {
                ByteBuffer bytes = ByteBuffer.allocate(matrix[0].length * Float.BYTES);
                for (float[] row : matrix) {
                    in.readFully(bytes.array());
                    bytes.asFloatBuffer().get(row);
                }
            }
            return true;
        }
    }

    private InputStream open() throws IOException {
        return new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    }
}
