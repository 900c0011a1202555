package org.hmmtagger.smoothing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** Finds smoothing methods by name, through {@link ServiceLoader} and the thread's context class loader. */
public final class Smoothers {
    private Smoothers() {}

    /** Returns the providers on offer, in the order of their names. */
    public static List<SmootherProvider> providers() {
        List<SmootherProvider> providers = new ArrayList<>();
        ServiceLoader.load(SmootherProvider.class).forEach(providers::add);
        providers.sort(Comparator.comparing(SmootherProvider::name));
        return providers;
    }

    /**
     * Returns the smoother for {@code name} or {@code name:parameter=value,...}, such as {@code witten-bell:weight=5}.
     * A method with one parameter also takes {@code name:value}.
     *
     * @throws IllegalArgumentException listing what is on offer, if the name or a parameter is unknown
     */
    public static Smoother named(String specification) {
        int colon = specification.indexOf(':');
        SmootherProvider provider = provider((colon < 0 ? specification : specification.substring(0, colon)).strip());
        Map<String, Double> values = new TreeMap<>(provider.parameters());
        if (colon >= 0) {
            for (String assignment : specification.substring(colon + 1).split(",", -1)) {
                assign(provider.name(), assignment, values);
            }
        }
        return provider.create(Map.copyOf(values));
    }

    private static SmootherProvider provider(String name) {
        List<SmootherProvider> all = providers();
        List<SmootherProvider> matches =
                all.stream().filter(provider -> provider.name().equals(name)).toList();
        if (matches.isEmpty()) {
            throw new IllegalArgumentException("unknown smoothing '" + name + "'; the choices are "
                    + String.join(", ", all.stream().map(SmootherProvider::name).toList()));
        }
        if (matches.size() > 1) {
            throw new IllegalArgumentException("the smoothing '" + name + "' is offered by both "
                    + matches.get(0).getClass().getName() + " and "
                    + matches.get(1).getClass().getName());
        }
        return matches.get(0);
    }

    private static void assign(String method, String assignment, Map<String, Double> values) {
        int equals = assignment.indexOf('=');
        String parameter = (equals < 0 ? assignment : assignment.substring(0, equals)).strip();
        if (equals < 0 && values.size() == 1) {
            parameter = values.keySet().iterator().next();
        }
        if (!values.containsKey(parameter)) {
            throw new IllegalArgumentException(method + " has no parameter '" + parameter + "'; it takes "
                    + (values.isEmpty() ? "none" : String.join(", ", values.keySet())));
        }
        String text = assignment.substring(equals + 1).strip();
        String complaint = method + ": " + parameter + " must be a number, not '" + text + "'";
        try {
            // Unlike Double.parseDouble, this refuses "NaN" and "5f".
            double value = new BigDecimal(text).doubleValue();
            if (Double.isInfinite(value)) {
                throw new IllegalArgumentException(complaint);
            }
            values.put(parameter, value);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(complaint, e);
        }
    }
}
