package org.hmmtagger.app.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A treebank of a made-up language. Nouns and adjectives agree in number, "du" stands for "de u", a verb may carry the
 * pronoun "se", and "por ke" is one word. Stems are drawn afresh, so another seed gives words that a model never saw.
 */
final class ToyTreebank {
    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final List<String> rows = new ArrayList<>();
    private int id;

    private ToyTreebank(Random random) {
        this.random = random;
    }

    static String of(int sentences, long seed) {
        Random random = new Random(seed);
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < sentences; i++) {
            out.append(new ToyTreebank(random).sentence());
        }
        return out.toString();
    }

    /** Returns the running text of a treebank, in one line. */
    static String text(String treebank) {
        return String.join(
                " ",
                treebank.lines()
                        .filter(line -> line.startsWith("# text = "))
                        .map(line -> line.substring("# text = ".length()))
                        .toList());
    }

    private String sentence() {
        token("U", "u\tDET\tD\t_");
        nounPhrase();
        String verb = stem();
        String analysis = verb + "ar\tVERB\tV\tTense=Past";
        if (random.nextInt(3) == 0) {
            range(verb + "ava-se");
            row(verb + "ava", analysis);
            row("se", "se\tPRON\tP\tReflex=Yes");
        } else {
            token(verb + "ava", analysis);
        }
        if (random.nextBoolean()) {
            range("du");
            row("de", "de\tADP\tS\t_");
            row("u", "u\tDET\tD\t_");
        } else {
            token("por ke", "por ke\tSCONJ\tC\t_");
        }
        nounPhrase();
        rows.set(rows.size() - 1, rows.get(rows.size() - 1).replaceFirst("_\n", "SpaceAfter=No\n"));
        text.append('.');
        row(".", ".\tPUNCT\tZ\t_");
        return "# text = " + text.toString().strip() + "\n" + String.join("", rows) + "\n";
    }

    /** The adjective does not show its number, so only the noun can tell it. */
    private void nounPhrase() {
        boolean plural = random.nextBoolean();
        String number = plural ? "Number=Plur" : "Number=Sing";
        String noun = stem();
        String adjective = stem() + "ik";
        token(noun + (plural ? "ones" : "o"), noun + "o\tNOUN\t" + (plural ? "Np\t" : "Ns\t") + number);
        token(adjective, adjective + "\tADJ\tA\t" + number);
    }

    private String stem() {
        StringBuilder stem = new StringBuilder();
        for (int i = 0; i < 5; i++) {
            String letters = i % 2 == 0 ? "bdfglmprt" : "aeiou";
            stem.append(letters.charAt(random.nextInt(letters.length())));
        }
        return stem.toString();
    }

    private void token(String word, String analysis) {
        text.append(' ').append(word);
        row(word, analysis);
    }

    private void range(String token) {
        text.append(' ').append(token);
        rows.add((id + 1) + "-" + (id + 2) + "\t" + token + "\t_".repeat(8) + "\n");
    }

    private void row(String word, String analysis) {
        rows.add(++id + "\t" + word + "\t" + analysis + "\t_".repeat(4) + "\n");
    }
}
