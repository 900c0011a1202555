package org.hmmtagger.app.rules;

import org.hmmtagger.core.method.Setting;
import org.hmmtagger.core.method.Trainer;
import org.hmmtagger.core.method.Training;
import org.hmmtagger.pretrained.BuiltInModels;
import org.hmmtagger.rules.Rules;

/** Lets {@code --base} name a built-in model, which the rules module knows nothing of. */
public final class BuiltInBase {
    private static final Setting BASE = new Setting("base", "", "");

    private BuiltInBase() {}

    /** Returns the trainer that corrects the built-in model named in the settings, or else the one given. */
    public static Trainer resolve(Trainer trainer, Training training) {
        String base = training.text(BASE);
        if (!BuiltInModels.names().contains(base)) {
            return trainer;
        }
        Trainer correcting = Rules.trainerOver(BuiltInModels.load(base).tagger());
        return correcting.method().equals(trainer.method()) ? correcting : trainer;
    }
}
