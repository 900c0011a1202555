package org.hmmtagger.io.internal.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import org.hmmtagger.io.internal.text.Blanks;
import org.hmmtagger.io.internal.text.Lines;

/** The conventions of the Penn Treebank's two layouts, trees and {@code .pos} files. */
final class Penn {
    private static final Set<String> TAGS = Set.of(
            "CC", "CD", "DT", "EX", "FW", "IN", "JJ", "JJR", "JJS", "LS", "MD", "NN", "NNS", "NNP", "NNPS", "PDT",
            "POS", "PRP", "PRP$", "RB", "RBR", "RBS", "RP", "SYM", "TO", "UH", "VB", "VBD", "VBG", "VBN", "VBP", "VBZ",
            "WDT", "WP", "WP$", "WRB");

    private Penn() {}

    static Parser parser(Lines lines, Settings settings) throws IOException {
        Sample sample = Sample.of(lines);
        String first = sample.content.isEmpty() ? "" : sample.content.get(0);
        boolean trees =
                (first.startsWith("(") && !first.startsWith("(/")) || (first.startsWith("<") && isTrees(sample));
        return trees ? new TreeParser(lines, settings) : new PosParser(lines, settings);
    }

    /** Looks for a tree that opens a line and leads straight down to a leaf such as {@code (DT the)}. */
    static boolean isTrees(Sample sample) {
        StringBuilder start = new StringBuilder();
        for (String line : sample.content) {
            if (start.length() < 1_000 && (start.length() > 0 || !line.startsWith("<"))) {
                start.append(line, 0, Math.min(line.length(), 1_000)).append(' ');
            }
        }
        return Pattern.compile(
                        "(?U)(?:\\(\\s*+(?:[A-Z][^\\s()/]*+\\s*+)?){1,50}\\([^\\s()a-z][^\\s()]*+\\s++[^\\s()]++\\s*+\\)\\s*+[()]")
                .matcher(start)
                .lookingAt();
    }

    /** Looks for a line that is a chunk in brackets, or a rule. */
    static boolean isChunked(Sample sample) {
        for (String line : sample.content) {
            if (isRule(line)
                    || (line.startsWith("[")
                            && line.endsWith("]")
                            && Blanks.split(line, 1).contains("["))) {
                return true;
            }
        }
        return false;
    }

    static boolean isLayout(String token) {
        return token.equals("[") || token.equals("]") || isRule(token);
    }

    static boolean isRule(String token) {
        return token.startsWith("=====") && token.replace("=", "").isEmpty();
    }

    /** Returns {@code VBG} for {@code VBG|NN}, but leaves other tag sets their bars, as in {@code NN|UTR|SIN}. */
    static String firstAlternative(String tag) {
        String[] parts = tag.replace("\\|", "|").split("\\|", 5);
        return TAGS.containsAll(Arrays.asList(parts)) ? parts[0] : tag;
    }

    static String word(String written) {
        return switch (written) {
            case "-LRB-" -> "(";
            case "-RRB-" -> ")";
            case "-LSB-" -> "[";
            case "-RSB-" -> "]";
            case "-LCB-" -> "{";
            case "-RCB-" -> "}";
            default ->
                written.indexOf('\\') < 0
                        ? written
                        : written.replace("\\/", "/").replace("\\*", "*");
        };
    }
}
