package org.hmmtagger.train.internal.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.method.ModelInput;
import org.hmmtagger.core.method.ModelOutput;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.train.TaggerCounts;

class CountingTest {
    @Property(tries = 15, seed = "1")
    void anySplitAndOrderGiveTheSameBytes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int parts) {
        List<Sentence> corpus = new ArrayList<>(Toy.random(seed, 300, 200, 6));
        byte[] whole = Toy.bytes(Toy.hmm(corpus));
        Collections.shuffle(corpus, new Random(seed));
        TaggerCounts merged = new TaggerCounts();
        for (int part = 0; part < parts; part++) {
            TaggerCounts counts = new TaggerCounts();
            corpus.subList(part * 300 / parts, (part + 1) * 300 / parts).forEach(counts::add);
            ModelOutput out = new ModelOutput();
            counts.writeTo(out);
            merged.addAll(TaggerCounts.read(new ModelInput(ByteBuffer.wrap(out.toByteArray()))));
        }
        assertThat(Toy.bytes(merged.estimate(Training.defaults()))).isEqualTo(whole);
    }

    @Example
    void forgettingRarePairsBoundsTheTableAndKeepsAllShorterCounts() {
        List<Sentence> corpus = Toy.random(1, 4000, 100, 3);
        Events all = new Events();
        Events bounded = new Events(5000);
        corpus.forEach(all::add);
        corpus.forEach(bounded::add);
        assertThat(bounded.counts.size()).isLessThan(all.counts.size() * 3 / 4);
        Training bigram = Training.defaults().with("order", "1");
        assertThat(Toy.bytes(HmmTrainer.estimate(bounded, bigram)))
                .isEqualTo(Toy.bytes(HmmTrainer.estimate(all, bigram)));
        List<Sentence> test = Toy.random(2, 500, 100, 3);
        assertThat(accuracy(HmmTrainer.estimate(bounded, Training.defaults()), test))
                .isGreaterThan(accuracy(Toy.hmm(corpus), test) - 0.02);
    }

    @Example
    void learnsAThousandTags() {
        List<Sentence> corpus = Toy.random(1, 4000, 1000, 1000);
        Tagger tagger = Toy.hmm(corpus);
        assertThat(tagger.tagSet().size()).isGreaterThan(950);
        assertThat(accuracy(tagger, corpus.subList(0, 200))).isGreaterThan(0.5);
    }

    private static double accuracy(Tagger tagger, List<Sentence> gold) {
        int right = 0;
        int all = 0;
        for (Sentence sentence : gold) {
            Sentence tagged = tagger.tag(sentence);
            for (int i = 0; i < sentence.size(); i++) {
                right += tagged.tag(i).equals(sentence.tag(i)) ? 1 : 0;
                all++;
            }
        }
        return (double) right / all;
    }
}
