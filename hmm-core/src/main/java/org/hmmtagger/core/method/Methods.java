package org.hmmtagger.core.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Part;
import org.hmmtagger.core.Stage;

/** Finds tagging methods and stages by name, through {@link ServiceLoader} and the thread's context class loader. */
public final class Methods {
    private Methods() {}

    /** Returns the trainers on offer, in the order of their names. */
    public static List<Trainer> trainers() {
        List<Trainer> trainers = new ArrayList<>();
        ServiceLoader.load(Trainer.class).forEach(trainers::add);
        trainers.sort(Comparator.comparing(Trainer::method));
        return trainers;
    }

    /**
     * Returns the trainer of a method.
     *
     * @throws IllegalArgumentException listing the names on offer, if there is no such method
     */
    public static Trainer trainer(String method) {
        TreeSet<String> names = new TreeSet<>();
        for (Trainer trainer : ServiceLoader.load(Trainer.class)) {
            if (trainer.method().equals(method)) {
                return trainer;
            }
            names.add(trainer.method());
        }
        throw new IllegalArgumentException("unknown method '" + method + "'; the methods are " + list(names));
    }

    /**
     * Returns the stage that is provided under a name.
     *
     * @throws IllegalArgumentException listing the names on offer, if there is no such stage
     */
    public static Stage stage(String name) {
        TreeSet<String> names = new TreeSet<>();
        for (Stage stage : ServiceLoader.load(Stage.class)) {
            if (stage.name().equals(name)) {
                return stage;
            }
            names.add(stage.name());
        }
        throw new IllegalArgumentException("unknown stage '" + name + "'; "
                + (names.isEmpty() ? "no plug-in provides any" : "the stages are " + list(names)));
    }

    static Part read(String method, ModelInput in) {
        TreeSet<String> names = new TreeSet<>();
        for (Loader loader : ServiceLoader.load(Loader.class)) {
            if (loader.method().equals(method)) {
                requireVersion(method, in.formatVersion(), loader.formatVersion());
                return loader.read(in);
            }
            names.add(loader.method());
        }
        for (PartLoader loader : ServiceLoader.load(PartLoader.class)) {
            if (loader.method().equals(method)) {
                requireVersion(method, in.formatVersion(), loader.formatVersion());
                return loader.read(in);
            }
            names.add(loader.method());
        }
        throw new BadInputException(
                "the model needs the module of the method '" + method + "'; the methods present are " + list(names));
    }

    private static void requireVersion(String method, int written, int newest) {
        if (written > newest) {
            throw new BadInputException("the model's part '" + method + "' is from a newer format, version " + written
                    + "; this release reads up to version " + newest);
        }
    }

    private static String list(Set<String> names) {
        return names.isEmpty() ? "none" : String.join(", ", names);
    }
}
