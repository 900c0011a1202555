package org.hmmtagger.train.internal.tagger;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.List;
import org.hmmtagger.decode.internal.tagger.Caseless;
import org.hmmtagger.decode.internal.tagger.Costs;
import org.hmmtagger.decode.internal.tagger.PerfectHash;

/** Estimates how unusual a capital is on each word inside a sentence, by which the tagger tells a title. */
final class Capitals {
    /** The share of capitals that a word is expected to have, which counts as one sighting. */
    private static final double USUAL_SHARE = 0.2;

    /** A short word is minor if it makes up this share of the corpus. */
    private static final double LEAST_MINOR_SHARE = 0.0003;

    private Capitals() {}

    /** Returns the table of {@link Caseless}, for at most so many of the commonest words. */
    static PerfectHash of(Census census, List<Form> caselessForms, int most) {
        Object2LongOpenHashMap<String> small = new Object2LongOpenHashMap<>();
        Object2LongOpenHashMap<String> capitalised = new Object2LongOpenHashMap<>();
        census.forEachEvent((previous, entry, next, count) -> {
            Form form = census.form(entry);
            if (form != null && !form.normal.isEmpty() && census.tag(previous) != census.tags()) {
                (Character.isLowerCase(form.normal.charAt(0)) ? small : capitalised).addTo(form.lowerCase, count);
            }
        });
        Int2IntLinkedOpenHashMap costs = new Int2IntLinkedOpenHashMap();
        for (Form word : caselessForms) {
            double with = (double) capitalised.getLong(word.normal);
            double without = (double) small.getLong(word.normal);
            if (without > with && costs.size() < most) {
                boolean isMinor = word.normal.length() <= Caseless.LONGEST_MINOR_WORD
                        && without >= LEAST_MINOR_SHARE * (double) census.tokens();
                int cost = Costs.unsigned(Math.log((with + USUAL_SHARE) / (with + without + 1)));
                costs.putIfAbsent(word.normal.hashCode(), cost | (isMinor ? Caseless.MINOR : 0));
            }
        }
        return PerfectHash.of(costs.keySet().toIntArray(), costs.values().toIntArray());
    }
}
