package org.hmmtagger.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.method.ModelOutput;

/**
 * Shows a tagger the punctuation that it knows in place of other styles. A treebank tends to keep to one, such as « and --,
 * and its tagger would take “ or — for a rare word.
 */
final class PunctuationTagger implements Tagger {
    /** Marks that do the same work. The first that the tagger knows stands in for those that it does not. */
    private static final List<String> ALIKE = List.of(
            "\" “ « „ 「 『 ‹ ‘ ‚ ' ( （ [ { ¿ ¡",
            "\" ” » 」 』 › ’ ' ) ） ] }",
            "— – -- ― ‒ - ‐ ‑ • ·",
            "… ... .",
            ", ， 、 ; ； : ：",
            ". 。 ! ！ ? ？");

    private final Tagger base;
    private final Map<String, String> standIns = new HashMap<>();

    PunctuationTagger(Tagger base) {
        this.base = base;
        for (String group : ALIKE) {
            List<String> known = new ArrayList<>();
            List<String> unknown = new ArrayList<>();
            for (String mark : group.split(" ", -1)) {
                (base.knows(mark) ? known : unknown).add(mark);
            }
            for (int i = 0; i < unknown.size() && !known.isEmpty(); i++) {
                standIns.putIfAbsent(unknown.get(i), known.get(0));
            }
        }
    }

    private Sentence shown(Sentence sentence) {
        String[] words = null;
        for (int i = 0; i < sentence.size(); i++) {
            String standIn = standIns.get(sentence.word(i));
            if (standIn != null) {
                words = words == null ? sentence.words().toArray(new String[0]) : words;
                words[i] = standIn;
            }
        }
        return words == null ? sentence : Sentence.of(words).withColumns(sentence.columns());
    }

    @Override
    public Session newSession() {
        Session session = base.newSession();
        return new Session() {
            @Override
            public void tag(Sentence sentence, int[] tagIds) {
                session.tag(shown(sentence), tagIds);
            }

            @Override
            public Lattice lattice(Sentence sentence, Constraints constraints) {
                return session.lattice(shown(sentence), constraints);
            }
        };
    }

    @Override
    public List<String> explain(Sentence sentence) {
        List<String> notes = new ArrayList<>(base.explain(shown(sentence)));
        for (int i = 0; i < notes.size(); i++) {
            String standIn = standIns.get(sentence.word(i));
            if (standIn != null) {
                notes.set(i, "read as " + standIn + (notes.get(i).isEmpty() ? "" : "; " + notes.get(i)));
            }
        }
        return notes;
    }

    @Override
    public String method() {
        return base.method();
    }

    @Override
    public Vocabulary tagSet() {
        return base.tagSet();
    }

    @Override
    public boolean knows(String word) {
        return base.knows(word);
    }

    @Override
    public boolean keepsSpansValid() {
        return base.keepsSpansValid();
    }

    @Override
    public int formatVersion() {
        return base.formatVersion();
    }

    /** Saves the tagger beneath, as the stand-ins follow from it. */
    @Override
    public void writeTo(ModelOutput out) {
        base.writeTo(out);
    }
}
