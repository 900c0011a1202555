package org.hmmtagger.app.tag;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.Marginals;
import org.hmmtagger.decode.ScoredPath;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Scores;
import org.hmmtagger.io.TagMap;
import org.jspecify.annotations.Nullable;

/** One thread's workspace for tagging sentences and formatting them. */
final class Annotator {
    private final Tagger tagger;
    private final Decoding decoding;
    private final Tagger.Session session;
    private final CorpusWriter writer;
    private final @Nullable Decoder decoder;
    private final @Nullable TagMap map;
    private int[] tagIds = new int[256];

    /** What all threads do. With no format, the first sentence's decides. */
    record Plan(
            ModelChoice models,
            DictionaryOption dictionary,
            Decoding decoding,
            @Nullable Format format,
            String tagColumn,
            @Nullable TagMap map) {
        Format formatFor(Format read) {
            if (format != null) {
                return format;
            }
            if (read == Format.TEXT) {
                return dictionary.formatForText();
            }
            return read == Format.TOKENS || !read.isWritable() ? Format.SLASH : read;
        }
    }

    Annotator(Plan plan, Tagger tagger, Format read) {
        this.tagger = tagger;
        decoding = plan.decoding();
        session = tagger.newSession();
        writer = CorpusWriter.of(plan.formatFor(read), plan.tagColumn())
                .forTags(tagger.tagSet().names());
        map = plan.map();
        decoder = decoding.isPlain() ? null : new Decoder();
    }

    void append(Entry entry, StringBuilder out) {
        Sentence sentence = entry.sentence();
        if (sentence.size() > tagIds.length) {
            tagIds = new int[2 * sentence.size()];
        }
        if (decoder == null) {
            session.tag(sentence, tagIds);
            writer.append(entry, tagged(sentence, tagIds), out);
        } else if (decoding.nbest == null) {
            appendBest(entry, decoder, out);
        } else {
            appendRanked(entry, decoder, decoding.nbest, out);
        }
    }

    private Sentence tagged(Sentence sentence, int[] ids) {
        Sentence tagged = sentence.withTags(tagger.tagSet(), ids);
        return map == null ? tagged : map.apply(tagged);
    }

    private void appendBest(Entry entry, Decoder decoder, StringBuilder out) {
        Sentence sentence = entry.sentence();
        if (!decoding.isPosterior()) {
            session.tag(sentence, tagIds);
        }
        Marginals marginals = decoder.marginals(session.lattice(sentence, Constraints.none()));
        for (int i = 0; decoding.isPosterior() && i < sentence.size(); i++) {
            tagIds[i] = marginals.best(i);
        }
        append(entry, tagIds, marginals, 0, 0, out);
    }

    private void appendRanked(Entry entry, Decoder decoder, int k, StringBuilder out) {
        Lattice lattice = session.lattice(entry.sentence(), Constraints.none());
        List<ScoredPath> paths = decoder.best(lattice, k);
        Marginals marginals = decoder.marginals(lattice);
        for (int rank = 1; rank <= paths.size(); rank++) {
            ScoredPath path = paths.get(rank - 1);
            append(entry, path.labels(), marginals, rank, Math.exp(path.logScore() - marginals.logSum()), out);
        }
    }

    private void append(Entry entry, int[] tags, Marginals marginals, int rank, double probability, StringBuilder out) {
        double[] confidence = decoding.confidence ? new double[entry.sentence().size()] : null;
        for (int i = 0; confidence != null && i < confidence.length; i++) {
            confidence[i] = marginals.probability(i, tags[i]);
        }
        writer.append(entry, tagged(entry.sentence(), tags), new Scores(confidence, rank, probability), out);
    }
}
