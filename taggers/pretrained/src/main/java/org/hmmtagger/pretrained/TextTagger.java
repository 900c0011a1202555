package org.hmmtagger.pretrained;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.text.ChineseTokenizer;
import org.hmmtagger.text.EnglishTokenizer;

/**
 * Tags raw text: a model together with the tokenizer that suits it. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * TextTagger tagger = TextTagger.builtIn("en");
 * List<Sentence> sentences = tagger.tag("He didn't say when.");
 * }</pre>
 */
public final class TextTagger {
    private final Model model;
    private final Tokenizer tokenizer;
    private final Queue<Tagger.Session> idle = new ConcurrentLinkedQueue<>();

    private TextTagger(Model model, Tokenizer tokenizer) {
        this.model = model;
        this.tokenizer = tokenizer;
    }

    /** Loads one of {@link BuiltInModels#names()}. */
    public static TextTagger builtIn(String name) {
        return of(BuiltInModels.load(name));
    }

    /** Returns the tagger of any model. */
    public static TextTagger of(Model model) {
        Tagger segmenter = model.segmenter();
        return new TextTagger(model, segmenter == null ? new EnglishTokenizer() : new ChineseTokenizer(segmenter));
    }

    /** Returns the model. */
    public Model model() {
        return model;
    }

    /** Returns what cuts text into sentences and words. */
    public Tokenizer tokenizer() {
        return tokenizer;
    }

    /** Returns the sentences of a text, with their tags and their offsets in it. */
    public List<Sentence> tag(String text) {
        Tagger tagger = model.tagger();
        Tagger.Session reused = idle.poll();
        Tagger.Session session = reused == null ? tagger.newSession() : reused;
        List<Sentence> tagged = new ArrayList<>();
        for (Sentence sentence : tokenizer.tokenize(text)) {
            int[] tagIds = new int[sentence.size()];
            session.tag(sentence, tagIds);
            tagged.add(sentence.withTags(tagger.tagSet(), tagIds));
        }
        idle.add(session);
        return tagged;
    }
}
