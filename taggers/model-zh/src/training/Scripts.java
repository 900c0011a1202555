package org.hmmtagger.models.zh.training;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads each traditional or regional character as its simplified form, by OpenCC's tables. */
final class Scripts {
    private final Map<Character, Character> simplified = new TreeMap<>();

    Scripts(Sources sources) throws IOException {
        for (String[] row : sources.rows("opencc/TSCharacters.txt.gz", "[\t ]")) {
            add(row[0], row[1]);
        }
        for (String region : List.of("TW", "HK")) {
            for (String[] row : sources.rows("opencc/" + region + "Variants.txt.gz", "[\t ]")) {
                // Taiwan writes 么 for the rare 幺, but in simplified text it is the common 麼.
                if (!row[1].equals("么")) {
                    add(row[1], fold(row[0]));
                }
            }
        }
        add("妳", "你");
        add("牠", "它");
    }

    private void add(String variant, String usual) {
        if (variant.length() == 1 && usual.length() == 1 && !fold(usual).equals(variant)) {
            simplified.putIfAbsent(variant.charAt(0), fold(usual).charAt(0));
        }
    }

    String fold(String word) {
        StringBuilder folded = new StringBuilder();
        word.chars().forEach(c -> folded.append(simplified.getOrDefault((char) c, (char) c)));
        return folded.toString();
    }

    /** Returns the lines of a file for the setting {@code variants}. */
    List<String> lines() {
        return simplified.entrySet().stream()
                .map(pair -> pair.getValue() + " " + pair.getKey())
                .toList();
    }
}
