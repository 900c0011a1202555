package org.hmmtagger.decode.internal.tagger;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.core.method.Loader;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.jspecify.annotations.Nullable;

/** The compiled HMM tagger: read-only primitive tables, described in docs/hmm-tagger.md. */
public final class HmmTagger implements Tagger {
    /** The method's name. */
    public static final String METHOD = "hmm";

    /** A beam that cuts nothing. */
    public static final int EXACT = 1 << 28;

    private final Vocabulary tagSet;
    final Words words;
    final Extras extras;
    final Contexts contexts;
    final int[] tagCosts;
    final int beam;
    final double logPerCost;
    final @Nullable SpanTags scheme;

    /**
     * How the tables are searched.
     *
     * @param beam how far behind the best path another may fall, in cost units
     * @param logPerCost the log weight of one cost unit in a lattice. A power-of-two fraction keeps sums, and so ties,
     *     exact.
     * @param validSpans whether the tags mark spans, and only valid sequences may be given
     */
    public record Search(int beam, double logPerCost, boolean validSpans) {}

    /** Joins the tables; {@code tagCosts} is what the emission of a guessed word saves for each tag's rarity. */
    public HmmTagger(Vocabulary tagSet, Words words, Contexts contexts, int[] tagCosts, Search search, Extras extras) {
        this.tagSet = tagSet;
        this.words = words;
        this.extras = extras;
        this.contexts = contexts;
        this.tagCosts = tagCosts;
        beam = search.beam();
        logPerCost = search.logPerCost();
        scheme = search.validSpans() ? SpanTags.of(tagSet) : null;
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public Vocabulary tagSet() {
        return tagSet;
    }

    @Override
    public boolean knows(String word) {
        return words.lexicon().knows(word);
    }

    @Override
    public boolean keepsSpansValid() {
        return scheme != null;
    }

    @Override
    public Session newSession() {
        return new HmmSession(this);
    }

    @Override
    public Tagger baseline() {
        return new BaselineTagger(tagSet, words.lexicon(), tagCosts, extras.listedWords() == 0 ? 1 : 2);
    }

    @Override
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        lines.add("words: " + words.lexicon().words());
        if (extras.listedWords() > 0) {
            lines.add("words from word lists alone: " + extras.listedWords());
        }
        if (extras.caseless() != null) {
            lines.add(
                    "words without case: " + extras.caseless().words().lexicon().words());
        }
        lines.add("states: " + contexts.stateRows().length + ", of which "
                + (contexts.stateRows().length - contexts.firstWordState()) + " belong to frequent words");
        lines.add("transition rows: " + contexts.costs().length / contexts.width());
        return List.copyOf(lines);
    }

    @Override
    public List<String> explain(Sentence sentence) {
        return new Reasons(this).of(sentence);
    }

    @Override
    public int formatVersion() {
        return extras.formatVersion();
    }

    @Override
    public void writeTo(ModelOutput out) {
        out.writeStrings(tagSet.names());
        words.writeTo(out);
        contexts.writeTo(out);
        out.writeInts(tagCosts);
        out.writeInt(beam);
        out.writeDouble(logPerCost);
        out.writeInt(scheme == null ? 0 : 1);
        if (formatVersion() > 1) {
            extras.writeTo(out);
        }
    }

    /** Reads HMM taggers. */
    public static final class Reader implements Loader {
        /** Called by the service loader. */
        public Reader() {}

        @Override
        public String method() {
            return METHOD;
        }

        @Override
        public int formatVersion() {
            return 2;
        }

        @Override
        public Tagger read(ModelInput in) {
            Vocabulary tagSet = Vocabulary.of(in.readStrings());
            Words words = Words.read(in, tagSet.size());
            Contexts contexts = Contexts.read(in);
            int[] tagCosts = in.readInts();
            Search search = new Search(in.readInt(), in.readDouble(), in.readInt() != 0);
            int tags = tagSet.size();
            in.require(tags > 0 && tagCosts.length == tags && contexts.width() == tags + 1, "number of tags");
            in.require(search.beam() >= 0 && search.beam() <= EXACT, "beam");
            in.require(search.logPerCost() > 0 && search.logPerCost() < 1, "scale");
            Extras extras = in.formatVersion() > 1 ? Extras.read(in, tags) : Extras.NONE;
            return new HmmTagger(tagSet, words, contexts, tagCosts, search, extras);
        }
    }
}
