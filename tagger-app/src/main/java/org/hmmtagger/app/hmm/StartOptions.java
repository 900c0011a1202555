package org.hmmtagger.app.hmm;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hmmtagger.app.common.UsageException;
import org.hmmtagger.core.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The model that Baum–Welch starts from. */
final class StartOptions {
    private static final int MOST_STATES = 5_000;
    private static final Pattern RANGE = Pattern.compile("\\+?(\\d{1,9})(?:(?:-|–|\\.\\.)(\\d{1,9}))?");

    @Option(names = "--init", paramLabel = "MODEL.json", description = "Starts from this model, whose zeros stay zero.")
    @Nullable
    String modelFile;

    @Option(
            names = "--states",
            paramLabel = "N|A-B",
            description =
                    "Starts from N states, each leaning to like observations. A range, such as 2-5, keeps the size of lowest BIC.")
    @Nullable
    String stateCount;

    @Option(
            names = "--dictionary",
            paramLabel = "FILE",
            description = "Starts from lines of a symbol and the states that may emit it.")
    @Nullable
    String dictionaryFile;

    @Option(names = "--random", description = "With --states, starts from random tables.")
    boolean random;

    @Option(names = "--end", description = "Gives a new model an end state.")
    boolean end;

    /** Labelled data names the states itself, and so needs no other start. */
    void check(boolean labelled) {
        int given = (modelFile == null ? 0 : 1) + (stateCount == null ? 0 : 1) + (dictionaryFile == null ? 0 : 1);
        if (given > 1 || (given == 0 && !labelled)) {
            throw new UsageException("give one of --init, --states and --dictionary");
        }
        if (stateCount != null) {
            range(stateCount);
        }
        if ((random && stateCount == null && given > 0) || (end && modelFile != null)) {
            throw new UsageException("--random needs --states, and --end cannot go with --init");
        }
    }

    private static int[] range(String text) {
        Matcher range = RANGE.matcher(text);
        int least = range.matches() ? Integer.parseInt(range.group(1)) : 0;
        int most = least == 0 || range.group(2) == null ? least : Integer.parseInt(range.group(2));
        if (least < 1 || most < least || most > MOST_STATES) {
            throw new UsageException(
                    "--states must be from 1 to " + MOST_STATES + ", or a range such as 2-5, not " + text);
        }
        return IntStream.rangeClosed(least, most).toArray();
    }

    /** Returns the numbers of states to try on data with so many different labels. */
    int[] sizes(int labels) {
        if (stateCount == null && (labels < 1 || labels > MOST_STATES)) {
            throw new BadInputException("the data has " + labels + " labels, and a model has from 1 to " + MOST_STATES
                    + " states; " + (labels < 1 ? "write symbol/STATE, or give --states" : "are they symbols?"));
        }
        int[] sizes = stateCount == null ? new int[] {labels} : range(stateCount);
        if (labels > sizes[0]) {
            throw new BadInputException("the data has " + labels + " labels, more than --states " + stateCount);
        }
        return sizes;
    }
}
