package org.example.weather;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.decode.Decoder;
import org.hmmtagger.decode.ScoredPath;

/** Guesses the weather from what a neighbour carried each day. */
public final class Weather {
    private Weather() {}

    /** Prints the likeliest weather and its joint probability. */
    public static void main(String[] args) {
        Hmm hmm = Hmm.builder(Vocabulary.of("sun", "rain"), Vocabulary.of("hat", "umbrella"))
                .start(0.6, 0.4)
                .transition(new double[][] {{0.7, 0.3}, {0.4, 0.6}})
                .emission(new double[][] {{0.9, 0.1}, {0.2, 0.8}})
                .build();
        ScoredPath best = new Decoder().viterbi(hmm.lattice(List.of("hat", "umbrella")));
        List<String> weather =
                Arrays.stream(best.labels()).mapToObj(hmm.states()::name).toList();
        System.out.printf(Locale.ROOT, "%s %.4f%n", weather, Math.exp(best.logScore()));
    }
}
