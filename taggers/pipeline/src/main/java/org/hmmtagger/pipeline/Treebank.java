package org.hmmtagger.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.internal.TreebankLearner;
import org.hmmtagger.core.internal.TreebankLearner.Sample;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.TagColumn;

/** Keeps a corpus while the tagger's trainer reads it, and then has the rest of a model learned from it. */
final class Treebank implements Consumer<Entry> {
    private final TreebankLearner learner = ServiceLoader.load(TreebankLearner.class)
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("training a pipeline needs the artifact tagger-treebank"));
    private final List<Entry> entries = new ArrayList<>();

    @Override
    public void accept(Entry entry) {
        if (entry.format() == Format.CONLLU && entry.sentence().tagLayer() == null) {
            throw new IllegalArgumentException("a pipeline is trained on a corpus that is read with its layers");
        }
        entries.add(entry);
    }

    Model addTo(Model model, Training training) {
        String tagLayer = TagColumn.of(model).layer();
        List<Sample> samples = entries.stream()
                .map(entry -> new Sample(
                        entry.sentence().withTagLayer(tagLayer),
                        entry.text(),
                        entry.quotesText(),
                        entry.startsParagraph()))
                .toList();
        return learner.addTo(model, tagLayer, samples, training);
    }
}
