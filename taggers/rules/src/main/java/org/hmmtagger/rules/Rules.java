package org.hmmtagger.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.internal.TaggedCorpus;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.rules.internal.UserFiles;
import org.hmmtagger.rules.internal.engine.CompiledTagger;
import org.hmmtagger.rules.internal.learn.TblTrainer;
import org.hmmtagger.rules.internal.lexicon.Lexicon;
import org.hmmtagger.rules.internal.lexicon.LexiconFile;
import org.hmmtagger.rules.internal.syntax.Grammar;

/**
 * A list of rules in the language of {@code docs/rules.md}, which becomes a tagger once it is given a lexicon or a
 * model to work on. Immutable. A bad rule is a {@link BadInputException} that gives file, line, column and cause.
 *
 * <pre>{@code
 * RuleTagger tagger = Rules.parse("select VERB if -1 \"must\"", "my rules").over(model, 0.9);
 * }</pre>
 */
public final class Rules {
    private static final List<String> BUILT_IN = List.of("en-upos", "zh-upos");

    private final Grammar grammar;

    private Rules(Grammar grammar) {
        this.grammar = grammar;
    }

    /** Parses rules; {@code source} names them in messages. */
    public static Rules parse(String text, String source) {
        return new Rules(Grammar.parse(text, source));
    }

    /** Reads a rule file, detecting its encoding. */
    public static Rules read(Path file) throws IOException {
        return read(file, warning -> {});
    }

    /** Reads a rule file, and warns if its encoding had to be guessed. */
    public static Rules read(Path file, Consumer<String> warnings) throws IOException {
        return parse(UserFiles.text(file, warnings), file.toString());
    }

    /** Returns the names of the grammars that come with the library. */
    public static List<String> builtInNames() {
        return BUILT_IN;
    }

    /**
     * Returns a grammar that comes with the library.
     *
     * @throws IllegalArgumentException if the name is none of {@link #builtInNames()}
     */
    public static Rules builtIn(String name) {
        if (!BUILT_IN.contains(name)) {
            throw new IllegalArgumentException(
                    "unknown grammar '" + name + "'; the grammars are " + String.join(", ", BUILT_IN));
        }
        try (InputStream in = Objects.requireNonNull(Rules.class.getResourceAsStream(name + ".rules"))) {
            return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Returns the trainer of the method {@code tbl} that learns to correct a model. Its corpus should be text that the
     * model was not trained on.
     */
    public static Trainer trainerOver(Tagger model) {
        return new TblTrainer(model);
    }

    /** Returns the text that was parsed, with its comments. */
    public String text() {
        return grammar.text();
    }

    /** Returns a tagger that starts from the readings in a lexicon file: a word and its tags on each line. */
    public RuleTagger withLexicon(Path file) throws IOException {
        return withLexicon(file, warning -> {});
    }

    /** Does as {@link #withLexicon(Path)}, and warns if the file's encoding had to be guessed. */
    public RuleTagger withLexicon(Path file, Consumer<String> warnings) throws IOException {
        return CompiledTagger.of(grammar, LexiconFile.parse(UserFiles.text(file, warnings), file.toString()));
    }

    /** Returns a tagger that starts from the tags that each word has in a corpus. */
    public RuleTagger withLexiconOf(Iterable<Sentence> corpus) {
        return CompiledTagger.of(grammar, Lexicon.of(TaggedCorpus.read(corpus, Lexicon.MAX_TAGS), false));
    }

    /**
     * Returns a tagger in which constraints prune a model's lattice, and transformations then correct its best path.
     *
     * @param threshold from 0 to 1: transformations touch only tags whose confidence is below it, or all tags if it is 1
     */
    public RuleTagger over(Tagger model, double threshold) {
        return CompiledTagger.over(grammar, model, threshold);
    }
}
