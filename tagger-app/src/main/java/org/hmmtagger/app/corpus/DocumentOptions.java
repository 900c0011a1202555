package org.hmmtagger.app.corpus;

import org.hmmtagger.app.common.RecordOptions;
import org.hmmtagger.core.LineBreaks;
import org.hmmtagger.core.Tokenizer;
import org.hmmtagger.io.ReadOptions;
import org.hmmtagger.pipeline.Pipeline;
import picocli.CommandLine.Mixin;

/** The options of a command that takes documents as well as corpora, and cuts them as {@code tag} does. */
final class DocumentOptions {
    @Mixin
    final RecordOptions records = new RecordOptions();

    /** Returns options that demand tags of a corpus, unless they are {@code optional}. */
    ReadOptions options(CorpusOptions corpus, boolean optional) {
        Tokenizer tokenizer = records.applyTo(Pipeline.automatic()).tokenizer();
        boolean untagged = optional || records.lines != LineBreaks.AUTO;
        return records.applyTo(corpus.options(untagged, tokenizer).withDocuments(tokenizer));
    }
}
