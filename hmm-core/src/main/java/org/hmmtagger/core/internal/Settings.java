package org.hmmtagger.core.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hmmtagger.core.method.Methods;
import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;

/** Catches a misspelt setting. One of another method passes, since one {@link Training} may serve several methods. */
public final class Settings {
    private Settings() {}

    /** Throws {@link IllegalArgumentException} for a setting that is neither a trainer's own nor any other's on offer. */
    public static void check(List<Setting> own, Training training) {
        Set<String> known = new TreeSet<>();
        own.forEach(setting -> known.add(setting.name()));
        if (known.containsAll(training.settingNames())) {
            return;
        }
        for (Trainer trainer : Methods.trainers()) {
            trainer.settings().forEach(setting -> known.add(setting.name()));
        }
        for (String name : training.settingNames()) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("unknown setting '" + name + "'" + Suggestions.instead(name, known));
            }
        }
    }
}
