package org.hmmtagger.train.internal.tagger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hmmtagger.decode.internal.tagger.Guesser;
import org.hmmtagger.decode.internal.tagger.Lexicon;
import org.hmmtagger.decode.internal.tagger.Listing;
import org.hmmtagger.decode.internal.tagger.Words;

/** Lists the words of a corpus, of a word list and of Unicode classes, leaving out the least useful to fit a size. */
final class WordCompiler {
    /** A listed word is worth its place only if the list changes its guess by this many nats. */
    private static final double LEAST_LISTED_GAIN = 0.05;

    /** How often a word that is only listed is taken to occur, beside one that the corpus has once. */
    private static final double LISTED_COUNT = 0.7;

    /** What listing a word saves in nats beyond its tags' distribution: time, and its own states. */
    private static final double GAIN_OF_LISTING = 0.15;

    private final List<Entry> entries = new ArrayList<>();
    private final Guesser guesser;
    private final char[] stateTags;
    private final boolean prunes;
    private int listedWords;

    private record Entry(Form form, char[] listing, double gain) {
        double bytes() {
            int spellings = form.spellings.size() + (form.spellings.contains(form.normal) ? 0 : 1);
            return spellings * (Budget.BYTES_A_KEY + Character.BYTES * (1 + form.normal.length() + listing.length));
        }
    }

    WordCompiler(List<Form> forms, Emissions emissions, Guesser guesser, char[] stateTags, Budget budget) {
        prunes = budget.isLimited();
        this.guesser = guesser;
        this.stateTags = stateTags;
        for (Form form : forms) {
            char[] listing = emissions.listing(form);
            double surprise = prunes || form.total == 0 ? emissions.surprise(form) : 0;
            if (form.total > 0 || surprise >= LEAST_LISTED_GAIN) {
                double gain =
                        form.total == 0 ? LISTED_COUNT * surprise : (double) form.total * (surprise + GAIN_OF_LISTING);
                entries.add(new Entry(form, Arrays.copyOf(listing, Listing.cells(Listing.size(listing, 0))), gain));
            }
        }
    }

    /** Returns the words, with a lexicon of at most about so many bytes. */
    Words compile(double bytes) {
        List<Entry> chosen = prunes ? mostUseful(bytes) : entries;
        chosen.sort(Comparator.comparing(Entry::form, Form.COMMONEST_FIRST));
        Lexicon.Builder builder = new Lexicon.Builder();
        listedWords = 0;
        for (Entry entry : chosen) {
            entry.form.addTo(builder, entry.listing);
            listedWords += entry.form.total == 0 ? 1 : 0;
        }
        return new Words(builder.build(stateTags), guesser);
    }

    private List<Entry> mostUseful(double bytes) {
        List<Entry> ranked = new ArrayList<>(entries);
        ranked.sort(Comparator.comparingDouble(entry -> -entry.gain / entry.bytes()));
        int kept = 0;
        for (double left = bytes;
                kept < ranked.size() && (left -= ranked.get(kept).bytes()) >= 0; ) {
            kept++;
        }
        return kept == ranked.size() ? entries : ranked.subList(0, kept);
    }

    /** Returns how many of the words last compiled come from the word list alone. */
    int listedWords() {
        return listedWords;
    }
}
