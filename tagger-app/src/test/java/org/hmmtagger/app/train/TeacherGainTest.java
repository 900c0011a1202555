package org.hmmtagger.app.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.app.Run;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.eval.Evaluation;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.ModelFile;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the figures of docs/training.md: a tenth of a treebank keeps its tags, and the rest is the teacher's text. */
class TeacherGainTest {
    @TempDir
    Path folder;

    private static List<Sentence> portuguese(String split) throws IOException {
        return CorpusReader.readAll(Shared.file("data/portuguese/" + split + ".conllu.gz"), ReadOptions.tagged());
    }

    private static double percent(Path model, List<Sentence> gold) throws IOException {
        double percent = 100
                * Evaluation.of(ModelFile.read(model).tagger(), gold).accuracy().fraction();
        System.out.printf(Locale.ROOT, "%s: %.2f%%%n", model.getFileName(), percent);
        return percent;
    }

    @Test
    void theStudentPassesTheHmmOfTheCorpusAlone() throws IOException {
        StringBuilder labelled = new StringBuilder();
        StringBuilder unlabelled = new StringBuilder();
        int number = 0;
        for (Sentence sentence : portuguese("train")) {
            boolean keepsTags = ++number % 10 == 0;
            StringBuilder out = keepsTags ? labelled : unlabelled;
            for (int i = 0; i < sentence.size(); i++) {
                out.append(sentence.word(i))
                        .append(keepsTags ? "\t" + sentence.tag(i) : "")
                        .append('\n');
            }
            out.append('\n');
        }
        Path corpus = Files.writeString(folder.resolve("small.tsv"), labelled);
        Path text = Files.writeString(folder.resolve("words.tsv"), unlabelled);
        Path alone = folder.resolve("alone.model");
        Path teacher = folder.resolve("teacher.model");
        Path student = folder.resolve("student.model");
        Run.of("train", corpus, "-o", alone).ok();
        Run.of("train", corpus, "--method", "crf", "-o", teacher).ok();
        Run.of("train", corpus, "--teacher", teacher, "--unlabelled", text, "--weight", corpus + "=3", "-o", student)
                .ok();
        List<Sentence> test = portuguese("test");
        assertThat(percent(student, test))
                .isGreaterThan(percent(alone, test) + 0.5)
                .isGreaterThan(percent(teacher, test))
                .isGreaterThanOrEqualTo(95.05);
    }
}
