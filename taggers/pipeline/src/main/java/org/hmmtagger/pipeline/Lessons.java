package org.hmmtagger.pipeline;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.jspecify.annotations.Nullable;

/**
 * All that a trainer is shown, as one stream: each sentence of the corpus as often as its weight says, then what a
 * teacher tagged, with recased copies among them. Copies follow their original, so that a method which holds out
 * stretches of its corpus never tests on a copy of what it saw.
 */
final class Lessons implements Iterable<Sentence>, Closeable {
    private final TrainingCorpus corpus;
    private final Map<Path, Integer> weights;
    private final Teacher.@Nullable Reading teacher;
    private final @Nullable Recasing recasing;
    private final Training training;
    private final Set<Path> weighed = new HashSet<>();
    private final Queue<Sentence> ready = new ArrayDeque<>();
    private String source = "";
    private int weight = 1;

    /** What is added to a corpus. */
    record Plan(Map<Path, Integer> weights, @Nullable Teacher teacher) {
        static final Plan NONE = new Plan(Map.of(), null);

        Plan withWeight(Path corpus, int times) {
            Map<Path, Integer> more = new LinkedHashMap<>(weights);
            more.put(corpus, times);
            return new Plan(more, teacher);
        }
    }

    Lessons(TrainingCorpus corpus, Plan plan, Trainer trainer, Training training) throws IOException {
        this.corpus = corpus;
        this.training = training;
        weights = plan.weights();
        recasing = training.anyCase() && !trainer.handlesCase() ? new Recasing(training.seed()) : null;
        Teacher planned = plan.teacher();
        teacher = planned == null ? null : planned.new Reading(training);
    }

    static String shortName(Path file) {
        return String.valueOf(file.toAbsolutePath().normalize().getFileName());
    }

    @Override
    public Iterator<Sentence> iterator() {
        Iterator<Sentence> labelled = corpus.iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                if (ready.isEmpty() && labelled.hasNext()) {
                    int times = weightOf(corpus.nextSource());
                    add(labelled.next(), times);
                } else if (ready.isEmpty() && teacher != null) {
                    try {
                        teacher.next(corpus.tags()).forEach(sentence -> add(sentence, 1));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
                return !ready.isEmpty();
            }

            @Override
            public Sentence next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return ready.remove();
            }
        };
    }

    private void add(Sentence sentence, int times) {
        for (int time = 0; time < times; time++) {
            ready.add(sentence);
            Sentence copy = recasing == null ? null : recasing.copyOf(sentence);
            if (copy != null) {
                ready.add(copy);
            }
        }
    }

    /** Of the weights of a file and of the folders around it, the nearest counts. */
    private int weightOf(String file) {
        if (!weights.isEmpty() && !file.equals(source)) {
            source = file;
            weight = 1;
            Path path = Path.of(file).toAbsolutePath().normalize();
            int depth = -1;
            for (Map.Entry<Path, Integer> given : weights.entrySet()) {
                Path place = given.getKey().toAbsolutePath().normalize();
                if (path.startsWith(place)) {
                    weighed.add(given.getKey());
                    weight = place.getNameCount() > depth ? given.getValue() : weight;
                    depth = Math.max(depth, place.getNameCount());
                }
            }
        }
        return weight;
    }

    /** Returns the facts of what was added, once all is read, and tells of any weight that met no sentence. */
    Map<String, String> finish() {
        for (Path place : weights.keySet()) {
            if (!weighed.contains(place)) {
                training.progress().message(place + " has a weight, but no sentence of the corpus came from it");
            }
        }
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "weights",
                weights.keySet().stream()
                        .filter(weighed::contains)
                        .map(place -> shortName(place) + "=" + weights.get(place))
                        .collect(Collectors.joining(" ")));
        facts.put("teacher", teacher == null ? "" : teacher.describe());
        facts.put("letter case", training.anyCase() ? "any" : "");
        return facts;
    }

    @Override
    public void close() throws IOException {
        if (teacher != null) {
            teacher.close();
        }
    }
}
