package org.hmmtagger.app.common;

import java.util.Iterator;
import org.hmmtagger.io.ReadOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lists and checks the values of {@code --from}, which a plug-in may add to. */
final class FormatNames implements Iterable<String>, ITypeConverter<String> {
    @Override
    public Iterator<String> iterator() {
        return ReadOptions.formatNames().iterator();
    }

    @Override
    public String convert(String name) {
        try {
            ReadOptions.tagged().withFormatNamed(name);
            return name;
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }
}
