package org.hmmtagger.core.internal;

import java.lang.module.ModuleDescriptor;

/** Which release this is. */
public final class Release {
    private Release() {}

    public static String version() {
        ModuleDescriptor module = Release.class.getModule().getDescriptor();
        return module == null ? "unreleased" : module.rawVersion().orElse("unreleased");
    }
}
