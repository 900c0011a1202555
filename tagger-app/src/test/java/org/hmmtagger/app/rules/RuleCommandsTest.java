package org.hmmtagger.app.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hmmtagger.app.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleCommandsTest {
    @TempDir
    Path folder;

    private Path corpus;
    private Path rules;
    private Path model;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @BeforeEach
    void writeFiles() throws IOException {
        corpus = write("corpus.txt", "the/D fish/N swim/V\nwe/P fish/V\nthe/D fish/N\n".repeat(10));
        rules = write("my.rules", "# verbs\nselect V if -1 P\n");
        model = folder.resolve("my.model");
    }

    @Test
    void constrainShowsWhatStaysAmbiguousOrSettlesIt() throws IOException {
        Run run = Run.of("constrain", "--corpus", corpus, "--rules", rules, "--text", "we fish the fish");
        assertThat(run.ok()).isEqualTo("we/P fish/V the/D fish/N|V\n");
        assertThat(run.err()).contains("1 of 4 words");
        Path lexicon = write("words.txt", "we P\nfish V 1 N 2\n");
        assertThat(Run.withInput("fish we fish", "constrain", "--lexicon", lexicon, "--rules", rules, "--settle")
                        .ok())
                .isEqualTo("fish/N we/P fish/V\n");
        assertThat(Run.of("constrain", "--lexicon", lexicon, "--rules", rules, "--trace", "--text", "we fish")
                        .ok())
                .contains("fish\tV\tlexicon: N V; rule at line 2: select V if -1 P\n");
    }

    @Test
    void constrainTakesChineseWithOrWithoutSpaces() throws IOException {
        Path lexicon = write("zh.txt", "我 PRON\n把 ADP\n礼物 NOUN\n包 NOUN VERB\n起来 VERB\n");
        for (String text : new String[] {"我 把 礼物", "我把礼物"}) {
            assertThat(Run.of("constrain", "--lexicon", lexicon, "--rules", "zh-upos", "--text", text)
                            .ok())
                    .isEqualTo("我/PRON 把/ADP 礼物/NOUN\n");
        }
    }

    @Test
    void aRuleFileInALegacyEncodingIsNeverGuessedSilently() throws IOException {
        Files.writeString(rules, "select V if -1 \"café\"\n", StandardCharsets.ISO_8859_1);
        assertThat(Run.of("constrain", "--corpus", corpus, "--rules", rules, "--text", "café fish")
                        .err())
                .contains("my.rules:1:", "save the file as UTF-8")
                .doesNotContain("--encoding");
    }

    @Test
    void constrainSavesAModelButNotOverItsSources() {
        Run.of("constrain", "--corpus", corpus, "--rules", rules, "--save", model)
                .ok();
        assertThat(Run.of("tag", "-m", model, "--text", "we fish").ok()).isEqualTo("we/P fish/V\n");
        assertThat(Run.of("constrain", "--corpus", corpus, "--rules", rules, "--save", rules)
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("constrain", "--text", "x").status()).isEqualTo(2);
    }

    @Test
    void rulesReachTagEvalAndExplain() throws IOException {
        Run.of("train", corpus, "--method", "baseline", "-o", model).ok();
        assertThat(Run.of("tag", "-m", model, "--text", "we fish").ok()).isEqualTo("we/P fish/N\n");
        assertThat(Run.of("tag", "-m", model, "--rules", rules, "--text", "we fish")
                        .ok())
                .isEqualTo("we/P fish/V\n");
        assertThat(Run.of("explain", "-m", model, "--rules", rules, "--text", "we fish")
                        .ok())
                .contains("rule at line 2: select V if -1 P");
        assertThat(Run.of("eval", corpus, "-m", model, "--rules", rules).ok())
                .containsPattern("2 +10 +10 +0 +\\+10 +select V if -1 P");
        Path many = write("many.txt", "we/P fish/V\n".repeat(2500) + "we/P fish/N\n");
        assertThat(Run.of("eval", many, "-m", model, "--rules", rules, "--json").ok())
                .contains("[{\"line\":2,\"rule\":\"select V if -1 P\",\"fired\":2501,\"fixed\":2500,\"broke\":1}]");
    }

    @Test
    void whatInspectPrintsCanBeEditedAndLoaded() throws IOException {
        Run.of("train", corpus, "--method", "tbl", "-o", model).ok();
        String listing = Run.of("inspect", model).ok();
        assertThat(listing).contains("change N to V if 0 can V and -1 P  # gain 10: fixed 10, broke 0");
        Path edited = write("edited.rules", listing.replace("-1 P", "-1 D"));
        Run.of("train", corpus, "--method", "tbl", "--load-rules", edited, "-o", model)
                .ok();
        assertThat(Run.of("tag", "-m", model, "--text", "we fish the fish").ok())
                .isEqualTo("we/P fish/N the/D fish/V\n");
    }

    @Test
    void theBaseMayBeAMethodAFileOrABuiltInModel() throws IOException {
        Path base = folder.resolve("base.model");
        Run.of("train", corpus, "--method", "baseline", "-o", base).ok();
        for (Object name : new Object[] {"baseline", base}) {
            Run.of("train", corpus, "--method", "tbl", "--base", name, "-o", model)
                    .ok();
            assertThat(Run.of("tag", "-m", model, "--text", "we fish").ok()).isEqualTo("we/P fish/V\n");
        }
        Run.of("train", write("ud.txt", "we/PRON fish/VERB\n"), "--method", "tbl", "--base", "en-upos", "-o", model)
                .ok();
        assertThat(Run.of("tag", "-m", model, "--text", "the dog").ok()).isEqualTo("the/DET dog/NOUN\n");
        Run unknown = Run.of("train", corpus, "--method", "tbl", "--base", "hnm", "-o", model);
        assertThat(unknown.status()).isEqualTo(2);
        assertThat(unknown.err()).contains("hmm");
    }

    @Test
    void badRulesAreBadDataAndBadOptionsAreBadUsage() throws IOException {
        Run run = Run.of("tag", "--rules", write("bad.rules", "\nselect VBX"), "--text", "x");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("bad.rules:2:8: unknown tag 'VBX'; did you mean 'VB");
        assertThat(Run.of("tag", "--rules", "en-upos", "--text", "x").err()).contains("these rules are for the tags");
        assertThat(Run.of("tag", "--rules", rules, "--rules-threshold", "90", "--text", "x")
                        .status())
                .isEqualTo(2);
    }
}
