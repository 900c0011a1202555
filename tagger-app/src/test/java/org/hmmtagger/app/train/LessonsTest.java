package org.hmmtagger.app.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hmmtagger.app.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A teacher, weights, any case and a limit on the size, as options of {@code train}. */
class LessonsTest {
    @TempDir
    Path folder;

    private Path model;
    private Path corpus;
    private Path raw;

    @BeforeEach
    void writeFiles() throws IOException {
        model = folder.resolve("my.model");
        corpus = write("corpus.txt", "the/DT dog/NN runs/VBZ ./.\na/DT cat/NN sleeps/VBZ ./.\n".repeat(3));
        raw = write("raw.txt", "The cat runs quickly. A dog sleeps quietly.\n".repeat(20));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Run train(Object... options) {
        List<Object> arguments = new ArrayList<>(List.of("train", "-o", model));
        arguments.addAll(List.of(options));
        return Run.of(arguments.toArray());
    }

    private String tag(String text) {
        return Run.of("tag", "-m", model, "--text", text).ok().strip();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hmm", "crf", "tbl", "bilstm"})
    void aStudentLearnsWhatOnlyTheTeacherKnew(String method) throws IOException {
        train(corpus, "--method", method, "--teacher", "en", "--unlabelled", raw, "--threads", 1)
                .ok();
        assertThat(tag("The cat runs quickly.")).isEqualTo("The/DT cat/NN runs/VBZ quickly/RB ./.");
        assertThat(Run.of("inspect", model).ok())
                .contains("tokens: 24", "en tagged 200 more tokens, of raw.txt; their tags are model-labelled");
        byte[] first = Files.readAllBytes(model);
        train(corpus, "--method", method, "--teacher", "en", "--unlabelled", raw, "--threads", 3)
                .ok();
        assertThat(model).hasBinaryContent(first);
    }

    @Test
    void theTeachersTagsAreMappedAsTheCorpussAre() throws IOException {
        Path map = write("map.txt", "DT D\nNN N\nVBZ V\nRB R\n. P\n");
        train(corpus, "--map", map, "--teacher", "en", "--unlabelled", raw).ok();
        assertThat(tag("A dog sleeps quietly.")).isEqualTo("A/D dog/N sleeps/V quietly/R ./P");
    }

    @Test
    void anUnfitTeacherOrTextLeavesNoModel() throws IOException {
        assertThat(train(corpus, "--teacher", "en-upos", "--unlabelled", raw).err())
                .contains("en-upos: the teacher's tags, such as 'DET', are not those of the corpus");
        assertThat(train(corpus, "--teacher", "en", "--unlabelled", write("empty.txt", ""))
                        .err())
                .contains("empty.txt: the unlabelled text is empty");
        assertThat(train(corpus, "--teacher", "en", "--unlabelled", "missing.txt")
                        .err())
                .contains("missing.txt");
        assertThat(model).doesNotExist();
        assertThat(Run.of("train", corpus, "--teacher", "en", "--unlabelled", raw, "-o", raw)
                        .err())
                .contains("would overwrite");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hmm", "maxent"})
    void theWeightierCorpusPrevails(String method) throws IOException {
        Path small = write("all/own/small.txt", "we/P fish/V\n".repeat(2));
        Path all = write("all/large.txt", "we/P fish/N\n".repeat(6)).getParent();
        train(all, "--method", method).ok();
        assertThat(tag("we fish")).isEqualTo("we/P fish/N");
        train(all, "--method", method, "--weight", small.getParent() + "=20", "--weight", all + "=2")
                .ok();
        assertThat(tag("we fish")).isEqualTo("we/P fish/V");
        assertThat(Run.of("inspect", model).ok()).contains("weights: own=20 all=2", "sentences: 8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hmm", "baseline"})
    void anyCaseSuitsTextInCapitals(String method) throws IOException {
        Path cased = write("cased.txt", "the/DT dog/NN likes/VBZ IBM/NNP\nABC/NNP XYZ/NNP\n".repeat(60));
        train(cased, "--method", method, "--any-case").ok();
        assertThat(tag("THE DOG LIKES IBM")).isEqualTo("THE/DT DOG/NN LIKES/VBZ IBM/NNP");
        assertThat(tag("The Dog Likes IBM")).isEqualTo("The/DT Dog/NN Likes/VBZ IBM/NNP");
        assertThat(Run.of("inspect", model).ok()).contains("letter case: any");
    }

    @Test
    void withoutAnyCaseNoSentenceIsRecased() throws IOException {
        train(write("cased.txt", "the/DT dog/NN\nABC/NNP XYZ/NNP IBM/NNP\n".repeat(60)), "--method", "baseline")
                .ok();
        assertThat(tag("THE DOG")).isEqualTo("THE/NNP DOG/NNP");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hmm", "crf", "perceptron"})
    void theFileKeepsToItsSizeOrSaysThatItCannot(String method) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("the/D end/E\n".repeat(50));
        for (int i = 1; i <= 4000; i++) {
            String word = Integer.toString(10_000 + 37 * random.nextInt(400), 36);
            text.append(word + "/T" + Math.floorMod(word.hashCode() + random.nextInt(2), 6))
                    .append(i % 8 == 0 ? "\n" : " ");
        }
        Path large = write("large.txt", text.toString());
        train(large, "--method", method).ok();
        long limit = Files.size(model) / 2000;
        train(large, "--method", method, "--max-size", limit + "KB").ok();
        assertThat(Files.size(model)).isBetween(limit * 700, limit * 1000);
        assertThat(tag("the end")).isEqualTo("the/D end/E");
        assertThat(train(large, "--method", method, "--max-size", "100").err())
                .contains("cannot prune the tagger to 100");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--teacher en|need each other",
                "--unlabelled raw.txt|need each other",
                "--weight other.txt=2|not given as part of the corpus",
                "--weight CORPUS=1.5|a whole number",
                "--weight CORPUS=0|from 1 to 1000",
                "--max-size big|such as 500KB",
                "--max-size 0|such as 500KB",
                "--max-size 1MB --method bilstm|cannot prune",
                "--unsupervised --any-case|induces its tags",
                "--unsupervised --teacher en --unlabelled raw.txt|induces its tags"
            })
    void badUsageIsNamed(String options, String message) {
        List<Object> arguments = new ArrayList<>(List.of(corpus));
        for (String option : options.split(" ", -1)) {
            arguments.add(option.replace("CORPUS", corpus.toString()));
        }
        Run run = train(arguments.toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
