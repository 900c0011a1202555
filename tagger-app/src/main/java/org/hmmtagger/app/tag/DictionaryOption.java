package org.hmmtagger.app.tag;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.hmmtagger.app.common.Console;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.TextFiles;
import org.hmmtagger.text.UserDictionary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --dictionary}. */
final class DictionaryOption {
    private static final int LONGEST_FILE = 32 << 20;
    private static final int TAGS_SHOWN = 5;

    @Option(
            names = "--dictionary",
            paramLabel = "FILE",
            description = "Words to keep whole, one a line, each with an optional tag after a tab.")
    @Nullable
    String file;

    private final Console console;
    private String text = "";
    private boolean hasSpaces;
    private @Nullable Format formatForText;

    DictionaryOption(Console console) {
        this.console = console;
    }

    /** Reads the file once, since it may be a pipe and may serve two models. */
    void read() throws IOException {
        if (file == null) {
            return;
        }
        try (Reader in = TextFiles.read(Path.of(file), file, null, console)) {
            StringWriter all = new StringWriter();
            char[] buffer = new char[1 << 13];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                all.write(buffer, 0, count);
                if (all.getBuffer().length() > LONGEST_FILE) {
                    throw new BadInputException(file + ": a dictionary is limited to " + LONGEST_FILE + " characters");
                }
            }
            text = all.toString();
        }
    }

    /** Returns the default output for raw text, once a model is prepared. Slash cannot hold a word with a space. */
    synchronized Format formatForText() {
        if (formatForText == null) {
            formatForText = hasSpaces ? Format.COLUMNS : Format.SLASH;
            if (formatForText == Format.COLUMNS) {
                console.accept(file + " has words with spaces, so the output is columns; --to chooses another format");
            }
        }
        return formatForText;
    }

    synchronized ModelChoice.Prepared applyTo(ModelChoice.Prepared model) throws IOException {
        if (file == null) {
            return model;
        }
        Vocabulary tagSet = model.tagger().tagSet();
        UserDictionary dictionary = UserDictionary.read(new StringReader(text), file, tagSet);
        hasSpaces = dictionary.hasSpaces();
        List<String> foreign =
                dictionary.tags().stream().filter(tag -> tagSet.id(tag) < 0).toList();
        if (!foreign.isEmpty()) {
            console.accept(file + ": tags that the model lacks are written as given: "
                    + String.join(", ", foreign.subList(0, Math.min(TAGS_SHOWN, foreign.size())))
                    + (foreign.size() > TAGS_SHOWN ? ", ..." : ""));
        }
        return new ModelChoice.Prepared(dictionary.applyTo(model.tokenizer()), dictionary.applyTo(model.tagger()));
    }
}
