package org.hmmtagger.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NothingLostTest {
    private static final String CONLLU =
            "1\tDogs\tdog\tNOUN\t_\t_\t_\t_\t_\t_\n2\tbark\tbark\tVERB\t_\t_\t_\t_\t_\t_\n\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "Dogs bark.\n");
        Files.writeString(Files.createDirectory(folder.resolve("texts")).resolve("b.txt"), "Cats purr.\n");
        Files.writeString(folder.resolve("a.conllu"), CONLLU);
        Files.writeString(folder.resolve("templates"), "word[0]\n");
        Files.writeString(folder.resolve("xy.txt"), "x y x\n");
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("a.txt"));
        Files.createLink(folder.resolve("hard"), folder.resolve("a.txt"));
        run("train @a.conllu -o @m.model").ok();
        run("hmm fit @xy.txt --states 2 -o @m.json").ok();
    }

    /** An argument that starts with @ is a path in the folder. */
    private Run run(String command) {
        return Run.of(Stream.of(command.split(" "))
                .map(arg -> arg.startsWith("@") ? folder.resolve(arg.substring(1)) : arg)
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tag @a.txt -o @a.txt",
                "tag @a.txt --confidence --output @link",
                "tag @link -o @hard",
                "tag @texts -o @texts/b.txt",
                "tag @a.txt -m @m.model -o @m.model",
                "tag --text go --dictionary @a.txt -o @a.txt",
                "tag @a.conllu --to slash -o @a.conllu",
                "convert @a.conllu --to columns -o @a.conllu",
                "train @a.conllu -o @a.conllu",
                "train @a.conllu --method crf --templates @templates -o @templates",
                "eval @a.conllu -m @m.model --report @m.model",
                "eval @a.conllu --against @m.model --report @m.model",
                "explain @a.txt --svg @link",
                "constrain --corpus @a.conllu --save @a.conllu",
                "hmm fit @xy.txt --states 2 -o @xy.txt",
                "hmm explain @m.json @xy.txt --svg @m.json",
                "hmm explain @m.json @xy.txt --svg @xy.txt"
            })
    void anOutputMayNotReplaceAnInput(String command) throws IOException {
        Path target = folder.resolve(command.substring(command.lastIndexOf('@') + 1));
        byte[] before = Files.readAllBytes(target);
        Run run = run(command);
        assertThat(run.err()).contains("would overwrite");
        assertThat(run.status()).isEqualTo(2);
        assertThat(target).hasBinaryContent(before);
    }

    @Test
    void aFileMayBeUpdatedInItsOwnFormat() throws IOException {
        run("tag @a.conllu -o @a.conllu").ok();
        assertThat(Files.readString(folder.resolve("a.conllu"))).contains("Dogs\tdog\tNOUN\tNNS");
        run("convert @a.conllu --to conllu -o @a.conllu").ok();
        run("hmm fit @xy.txt --init @m.json -o @m.json").ok();
        Files.copy(
                folder.resolve("a.conllu"),
                Files.createDirectory(folder.resolve("corpus")).resolve("c.conllu"));
        for (String model : List.of("my.model", "my.model", "my.model.gz", "my.model.gz")) {
            run("train @corpus -o @corpus/" + model).ok();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"states", "<svg>"})
    void aCorpusFileDoesNotPassForAnEarlierResultByItsWords(String word) throws IOException {
        String corpus = "{\"words\":[\"" + word + "\"],\"tags\":[\"X\"]}";
        Path file = Files.writeString(
                Files.createDirectory(folder.resolve("corpus")).resolve("c.jsonl"), corpus);
        assertThat(run("train @corpus -o @corpus/c.jsonl").err()).contains("would overwrite");
        assertThat(file).hasContent(corpus);
    }

    @ParameterizedTest
    @ValueSource(strings = {"明天北京有小雨。", "这是一个测试。It didn't work.", "我喜欢 Python\n他们都在学习 Java\n她昨天买了 iPhone"})
    void chineseProseIsNoCorpus(String text) throws IOException {
        Files.writeString(folder.resolve("zh.txt"), text);
        assertThat(run("stats @zh.txt").err()).contains("found no tags", "--from text");
        assertThat(run("convert @zh.txt --to conllu").err()).contains("found no tags", "--from text");
        assertThat(run("train @zh.txt -o @zh.model").err())
                .contains("found no tags")
                .doesNotContain("--from text");
    }

    @Test
    void aMisspeltColumnIsRefusedAndPennTagsInUposAreNotSilent() {
        Run misspelt = run("tag @a.conllu --tags xpso -o @a.conllu");
        assertThat(misspelt.err()).contains("xpso", "upos", "xpos");
        assertThat(folder.resolve("a.conllu")).hasContent(CONLLU);
        assertThat(run("tag @a.conllu --tags upos").err()).contains("warning", "universal");
    }

    @Test
    void theOutputsNameIsHeeded() throws IOException {
        run("tag @a.txt -o @out.txt.gz").ok();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("out.txt.gz")))) {
            assertThat(in).hasContent(run("tag @a.txt").ok());
        }
        assertThat(run("tag @a.txt -o @out.conllu").err()).contains("--to conllu");
        Files.writeString(folder.resolve("two.txt"), "x y\ny x\n");
        run("hmm explain @m.json @two.txt --svg @out.svg.gz").ok();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("out-2.svg.gz")))) {
            assertThat(in).asString(StandardCharsets.UTF_8).startsWith("<svg");
        }
    }

    @Test
    void aCompressedModelIsReadBack() throws IOException {
        run("train @a.conllu -o @m.model.gz").ok();
        run("hmm fit @xy.txt --states 2 -o @m.json.gz").ok();
        for (String name : List.of("m.model", "m.json")) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(name + ".gz")))) {
                assertThat(in).hasBinaryContent(Files.readAllBytes(folder.resolve(name)));
            }
        }
        assertThat(run("tag @a.txt -m @m.model.gz")).isEqualTo(run("tag @a.txt -m @m.model"));
        assertThat(run("hmm score @m.json.gz @xy.txt")).isEqualTo(run("hmm score @m.json @xy.txt"));
    }

    @Test
    void anotherRunsCheckpointIsLeftAlone() throws IOException {
        Path checkpoint = Files.writeString(folder.resolve("m.model.checkpoint"), "hours of work");
        run("train @a.conllu -o @m.model").ok();
        assertThat(checkpoint).hasContent("hours of work");
    }

    @Test
    void aWordWithoutATagIsLeftOutOfTraining() throws IOException {
        Files.writeString(folder.resolve("gap.conllu"), CONLLU.repeat(5) + CONLLU.replace("VERB", "_"));
        Run run = run("train @gap.conllu --dev @gap.conllu -o @gap.model");
        assertThat(run.err())
                .contains("warning", "1 word", "tags: 2, sentences: 6, tokens: 11", "dev accuracy 100.00%");
    }

    @Test
    void wordsGivenAsAFileDrawAHint() {
        assertThat(Run.of("tag", "Time flies.").err()).contains("no such file", "--text");
        assertThat(Run.of("tag", "Write to example.com").err()).contains("--text");
        assertThat(Run.of("hmm", "decode", folder.resolve("m.json"), "x y").err())
                .contains("--text");
        assertThat(run("tag @missing.txt").err()).contains("no such file").doesNotContain("--text");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en|English|Der Hund läuft schnell über die Straße. Wir haben ihn gestern nicht gesehen.",
                "en|English|Nous avons visité le musée hier soir, mais il était déjà fermé.",
                "en|English|今日は天気がいいので、公園へ散歩に行きました。",
                "en-upos|English|明天北京有小雨，出门记得带伞。",
                "zh|Chinese|The committee didn't say when it would meet again."
            })
    void textInAnotherLanguageDrawsOneWarning(String model, String language, String text) {
        for (int copies : List.of(1, 500)) {
            Run run = Run.withInput((text + "\n").repeat(copies), "tag", "-m", model);
            assertThat(run.err()).hasLineCount(1).contains("does not look like " + language, "--model");
            assertThat(run.ok()).isNotEmpty();
        }
        assertThat(Run.withInput(text, "explain", "-m", model).err())
                .hasLineCount(1)
                .contains("does not look like " + language);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Colorless green ideas sleep furiously.",
                "Zorp met Blixa Quuxman and Ngozi Okonjo in Ouagadougou.",
                "The kinase phosphorylates serine residues in the cytoplasmic domain of the receptor.",
                "WE CANNOT ACCEPT RETURNS WITHOUT A RECEIPT",
                "咱们先吃饭再看电影吧。I like 北京烤鸭."
            })
    void oddWordsDrawNone(String text) {
        Run run = Run.withInput((text + "\n").repeat(300), "tag", "--from", "text");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void posteriorDecodingKeepsSpansValid() throws IOException {
        // Word by word, the likeliest tags are O and I-PER.
        String corpus = "a/O b/O\n".repeat(20)
                + "a/O b/B-LOC\n".repeat(20)
                + "a/B-PER b/I-PER\n".repeat(35)
                + "a/B-LOC b/B-PER\n".repeat(15);
        Run.withInput(corpus, "train", "--method", "crf", "-o", folder.resolve("bio.model"))
                .ok();
        assertThat(Run.withInput("a b", "tag", "-m", folder.resolve("bio.model"), "--decoder", "posterior")
                        .ok())
                .isEqualTo("a/B-PER b/I-PER\n");
    }
}
