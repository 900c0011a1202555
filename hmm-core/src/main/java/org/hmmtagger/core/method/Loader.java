package org.hmmtagger.core.method;

import org.hmmtagger.core.Tagger;

/** The service that reads one method's taggers back. It is apart from {@link Trainer} so that tagging needs none. */
public interface Loader {
    /** Returns the name that {@link Tagger#method()} gives. */
    String method();

    /** Returns the newest {@link Tagger#formatVersion()} that it reads. */
    default int formatVersion() {
        return 1;
    }

    /**
     * Reads what {@link Tagger#writeTo} wrote, in the version that {@link ModelInput#formatVersion()} gives.
     *
     * @throws org.hmmtagger.core.BadInputException if the data is no such tagger
     */
    Tagger read(ModelInput in);
}
