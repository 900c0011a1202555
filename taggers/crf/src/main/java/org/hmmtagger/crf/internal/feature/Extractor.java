package org.hmmtagger.crf.internal.feature;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.crf.FeatureFunction;
import org.jspecify.annotations.Nullable;

/** A workspace that finds the features of one sentence at a time, as keys or as the sum of their weights. */
public final class Extractor {
    static final long BEFORE = -1;
    static final long AFTER = -2;

    /** The lengths of known spans are told apart up to this one. */
    static final int LENGTH_LEVELS = 6;

    final Features features;
    final WordReader reader;

    /** For each attribute, its value before the sentence, at each position and after the sentence. */
    final long[][] values;

    Sentence sentence = Sentence.of();

    private final WordProfiles profiles;
    private final Templates templates;
    private final Profiler profiler;
    private final int[] copiedFromWords;
    private final LongArrayList functionKeys = new LongArrayList();
    private final KeySink sink = new KeySink();
    private long[] wordHashes = new long[0];
    private long[] hashes = new long[0];
    private long[] probes = new long[0];
    private long[][] spanMatches = new long[3][0];
    private @Nullable ListedSpans listedSpans;
    private final Profile[] ahead = new Profile[256];

    @SuppressWarnings("UnusedVariable")
    private long readAhead;

    public Extractor(WordProfiles profiles) {
        this.profiles = profiles;
        features = profiles.features;
        templates = features.templates();
        profiler = new Profiler(profiles);
        reader = profiler.reader;
        values = new long[templates.attributes.size()][2];
        // When scoring, what is read from one word alone comes ready summed.
        boolean[] needed = new boolean[values.length];
        Arrays.fill(needed, profiles.weights == null);
        for (Template template : templates.ofContext) {
            for (int attribute : template.attributes()) {
                needed[attribute] = true;
            }
        }
        int[] ids = new int[values.length];
        int count = 0;
        for (int id = 0; id < values.length; id++) {
            if (needed[id] && templates.attributes.get(id).isOfWord()) {
                ids[count++] = id;
            }
        }
        copiedFromWords = Arrays.copyOf(ids, count);
    }

    /** Prepares for {@link #keys}; the profiles must have no weights. */
    public void load(Sentence next) {
        begin(next);
        for (int i = 0; i < next.size(); i++) {
            readWord(i);
        }
        readContext();
    }

    /** Replaces the list's contents by the keys at a position: first the groups that read one word, then the rest. */
    public void keys(int position, LongArrayList keys) {
        keys.clear();
        for (Template[] group : templates.ofWord) {
            for (Template template : group) {
                keys.add(key(template, position, template.lastOffset()));
            }
        }
        for (Template template : templates.ofContext) {
            for (int offset = first(template, position); offset <= last(template, position); offset++) {
                keys.add(key(template, position, offset));
            }
        }
        callFunctions(position);
        keys.addAll(functionKeys);
    }

    /** Writes the sum of the weights for each position and state, a position after another. */
    public void score(Sentence next, WordProfiles.Weights weights, int[] scores) {
        int length = next.size();
        int states = weights.states();
        begin(next);
        Arrays.fill(scores, 0, length * states, 0);
        readAhead += profiles.readAhead(wordHashes, Math.min(length, ahead.length), ahead);
        int[] offsets = templates.wordOffsets;
        int earliest = offsets.length == 0 ? 0 : Math.min(0, offsets[0]);
        int latest = offsets.length == 0 ? 0 : Math.max(0, offsets[offsets.length - 1]);
        boolean unbroken = offsets.length > 0 && offsets[offsets.length - 1] - offsets[0] < offsets.length;
        for (int i = earliest; i < length + latest; i++) {
            short[] added = (i < 0 ? profiles.before : i < length ? readWord(i) : profiles.after).scores();
            if (unbroken) {
                // The word's rows belong to neighbouring positions, so one loop adds them all.
                int first = i - offsets[offsets.length - 1];
                int from = Math.max(0, first);
                int to = Math.min(length, first + offsets.length);
                addRow(added, (from - first) * states, scores, from * states, (to - from) * states);
                continue;
            }
            for (int group = 0; group < offsets.length; group++) {
                int position = i - offsets[group];
                if (position >= 0 && position < length) {
                    addRow(added, (offsets.length - 1 - group) * states, scores, position * states, states);
                }
            }
        }
        readContext();
        for (Template template : templates.ofContext) {
            if (template.hasRange()) {
                scoreRange(template, weights, scores);
            } else {
                scoreFixed(template, weights, scores);
            }
        }
        for (int i = 0; i < length && !templates.functions.isEmpty(); i++) {
            callFunctions(i);
            for (int k = 0; k < functionKeys.size(); k++) {
                weights.add(functionKeys.getLong(k), scores, i * states);
            }
        }
    }

