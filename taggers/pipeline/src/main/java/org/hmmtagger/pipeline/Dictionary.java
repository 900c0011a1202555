package org.hmmtagger.pipeline;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.text.UserDictionary;

/** The text of a user dictionary. It is parsed for each model, whose tags tell {@code York NNP} from {@code New York}. */
record Dictionary(String lines, String name, boolean soft) {
    private static final int TAGS_SHOWN = 5;

    UserDictionary parse(Vocabulary tagSet, Consumer<String> warnings) {
        UserDictionary dictionary;
        try {
            dictionary = UserDictionary.read(new StringReader(lines), name, tagSet);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> foreign =
                dictionary.tags().stream().filter(tag -> tagSet.id(tag) < 0).toList();
        if (!foreign.isEmpty()) {
            warnings.accept(name + ": tags that the model lacks are written as given: "
                    + String.join(", ", foreign.subList(0, Math.min(TAGS_SHOWN, foreign.size())))
                    + (foreign.size() > TAGS_SHOWN ? ", ..." : ""));
        }
        return soft ? dictionary.soft() : dictionary;
    }
}
