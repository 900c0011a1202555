package org.hmmtagger.decode.internal.tagger;

import java.util.Objects;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.decode.Decoder;
import org.jspecify.annotations.Nullable;

/** One thread's workspace for an {@link HmmTagger}. What plain tagging does not need is made on first use. */
final class HmmSession implements Tagger.Session {
    private final HmmTagger tagger;
    private final CaseSwitch cases;
    private final BeamSearch search;
    private @Nullable LatticeFiller filler;
    private @Nullable Decoder decoder;

    HmmSession(HmmTagger tagger) {
        this.tagger = tagger;
        cases = new CaseSwitch(tagger);
        search = new BeamSearch(tagger, cases);
    }

    @Override
    public void tag(Sentence sentence, int[] tagIds) {
        Objects.checkFromIndexSize(0, sentence.size(), tagIds.length);
        if (tagger.scheme != null) {
            if (decoder == null) {
                decoder = new Decoder();
            }
            decoder.viterbi(lattice(sentence, Constraints.none()), tagIds);
            return;
        }
        try {
            search.tag(sentence, tagIds);
        } catch (ArrayIndexOutOfBoundsException e) {
            throw corrupt(e);
        }
    }

    @Override
    public Lattice lattice(Sentence sentence, Constraints constraints) {
        constraints.requireWithin(sentence.size(), tagger.tagSet().size());
        if (filler == null) {
            filler = new LatticeFiller(tagger, cases);
        }
        try {
            return filler.fill(sentence, constraints);
        } catch (ArrayIndexOutOfBoundsException e) {
            throw corrupt(e);
        }
    }

    /**
     * The checksum catches damage, and checking every index at load would double the start-up time. So a file that was
     * forged with a right checksum is refused when one of its bad indices is first followed.
     */
    static BadInputException corrupt(ArrayIndexOutOfBoundsException cause) {
        return new BadInputException("the model is corrupt: bad index in its tables", cause);
    }
}
