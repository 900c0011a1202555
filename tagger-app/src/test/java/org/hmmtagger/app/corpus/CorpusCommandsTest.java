package org.hmmtagger.app.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hmmtagger.app.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusCommandsTest {
    private static final String CORPUS = "fish/NN can/MD fish/VB\na/DT can/NN\n";

    @TempDir
    Path folder;

    @Test
    void statsCountsAndComparesWithAnotherCorpus() throws IOException {
        Path other = Files.writeString(folder.resolve("other"), "a\tDT\nfish\tNN\n");
        assertThat(Run.withInput(CORPUS, "stats", "--json", "--against", other).ok())
                .startsWith("{\"sentences\":2,\"tokens\":5,\"types\":3,\"tags\":4,")
                .contains("\"ambiguousTokenRate\":0.8,", "\"unknownTokenRate\":0.4,", "\"tagCounts\":{\"NN\":2,");
        assertThat(Run.withInput(CORPUS, "stats").ok()).contains("Penn Treebank", "MD 1, NN 1", "modal verb");
    }

    @Test
    void convertGoesThroughEveryFormatAndBack() {
        String text = CORPUS;
        for (String format : "conllu columns json underscore pku slash".split(" ")) {
            text = Run.withInput(text, "convert", "--to", format).ok();
        }
        assertThat(text).isEqualTo(CORPUS);
    }

    @Test
    void pennTagsGoToXposAndMessagesNameTheFlag() {
        Run converted = Run.withInput(CORPUS, "convert", "--to", "conllu");
        assertThat(converted.ok()).contains("1\tfish\t_\t_\tNN\t");
        assertThat(converted.err()).isEmpty();
        Run back = Run.withInput(converted.ok(), "convert", "--to", "slash");
        assertThat(back.ok()).isEqualTo(CORPUS);
        assertThat(back.err()).contains("warning", "so this reads xpos (--tags xpos)");
        assertThat(Run.withInput(converted.ok(), "stats", "--tags", "upos").err())
                .contains("there are tags in xpos (--tags xpos)");
        assertThat(Run.withInput(CORPUS, "convert", "--to", "conllu", "--tags", "upos")
                        .err())
                .contains("warning: tags that are not universal", "(--tags xpos)")
                .hasLineCount(1);
        assertThat(Run.withInput(CORPUS, "convert", "--to", "json", "--tags", "xpos")
                        .err())
                .contains("no tag column 'xpos'")
                .hasLineCount(1);
        assertThat(Run.withInput("Only prose here", "stats").err()).contains("name its format (--from text)");
    }

    @Test
    void anUntaggedWordIsKeptByConvertAndLeftOutByStats() {
        String treebank = "1\ta\t_\tDET\t_\t_\t_\t_\t_\t_\n2\tcan\t_\t_\tNN\t_\t_\t_\t_\t_\n\n";
        assertThat(Run.withInput(treebank, "convert", "--to", "conllu").ok()).isEqualTo(treebank);
        Run stats = Run.withInput(treebank, "stats", "--json");
        assertThat(stats.ok()).contains("\"tokens\":1,", "\"tags\":1,");
        assertThat(stats.err()).contains("standard input:2: 1 word has no tag");
    }

    @Test
    void theOutputsNameAsksForCompressionAndMaySuggestAFormat() throws IOException {
        Path file = folder.resolve("out.conllu.gz");
        assertThat(Run.withInput(CORPUS, "convert", "--to", "slash", "-o", file).err())
                .contains("written as slash", "--to conllu");
        assertThat(Files.readAllBytes(file)).startsWith(0x1f, 0x8b);
        assertThat(Run.of("convert", file, "--to", "slash").ok()).isEqualTo(CORPUS);
    }

    @Test
    void convertCountsCodePointsOnRequest() {
        assertThat(Run.withInput(
                                "Let 𝒙 be odd.",
                                "convert",
                                "--from",
                                "text",
                                "--to",
                                "json",
                                "--offsets",
                                "codepoints")
                        .ok())
                .contains("[4,5],[6,8]");
        assertThat(Run.withInput(CORPUS, "convert", "--to", "json", "--offsets", "bytes")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void convertCutsRawText() {
        assertThat(Run.withInput("It's late. Go home!", "convert", "--to", "tokens")
                        .ok())
                .isEqualTo("It 's late .\nGo home !\n");
    }

    @Test
    void rawChineseIsCutIntoTheWordsThatTagFinds() {
        String text = "这是一个测试。It didn't work.";
        String tokens = Run.withInput(text, "tag", "--to", "tokens").ok();
        assertThat(tokens).contains(" 测试 ", "did n't");
        assertThat(Run.withInput(text, "convert", "--to", "tokens").ok()).isEqualTo(tokens);
        assertThat(Run.withInput(text, "stats", "--from", "text", "--json").ok())
                .contains("\"tokens\":"
                        + tokens.lines()
                                .mapToInt(line -> line.split(" ", -1).length)
                                .sum() + ",");
    }

    @Test
    void aFailedConversionLeavesNoFile() {
        Run run = Run.withInput("a\tDT\n\n12 500\tCD\n", "convert", "--to", "slash", "-o", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("standard input:3:");
        assertThat(folder).isEmptyDirectory();
        assertThat(Run.withInput(CORPUS, "convert", "--to", "ptb").status()).isEqualTo(2);
    }

    @Test
    void mappingIsNeverSilent() throws IOException {
        Run brown = Run.withInput("Elm/nn-tl isn't/bez* wood/nn\n", "convert", "--to", "slash", "--map", "brown-base");
        assertThat(brown.ok()).isEqualTo("Elm/nn isn't/bez wood/nn\n");
        assertThat(brown.err()).isEqualTo("brown-base maps the 3 tags of the corpus to 2\n");

        Path map = Files.writeString(folder.resolve("map"), "MD VERB\nVB VERB\n");
        Path model = folder.resolve("model");
        assertThat(Run.withInput(CORPUS, "train", "--map", map, "-o", model).err())
                .contains("4 tags of the corpus to 3", "stay as they are: DT NN");
        assertThat(Run.of("inspect", model).ok()).contains("VERB", "tag map: map");
        assertThat(Run.of("tag", "--text", "We must go", "--map", map).ok()).isEqualTo("We/PRP must/VERB go/VERB\n");
    }

    @Test
    void inspectAndExplainDescribeTheTags() {
        assertThat(Run.of("explain", "--text", "the dogs").ok())
                .containsPattern("NNS +plural noun")
                .doesNotContain("modal");
        assertThat(Run.of("inspect", "en").ok()).contains("Penn Treebank").containsPattern("NNS +plural noun");
    }

    @Test
    void tagListsSpansInJson() {
        Path model = folder.resolve("model");
        Run.withInput("see/O New/B-LOC York/I-LOC\n", "train", "-o", model).ok();
        assertThat(Run.of("tag", "-m", model, "--to", "json", "--text", "see New York")
                        .ok())
                .contains("{\"type\":\"LOC\",\"text\":\"New York\",\"start\":1,\"end\":3,\"offsets\":[4,12]}");
    }
}
