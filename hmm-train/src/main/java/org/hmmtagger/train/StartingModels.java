package org.hmmtagger.train;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.SplittableRandom;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.train.internal.em.ClusteredStart;
import org.hmmtagger.train.internal.em.Tables;

/**
 * Models for {@link BaumWelch} to start from. A supervised estimate serves too, if it is smoothed: a zero stays zero.
 * In each method, {@code end} gives the model an end state.
 */
public final class StartingModels {
    private StartingModels() {}

    /**
     * Returns the start to use when nothing else is known. Symbols that have like neighbours in the data are grouped,
     * and each state leans to one group, or to the symbols that it labels. No probability is zero, and no two states are
     * alike.
     */
    public static Hmm fromData(Vocabulary states, Vocabulary symbols, boolean end, TrainingSet data, long seed) {
        return ClusteredStart.of(new Tables(states, symbols, end), data.sequences(), new SplittableRandom(seed));
    }

    /** Returns a model whose rows are drawn uniformly from all distributions. */
    public static Hmm random(Vocabulary states, Vocabulary symbols, boolean end, long seed) {
        Tables tables = new Tables(states, symbols, end);
        SplittableRandom random = new SplittableRandom(seed);
        for (BaumWelch.Table table : BaumWelch.Table.values()) {
            for (double[] row : table.rowsOf(tables)) {
                Arrays.setAll(row, cell -> Tables.exponential(random));
                Tables.normalise(row);
            }
        }
        return tables.toModel();
    }

    /**
     * Returns a model in which a symbol is emitted only by the states that a tag dictionary lists for it. A symbol with
     * no entry may have any state, and an entry for a symbol outside the alphabet is ignored. Transitions are uniform.
     *
     * @throws BadInputException if an entry is empty or names an unknown state, or some state has no symbol
     */
    public static Hmm fromDictionary(
            Vocabulary states, Vocabulary symbols, boolean end, Map<String, ? extends Collection<String>> dictionary) {
        Tables tables = new Tables(states, symbols, end);
        double[][] emission = tables.emission;
        for (int symbol = 0; symbol < symbols.size(); symbol++) {
            Collection<String> entry = dictionary.get(symbols.name(symbol));
            Collection<String> allowed = entry == null ? states.names() : entry;
            if (allowed.isEmpty()) {
                throw new BadInputException("the dictionary gives '" + symbols.name(symbol) + "' no state");
            }
            for (String state : allowed) {
                if (states.id(state) < 0) {
                    throw new BadInputException(
                            "the dictionary gives '" + symbols.name(symbol) + "' the unknown state '" + state + "'");
                }
                emission[states.id(state)][symbol] = 1.0 / allowed.size();
            }
        }
        for (int state = 0; state < states.size(); state++) {
            if (!Tables.normalise(emission[state])) {
                throw new BadInputException("the dictionary gives state '" + states.name(state) + "' no symbol");
            }
        }
        for (BaumWelch.Table table : new BaumWelch.Table[] {BaumWelch.Table.START, BaumWelch.Table.TRANSITION}) {
            for (double[] row : table.rowsOf(tables)) {
                Arrays.fill(row, 1.0 / row.length);
            }
        }
        return tables.toModel();
    }
}
