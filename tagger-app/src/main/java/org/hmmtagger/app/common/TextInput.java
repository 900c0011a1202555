package org.hmmtagger.app.common;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ReadOptions;
import picocli.CommandLine.Parameters;

/** The input of a command whose only arguments are its files. */
public final class TextInput extends TextOptions {
    @Parameters(paramLabel = "FILE", description = FILES)
    public List<String> files = new ArrayList<>();

    public boolean isGiven() {
        return text != null || !files.isEmpty();
    }

    public CorpusReader open(ReadOptions reading, Console console) throws IOException {
        return open(files, reading, console);
    }
}
