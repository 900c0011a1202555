package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ReadOptions;

/** The corpora, and the folder for what the benchmarks write. */
final class Data {
    static final Path ROOT = Path.of(System.getProperty("root.dir", "."));

    record Split(List<Sentence> train, List<Sentence> test) {}

    private Data() {}

    static Path corpus(String name) {
        return Path.of(System.getProperty("data.dir", "../shared/data"), name);
    }

    static Path work(String name) throws IOException {
        return Files.createDirectories(ROOT.resolve("benchmarks/target/work")).resolve(name);
    }

    /** Reads a corpus; an empty column is the default one. */
    static List<Sentence> read(String name, String tagColumn) throws IOException {
        return CorpusReader.readAll(corpus(name), ReadOptions.tagged().withTagColumn(tagColumn));
    }

    /** Returns the train and test files of a treebank whose names start with a prefix. */
    static Split treebank(String prefix, String tagColumn) throws IOException {
        return new Split(read(prefix + "train.conllu", tagColumn), read(prefix + "test.conllu", tagColumn));
    }

    /** Returns a corpus with every tenth line as the test set. */
    static Split tenths(String name) throws IOException {
        Split split = new Split(new ArrayList<>(), new ArrayList<>());
        int line = 0;
        for (Sentence sentence : read(name, "")) {
            (++line % 10 == 0 ? split.test() : split.train()).add(sentence);
        }
        return split;
    }

    static long tokens(List<Sentence> sentences) {
        return sentences.stream().mapToLong(Sentence::size).sum();
    }

    /** Writes the sentences to a work file, over and over until it holds at least a number of tokens. */
    static Path write(String name, List<Sentence> sentences, long tokens, Function<Sentence, String> format)
            throws IOException {
        Path file = work(name);
        try (Writer out = Files.newBufferedWriter(file)) {
            long written = 0;
            for (int i = 0; written < tokens; i = (i + 1) % sentences.size()) {
                out.write(format.apply(sentences.get(i)));
                written += sentences.get(i).size();
            }
        }
        return file;
    }
}
