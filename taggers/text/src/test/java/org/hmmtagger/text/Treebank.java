package org.hmmtagger.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The running text of a CoNLL-U file, with the spans of its syntactic words and its sentences. */
record Treebank(String text, Set<Span> words, Set<Span> sentences) {
    record Span(int start, int end) {}

    static Treebank read(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        Set<Span> words = new HashSet<>();
        Set<Span> sentences = new HashSet<>();
        String separator = "";
        int position = 0;
        for (String line : Files.readAllLines(file, StandardCharsets.UTF_8)) {
            String[] fields = line.split("\t", -1);
            if (line.startsWith("# newpar") || line.startsWith("# newdoc")) {
                separator = "\n\n";
            } else if (line.startsWith("# text = ")) {
                position = text.append(separator).length();
                text.append(line.substring("# text = ".length()));
                sentences.add(new Span(position, text.length()));
                separator = " ";
            } else if (fields[0].matches("\\d+")) {
                int start = text.indexOf(fields[1], position);
                if (start < 0 || !text.substring(position, start).matches("\\h*")) {
                    throw new IOException("the text does not hold the word of " + line);
                }
                position = start + fields[1].length();
                words.add(new Span(start, position));
            }
        }
        return new Treebank(text.toString(), words, sentences);
    }

    static double f1(Set<Span> gold, Set<Span> found) {
        return 2.0 * found.stream().filter(gold::contains).count() / (gold.size() + found.size());
    }
}
