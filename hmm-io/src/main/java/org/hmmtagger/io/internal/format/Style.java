package org.hmmtagger.io.internal.format;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a {@code CorpusWriter}.
 *
 * @param tagSet all the tags that may come, if they are known
 * @param layers the further layers that every record is to have room for
 */
public record Style(
        Column column,
        @Nullable Collection<String> tagSet,
        List<String> layers,
        boolean codePoints,
        boolean namesFiles,
        Notices notices) {
    public static Style of(Column column) {
        return new Style(column, null, List.of(), false, false, new Notices(null));
    }

    public Style withTags(Collection<String> tags) {
        return new Style(column, tags, layers, codePoints, namesFiles, notices);
    }

    public Style withLayers(List<String> names) {
        return new Style(column, tagSet, List.copyOf(names), codePoints, namesFiles, notices);
    }

    public Style withCodePoints() {
        return new Style(column, tagSet, layers, true, namesFiles, notices);
    }

    public Style withFileNames() {
        return new Style(column, tagSet, layers, codePoints, true, notices);
    }

    public Style withNotices(Notices listener) {
        return new Style(column, tagSet, layers, codePoints, namesFiles, listener);
    }
}
