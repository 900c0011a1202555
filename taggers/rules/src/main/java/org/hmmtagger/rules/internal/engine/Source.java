package org.hmmtagger.rules.internal.engine;

import java.util.List;
import org.hmmtagger.core.Sentence;
import org.hmmtagger.core.Tagger;
import org.hmmtagger.core.Vocabulary;
import org.hmmtagger.core.method.ModelOutput;
import org.jspecify.annotations.Nullable;

/** Where the readings that rules work on come from. */
interface Source {
    int LEXICON = 0;
    int MODEL = 1;

    Vocabulary tagSet();

    boolean knows(String word);

    /** Returns a workspace; a source is always given the same program. */
    Run newRun(Program program);

    /** Writes {@link #LEXICON} or {@link #MODEL}, and then the data. */
    void writeTo(ModelOutput out);

    @Nullable
    Tagger baseline();

    String describe();

    List<String> explain(Sentence sentence);
}
