package org.hmmtagger.rules.internal.engine;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.lattice.Constraints;
import org.hmmtagger.core.lattice.Lattice;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.rules.internal.lexicon.Entry;
import org.hmmtagger.rules.internal.lexicon.Lexicon;
import org.hmmtagger.rules.internal.syntax.Grammar;
import org.jspecify.annotations.Nullable;

/** Readings from a lexicon; a word's tag starts as the most frequent of them. */
final class LexiconSource implements Source {
    private static final int MOST_SHOWN = 5;
    private static final int MAX_PROBES = 16;

    private final Lexicon lexicon;
    /** A hash table of the listed words met so far. Threads may race, which is harmless as a Word is immutable. */
    private final @Nullable Word[] listed;

    LexiconSource(Lexicon lexicon) {
        this.lexicon = lexicon;
        listed = new Word[HashCommon.arraySize(lexicon.size(), 0.4f)];
    }

    @Override
    public Vocabulary tagSet() {
        return lexicon.tagSet();
    }

    @Override
    public boolean knows(String word) {
        return lexicon.entry(word).isKnown();
    }

    @Override
    public Run newRun(Program program) {
        return new LexiconRun(program);
    }

    @Override
    public void writeTo(ModelOutput out) {
        out.writeInt(LEXICON);
        lexicon.writeTo(out);
    }

    @Override
    public Tagger baseline() {
        return CompiledTagger.of(Grammar.parse("", "no rules"), lexicon);
    }

    @Override
    public String describe() {
        return "starts from the most frequent tag in a lexicon of " + lexicon.size() + " words";
    }

    @Override
    public List<String> explain(Sentence sentence) {
        List<String> notes = new ArrayList<>();
        for (String word : sentence.words()) {
            Entry entry = lexicon.entry(word);
            int count = entry.tags().length;
            StringJoiner note = new StringJoiner(
                    " ", entry.isKnown() ? "lexicon: " : "unknown word: ", count > MOST_SHOWN ? " ..." : "");
            for (int i = 0; i < Math.min(count, MOST_SHOWN); i++) {
                note.add(tagSet().name(entry.tags()[i]));
            }
            notes.add(note.toString());
        }
        return notes;
    }

    private final class LexiconRun extends Run {
        LexiconRun(Program program) {
            super(program);
        }

        @Override
        void start(Sentence sentence) {
            cohorts.reset(sentence.size());
            for (int position = 0; position < sentence.size(); position++) {
                cohorts.set(position, word(sentence.word(position)));
            }
        }

        private Word word(String spelling) {
            int slot = HashCommon.mix(spelling.hashCode()) & (listed.length - 1);
            for (int probe = 0; probe < MAX_PROBES; probe++, slot = (slot + 1) & (listed.length - 1)) {
                Word word = listed[slot];
                if (word == null) {
                    word = program.word(spelling, lexicon.entry(spelling));
                    if (word.entry().isKnown()) {
                        listed[slot] = word;
                    }
                    return word;
                }
                if (word.spelling().equals(spelling)) {
                    return word;
                }
            }
            return program.word(spelling, lexicon.entry(spelling));
        }

        @Override
        void constrain(Sentence sentence) {
            Constrainer.apply(program, cohorts, false);
        }

        @Override
        public Lattice lattice(Sentence sentence, Constraints constraints) {
            constraints.requireWithin(sentence.size(), program.tagCount());
            apply(sentence);
            return independentLattice(constraints);
        }
    }
}
