package org.hmmtagger.pipeline;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.internal.Workers;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.ReadOptions;

/** A model, with the unlabelled text that it is to tag for another to learn from. */
record Teacher(Pipeline pipeline, String name, List<Path> unlabelled) {
    private static final int WORDS_A_BLOCK = 20_000;

    /** One reading of the text. */
    final class Reading implements Closeable {
        private final CorpusReader reader;
        private final Training training;
        private final Workers workers;
        private final List<Annotator> annotators;
        private long tokens;

        /** Opens the text, so that a missing file shows before any training. */
        Reading(Training training) throws IOException {
            this.training = training;
            reader = CorpusReader.open(
                    unlabelled, ReadOptions.untagged(pipeline.tokenizer()).withWarnings(training.progress()::message));
            workers = new Workers(training.threads());
            annotators = Stream.generate(pipeline::newAnnotator)
                    .limit(workers.count())
                    .toList();
        }

        /** Returns the next sentences with the teacher's tags, or none at the end. */
        List<Sentence> next(Set<String> corpusTags) throws IOException {
            List<Sentence> block = new ArrayList<>();
            int words = 0;
            for (Entry entry; words < WORDS_A_BLOCK && (entry = reader.next()) != null; ) {
                block.add(Sentence.of(entry.sentence().words())
                        .withColumns(entry.sentence().columns()));
                words += entry.sentence().size();
            }
            workers.forEach(
                    block.size(),
                    (worker, s) -> block.set(s, annotators.get(worker).tag(block.get(s))));
            if (tokens == 0) {
                checkFirst(block, words, corpusTags);
            }
            tokens += words;
            return block;
        }

        private void checkFirst(List<Sentence> block, int words, Set<String> corpusTags) {
            if (block.isEmpty()) {
                throw new BadInputException(
                        unlabelled.stream().map(Path::toString).collect(Collectors.joining(", "))
                                + ": the unlabelled text is empty");
            }
            List<String> alien = block.stream()
                    .flatMap(sentence -> sentence.tags().stream())
                    .filter(tag -> !corpusTags.contains(tag))
                    .toList();
            if (alien.size() > words / 2) {
                throw new BadInputException(
                        name + ": the teacher's tags, such as '" + alien.get(0) + "', are not those of the corpus");
            }
            pipeline.checkLanguage(block, training.progress()::message);
        }

        /** Says what was learned from, for the model's facts. */
        String describe() {
            return name + " tagged " + tokens + " more tokens, of "
                    + unlabelled.stream().map(Lessons::shortName).collect(Collectors.joining(", "))
                    + "; their tags are model-labelled";
        }

        @Override
        public void close() throws IOException {
            workers.close();
            reader.close();
        }
    }
}
