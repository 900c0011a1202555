package org.hmmtagger.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerME;
import org.hmmtagger.core.Sentence;

/** The peer: OpenNLP's maxent tagger with its default settings. */
final class OpenNlp {
    private static final Map<String, Trained> TRAINED = new HashMap<>();

    record Trained(Path model, double seconds) {}

    private OpenNlp() {}

    static ProcessBuilder command(Object... args) {
        Stream<Object> launch = Stream.of(
                "-Dorg.slf4j.simpleLogger.logFile=System.out",
                "-Dorg.slf4j.simpleLogger.showThreadName=false",
                "-Dorg.slf4j.simpleLogger.showLogName=false",
                "-cp",
                System.getProperty("java.class.path"),
                "opennlp.tools.cmdline.CLI");
        return Processes.java(Stream.concat(launch, Stream.of(args)).toArray());
    }

    /** Trains on a column of ewt by the command line, once in a run. */
    static Trained onEwt(String tagColumn) throws IOException, InterruptedException {
        Trained trained = TRAINED.get(tagColumn);
        if (trained == null) {
            List<Sentence> corpus = Data.read("ewt/train.conllu", tagColumn);
            Path data = Data.write("opennlp-train.txt", corpus, Data.tokens(corpus), OpenNlp::line);
            Path model = Data.work("opennlp-" + tagColumn + ".bin");
            Files.deleteIfExists(model);
            double seconds = Processes.measure(command(
                            "POSTaggerTrainer", "-model", model, "-lang", "en", "-data", data, "-encoding", "UTF-8"))
                    .seconds();
            trained = new Trained(model, seconds);
            TRAINED.put(tagColumn, trained);
        }
        return trained;
    }

    private static String line(Sentence sentence) {
        return IntStream.range(0, sentence.size())
                .mapToObj(i -> sentence.word(i).replaceAll("\\h", "-") + "_" + sentence.tag(i))
                .collect(Collectors.joining(" ", "", "\n"));
    }

    /** Loads a tagger that gives the tags it was trained on, unmapped. */
    static POSTaggerME load(Path model) throws IOException {
        return new POSTaggerME(new POSModel(model), POSTagFormat.CUSTOM);
    }

    static double accuracy(Path model, List<Sentence> gold) throws IOException {
        POSTaggerME tagger = load(model);
        long right = 0;
        for (Sentence sentence : gold) {
            String[] tags = tagger.tag(sentence.words().toArray(new String[0]));
            right += IntStream.range(0, tags.length)
                    .filter(i -> tags[i].equals(sentence.tag(i)))
                    .count();
        }
        return (double) right / Data.tokens(gold);
    }
}
