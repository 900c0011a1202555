package org.hmmtagger.app.find;

import java.util.List;
import java.util.Locale;
import java.util.Stack;
import java.util.function.Consumer;
import org.hmmtagger.app.common.OffsetsOption;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.query.Query;
import org.hmmtagger.report.internal.find.Concordance;
import org.hmmtagger.report.internal.find.Context;
import org.hmmtagger.report.internal.find.HitFormat;
import org.hmmtagger.report.internal.find.HitJson;
import org.hmmtagger.report.internal.find.HitPage;
import org.hmmtagger.report.internal.find.HitSheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What {@code find} writes, and where. */
final class ResultOptions {
    private static final int WIDEST_CONTEXT = 1000;

    enum Kind {
        TEXT,
        JSON,
        CSV,
        HTML
    }

    enum When {
        AUTO,
        ALWAYS,
        NEVER
    }

    @Option(
            names = "--count",
            paramLabel = "LAYER",
            arity = "0..1",
            parameterConsumer = LayerIfNamed.class,
            description = "Write a frequency list of the hits, by word (the default), lemma, upos, xpos, tag or feats.")
    @Nullable
    String counted;

    @Option(names = "--json", description = "Write an object a line.")
    boolean json;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "text, json, csv or html. The default is what the name of -o ends in, or else text.")
    @Nullable
    Kind kind;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write here, whole or not at all.")
    String file = "-";

    @Option(
            names = "--context",
            paramLabel = "N",
            description = "The most characters on either side of a hit. The default is 30 in text, and otherwise 80.")
    @Nullable
    Integer width;

    @Option(
            names = {"--color", "--colour"},
            paramLabel = "WHEN",
            description = "always, never, or auto (the default): on a terminal, unless NO_COLOR is set.")
    When colour = When.AUTO;

    @Mixin
    final OffsetsOption offsets = new OffsetsOption();

    /** Leaves the next argument alone unless it is an attribute, since it may be the pattern or a file. */
    static final class LayerIfNamed implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete")
        public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
            String name = !args.isEmpty() && Query.ATTRIBUTES.contains(args.peek()) ? args.pop() : Query.WORD;
            option.setValue(name.equals("pos") ? Query.TAG : name);
        }
    }

    boolean isToFile() {
        return !file.equals("-");
    }

    HitFormat format(Query query, List<String> attributes, Consumer<String> warnings) {
        if (json && kind != null && kind != Kind.JSON) {
            throw new UsageException("give either --json or --to, not both");
        } else if (width != null && (width < 0 || width > WIDEST_CONTEXT)) {
            throw new UsageException("--context must be from 0 to " + WIDEST_CONTEXT + ", not " + width);
        } else if (file.endsWith("/")) {
            throw new UsageException("all hits go in one file, and " + file + " is a folder; name a file");
        }
        offsets.check();
        Kind chosen = json ? Kind.JSON : kind != null ? kind : suggested(warnings);
        int context = width != null ? width : chosen == Kind.TEXT ? Context.NARROW : Context.WIDE;
        return switch (chosen) {
            case TEXT -> new Concordance(context, isColoured());
            case JSON -> new HitJson(context, attributes, offsets.countsCodePoints());
            case CSV -> new HitSheet(context, attributes, isToFile());
            case HTML -> new HitPage(context, query.toString());
        };
    }

    private Kind suggested(Consumer<String> warnings) {
        String name = file.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".json", ".jsonl" -> Kind.JSON;
            case ".csv" -> Kind.CSV;
            case ".html", ".htm" -> Kind.HTML;
            case ".tsv", ".xls", ".xlsx", ".ods" -> {
                warnings.accept(file + " is written as text; for a spreadsheet, end the name in .csv");
                yield Kind.TEXT;
            }
            default -> Kind.TEXT;
        };
    }

    /** Java cannot tell whether standard output is a terminal, so the launcher does. */
    private boolean isColoured() {
        return colour == When.AUTO ? !isToFile() && Boolean.getBoolean("tagger.color") : colour == When.ALWAYS;
    }
}