    private static void addRow(short[] source, int from, int[] target, int to, int length) {
        for (int k = 0; k < length; k++) {
            target[to + k] += source[from + k];
        }
    }

    /** Hashes for all positions first, so that the look-ups do not wait for each other. */
    private void scoreFixed(Template template, WordProfiles.Weights weights, int[] scores) {
        int length = sentence.size();
        long[] partial = hashes;
        Arrays.fill(partial, 0, length, template.seed());
        for (int part = 0; part < template.attributes().length; part++) {
            long[] row = values[template.attributes()[part]];
            int shift = template.offsets()[part] + 1;
            for (int i = 0; i < length; i++) {
                partial[i] = Hashes.step(partial[i], row[Math.max(0, Math.min(length + 1, i + shift))]);
            }
        }
        for (int i = 0; i < length; i++) {
            partial[i] = Hashes.key(partial[i]);
        }
        weights.addEach(partial, length, probes, scores);
    }

    private void scoreRange(Template template, WordProfiles.Weights weights, int[] scores) {
        for (int i = 0; i < sentence.size(); i++) {
            for (int offset = first(template, i); offset <= last(template, i); offset++) {
                weights.add(key(template, i, offset), scores, i * weights.states());
            }
        }
    }

    int first(Template template, int position) {
        return template.hasRange() ? Math.max(template.offsets()[0], -position) : template.lastOffset();
    }

    int last(Template template, int position) {
        int last = template.lastOffset();
        return template.hasRange() ? Math.min(last, sentence.size() - 1 - position) : last;
    }

    long key(Template template, int position, int firstOffset) {
        long hash = template.seed();
        for (int part = 0; part < template.attributes().length; part++) {
            int index = position + 1 + (part == 0 ? firstOffset : template.offsets()[part]);
            long[] row = values[template.attributes()[part]];
            hash = Hashes.step(hash, row[Math.max(0, Math.min(sentence.size() + 1, index))]);
        }
        return Hashes.key(hash);
    }

    private void begin(Sentence next) {
        sentence = next;
        int length = next.size();
        if (length > hashes.length) {
            int room = length + length / 2;
            hashes = new long[room];
            probes = new long[room];
            wordHashes = new long[room];
            spanMatches = new long[3][room];
            for (int id = 0; id < values.length; id++) {
                values[id] = new long[room + 2];
            }
        }
        for (long[] row : values) {
            row[0] = BEFORE;
            row[length + 1] = AFTER;
        }
        for (int i = 0; i < length; i++) {
            wordHashes[i] = features.spelling().hash(next.word(i));
        }
    }

    private Profile readWord(int position) {
        Profile profile = profiles.get(wordHashes[position]);
        if (profile == null) {
            profile = profiler.of(sentence.word(position), wordHashes[position]);
        }
        long[] ofWord = profile.values();
        for (int id : copiedFromWords) {
            values[id][position + 1] = ofWord[id];
        }
        return profile;
    }

