package org.hmmtagger.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.io.ModelFile;
import org.junit.jupiter.api.Test;

class PartsTest {
    private static final Toy.Suffixer LEMMA = new Toy.Suffixer("upos", "lemma", "+", 2);

    private static byte[] bytes(Model model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFile.write(model, out);
        return out.toByteArray();
    }

    private static Model read(byte[] file) throws IOException {
        return ModelFile.read(new ByteArrayInputStream(file), "m");
    }

    @Test
    void format1IsWrittenWhileAModelFitsIt() throws IOException {
        assertThat(bytes(Toy.MODEL)[8]).isEqualTo((byte) 1);
        assertThat(bytes(Toy.MODEL.withSegmenter(Toy.MODEL.tagger()))[8]).isEqualTo((byte) 1);
        assertThat(bytes(Toy.MODEL.withPart("lemmatizer", LEMMA))[8]).isEqualTo((byte) 2);
    }

    @Test
    void partsKeepTheirNamesAndVersionsAndASharedOneIsStoredOnce() throws IOException {
        Model model = Toy.MODEL.withFact("a", "b").withPart("lemmatizer", LEMMA);
        Model sharing = model.withPart("twin", model.tagger());
        Model back = read(bytes(sharing));
        assertThat(back.parts().keySet()).containsExactly("tagger", "lemmatizer", "twin");
        assertThat(back.parts().get("lemmatizer")).isEqualTo(LEMMA);
        assertThat(back.parts().get("twin")).isSameAs(back.tagger());
        assertThat(back.facts()).isEqualTo(model.facts());
        assertThat(bytes(sharing).length - bytes(model).length).isLessThan(20);
        assertThat(Pipeline.of(back).tag("the fish").get(0).layer("lemma")).containsExactly("DET+", "NOUN+");
    }

    @Test
    void aNewerPartIsToldFromACorruptOne() throws IOException {
        byte[] file = bytes(Toy.MODEL.withPart("lemmatizer", new Toy.Suffixer("upos", "lemma", "", 3)));
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'suffixer' is from a newer format, version 3");
    }

    @Test
    void stagesWaitForTheLayersThatTheyNeed() {
        Sentence sentence = Pipeline.of(Toy.MODEL)
                .withStage(new Toy.Suffixer("lemma", "stem", "!", 1))
                .withStage(LEMMA)
                .tag("the")
                .get(0);
        assertThat(sentence.layerNames()).containsExactly("upos", "lemma", "stem");
        assertThat(sentence.tokens().get(0).layer("stem")).isEqualTo("DET+!");
        assertThatThrownBy(() -> sentence.layer("feats")).hasMessageContaining("no layer 'feats'");
    }

    @Test
    void aStageWhoseNeedsNothingGivesIsRefused() {
        Pipeline pipeline = Pipeline.of(Toy.MODEL).withStage(new Toy.Suffixer("xpos", "stem", "", 1));
        assertThatThrownBy(() -> pipeline.tag("the")).hasMessageContaining("'stem' needs the layers [xpos]");
    }
}
