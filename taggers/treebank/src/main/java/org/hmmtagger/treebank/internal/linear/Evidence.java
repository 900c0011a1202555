package org.hmmtagger.treebank.internal.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.jspecify.annotations.Nullable;

/**
 * What a stage reads besides the words.
 *
 * @param layers the first is the tags, which narrow the candidates
 * @param lexicon words from outside the treebank, or null
 */
public record Evidence(List<String> layers, @Nullable Lexicon lexicon) {
    /** Returns the layers' values in a sentence. One that a sentence of a treebank lacks is blank. */
    public List<List<String>> valuesIn(Sentence sentence) {
        List<List<String>> values = new ArrayList<>(layers.size() + 1);
        for (String layer : layers) {
            values.add(
                    sentence.hasLayer(layer)
                            ? sentence.layer(layer)
                            : Collections.nCopies(sentence.size(), Sentence.NO_TAG));
        }
        return values;
    }

    /** Returns one word's value in each layer. */
    public static String[] valuesAt(List<List<String>> layers, int index) {
        String[] values = new String[layers.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = layers.get(i).get(index);
        }
        return values;
    }

    /** Returns the key of the tags that the lexicon gives a word, or 0 if it lacks the word. */
    public int listing(String word) {
        Lexicon.Entry entry = lexicon == null ? null : lexicon.get(word);
        return entry == null ? 0 : Keys.of(1, Keys.of(entry.tags()));
    }

    public void writeTo(ModelOutput out) {
        out.writeStrings(layers);
        out.writeInt(lexicon == null ? 0 : 1);
        if (lexicon != null) {
            out.writePart(lexicon);
        }
    }

    public static Evidence read(ModelInput in) {
        List<String> layers = in.readStrings();
        in.require(!layers.isEmpty(), "layers of a stage");
        return new Evidence(layers, in.readInt() == 0 ? null : in.readPart(Lexicon.class));
    }
}
