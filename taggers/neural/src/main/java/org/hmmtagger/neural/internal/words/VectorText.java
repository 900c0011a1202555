package org.hmmtagger.neural.internal.words;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.io.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the lines of a vector file. word2vec cuts a long word at a number of bytes, even inside a character, so a file
 * that is not UTF-8 as a whole is read again, to see whether it is but for a few words.
 */
final class VectorText {
    /** One broken line in this many is few, even where no other line shows that the file is UTF-8. */
    private static final int LINES_PER_BROKEN = 100;

    interface Parser {
        void accept(String line);

        void skip();
    }

    private long lines;
    private long beyondAscii;
    private long broken;
    private long firstBroken;

    private VectorText() {}

    /** Returns a parser that has been given every line. */
    static <P extends Parser> P parse(Path file, Supplier<P> parsers, Consumer<String> messages) throws IOException {
        List<String> guesses = new ArrayList<>();
        P parser = parsers.get();
        BadInputException undecodable = readStrictly(file, parser, guesses::add);
        if ((undecodable != null || !guesses.isEmpty()) && Files.isRegularFile(file)) {
            VectorText text = new VectorText();
            P second = parsers.get();
            text.readWordByWord(file, second);
            if (text.isUtf8(undecodable != null)) {
                messages.accept(file + ":" + text.firstBroken + ": left out a word that is not valid UTF-8"
                        + (text.broken > 1 ? ", and " + (text.broken - 1) + " more after it" : ""));
                return second;
            }
        }
        if (undecodable != null) {
            throw undecodable;
        }
        guesses.forEach(messages);
        return parser;
    }

    /** Returns why the text could not be decoded, or null. What the parser refuses is thrown. */
    private static @Nullable BadInputException readStrictly(Path file, Parser parser, Consumer<String> guesses)
            throws IOException {
        try (BufferedReader in = new BufferedReader(TextFiles.read(file, file.toString(), null, guesses))) {
            while (true) {
                String line;
                try {
                    line = in.readLine();
                } catch (BadInputException e) {
                    return e;
                }
                if (line == null) {
                    return null;
                }
                parser.accept(line);
            }
        }
    }

    private void readWordByWord(Path file, Parser parser) throws IOException {
        // In this encoding a character is a byte, and the reader still unpacks gzip.
        try (BufferedReader in =
                new BufferedReader(TextFiles.read(file, file.toString(), StandardCharsets.ISO_8859_1, none -> {}))) {
            for (String raw = in.readLine(); raw != null; raw = in.readLine()) {
                lines++;
                byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
                String line = new String(bytes, StandardCharsets.UTF_8);
                if (Arrays.equals(bytes, line.getBytes(StandardCharsets.UTF_8))) {
                    beyondAscii += line.length() < bytes.length ? 1 : 0;
                    parser.accept(line);
                } else {
                    firstBroken = broken++ == 0 ? lines : firstBroken;
                    parser.skip();
                }
            }
        }
    }

    /** An encoding that fits the whole file yields only to as many good words of UTF-8 as there are broken ones. */
    private boolean isUtf8(boolean nothingElseFits) {
        boolean few = broken <= Math.max(1, lines / LINES_PER_BROKEN);
        return broken > 0 && (broken <= beyondAscii || (nothingElseFits && few));
    }
}