    private void readContext() {
        int length = sentence.size();
        boolean matched = false;
        boolean matchedListed = false;
        for (int id = 0; id < values.length && length > 0; id++) {
            Attribute attribute = templates.attributes.get(id);
            if (attribute.readsSpans()) {
                if (!matched) {
                    matchSpans();
                    matched = true;
                }
                int side = attribute.source() == Attribute.Source.OPENS
                        ? 0
                        : attribute.source() == Attribute.Source.CLOSES ? 1 : 2;
                System.arraycopy(spanMatches[side], 0, values[id], 1, length);
            } else if (attribute.readsListedSpans()) {
                if (!matchedListed) {
                    listedSpans().match(sentence);
                    matchedListed = true;
                }
                System.arraycopy(listedSpans().values(attribute.source()), 0, values[id], 1, length);
            } else if (attribute.source() == Attribute.Source.CASING) {
                Arrays.fill(values[id], 1, length + 1, Hashes.of(casing()));
            } else if (attribute.source() == Attribute.Source.COLUMN) {
                List<String> column = column(attribute);
                for (int i = 0; i < length; i++) {
                    values[id][i + 1] = features.spelling().hash(column.get(i));
                }
            }
        }
    }

    ListedSpans listedSpans() {
        if (listedSpans == null) {
            listedSpans = new ListedSpans(Objects.requireNonNull(features.listed()));
        }
        return listedSpans;
    }

    List<String> column(Attribute attribute) {
        List<List<String>> columns = sentence.columns();
        if (attribute.size() > columns.size()) {
            throw new BadInputException(
                    "the templates read " + attribute.name() + ", but the sentence that starts with '"
                            + sentence.word(0) + "' has " + columns.size() + " columns besides its words and tags");
        }
        return columns.get(attribute.size() - 1);
    }

    /** Says how many words start with a capital, since a capital means little in a headline. */
    String casing() {
        int capitals = 0;
        int small = 0;
        for (int i = 0; i < sentence.size(); i++) {
            String word = sentence.word(i);
            char first = word.isEmpty() ? ' ' : word.charAt(0);
            capitals += Character.isUpperCase(first) ? 1 : 0;
            small += Character.isLowerCase(first) ? 1 : 0;
        }
        return capitals == 0 ? "none" : small == 0 ? "all" : capitals > small ? "most" : "some";
    }

    /** Finds the longest known span that opens at, closes at and runs across each position, as length and type. */
    private void matchSpans() {
        int length = sentence.size();
        KeyTable spans = features.lexicon().spans;
        for (long[] side : spanMatches) {
            Arrays.fill(side, 0, length, 0);
        }
        for (int start = 0; start < length; start++) {
            long hash = CorpusLexicon.SPANS;
            for (int end = start; end < Math.min(length, start + CorpusLexicon.LONGEST_SPAN); end++) {
                hash = Hashes.step(hash, wordHashes[end]);
                int type = spans.get(Hashes.key(hash));
                if (type < 0) {
                    break;
                }
                if (type > 0) {
                    long match = (long) Math.min(LENGTH_LEVELS, end - start + 1) << Integer.SIZE | type;
                    spanMatches[0][start] = match;
                    spanMatches[1][end] = Math.max(spanMatches[1][end], match);
                    for (int i = start + 1; i < end; i++) {
                        spanMatches[2][i] = Math.max(spanMatches[2][i], match);
                    }
                }
            }
        }
    }

    private void callFunctions(int position) {
        functionKeys.clear();
        for (int i = 0; i < templates.functions.size(); i++) {
            FeatureFunction function = templates.functions.get(i);
            sink.seed = Hashes.of(function.name());
            function.addFeatures(sentence, position, sink);
        }
    }

    static long functionKey(long seed, String name, long value) {
        return Hashes.key(Hashes.step(Hashes.step(seed, Hashes.of(name)), value));
    }

    private final class KeySink implements FeatureFunction.Sink {
        private long seed;

        @Override
        public void add(String name) {
            add(name, "");
        }

        @Override
        public void add(String name, CharSequence value) {
            add(name, Hashes.of(value));
        }

        @Override
        public void add(String name, long value) {
            functionKeys.add(functionKey(seed, name, value));
        }
    }
}
