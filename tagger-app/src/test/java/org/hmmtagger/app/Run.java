package org.hmmtagger.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hmmtagger.app.common.Console;

/** What a command printed and returned, when run inside the test's JVM. */
public record Run(int status, String out, String err) {
    /** Runs a command with nothing on standard input. Paths and numbers are passed as their strings. */
    public static Run of(Object... args) {
        return withInput("", args);
    }

    public static Run withInput(String input, Object... args) {
        return withStreams(new ByteArrayInputStream(input.getBytes(UTF_8)), new ByteArrayOutputStream(), args);
    }

    /** Runs a command whose input may watch its output. */
    public static Run withStreams(InputStream in, ByteArrayOutputStream out, Object... args) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                Arrays.stream(args).map(Object::toString).toArray(String[]::new), new Console(in, out, err, false));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Returns the output of a command that must have succeeded. */
    public String ok() {
        if (status != 0) {
            throw new AssertionError("exit " + status + ": " + err);
        }
        return out;
    }

    /** Returns the first number under a key of some JSON. */
    public static double number(String json, String key) {
        Matcher value = Pattern.compile('"' + key + "\":([-\\d.E]+)").matcher(json);
        assertThat(value.find()).as("%s in %s", key, json).isTrue();
        return Double.parseDouble(value.group(1));
    }
}
