package org.hmmtagger.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs the Java blocks of a page of the manual, one after another, as the body of one main method. */
public final class Snippets {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```java\n(.*?)^```");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import [^;]+;");

    private Snippets() {}

    /** Returns the code of a page, which may be none. */
    public static String of(Path page) throws IOException {
        return BLOCK.matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1).replaceAll("(?m)^public ", ""))
                .collect(Collectors.joining());
    }

    /**
     * Compiles and runs code in a folder, and fails with what it printed. It gets its own imports and no others.
     */
    public static void run(String code, Path folder, String... jvmOptions) throws IOException, InterruptedException {
        StringBuilder source = new StringBuilder();
        IMPORT.matcher(code).results().forEach(line -> source.append(line.group()));
        String body = IMPORT.matcher(code).replaceAll("");
        source.append("class Page { public static void main(String[] args) throws Exception {\n" + body + "}}");
        Files.writeString(folder.resolve("Page.java"), source);
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        command.addAll(List.of(jvmOptions));
        command.addAll(List.of("-Dfile.encoding=UTF-8", "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "Page.java"));
        Path log = folder.resolve("log.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new AssertionError(Files.readString(log));
        }
    }
}
