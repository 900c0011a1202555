package org.hmmtagger.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Commands that a page of the manual shows at a line, and the output that it shows for them, which may be empty. */
record ShellExample(long line, String script, String output) {
    private static final Pattern BLOCK = Pattern.compile("(?m)^```(\\w*)\n((?s:.*?))^```\n|(?<=\n\n)((?: {4}.*\n)+)");
    private static final Pattern COMMAND = Pattern.compile("(\\$|(\\./)?tagger) ");
    private static final Pattern PROMPTED = Pattern.compile("(?m)^\\$ ((?:.*\\\\\n)*.*\n)((?:(?!\\$ ).*\n)*)");

    /**
     * Finds the blocks that are marked sh or console, or that start with a prompt or with tagger. Output is what follows
     * a prompted command, or an unmarked block right after the commands.
     */
    static List<ShellExample> of(Path page) throws IOException {
        String text = Files.readString(page);
        List<MatchResult> blocks = BLOCK.matcher(text).results().toList();
        List<ShellExample> examples = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            MatchResult block = blocks.get(i);
            if (!isShell(block)) {
                continue;
            }
            long line = text.substring(0, block.start()).lines().count() + 1;
            if (body(block).startsWith("$ ")) {
                PROMPTED.matcher(body(block))
                        .results()
                        .forEach(command -> examples.add(new ShellExample(line, command.group(1), command.group(2))));
            } else {
                boolean shown = i + 1 < blocks.size()
                        && text.substring(block.end(), blocks.get(i + 1).start())
                                .isBlank()
                        && language(blocks.get(i + 1)).isEmpty()
                        && !isShell(blocks.get(i + 1));
                examples.add(new ShellExample(line, body(block), shown ? body(blocks.get(i + 1)) : ""));
            }
        }
        return examples;
    }

    private static boolean isShell(MatchResult block) {
        return language(block).matches("sh|bash|shell|console")
                || COMMAND.matcher(body(block)).lookingAt();
    }

    private static String language(MatchResult block) {
        return block.group(1) == null ? "" : block.group(1);
    }

    private static String body(MatchResult block) {
        return block.group(2) == null ? block.group(3).replaceAll("(?m)^ {4}", "") : block.group(2);
    }
}
