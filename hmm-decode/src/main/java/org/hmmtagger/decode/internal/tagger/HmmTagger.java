package org.hmmtagger.decode.internal.tagger;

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
    final Lexicon lexicon;
    final Guesser guesser;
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
    public HmmTagger(
            Vocabulary tagSet, Lexicon lexicon, Guesser guesser, Contexts contexts, int[] tagCosts, Search search) {
        this.tagSet = tagSet;
        this.lexicon = lexicon;
        this.guesser = guesser;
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
        return lexicon.knows(word);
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
        return new BaselineTagger(tagSet, lexicon, tagCosts);
    }

    @Override
    public List<String> describe() {
        return List.of(
                "words: " + lexicon.words(),
                "states: " + contexts.stateRows().length + ", of which "
                        + (contexts.stateRows().length - contexts.firstWordState()) + " belong to frequent words",
                "transition rows: " + contexts.costs().length / contexts.width());
    }

    @Override
    public List<String> explain(Sentence sentence) {
        return sentence.words().stream().map(new Reasons(this)::of).toList();
    }

    @Override
    public void writeTo(ModelOutput out) {
        out.writeStrings(tagSet.names());
        lexicon.writeTo(out);
        guesser.writeTo(out);
        contexts.writeTo(out);
        out.writeInts(tagCosts);
        out.writeInt(beam);
        out.writeDouble(logPerCost);
        out.writeInt(scheme == null ? 0 : 1);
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
        public Tagger read(ModelInput in) {
            Vocabulary tagSet = Vocabulary.of(in.readStrings());
            Lexicon lexicon = Lexicon.read(in, tagSet.size());
            Guesser guesser = Guesser.read(in);
            Contexts contexts = Contexts.read(in);
            int[] tagCosts = in.readInts();
            Search search = new Search(in.readInt(), in.readDouble(), in.readInt() != 0);
            int tags = tagSet.size();
            in.require(
                    tags > 0
                            && tagCosts.length == tags
                            && guesser.biases().length == tags
                            && contexts.width() == tags + 1,
                    "number of tags");
            in.require(search.beam() >= 0 && search.beam() <= EXACT, "beam");
            in.require(search.logPerCost() > 0 && search.logPerCost() < 1, "scale");
            return new HmmTagger(tagSet, lexicon, guesser, contexts, tagCosts, search);
        }
    }
}
