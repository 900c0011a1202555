package org.hmmtagger.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Model;
import org.hmmtagger.io.ModelFile;
import org.jspecify.annotations.Nullable;

/** A model that travels as the bytes of its file. An executor keeps one copy of a broadcast, so it loads it once. */
final class SharedModel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] file;
    private transient volatile @Nullable Model loaded;

    SharedModel(Model model) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ModelFile.write(model, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        file = bytes.toByteArray();
    }

    Model get() {
        Model model = loaded;
        return model != null ? model : load();
    }

    private synchronized Model load() {
        Model model = loaded;
        if (model == null) {
            try {
                model = ModelFile.read(new ByteArrayInputStream(file), "the broadcast model");
            } catch (IOException | BadInputException e) {
                // This is no fault of a row, so it must stop the job.
                throw new IllegalStateException(e.getMessage(), e);
            }
            loaded = model;
        }
        return model;
    }
}
