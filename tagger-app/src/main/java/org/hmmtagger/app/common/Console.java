package org.hmmtagger.app.common;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.hmmtagger.core.Remedy;
import org.jspecify.annotations.Nullable;

/** The three standard streams, which tests replace. Text is always UTF-8. As a consumer it prints warnings. */
public final class Console implements Remedy.Listener {
    private final InputStream in;
    private final OutputStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;

    /** Whoever was reading the output has gone, as {@code head} does. It is no error. */
    public static final class OutputClosedException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Makes a console; {@code terminal} says whether a person is watching the error stream. */
    public Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this.in = in;
        this.bytes = new Output(out);
        this.out = new PrintWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
        this.terminal = terminal;
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher does. */
    public static Console system() {
        return new Console(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("tagger.terminal"));
    }

    public InputStream in() {
        return in;
    }

    /** Returns standard output, unbuffered. */
    public OutputStream bytes() {
        return bytes;
    }

    /** Returns standard output, buffered until the command ends. */
    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public boolean isTerminal() {
        return terminal;
    }

    /** Prints a warning. */
    @Override
    public void accept(String warning) {
        err.println("tagger: warning: " + warning);
    }

    @Override
    public void accept(String warning, Remedy remedy) {
        accept(withFlag(warning, remedy));
    }

    /** Adds to a library's message the flag that makes the choice it advises. */
    public static String withFlag(String message, @Nullable Remedy remedy) {
        if (remedy == null) {
            return message;
        }
        String flag =
                switch (remedy.choice()) {
                    case Remedy.FORMAT -> "from";
                    case Remedy.TAG_COLUMN -> "tags";
                    default -> remedy.choice();
                };
        return message + " (--" + flag + (remedy.value().isEmpty() ? "" : " " + remedy.value()) + ")";
    }

    /** Prints an error, after the results that came before it. */
    public void fail(String message) {
        try {
            out.flush();
        } catch (OutputClosedException | UncheckedIOException unwritable) {
            // The message matters more than results that nobody can receive.
        }
        err.println("tagger: " + message);
    }

    /** Fails with unchecked exceptions, which a {@link PrintWriter} does not swallow. */
    private static final class Output extends OutputStream {
        private final OutputStream sink;

        Output(OutputStream sink) {
            this.sink = sink;
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] b, int offset, int length) {
            try {
                sink.write(b, offset, length);
            } catch (IOException e) {
                if (String.valueOf(e.getMessage()).contains("pipe")) {
                    throw new OutputClosedException();
                }
                throw new UncheckedIOException(new IOException("cannot write the output: " + e.getMessage(), e));
            }
        }
    }
}
