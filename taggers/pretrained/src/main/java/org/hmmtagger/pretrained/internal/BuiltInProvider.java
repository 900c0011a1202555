package org.hmmtagger.pretrained.internal;

import java.util.List;
import org.hmmtagger.core.Model;
import org.hmmtagger.core.internal.ModelProvider;
import org.hmmtagger.pretrained.BuiltInModels;

/** Offers the built-in models to modules that do not depend on this one. */
public final class BuiltInProvider implements ModelProvider {
    @Override
    public List<String> names() {
        return BuiltInModels.names();
    }

    @Override
    public Model load(String name) {
        return BuiltInModels.load(name);
    }
}
