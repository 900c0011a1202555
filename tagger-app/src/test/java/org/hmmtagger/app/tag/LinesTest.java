package org.hmmtagger.app.tag;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.hmmtagger.app.Run;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.CorpusReader;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.pipeline.Batch;
import org.hmmtagger.pipeline.Pipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinesTest {
    private static String words(String input, String... options) {
        List<Object> arguments = new ArrayList<>(List.of("tag"));
        arguments.addAll(List.of(options));
        return Run.withInput(input, arguments.toArray()).ok().replaceAll("/[^ \n]+", "");
    }

    @Test
    void eachLineHasOneResult() {
        String lines = "\nthe soup was cold\r\nGreat staff. Would return!\n \n\nno parking nearby\n\n";
        assertThat(words(lines, "--lines", "sentence"))
                .isEqualTo("\nthe soup was cold\nGreat staff . Would return !\n\n\nno parking nearby\n\n");
        assertThat(words(lines, "--lines", "sentence", "--to", "json")).hasLineCount(7);
        Run places =
                Run.withInput("Austin TX\nDenver CO\nBoston MA\n", "convert", "--lines", "sentence", "--to", "tokens");
        assertThat(places.ok()).isEqualTo("Austin TX\nDenver CO\nBoston MA\n");
        assertThat(places.err()).isEmpty();
    }

    @Test
    void wrappedChineseIsJoined() {
        String text = "他们在图书馆里学习到2024年，后来去了北京大学。我们都很高兴。";
        for (int width = 5; width < 16; width++) {
            assertThat(words(text.replaceAll(".{" + width + "}", "$0\n"), "--lines", "wrapped"))
                    .as("width %d", width)
                    .isEqualTo(words(text));
        }
    }

    @Test
    void printedWordsAreTaggedAsPlainOnes() {
        assertThat(Run.withInput("The commit-\ntee met in the oﬃce of a well-\nknown com\u00adpany.", "tag")
                        .ok())
                .isEqualTo(Run.withInput("The committee met in the office of a well-known company.", "tag")
                        .ok());
    }

    @ParameterizedTest
    @EnumSource(LineBreaks.class)
    void aStreamIsCutAsTheWholeTextIs(LineBreaks lineBreaks) throws IOException {
        String[] parts = {
            "Annual Report\nThe sales rose.\n",
            "Bring:\n- a coat. Or two\n- a torch\nThen go home.\n",
            "It rained all day and the river rose above its banks. Then President\nLincoln spoke to all of us in the commit-\ntee room.\n",
            "他们在图书\n馆里学习。\n"
        };
        String text = new Random(1)
                .ints(4_000, 0, parts.length)
                .mapToObj(part -> parts[part])
                .collect(Collectors.joining());
        Pipeline pipeline = Pipeline.automatic().withLineBreaks(lineBreaks);
        List<String> streamed = new ArrayList<>();
        ReadOptions options = ReadOptions.untagged(pipeline.tokenizer()).withFormat(Format.TEXT);
        try (CorpusReader reader = CorpusReader.of(text, "text", options)) {
            Batch.of(pipeline)
                    .withThreads(2)
                    .<String>map(
                            reader,
                            sentence -> false,
                            () -> (entry, tagged) -> entry.offsets(false)[0] + " " + tagged,
                            streamed::addAll);
        }
        assertThat(streamed)
                .isEqualTo(pipeline.tag(text).stream()
                        .map(sentence -> sentence.start(0) + " " + sentence)
                        .toList());
    }

    @Test
    void aMappedSentenceKnowsTheLineOfEachWordAndMayKeepItsTags() throws IOException {
        Pipeline pipeline = Pipeline.automatic();
        List<String> found = new ArrayList<>();
        for (String input : List.of("\nThe\r\nend", "<html><p>The<!--\n-->\nend", "The/X end/Y ./Z\n")) {
            try (CorpusReader reader = CorpusReader.of(input, "in", ReadOptions.untagged(pipeline.tokenizer()))) {
                Batch.of(pipeline)
                        .<String>map(
                                reader,
                                Sentence::isTagged,
                                () -> (entry, tagged) -> entry.wordLines()[1] + " " + tagged.tag(1),
                                found::addAll);
            }
        }
        assertThat(found).containsExactly("3 NN", "3 NN", "1 Y");
    }
}
