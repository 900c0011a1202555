package org.hmmtagger.app.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.pretrained.BuiltInModels;

/** Finds the model that an argument names. */
public final class Models {
    public static final String DEFAULT = "en";

    public static final String HELP = "A model file, or a built-in model: en (Penn tags), en-upos, zh, zh-upos.";

    private static final Set<String> UNIVERSAL_TAGS = Set.of(
            "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT",
            "SCONJ", "SYM", "VERB", "X");

    private Models() {}

    /** Loads a built-in model or a file. A built-in name always means that model; {@code ./en} names a file. */
    public static Model load(String nameOrFile) throws IOException {
        if (BuiltInModels.names().contains(nameOrFile)) {
            return BuiltInModels.load(nameOrFile);
        }
        Path file = Path.of(nameOrFile);
        if (!Files.exists(file)) {
            throw new BadInputException(nameOrFile + ": no such file, and the built-in models are "
                    + String.join(", ", BuiltInModels.names()));
        }
        return ModelFile.read(file);
    }

    /** Returns the column that a model's tags belong in. A model that does not say is judged by its tags. */
    public static String tagColumn(Model model) {
        String column = model.facts().get(Model.TAG_COLUMN);
        if (column != null && !column.isEmpty() && !Character.isDigit(column.charAt(0))) {
            return column;
        }
        String judged = UNIVERSAL_TAGS.containsAll(model.tagger().tagSet().names()) ? "upos" : "xpos";
        // A column's number holds only in files laid out as the training corpus was.
        return column == null ? judged : column + "," + judged;
    }
}
