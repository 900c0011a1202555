package org.hmmtagger.treebank.internal;

import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.TreebankLearner;
import org.hmmtagger.core.method.Progress;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.treebank.internal.boundaries.TokenizerTrainer;
import org.hmmtagger.treebank.internal.edits.LemmaTrainer;
import org.hmmtagger.treebank.internal.edits.SplitTrainer;
import org.hmmtagger.treebank.internal.labels.LabelTrainer;
import org.hmmtagger.treebank.internal.linear.Evidence;

/** Decides what a treebank can teach, and trains those parts. */
public final class Learner implements TreebankLearner {
    /** The share of words that must have a value for a layer to be learned. */
    private static final double ENOUGH_TO_LEARN = 0.2;

    /** The share that must have one for later stages to read the layer, as they will find it on every word. */
    private static final double ENOUGH_TO_RELY_ON = 0.9;

    @Override
    public Model addTo(Model tagger, String tagLayer, List<Sample> treebank, Training training) {
        List<Sentence> sentences = treebank.stream().map(Sample::sentence).toList();
        Model model = tagger.segmenter() == null ? withTokenizer(tagger, treebank, training) : tagger;
        if (sentences.stream().anyMatch(sentence -> !sentence.multiwords().isEmpty())) {
            model = model.withPart("multiwords", SplitTrainer.train(sentences, training));
        }
        List<String> given = new ArrayList<>(List.of(tagLayer));
        for (String layer : List.of(Layers.UPOS, Layers.XPOS, Layers.FEATS, Layers.LEMMA)) {
            double share = share(layer, sentences);
            if (layer.equals(tagLayer) || !isLearned(layer, share, training.progress())) {
                continue;
            }
            Evidence evidence = new Evidence(List.copyOf(given), training.lexicon());
            model = model.withPart(
                    layer,
                    layer.equals(Layers.LEMMA)
                            ? LemmaTrainer.train(evidence, sentences, List.of(), training)
                            : LabelTrainer.train(layer, evidence, sentences, training));
            // Lemmas are no better for knowing the features, and so can be had without them.
            if (share >= ENOUGH_TO_RELY_ON && !layer.equals(Layers.FEATS)) {
                given.add(layer);
            }
        }
        return model;
    }

    private static Model withTokenizer(Model model, List<Sample> treebank, Training training) {
        TokenizerTrainer trainer = new TokenizerTrainer(treebank);
        Progress progress = training.progress();
        boolean quoted = treebank.stream().anyMatch(Sample::isQuoted);
        if (trainer.sentences() == 0 || !(quoted || trainer.hasSpacing())) {
            progress.message("left out the tokenizer: "
                    + (quoted
                            ? "no sentence's tokens spell its '# text'"
                            : "the corpus has no '# text' and no SpaceAfter")
                    + ", so raw text will be cut by the rules for English");
            return model;
        }
        if (!quoted) {
            progress.message("the corpus has no '# text', so the tokenizer learns from SpaceAfter alone");
        }
        if (trainer.sentences() < treebank.size()) {
            progress.message("the tokenizer left out " + (treebank.size() - trainer.sentences()) + " of "
                    + treebank.size() + " sentences, whose tokens do not spell their '# text'");
        }
        return model.withPart("tokenizer", trainer.train(training));
    }

    /** Returns the share of the words that have a value. In the features _ is one, unless there is no other. */
    private static double share(String layer, List<Sentence> sentences) {
        long words = 0;
        long filled = 0;
        boolean isUsed = false;
        for (Sentence sentence : sentences) {
            words += sentence.size();
            for (String value : sentence.hasLayer(layer) ? sentence.layer(layer) : List.<String>of()) {
                filled += value.isEmpty() ? 0 : 1;
                isUsed |= !value.isEmpty() && !value.equals("_");
            }
        }
        return isUsed ? (double) filled / words : 0;
    }

    private static boolean isLearned(String layer, double share, Progress progress) {
        if (share < ENOUGH_TO_LEARN) {
            progress.message("left out " + layer + ": "
                    + (share == 0
                            ? "the corpus has none"
                            : "only " + Math.round(100 * share) + "% of the words have it"));
        }
        return share >= ENOUGH_TO_LEARN;
    }
}
