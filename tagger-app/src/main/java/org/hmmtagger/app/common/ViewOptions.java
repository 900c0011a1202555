package org.hmmtagger.app.common;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hmmtagger.io.AtomicFile;
import org.hmmtagger.report.internal.trellis.Diagram;
import org.hmmtagger.report.internal.trellis.TrellisSvg;
import org.hmmtagger.report.internal.trellis.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the two explain commands show. */
public final class ViewOptions {
    /** Tables and drawings of longer sequences are too large to read. */
    public static final int MOST_POSITIONS = 2_000;

    @Option(
            names = "--show",
            split = ",",
            paramLabel = "TABLE",
            description = "The numbers to show, from ${COMPLETION-CANDIDATES}. The first is the one that --svg draws.")
    List<View> chosen = new ArrayList<>();

    @Option(names = "--all", description = "Shows all four.")
    boolean all;

    @Option(names = "--digits", paramLabel = "N", description = "Significant digits, from 1 to 12 (default: 4).")
    int digits = Diagram.DIGITS;

    @Option(names = "--svg", paramLabel = "FILE", description = "Also draws the trellis into this file.")
    @Nullable
    Path svg;

    public Set<View> views(View first, View... others) {
        if (all) {
            return EnumSet.allOf(View.class);
        }
        return chosen.isEmpty() ? EnumSet.of(first, others) : EnumSet.copyOf(chosen);
    }

    public int digits() {
        if (digits < 1 || digits > 12) {
            throw new UsageException("--digits must be from 1 to 12, not " + digits);
        }
        return digits;
    }

    /** Writes the drawing, if one is wanted. The first sequence goes to the file as named, the second to name-2.svg. */
    public void draw(Diagram diagram, int number) throws IOException {
        if (svg == null) {
            return;
        }
        Path file = number == 1
                ? svg
                : svg.resolveSibling(String.valueOf(svg.getFileName())
                        .replaceFirst("(?:\\.svg)?(\\.gz)?$", "-" + number + ".svg$1"));
        try (AtomicFile out = AtomicFile.open(file)) {
            View view = chosen.isEmpty() ? View.VITERBI : chosen.get(0);
            out.stream().write(TrellisSvg.standalone(diagram, view).getBytes(StandardCharsets.UTF_8));
            out.commit();
        }
    }
}
