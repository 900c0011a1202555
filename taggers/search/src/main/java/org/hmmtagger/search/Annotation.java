package org.hmmtagger.search;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.pipeline.Pipeline;
import org.hmmtagger.query.Query;
import org.jspecify.annotations.Nullable;

/** Gives sentences the attributes that a search reads. */
final class Annotation {
    private static final String CHINESE = "zh";
    private static final Remedy ANOTHER_MODEL = new Remedy(Remedy.MODEL, "");

    private final List<String> attributes;
    private final Pipeline pipeline;
    private final boolean isNamed;
    private final BuiltInChoice builtIn;
    private final Consumer<String> warnings;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    Annotation(
            Set<String> attributes,
            @Nullable Pipeline named,
            BuiltInChoice builtIn,
            UnaryOperator<Pipeline> change,
            Consumer<String> warnings) {
        this.attributes = List.copyOf(attributes);
        this.builtIn = builtIn;
        this.warnings = warnings;
        isNamed = named != null;
        List<String> layers = attributes.stream().map(Annotation::layerOf).toList();
        Pipeline plain = named != null
                ? named
                : Pipeline.byLanguage(language -> builtIn.modelFor(
                        language,
                        layers.stream()
                                .filter(layer -> !isTheWord(layer, language))
                                .toList()));
        pipeline = change.apply(plain).withLayersWherePresent(layers);
    }

    private static String layerOf(String attribute) {
        return attribute.equals(Query.TAG) ? Layers.XPOS : attribute;
    }

    /** Chinese words are not inflected. */
    private static boolean isTheWord(String layer, @Nullable String language) {
        return layer.equals(Layers.LEMMA) && CHINESE.equals(language);
    }

    Pipeline pipeline() {
        return pipeline;
    }

    /** Tells whether a sentence goes past the tagger: it is from a tagged corpus, or only its words are asked about. */
    boolean stands(Sentence read) {
        if (attributes.isEmpty() || read.hasLayer(Layers.XPOS) || read.hasLayer(Layers.LEMMA)) {
            return true;
        }
        for (int i = 0; read.isTagged() && i < read.size(); i++) {
            if (read.hasTag(i)) {
                return true;
            }
        }
        return false;
    }

    Sentence tag(Sentence read) {
        return pipeline.usingAnnotator(annotator -> annotator.tag(read));
    }

    /** Adds what the corpus, or else the sentence's model, did not give. */
    Sentence completed(Sentence tagged, boolean stands) {
        Sentence sentence = tagged;
        Sentence byModel = null;
        for (String attribute : attributes) {
            if (Query.canRead(sentence, attribute)) {
                continue;
            }
            if (stands && isNamed && byModel == null) {
                byModel = tag(Sentence.of(tagged.words()));
            }
            List<String> values = stands ? forCorpus(tagged, attribute, byModel) : forText(tagged, attribute);
            sentence = sentence.withLayer(layerOf(attribute), values);
        }
        return sentence;
    }

    /** A corpus may be in any language, so no built-in model adds to it. */
    private List<String> forCorpus(Sentence read, String attribute, @Nullable Sentence byModel) {
        if (byModel != null && Query.canRead(byModel, attribute)) {
            return Query.values(byModel, attribute);
        }
        return empty(read, attribute, "the corpus has sentences with no " + attribute);
    }

    private List<String> forText(Sentence tagged, String attribute) {
        String language = tagged.language();
        if (isTheWord(attribute, language)) {
            return tagged.words();
        } else if (isNamed || language == null) {
            throw new BadInputException("the model gives no " + attribute + ", which the search needs; search by "
                            + (attribute.equals(Layers.LEMMA) ? Query.WORD : Query.TAG) + ", or name another model")
                    .withRemedy(Remedy.MODEL, "");
        }
        String layer = layerOf(attribute);
        Pipeline other = builtIn.pipelineFor(language, layer);
        if (other != null) {
            return other.usingAnnotator(annotator -> annotator.tag(tagged)).layer(layer);
        } else if (language.equals(CHINESE)) {
            // One Chinese line must not stop the search of an English text.
            return empty(tagged, attribute, "no built-in model gives Chinese sentences " + attribute);
        }
        throw new BadInputException("no built-in model gives " + attribute + "; name a model that does")
                .withRemedy(Remedy.MODEL, "");
    }

    private List<String> empty(Sentence sentence, String attribute, String cause) {
        if (warned.add(cause)) {
            ANOTHER_MODEL.warn(
                    warnings, cause + ", so it is empty there; to fill it in, name a model that gives " + attribute);
        }
        return Collections.nCopies(sentence.size(), Sentence.NO_TAG);
    }
}
