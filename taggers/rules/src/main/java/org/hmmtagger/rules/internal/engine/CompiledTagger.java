package org.hmmtagger.rules.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.rules.RuleTagger;
import org.hmmtagger.rules.Rules;
import org.hmmtagger.rules.internal.lexicon.Lexicon;
import org.hmmtagger.rules.internal.syntax.Grammar;
import org.hmmtagger.rules.internal.syntax.Grammar.Statement;
import org.jspecify.annotations.Nullable;

/** Rules bound to a source of readings. Written or learned, over a lexicon or a model, they all run the same way. */
public final class CompiledTagger implements RuleTagger {
    public static final String METHOD = "tbl";

    private final Grammar grammar;
    private final Source source;
    private final Program program;

    private CompiledTagger(Grammar grammar, Source source) {
        this.grammar = grammar;
        this.source = source;
        program = new Program(grammar, source.tagSet());
    }

    public static CompiledTagger of(Grammar grammar, Lexicon lexicon) {
        return new CompiledTagger(grammar, new LexiconSource(lexicon));
    }

    public static CompiledTagger over(Grammar grammar, Tagger model, double threshold) {
        if (!(threshold >= 0 && threshold <= 1)) {
            throw new IllegalArgumentException("the threshold must be from 0 to 1, not " + threshold);
        }
        return new CompiledTagger(grammar, new ModelSource(model, threshold));
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public Vocabulary tagSet() {
        return source.tagSet();
    }

    @Override
    public boolean knows(String word) {
        return source.knows(word);
    }

    @Override
    public boolean keepsSpansValid() {
        return source instanceof ModelSource over && over.model().keepsSpansValid();
    }

    @Override
    public boolean isInduced() {
        return source instanceof ModelSource over && over.model().isInduced();
    }

    @Override
    public Session newSession() {
        return source.newRun(program);
    }

    @Override
    public void writeTo(ModelOutput out) {
        out.writeString(grammar.text());
        source.writeTo(out);
    }

    @Override
    public @Nullable Tagger baseline() {
        return source.baseline();
    }

    @Override
    public Rules rules() {
        return Rules.parse(grammar.text(), grammar.source());
    }

    @Override
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        lines.add("# " + grammar.statements().size() + " rules; " + source.describe());
        lines.addAll(grammar.text().lines().toList());
        return lines;
    }

    @Override
    public List<String> explain(Sentence sentence) {
        List<String> notes = new ArrayList<>(source.explain(sentence));
        Run run = source.newRun(program);
        for (Firing firing : Trace.of(run, sentence).firings()) {
            addNote(notes, firing, "");
        }
        for (Firing firing : Trace.heldBack(run, sentence)) {
            addNote(notes, firing, " held back by the threshold");
        }
        return notes;
    }

    private void addNote(List<String> notes, Firing firing, String remark) {
        Statement rule = grammar.statements().get(firing.rule());
        String earlier = notes.get(firing.position());
        String note = "rule at line " + rule.line() + remark + ": " + rule.text();
        notes.set(firing.position(), earlier.isEmpty() ? note : earlier + "; " + note);
    }

    @Override
    public List<List<String>> readings(Sentence sentence) {
        Run run = source.newRun(program);
        run.apply(sentence);
        Cohorts cohorts = run.cohorts;
        List<List<String>> all = new ArrayList<>();
        for (int position = 0; position < sentence.size(); position++) {
            List<String> readings = new ArrayList<>();
            readings.add(tagSet().name(cohorts.tags[position]));
            for (int tag : cohorts.entry(position).tags()) {
                if (tag != cohorts.tags[position] && Bits.has(cohorts.readings[position], tag)) {
                    readings.add(tagSet().name(tag));
                }
            }
            all.add(List.copyOf(readings));
        }
        return List.copyOf(all);
    }

    @Override
    public List<Effect> effects(Iterable<Sentence> gold) {
        Run run = source.newRun(program);
        Credit credit = new Credit(grammar.statements());
        for (Sentence sentence : gold) {
            credit.add(
                    Trace.of(run, sentence),
                    sentence.tags().stream().mapToInt(tagSet()::id).toArray());
        }
        return credit.effects();
    }
}
