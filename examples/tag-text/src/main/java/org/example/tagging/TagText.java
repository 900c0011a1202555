package org.example.tagging;

import org.hmmtagger.pretrained.TextTagger;

/** Tags text with a built-in model. */
public final class TagText {
    private TagText() {}

    /** Takes a model's name and a text, and prints a tagged sentence a line. */
    public static void main(String[] args) {
        TextTagger tagger = TextTagger.builtIn(args.length > 0 ? args[0] : "en");
        tagger.tag(args.length > 1 ? args[1] : "He didn't say when.").forEach(System.out::println);
    }
}
