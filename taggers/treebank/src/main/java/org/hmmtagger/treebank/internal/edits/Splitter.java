package org.hmmtagger.treebank.internal.edits;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.core.Multiword;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.MultiwordFinder;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.PartLoader;
import org.hmmtagger.treebank.internal.linear.Features;
import org.hmmtagger.treebank.internal.linear.Keys;
import org.hmmtagger.treebank.internal.linear.Spelling;
import org.hmmtagger.treebank.internal.linear.Weights;

/** Splits the tokens that stand for several words, such as Portuguese "do" and "disse-lhe". */
public final class Splitter implements MultiwordFinder {
    private static final String METHOD = "multiword-splitter";

    private final Splits splits;
    private final Weights weights;

    Splitter(Splits splits, Weights weights) {
        this.splits = splits;
        this.weights = weights;
    }

    @Override
    public Sentence words(Sentence tokens) {
        List<String> words = new ArrayList<>(tokens.size() + 8);
        IntArrayList offsets = new IntArrayList(2 * tokens.size() + 16);
        List<Multiword> multiwords = new ArrayList<>();
        Features features = new Features();
        IntArrayList ids = new IntArrayList();
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.word(i);
            List<String> parts = split(tokens, i, ids, features);
            if (parts.isEmpty()) {
                words.add(token);
                offsets.add(tokens.start(i));
                offsets.add(tokens.end(i));
                continue;
            }
            multiwords.add(new Multiword(words.size(), words.size() + parts.size(), token));
            boolean spelled = Spelling.lower(String.join("", parts)).equals(Spelling.lower(token));
            int at = 0;
            for (String part : parts) {
                words.add(spelled ? token.substring(at, at + part.length()) : part);
                offsets.add(tokens.start(i) + (spelled ? at : 0));
                at += part.length();
                offsets.add(spelled ? tokens.start(i) + at : tokens.end(i));
            }
        }
        return multiwords.isEmpty()
                ? tokens
                : Sentence.of(words).withOffsets(offsets.elements()).withMultiwords(multiwords);
    }

    /** Returns the words of a token in its own letter case, or none if it stays whole. */
    private List<String> split(Sentence tokens, int index, IntArrayList ids, Features scratch) {
        String token = Spelling.composed(tokens.word(index));
        String lower = Spelling.lower(token);
        if (splits.isAlwaysWhole(lower)) {
            return List.of();
        }
        splits.find(lower, true, ids);
        int id = ids.getInt(
                ids.size() == 1
                        ? 0
                        : weights.best(
                                Splits.features(tokens.words(), index, scratch),
                                splits.traits(lower, ids, Keys.ABSENT),
                                splits.traitCount()));
        if (id == 0) {
            return List.of();
        }
        String joined = splits.edits().get(id).apply(token);
        if (Character.isUpperCase(token.charAt(0))) {
            boolean shouts = token.length() > 1 && token.equals(token.toUpperCase(Locale.ROOT));
            joined = shouts ? joined.toUpperCase(Locale.ROOT) : Casing.capitalised(joined);
        }
        List<String> words = new ArrayList<>();
        for (String word : joined.split(Splits.BETWEEN, -1)) {
            if (!word.isBlank()) {
                words.add(word.strip());
            }
        }
        return words.size() < 2 ? List.of() : words;
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public List<String> describe() {
        return List.of(splits.listed().size() + " known tokens; " + weights.size() + " weights");
    }

    @Override
    public void writeTo(ModelOutput out) {
        splits.edits().writeTo(out);
        Keys.write(splits.listed(), out);
        Keys.write(splits.words(), out);
        weights.writeTo(out);
    }

    public static final class Loader implements PartLoader {
        @Override
        public String method() {
            return METHOD;
        }

        @Override
        public Part read(ModelInput in) {
            Edits edits = Edits.read(in);
            Splits splits = new Splits(edits, Keys.read(in, 2 * edits.size()), Keys.read(in, Integer.MAX_VALUE));
            return new Splitter(splits, Weights.read(in, splits.traitCount()));
        }
    }
}
