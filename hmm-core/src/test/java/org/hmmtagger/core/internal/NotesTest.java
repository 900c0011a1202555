package org.hmmtagger.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.hmmtagger.core.Vocabulary;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seen as VBP 96%, NN <1%; its spelling also suggests JJ, VB | VBP NN JJ VB
            seen as , 99%, : 1%                                        | , :
            not seen; NN is suggested by suffix -p, prefix zo-         | NN
            lexicon: NN VB; rule at line 2: change NN to JJ            | NN VB JJ
            """)
    void findsTheTagsThatANoteNames(String note, String tags) {
        Vocabulary tagSet = Vocabulary.of("NN", "VB", "VBP", "JJ", ",", ":");
        assertThat(String.join(" ", Notes.tagsNamed(note, tagSet))).isEqualTo(tags);
    }
}
