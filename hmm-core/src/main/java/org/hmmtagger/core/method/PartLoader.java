package org.hmmtagger.core.method;

import org.hmmtagger.core.Part;

/** The service that reads back one kind of a model's parts other than taggers, which have a {@link Loader}. */
public interface PartLoader {
    /** Returns the name that {@link Part#method()} gives. */
    String method();

    /** Returns the newest {@link Part#formatVersion()} that it reads. */
    default int formatVersion() {
        return 1;
    }

    /**
     * Reads what {@link Part#writeTo} wrote, in the version that {@link ModelInput#formatVersion()} gives.
     *
     * @throws org.hmmtagger.core.BadInputException if the data is no such part
     */
    Part read(ModelInput in);
}
