package org.hmmtagger.report.internal.corpus;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.rules.RuleTagger;

/** Shows the readings that rules leave to each word, and counts how many stay ambiguous. */
public final class ReadingsReport {
    private final RuleTagger tagger;
    private long words;
    private long ambiguous;
    private long readings;

    public ReadingsReport(RuleTagger tagger) {
        this.tagger = tagger;
    }

    public Tagger tagger() {
        return tagger;
    }

    /**
     * Counts a sentence, and returns it as text.
     *
     * @param settle whether to show only each word's likeliest reading
     * @param trace whether to give each word a line, with the rules that fired
     */
    public String add(Sentence sentence, boolean settle, boolean trace) {
        List<List<String>> left = tagger.readings(sentence);
        List<String> notes = trace ? tagger.explain(sentence) : List.of();
        StringJoiner text = trace ? new StringJoiner("\n", "", "\n\n") : new StringJoiner(" ", "", "\n");
        for (int i = 0; i < sentence.size(); i++) {
            List<String> tags = left.get(i);
            String shown = settle ? tags.get(0) : String.join("|", tags);
            text.add(sentence.word(i) + (trace ? "\t" + shown + "\t" + notes.get(i) : "/" + shown));
            words++;
            readings += tags.size();
            ambiguous += tags.size() > 1 ? 1 : 0;
        }
        return text.toString();
    }

    public String summary() {
        return String.format(
                Locale.ROOT,
                "ambiguous after the rules: %d of %d words; %.2f readings a word",
                ambiguous,
                words,
                (double) readings / Math.max(1, words));
    }
}
