package org.hmmtagger.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.Scores;
import org.hmmtagger.io.TagMap;
import org.jspecify.annotations.Nullable;

/** The work of {@link Batch#run}. */
final class WritingJob implements OrderedRun.Job<byte[]> {
    private final Pipeline pipeline;
    private final int taggings;
    private final OutputStream out;
    private final CorpusReader reader;
    private final Batch.Writers writers;
    private final LanguageCheck language;
    private volatile @Nullable CorpusWriter writer;

    WritingJob(Pipeline pipeline, CorpusReader reader, int taggings, Batch.Writers writers, OutputStream out) {
        this.pipeline = pipeline;
        this.taggings = taggings;
        this.out = out;
        language = new LanguageCheck(pipeline.router(), pipeline.options().warnings);
        this.reader = reader;
        this.writers = writers;
    }

    @Override
    public @Nullable List<Entry> next() throws IOException {
        List<Entry> group = reader.nextGroup();
        if (group == null) {
            language.finish();
            return null;
        }
        Entry first = group.get(0);
        boolean hasWords = first.sentence().size() > 0;
        if (writer == null) {
            boolean spaced = (first.format() == Format.TEXT || first.format() == Format.MARKUP)
                    && pipeline.router().routeFor(first.sentence()).hasSpacedWords();
            Format suited = formatFor(pipeline, first.format());
            CorpusWriter chosen =
                    writers.writerFor(first.format(), spaced && suited == Format.SLASH ? Format.COLUMNS : suited);
            writer = first.format() == Format.RECORDS ? chosen.forLayers(furtherLayers()) : chosen;
        }
        for (int i = 0; hasWords && i < group.size(); i++) {
            language.add(group.get(i).sentence());
        }
        return group;
    }

    static Format formatFor(Pipeline pipeline, Format read) {
        Format plain = Batch.formatFor(read);
        return plain == Format.SLASH && read != plain && pipeline.router().isWhole() ? Format.CONLLU : plain;
    }

    /** A header is written before any text is tagged, so a word on trial shows the layers. */
    private List<String> furtherLayers() {
        if (!pipeline.router().isWhole() && pipeline.options().stages.isEmpty()) {
            return List.of();
        }
        Sentence trial = pipeline.newAnnotator().tag(Sentence.of("a"));
        List<String> layers = new ArrayList<>(trial.layerNames());
        layers.remove(trial.tagLayer());
        return layers;
    }

    @Override
    public boolean ready() throws IOException {
        return reader.ready();
    }

    @Override
    public void deliver(byte[] bytes) throws IOException {
        out.write(bytes);
    }

    @Override
    public OrderedRun.Workspace<byte[]> newWorkspace() {
        return new Worker();
    }

    private final class Worker implements OrderedRun.Workspace<byte[]> {
        private final StringBuilder text = new StringBuilder();
        private final Annotator annotator = pipeline.newAnnotator();
        private final IdentityHashMap<Route, CorpusWriter> routeWriters = new IdentityHashMap<>(2);
        private final List<Sentence> tagged = new ArrayList<>();

        @Override
        public byte[] take() {
            byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
            text.setLength(0);
            return bytes;
        }

        @Override
        public void add(List<Entry> group) {
            tagged.clear();
            CorpusWriter own = null;
            for (Entry entry : group) {
                Sentence sentence = entry.sentence();
                if (sentence.size() == 0) {
                    Objects.requireNonNull(writer).forTags(List.of()).appendGroup(group, List.of(sentence), text);
                    return;
                }
                Route route = pipeline.router().routeFor(sentence);
                if (sentence.language() == null && route.language() != null) {
                    // The annotator then need not judge the language again.
                    sentence = sentence.withLanguage(route.language());
                }
                own = writerFor(route);
                if (taggings == 0) {
                    tagged.add(annotator.tag(sentence));
                    continue;
                }
                int rank = 0;
                for (Tagging tagging : annotator.best(sentence, taggings)) {
                    own.append(
                            entry,
                            tagging.sentence(),
                            Scores.of(tagging.sentence(), ++rank, tagging.probability()),
                            text);
                }
            }
            if (own != null && taggings == 0) {
                own.appendGroup(group, tagged, text);
            }
        }

        private CorpusWriter writerFor(Route route) {
            CorpusWriter own = routeWriters.get(route);
            if (own == null) {
                List<String> tags = route.tagger().tagSet().names();
                TagMap map = pipeline.options().tagMap;
                own = Objects.requireNonNull(writer)
                        .forTags(
                                map == null
                                        ? tags
                                        : tags.stream().map(map::apply).toList());
                routeWriters.put(route, own);
            }
            return own;
        }
    }
}
