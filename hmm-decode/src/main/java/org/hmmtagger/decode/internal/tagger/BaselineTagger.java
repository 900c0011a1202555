package org.hmmtagger.decode.internal.tagger;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.PrunedLattice;
import org.hmmtagger.core.method.Loader;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;

/** Gives each word its most frequent tag, and an unknown word tag 0, the most frequent of all. */
public final class BaselineTagger implements Tagger {
    /** The method's name. */
    public static final String METHOD = "baseline";

    private static final int MAX_UNKNOWN_CANDIDATES = 20;

    private final Vocabulary tagSet;
    private final Lexicon lexicon;
    private final int[] tagCosts;
    private final int formatVersion;

    /** Joins the tables; {@code tagCosts} says how rare each tag is, and never falls. */
    public BaselineTagger(Vocabulary tagSet, Lexicon lexicon, int[] tagCosts) {
        this(tagSet, lexicon, tagCosts, 1);
    }

    /** Version 2 is that of a lexicon which may have words from a word list. */
    BaselineTagger(Vocabulary tagSet, Lexicon lexicon, int[] tagCosts, int formatVersion) {
        this.formatVersion = formatVersion;
        this.tagSet = tagSet;
        this.lexicon = lexicon;
        this.tagCosts = tagCosts;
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
    public Session newSession() {
        return new Lookup();
    }

    @Override
    public List<String> describe() {
        return List.of("words: " + lexicon.words(), "tag of unknown words: " + tagSet.name(0));
    }

    @Override
    public int formatVersion() {
        return formatVersion;
    }

    @Override
    public void writeTo(ModelOutput out) {
        out.writeStrings(tagSet.names());
        lexicon.writeTo(out);
        out.writeInts(tagCosts);
    }

    private final class Lookup implements Session {
        private final Spelling spelling = new Spelling();
        private final PrunedLattice lattice = new PrunedLattice(tagSet.size());

        /** A number that was never seen stays unknown, as it does in other taggers' baselines. */
        private int find(String word) {
            int listing = lexicon.find(word);
            if (listing == Lexicon.ABSENT && spelling.set(word).changed()) {
                listing = lexicon.find(spelling.chars, 0, spelling.length);
            }
            if (listing != Lexicon.ABSENT && (lexicon.cells[listing] & Listing.LISTED) != 0) {
                return Lexicon.ABSENT;
            }
            boolean hasDigits = listing != Lexicon.ABSENT
                    && (Listing.shape(lexicon.cells, listing) == Spelling.NUMBER
                            || Listing.shape(lexicon.cells, listing) == Spelling.ALPHANUMERIC);
            return hasDigits && !lexicon.knows(word) ? Lexicon.ABSENT : listing;
        }

        @Override
        public void tag(Sentence sentence, int[] tagIds) {
            for (int i = 0; i < sentence.size(); i++) {
                tagIds[i] = commonestTag(sentence.word(i));
            }
        }

        private int commonestTag(String word) {
            try {
                int listing = find(word);
                return listing == Lexicon.ABSENT ? 0 : lexicon.tag(listing, 0);
            } catch (ArrayIndexOutOfBoundsException e) {
                throw HmmSession.corrupt(e);
            }
        }

        @Override
        public Lattice lattice(Sentence sentence, Constraints constraints) {
            constraints.requireWithin(sentence.size(), tagSet.size());
            lattice.clear();
            try {
                for (int i = 0; i < sentence.size(); i++) {
                    lattice.addPosition();
                    addCandidates(find(sentence.word(i)), constraints, i);
                }
            } catch (ArrayIndexOutOfBoundsException e) {
                throw HmmSession.corrupt(e);
            }
            return lattice;
        }

        private void addCandidates(int listing, Constraints constraints, int position) {
            int added = 0;
            for (int c = 0; listing != Lexicon.ABSENT && c < Listing.size(lexicon.cells, listing); c++) {
                double share = Listing.share(lexicon.cells, listing, c);
                if (share > 0 && constraints.allows(position, lexicon.tag(listing, c))) {
                    addNode(position, lexicon.tag(listing, c), Math.log(share));
                    added++;
                }
            }
            int wanted = added > 0 ? 0 : MAX_UNKNOWN_CANDIDATES;
            for (int tag = 0; tag < tagCosts.length && added < wanted; tag++) {
                if (constraints.allows(position, tag)) {
                    addNode(position, tag, (double) -tagCosts[tag] / Costs.PER_NAT);
                    added++;
                }
            }
        }

        private void addNode(int position, int tag, double logScore) {
            int first = position == 0 ? PrunedLattice.START : lattice.firstNode(position - 1);
            int end = lattice.firstNode(position);
            lattice.addNode(tag);
            for (int source = first; source < end; source++) {
                lattice.addEdge(source, logScore);
            }
        }
    }

    /** Reads baseline taggers. */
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
            Lexicon lexicon = Lexicon.read(in, tagSet.size());
            int[] tagCosts = in.readInts();
            in.require(tagSet.size() > 0 && tagCosts.length == tagSet.size(), "number of tags");
            return new BaselineTagger(tagSet, lexicon, tagCosts, in.formatVersion());
        }
    }
}
