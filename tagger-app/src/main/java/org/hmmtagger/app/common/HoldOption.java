package org.hmmtagger.app.common;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hmmtagger.core.Vocabulary;
import picocli.CommandLine.Option;

/** Positions that the user holds to states or tags. */
public final class HoldOption {
    @Option(
            names = "--hold",
            paramLabel = "N=STATE",
            description = "Holds position N, counted from 1, to a state or tag. Repeat it for other positions,"
                    + " or to allow several at one.")
    List<String> holds = new ArrayList<>();

    /** Returns the labels allowed at each held position, counted from 0. */
    public Map<Integer, BitSet> allowed(Vocabulary labels, int length) {
        Map<Integer, BitSet> allowed = new TreeMap<>();
        for (String hold : holds) {
            if (!hold.matches("[1-9][0-9]{0,8}=.+")) {
                throw new UsageException(
                        "--hold takes a position counted from 1 and a state, as in 2=NN, not '" + hold + "'");
            }
            int position = Integer.parseInt(hold.substring(0, hold.indexOf('=')));
            String name = hold.substring(hold.indexOf('=') + 1);
            if (labels.id(name) < 0) {
                throw new UsageException("--hold " + hold + ": the model has no '" + name + "', only "
                        + String.join(" ", labels.names()));
            }
            if (position > length) {
                throw new UsageException("--hold " + hold + ": the sequence has only " + length + " positions");
            }
            allowed.computeIfAbsent(position - 1, unused -> new BitSet()).set(labels.id(name));
        }
        return allowed;
    }
}
