package org.hmmtagger.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;

/** Reaches into parsed JSON. */
public final class JsonPath {
    private JsonPath() {}

    public static Object at(Object json, Object... keysAndIndexes) {
        Object value = json;
        for (Object step : keysAndIndexes) {
            value = step instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(step);
        }
        return value;
    }

    public static double number(Object json, Object... keysAndIndexes) {
        return ((Number) at(json, keysAndIndexes)).doubleValue();
    }

    /** Compares numbers, or lists of them to any depth, to a relative tolerance. */
    public static void assertClose(Object actual, Object expected, double tolerance) {
        if (expected instanceof List<?> items) {
            assertThat((List<?>) actual).hasSameSizeAs(items);
            for (int i = 0; i < items.size(); i++) {
                assertClose(at(actual, i), items.get(i), tolerance);
            }
        } else {
            assertThat(number(actual)).isCloseTo(number(expected), within(tolerance * Math.abs(number(expected))));
        }
    }
}
