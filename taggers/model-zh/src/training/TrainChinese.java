package org.hmmtagger.models.zh.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hmmtagger.core.Layers;
import org.hmmtagger.core.Lexicon;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.text.ChineseTokenizer;

/** Trains the segmenter and both taggers, and saves them with their one lexicon. */
public final class TrainChinese {
    /** One sentence in so many reaches the taggers in coarse words. */
    private static final int COARSE_EVERY = 4;

    private TrainChinese() {}

    /** Takes the data folder, this source folder, a scratch folder and the file to write. */
    public static void main(String[] arguments) throws IOException {
        Sources sources = new Sources(Path.of(arguments[0]));
        Path here = Path.of(arguments[1]);
        Scripts scripts = new Scripts(sources);
        WordLists lists = new WordLists(sources, scripts, here.resolve("word-classes.txt"));
        Lexicon lexicon = lists.toLexicon();
        Path variants = Files.write(Path.of(arguments[2], "variants.txt"), scripts.lines());
        Training shared = Training.defaults()
                .withLexicon(lexicon)
                .with("variants", variants.toString())
                .with("l1", "0.3")
                .with("prune", "0.05");

        List<Sentence> treebank = sources.treebank();
        List<Sentence> everyday = everyday(here.resolve("sentences"));
        // The segmenter sees the treebank twice, so that its cuts follow the people who labelled it.
        List<Sentence> doubled = treebank.stream()
                .flatMap(sentence -> Stream.of(sentence, sentence))
                .toList();
        Tagger segmenter = train(
                withMadeClauses(mixed(doubled, everyday), lists).stream()
                        .map(ChineseTokenizer::characters)
                        .toList(),
                shared.with("margin", "4").with("l2", "4").with("l1", "0.5"),
                here.resolve("segmenter.templates"));

        List<Sentence> words =
                new Marks().vary(partlyCoarse(withMadeClauses(mixed(treebank, everyday), lists), segmenter, lexicon));
        Training ofTags = shared.with("margin", "4").with("l2", "1");
        Path templates = here.resolve("tagger.templates");
        Model model = Model.of(segmenter)
                .withPart(Layers.XPOS, train(words, ofTags, templates))
                .withPart(
                        Layers.UPOS, train(words.stream().map(UniversalTags::of).toList(), ofTags, templates))
                .withFact(
                        "built from",
                        treebank.size() + " sentences of UD Chinese-GSD; " + everyday.size()
                                + " everyday sentences, model-written and model-labelled; clauses with generated names and numbers")
                .withFact(
                        "credit",
                        "UD Chinese-GSD, by Shen, McDonald, Zeman and Qi; words and counts from CC-CEDICT,"
                                + " jieba, THUOCL, Rime's pinyin-simp, McBopomofo and libtabe; characters from OpenCC")
                .withFact("licence", "CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/");
        ModelFile.write(model, Path.of(arguments[3]));
    }

    private static List<Sentence> everyday(Path folder) throws IOException {
        List<Sentence> sentences = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                sentences.addAll(CorpusReader.readAll(file, ReadOptions.tagged().withFormat(Format.SLASH)));
            }
        }
        return sentences;
    }

    /** Spreads the second corpus evenly through the first, so that every fold of training has both. */
    private static List<Sentence> mixed(List<Sentence> first, List<Sentence> second) {
        List<Sentence> both = new ArrayList<>();
        for (int i = 0; i < first.size(); i++) {
            both.add(first.get(i));
            both.addAll(second.subList(second.size() * i / first.size(), second.size() * (i + 1) / first.size()));
        }
        return both;
    }

    private static List<Sentence> withMadeClauses(List<Sentence> corpus, WordLists lists) {
        return new Numerals().addTo(new Names(lists).addTo(corpus));
    }

    private static List<Sentence> partlyCoarse(List<Sentence> corpus, Tagger segmenter, Lexicon lexicon) {
        CoarseExamples examples = new CoarseExamples(new ChineseTokenizer(segmenter).coarse(), lexicon);
        return IntStream.range(0, corpus.size())
                .mapToObj(i -> i % COARSE_EVERY == 0 ? examples.joined(corpus.get(i)) : corpus.get(i))
                .toList();
    }

    private static Tagger train(List<Sentence> corpus, Training training, Path templates) {
        return Methods.trainer("crf").train(corpus, training.with("templates", templates.toString()));
    }
}
