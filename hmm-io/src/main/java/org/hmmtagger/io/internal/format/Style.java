package org.hmmtagger.io.internal.format;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * How a {@code CorpusWriter} is to write.
 *
 * @param tagSet all the tags that may come, if they are known
 */
public record Style(
        Column column, @Nullable Collection<String> tagSet, boolean codePoints, boolean namesFiles, Notices notices) {
    public static Style of(Column column) {
        return new Style(column, null, false, false, new Notices(null));
    }
}
