package org.hmmtagger.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Stage;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.lattice.SpanTags;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.Marginals;
import org.hmmtagger.decode.ScoredPath;
import org.jspecify.annotations.Nullable;

/** One thread's session of a {@link Pipeline}, for sentences that are already cut. Not safe to share between threads. */
public final class Annotator {
    private final Router router;
    private final Options options;
    private final IdentityHashMap<Route, Workspace> workspaces = new IdentityHashMap<>(2);
    private @Nullable Decoder decoder;
    private int[] tagIds = new int[256];

    /** The sessions of one route. */
    private static final class Workspace {
        final Route route;
        final Tagger.Session tagger;
        final List<UnaryOperator<Sentence>> stages = new ArrayList<>();
        final @Nullable SpanTags spans;

        Workspace(Route route, boolean posterior) {
            this.route = route;
            tagger = route.tagger().newSession();
            for (Stage stage : route.plan().stages()) {
                stages.add(stage.newSession());
            }
            spans = posterior && route.tagger().keepsSpansValid()
                    ? SpanTags.of(route.tagger().tagSet())
                    : null;
        }
    }

    Annotator(Router router, Options options) {
        this.router = router;
        this.options = options;
    }

    /** Returns a sentence with its tags and the layers of the stages. */
    public Sentence tag(Sentence sentence) {
        return tag(sentence, Map.of());
    }

    /**
     * Returns a sentence tagged with some words held to a tag, and the others chosen to suit.
     *
     * @param held the tag of each such word, by its index from 0
     * @throws IllegalArgumentException if there is no such word or tag
     * @throws BadInputException if the model allows no tagging with these words held
     */
    public Sentence tag(Sentence sentence, Map<Integer, String> held) {
        Workspace work = workspace(sentence);
        Constraints constraints = constraints(sentence, held, work);
        if (sentence.size() > tagIds.length) {
            tagIds = new int[2 * sentence.size()];
        }
        if (held.isEmpty() && !options.posterior) {
            work.tagger.tag(sentence, tagIds);
            if (!options.confidence) {
                return annotated(sentence, tagIds, null, work);
            }
        }
        Lattice lattice = work.tagger.lattice(sentence, constraints);
        if (!held.isEmpty() && decoder().viterbi(lattice, tagIds) == Double.NEGATIVE_INFINITY) {
            throw new BadInputException("the model allows no tagging with these words held");
        }
        if (work.spans != null) {
            System.arraycopy(decoder().posterior(lattice, work.spans).labels(), 0, tagIds, 0, sentence.size());
        }
        boolean wordByWord = options.posterior && work.spans == null;
        Marginals marginals = options.confidence || wordByWord ? decoder().marginals(lattice) : null;
        for (int i = 0; wordByWord && marginals != null && i < sentence.size(); i++) {
            tagIds[i] = marginals.best(i);
        }
        return annotated(sentence, tagIds, marginals, work);
    }

    /**
     * Returns the {@code k} likeliest taggings of a sentence, best first, or all if there are fewer.
     *
     * @throws IllegalArgumentException unless {@code k} is from 1 to {@link Pipeline#MOST_TAGGINGS}
     */
    public List<Tagging> best(Sentence sentence, int k) {
        requireTaggings(k);
        Workspace work = workspace(sentence);
        Lattice lattice = work.tagger.lattice(sentence, Constraints.none());
        List<ScoredPath> paths = decoder().best(lattice, k);
        Marginals marginals = decoder().marginals(lattice);
        List<Tagging> taggings = new ArrayList<>();
        for (ScoredPath path : paths) {
            taggings.add(new Tagging(
                    annotated(sentence, path.labels(), marginals, work),
                    Math.min(1, Math.exp(path.logScore() - marginals.logSum()))));
        }
        return taggings;
    }

