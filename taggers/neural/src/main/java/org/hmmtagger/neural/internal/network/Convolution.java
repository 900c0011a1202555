package org.hmmtagger.neural.internal.network;

import java.util.Arrays;
import org.hmmtagger.neural.internal.words.Lexicon;

/**
 * Reads a word's characters: filters slide over them, and each keeps its best match, or zero (Ma and Hovy 2016). The
 * characters are one-hot, so a filter's response is a sum of table rows and costs no multiplication.
 */
final class Convolution {
    private static final int WINDOW = 4;

    /** A row for each character at each place in the window, and a column for each filter. */
    final Parameter table;

    Convolution(int characters, int filters, Parameter.Source source) {
        table = new Parameter("character filters", Parameter.Kind.TABLE, characters * WINDOW, filters, source);
    }

    /** Writes the filters' responses into the token's input, from a column on. */
    void forward(Token token, int column, float[] response) {
        int[] characters = token.word.characters();
        float[][] weights = table.weights();
        float[] input = token.inputs[0];
        Arrays.fill(input, column, column + response.length, 0);
        Arrays.fill(token.matches, -1);
        for (int window = 0; window <= characters.length; window++) {
            float[] a = weights[row(characters, window, 0)];
            float[] b = weights[row(characters, window, 1)];
            float[] c = weights[row(characters, window, 2)];
            float[] d = weights[row(characters, window, 3)];
            for (int filter = 0; filter < response.length; filter++) {
                response[filter] = a[filter] + b[filter] + c[filter] + d[filter];
            }
            keepBest(response, window, input, column, token.matches);
        }
    }

    /** Has no branch, as one would be unpredictable: floats from zero up are ordered like their bits. */
    private static void keepBest(float[] response, int window, float[] best, int column, int[] matches) {
        for (int filter = 0; filter < response.length; filter++) {
            int old = Float.floatToRawIntBits(best[column + filter]);
            int larger = Math.max(old, Float.floatToRawIntBits(response[filter]));
            int improved = (old - larger) >> 31;
            best[column + filter] = Float.intBitsToFloat(larger);
            matches[filter] += (window - matches[filter]) & improved;
        }
    }

    void addGradient(Token token, int column) {
        int[] characters = token.word.characters();
        float[][] gradient = table.gradient();
        for (int window = 0; window <= characters.length; window++) {
            for (int place = 0; place < WINDOW; place++) {
                table.touch(row(characters, window, place));
            }
        }
        for (int filter = 0; filter < token.matches.length; filter++) {
            int window = token.matches[filter];
            if (window >= 0) {
                float slope = token.dInputs[0][column + filter];
                for (int place = 0; place < WINDOW; place++) {
                    gradient[row(characters, window, place)][filter] += slope;
                }
            }
        }
    }

    /** The first and last windows reach halfway past the word's ends. */
    private static int row(int[] characters, int window, int place) {
        int at = window + place - WINDOW / 2;
        return (at < 0 || at >= characters.length ? Lexicon.EDGE : characters[at]) * WINDOW + place;
    }
}
