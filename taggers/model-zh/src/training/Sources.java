package org.hmmtagger.models.zh.training;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ReadOptions;

/** Reads the files of the data folder. */
record Sources(Path data) {
    /** Returns the fields of each line of a packed file under {@code chinese/lexicons}, leaving out comments. */
    List<String[]> rows(String name, String separator) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(data.resolve("chinese/lexicons/" + name)))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.replace("\uFEFF", "").strip().split(separator))
                    .toList();
        }
    }

    /** Returns the treebank's training sentences with their own tags, and universal ones as a layer. */
    List<Sentence> treebank() throws IOException {
        return CorpusReader.readAll(
                data.resolve("chinese-gsd/simplified-train.conllu"),
                ReadOptions.tagged().withTagColumn(Layers.XPOS).withLayers());
    }
}
