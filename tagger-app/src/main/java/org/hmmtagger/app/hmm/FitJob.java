package org.hmmtagger.app.hmm;

import org.hmmtagger.app.common.Console;

/** The options of {@code hmm fit} that fitting symbols and fitting numbers both go by. */
record FitJob(
        String file,
        SequenceOptions input,
        StartOptions start,
        FamilyOptions emission,
        RunOptions run,
        PictureOption picture,
        Console console) {}
