package org.hmmtagger.app.common;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.hmmtagger.core.method.Progress;
import org.jspecify.annotations.Nullable;

/** Shows long work as a bar on standard error, if that is a terminal. Messages are printed in any case. */
public final class ProgressBars implements Progress, AutoCloseable {
    /** Work that ends sooner shows no bar. */
    private static final long QUIET_NANOS = 700_000_000L;

    private static final String CLEAR_LINE = "\r\033[K";

    private final Console console;
    private final long start = System.nanoTime();
    private @Nullable ProgressBar bar;

    public ProgressBars(Console console) {
        this.console = console;
    }

    /** Returns a listener for the bytes read from these files. Of a folder or a pipe, the size is not known. */
    public LongConsumer reading(String task, List<String> files) {
        long size = files.stream().allMatch(file -> new File(file).isFile())
                ? files.stream().mapToLong(file -> new File(file).length()).sum()
                : 0;
        long[] read = {0};
        return bytes -> {
            read[0] += bytes;
            update(task, read[0] >> 10, size == 0 ? -1 : size >> 10, "kB");
        };
    }

    @Override
    public synchronized void update(String task, long done, long total, String note) {
        if (!console.isTerminal() || System.nanoTime() - start < QUIET_NANOS) {
            return;
        }
        if (bar != null && (!bar.getTaskName().equals(task) || done < bar.getCurrent())) {
            close();
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ZERO)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(
                            new DelegatingProgressBarConsumer(this::draw, Integer.getInteger("tagger.columns", 80) - 1))
                    .build();
        }
        bar.maxHint(total).stepTo(done).setExtraMessage(note);
    }

    private void draw(String line) {
        console.err().print(CLEAR_LINE + line);
        console.err().flush();
    }

    @Override
    public synchronized void message(String line) {
        console.err().println(bar == null ? line : CLEAR_LINE + line);
    }

    /** Removes the bar. */
    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            draw("");
        }
    }
}
