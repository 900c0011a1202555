package org.hmmtagger.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Small files under the names that the manual's examples use. The corpora are labelled by the built-in models. */
final class StandIns {
    private static final String ENGLISH = """
            The ferry left the harbour before the office opened.
            The baker didn't finish the order until Friday.
            Five fishermen were waiting for the fog to lift.
            The old bridge carries about 4,000 bicycles every day.
            Nobody knew why the clock had stopped at noon.
            You should label each jar before you put it on the shelf.
            The river floods the lower fields almost every spring.
            A fox crossed the road and vanished into the hedge.
            She quietly folded the letter and left the room.
            They have been repairing the roof since October.
            Please book a table, and bring the book.
            That dog follows the postman as far as the corner.
            """;
    private static final String CHINESE = "我们明天早上坐火车去广州。\n这家书店的老板很喜欢养猫。\n";
    private static final String NEWSPAPER = """
            19980101-01-001-001/m  明天/t  北京/ns  有/v  大风/n  。/w
            19980101-01-001-002/m  我们/r  坐/v  火车/n  去/v  广州/ns  。/w
            """;
    private static final String NAMES =
            "Eva B-PER\nSoler I-PER\nvive O\nen O\nLima B-LOC\n\nLlueve O\nen O\nQuito B-LOC\n";
    private static final String CHUNKS = "The DT B-NP\ndog NN I-NP\nruns VBZ B-VP\n\nCats NNS B-NP\nsleep VBP B-VP\n";
    private static final String SLOTS =
            "from/O Rome/B-FROM to/O Oslo/B-TO\ngo/O to/O Cape/B-TO Town/I-TO from/O Oslo/B-FROM\n";

    private StandIns() {}

    static void write(Path folder) throws IOException {
        String universal =
                Run.withInput(ENGLISH, "tag", "-m", "en-upos", "--to", "conllu").ok();
        write(
                folder,
                Run.withInput(universal, "tag").ok(),
                "train.conllu",
                "dev.conllu",
                "test.conllu",
                "gold.conllu",
                "corpus.conllu",
                "en_ewt-ud-train.conllu",
                "en_ewt-ud-dev.conllu",
                "en_ewt-ud-test.conllu");
        write(folder, Run.withInput(ENGLISH, "tag").ok(), "corpus.txt", "brown/ca01");
        write(folder, ENGLISH, "book.txt");
        write(folder, "text,label\nThe soup was cold.,neg\n", "reviews.csv");
        write(folder, "<h1>News</h1><p>The ferry left.", "pages/news.html");
        write(folder, CHINESE, "news.txt");
        write(folder, NEWSPAPER, "199801.txt");
        write(folder, NAMES, "esp.train", "esp.testb");
        write(folder, CHUNKS, "train.txt");
        write(folder, SLOTS, "requests.txt");
        write(folder, "我 PRON\n把 ADP 9 NOUN 1\n礼物 NOUN\n包 NOUN 5 VERB 2\n好 ADJ\n", "words.txt");
        write(folder, "change NOUN to VERB if -1 AUX\n", "my.rules");
        for (String model : List.of("my.model", "hmm.model")) {
            Run.of("train", folder.resolve("train.conllu"), "-o", folder.resolve(model))
                    .ok();
        }
        Run.of("train", folder.resolve("train.conllu"), "--method", "crf", "-o", folder.resolve("crf.model"))
                .ok();
    }

    private static void write(Path folder, String text, String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), text);
        }
    }
}
