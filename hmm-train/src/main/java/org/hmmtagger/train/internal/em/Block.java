package org.hmmtagger.train.internal.em;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * A thread's unit of work. Blocks depend on the data alone and are summed in order, so rounding is the same at any
 * thread count. A block counts emissions only of the symbols that it holds.
 *
 * @param symbols the distinct symbols
 * @param slots for each position of each sequence in turn, its symbol's index in {@code symbols}
 */
public record Block(List<Sequence> sequences, int[] symbols, int[] slots) {
    private static final int POSITIONS = 4096;

    public static List<Block> cut(List<Sequence> sequences) {
        List<Block> blocks = new ArrayList<>();
        int first = 0;
        int positions = 0;
        for (int i = 0; i < sequences.size(); i++) {
            positions += sequences.get(i).symbols().length;
            if (positions >= POSITIONS || i == sequences.size() - 1) {
                blocks.add(of(List.copyOf(sequences.subList(first, i + 1)), positions));
                first = i + 1;
                positions = 0;
            }
        }
        return blocks;
    }

    private static Block of(List<Sequence> sequences, int positions) {
        Int2IntOpenHashMap slotOf = new Int2IntOpenHashMap();
        IntArrayList symbols = new IntArrayList();
        int[] slots = new int[positions];
        int position = 0;
        for (Sequence sequence : sequences) {
            for (int symbol : sequence.symbols()) {
                if (!slotOf.containsKey(symbol)) {
                    slotOf.put(symbol, symbols.size());
                    symbols.add(symbol);
                }
                slots[position++] = slotOf.get(symbol);
            }
        }
        return new Block(sequences, symbols.toIntArray(), slots);
    }
}
