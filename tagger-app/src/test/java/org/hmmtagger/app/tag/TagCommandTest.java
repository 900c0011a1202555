package org.hmmtagger.app.tag;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hmmtagger.app.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagCommandTest {
    @TempDir
    Path folder;

    @Test
    void tagsRawTextASentenceALine() {
        assertThat(Run.of("tag", "--text", "Steve Jobs, 42 years old, will join Apple. He didn't say when.")
                        .ok())
                .isEqualTo("""
                        Steve/NNP Jobs/NNP ,/, 42/CD years/NNS old/JJ ,/, will/MD join/VB Apple/NNP ./.
                        He/PRP did/VBD n't/RB say/VB when/WRB ./.
                        """);
    }

    @Test
    void curlyQuotesKeepTheirSpellingAndGetTheTagsOfStraightOnes() {
        String straight = Run.of("tag", "--text", "She said \"don't\" twice.").ok();
        assertThat(Run.of("tag", "--text", "She said “don’t” twice.").ok())
                .contains("n’t/RB")
                .isEqualTo(
                        straight.replaceFirst("\"/", "“/").replace("\"/", "”/").replace("n't", "n’t"));
    }

    @Test
    void plainArgumentsMeanWhatTheyMeanToTheFullParser() {
        String plain = Run.withInput("The dog runs", "tag", "-m", "en-upos", "--from", "tokens", "--to", "columns")
                .ok();
        assertThat(plain).isEqualTo("The\tDET\ndog\tNOUN\nruns\tVERB\n\n");
        assertThat(Run.withInput("The dog runs", "tag", "--model=en-upos", "--from=tokens", "--to=columns", "-")
                        .ok())
                .isEqualTo(plain);
    }

    @Test
    void theModelChoosesItsColumnOfConllu() {
        String line = "1\tpeople\tperson\t%s\t%s\t_\t0\troot\t_\t_\n\n";
        assertThat(Run.withInput(line.formatted("X", "Y"), "tag").ok()).isEqualTo(line.formatted("X", "NNS"));
        assertThat(Run.withInput(line.formatted("X", "Y"), "tag", "-m", "en-upos")
                        .ok())
                .isEqualTo(line.formatted("NOUN", "Y"));
    }

    @Test
    void threadsKeepTheOrder() {
        String input = IntStream.range(0, 20_000)
                .mapToObj(i -> "line " + i + " ends\n")
                .collect(Collectors.joining());
        String one =
                Run.withInput(input, "tag", "--from", "tokens", "--threads", 1).ok();
        assertThat(one.replaceAll("/\\S+", "")).isEqualTo(input);
        assertThat(Run.withInput(input, "tag", "--from", "tokens", "--threads", 7)
                        .ok())
                .isEqualTo(one);
    }

    @Test
    void aFaultLateInTheInputLeavesTheOldOutputFile() throws IOException {
        String good = "1\tGo\t_\t_\t_\t_\t_\t_\t_\t_\n\n".repeat(20_000);
        Path input = Files.writeString(folder.resolve("in.conllu"), good + "1\tbroken\n\n" + good);
        Path output = Files.writeString(folder.resolve("out.conllu"), "old");
        Run run = Run.of("tag", input, "-o", output, "--threads", 3);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("in.conllu:40001:").doesNotContain("Exception");
        assertThat(output).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(2);
        assertThat(Run.of("tag", input, "--threads", 3).out().lines()).hasSize(40_000);
    }

    @Test
    void rankedTaggingsStartWithViterbiAndTheirProbabilitiesAddUpToTheConfidence() {
        String text = "Time flies";
        List<String> lines =
                Run.of("tag", "--text", text, "--nbest", 500).ok().lines().toList();
        assertThat(lines.get(0)).startsWith(Run.of("tag", "--text", text).ok().strip());
        assertThat(lines.stream().map(line -> -number(line, "p=")).toList()).isSorted();
        assertThat(lines.stream().mapToDouble(line -> number(line, "p=")).sum()).isBetween(0.9999, 1.0001);
        String firstWord = lines.get(0).substring(0, lines.get(0).indexOf(' ') + 1);
        double share = lines.stream()
                .filter(line -> line.startsWith(firstWord))
                .mapToDouble(line -> number(line, "p="))
                .sum();
        assertThat(number(Run.of("tag", "--text", text, "--confidence").ok(), "\\{"))
                .isBetween(share - 1e-3, share + 1e-3);
        assertThat(Run.of("tag", "--text", "The dog barked.", "--decoder", "posterior")
                        .ok())
                .isEqualTo("The/DT dog/NN barked/VBD ./.\n");
    }

    private static double number(String line, String after) {
        return Double.parseDouble(Pattern.compile(after + "([-0-9.Ee]+)")
                .matcher(line)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tag --text a file.txt | 2 | not both",
                "tag --threads 0 | 2 | --threads",
                "tag --threads many | 2 | many",
                "tag --to ptb | 2 | not written",
                "tag --to xml | 2 | the formats are",
                "tag --encoding klingon | 2 | unknown encoding",
                "tag --nbest 0 | 2 | --nbest",
                "tag --decoder best | 2 | viterbi or posterior",
                "tag --confidance | 2 | Did you mean --confidence",
                "tag --text | 2 | --text",
                "tagg | 2 | tag",
                "tag --text \uFFFD | 2 | locale",
                "tag missing.txt | 1 | missing.txt: no such file",
                "tag -m missing | 1 | en-upos",
                "tag -o missing/out.txt | 1 | cannot write"
            })
    void mistakesAreNamed(String arguments, int status, String message) {
        Run run = Run.of((Object[]) arguments.split(" "));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
    }
}