    static void requireTaggings(int k) {
        if (k < 1 || k > Pipeline.MOST_TAGGINGS) {
            throw new IllegalArgumentException(
                    "the number of taggings must be from 1 to " + Pipeline.MOST_TAGGINGS + ", not " + k);
        }
    }

    /**
     * Returns for each word the model's tags that it may have, with their probabilities, the likeliest first.
     *
     * @param held as for {@link #tag(Sentence, Map)}
     */
    public List<Map<String, Double>> alternatives(Sentence sentence, Map<Integer, String> held) {
        Workspace work = workspace(sentence);
        Vocabulary tagSet = work.route.tagger().tagSet();
        Marginals marginals = decoder().marginals(work.tagger.lattice(sentence, constraints(sentence, held, work)));
        List<Map<String, Double>> words = new ArrayList<>();
        double[] row = new double[tagSet.size()];
        for (int i = 0; i < sentence.size(); i++) {
            marginals.row(i, row);
            Map<String, Double> ranked = new LinkedHashMap<>();
            IntStream.range(0, row.length)
                    .filter(tag -> row[tag] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(tag -> -row[tag]))
                    .forEachOrdered(tag -> ranked.put(tagSet.name(tag), Math.min(1, row[tag])));
            words.add(ranked);
        }
        return words;
    }

    private static Constraints constraints(Sentence sentence, Map<Integer, String> held, Workspace work) {
        if (held.isEmpty()) {
            return Constraints.none();
        }
        Constraints.Builder builder = Constraints.builder();
        for (Map.Entry<Integer, String> hold : held.entrySet()) {
            int word = hold.getKey();
            int tag = work.route.tagger().tagSet().id(hold.getValue());
            if (word < 0 || word >= sentence.size()) {
                throw new IllegalArgumentException(
                        "word " + word + " is held, but the sentence has " + sentence.size() + ", counted from 0");
            }
            if (tag < 0) {
                throw new IllegalArgumentException("the model has no tag '" + hold.getValue() + "'");
            }
            builder.hold(word, tag);
        }
        return builder.build();
    }

    private Sentence annotated(Sentence words, int[] ids, @Nullable Marginals marginals, Workspace work) {
        Route route = work.route;
        Sentence sentence = words.withTags(route.tagger().tagSet(), ids)
                .withTagLayer(route.plan().tagLayer());
        if (route.language() != null) {
            sentence = sentence.withLanguage(route.language());
        }
        for (int i = 0; i < work.stages.size(); i++) {
            sentence = checked(
                    route.plan().stages().get(i), words, work.stages.get(i).apply(sentence));
        }
        if (!options.layers.isEmpty()) {
            sentence = route.plan().trimmed(sentence);
        }
        if (options.tagMap != null && sentence.isTagged()) {
            sentence = options.tagMap.apply(sentence);
        }
        if (marginals == null || !options.confidence) {
            return sentence;
        }
        double[] confidences = new double[words.size()];
        for (int i = 0; i < confidences.length; i++) {
            confidences[i] = Math.min(1, marginals.probability(i, ids[i]));
        }
        return sentence.withConfidences(confidences);
    }

    private static Sentence checked(Stage stage, Sentence words, Sentence result) {
        boolean fits = result.size() == words.size() && result.isTagged();
        for (String layer : stage.gives()) {
            fits &= result.hasLayer(layer);
        }
        if (!fits) {
            throw new BadInputException("the stage '" + stage.name() + "' must keep the words and their tags, and add "
                    + new TreeSet<>(stage.gives()));
        }
        return result;
    }

    private Workspace workspace(Sentence sentence) {
        Route route = router.routeFor(sentence);
        Workspace work = workspaces.get(route);
        if (work == null) {
            work = new Workspace(route, options.posterior);
            workspaces.put(route, work);
        }
        return work;
    }

    /** Plain tagging needs none, and starts sooner without. */
    private Decoder decoder() {
        if (decoder == null) {
            decoder = new Decoder();
        }
        return decoder;
    }
}
