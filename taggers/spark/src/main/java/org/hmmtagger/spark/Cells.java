package org.hmmtagger.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.hmmtagger.core.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads arrays of strings, in which Spark allows null anywhere. */
final class Cells {
    private Cells() {}

    static List<String> strings(Row row, int column, String noun) {
        return whole(row.isNullAt(column) ? null : row.getList(column), noun);
    }

    static List<String> whole(@Nullable List<String> values, String noun) {
        if (values == null) {
            throw new BadInputException("the array of " + noun + "s is null");
        }
        List<String> copy = new ArrayList<>(values);
        int missing = copy.indexOf(null);
        if (missing >= 0) {
            throw new BadInputException(noun + " " + (missing + 1) + " is null");
        }
        return copy;
    }
}
