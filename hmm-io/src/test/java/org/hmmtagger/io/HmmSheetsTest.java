package org.hmmtagger.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.hmmtagger.core.Hmm;
import org.hmmtagger.io.internal.hmm.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HmmSheetsTest {
    private static final String MOVES = ",A,B\nA,.7,.3\nB,.4,.6";
    private static final String EMISSIONS = ",x,y\nA,.9,.1\nB,.2,.8";
    private static final String START = "A,.6\nB,.4";

    private final List<String> notes = new ArrayList<>();

    private Hmm read(String moves, String emissions, String start) throws IOException {
        HmmSheets sheets = new HmmSheets(notes::add)
                .transition(new StringReader(moves), "t.csv")
                .emission(new StringReader(emissions), "e.csv");
        return (start.isEmpty() ? sheets : sheets.start(new StringReader(start), "s.csv"))
                .build(Tables::relativeFrequencies);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                EMISSIONS,
                "```csv\nword,A,B\nx,.9,.2\ny,.1,.8\n```",
                "word\tB\tA\r\nx\t0.2\t0.9\r\ny\t0.8\t0.1\r\n",
                "sep=;\nEmissions, smoothed;;\n;;\n;x;y\nA;0,9;0,1\nB;0,2;0,8\n;;\nSource: a textbook;;",
                ",,,\n,,x,y,\n,A,90%,10%,\n,B,1/5,8E-1,",
                "\"x\",\"y\"\n\"A\",0.9,0.1\n\"B\",0.2,0.8",
                ",x,y,Total\nA,\"9,000\",\"1,000\",\"10,000\"\nB,2,8,10\nTotal,\"9,002\",\"1,008\",\"10,010\"",
                "state, x, y\nA, \"0,9\", \"0,1\"\nB, \"0,2\", \"0,8\""
            })
    void emissionsAsSpreadsheetsSaveThem(String emissions) throws IOException {
        assertThat(read(MOVES, emissions, START)).isEqualTo(HmmJsonTest.read(HmmJsonTest.M));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A,B\n.6,.4", "state,p\nB,.4\nA,.6", ",A,B\nstart,3,2", ",p\nA,.6\nB,.4", "A;0,6\nB;0,4"})
    void startDownOrAcross(String start) throws IOException {
        assertThat(read(MOVES, EMISSIONS, start)).isEqualTo(HmmJsonTest.read(HmmJsonTest.M));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",x,y,Remarks\nA,.9,.1,\"mostly x, as seen\"\nB,.2,.8,2019",
                ",x,y,Remarks\nA,.9,.1,\nB,.2,.8,",
                ",why,x,y\nA,a guess,.9,.1\nB,,.2,.8",
                "state,x,y\nA,.9,.1,checked\nB,.2,.8",
                ",x,y,\nA,.9,.1,<- check\nB,.2,.8,* from 2019",
                ",x,y,basis\nA,.9,.1,10 days of data\nB,.2,.8,guess",
                "x\ty\tnote\n\"A\"\t.9\t.1\t\"all good\"\n\"B\"\t.2\t.8\t"
            })
    void aColumnOfRemarksIsSkippedWithANote(String emissions) throws IOException {
        assertThat(read(MOVES, emissions, "A,.6,usual\nB,.4,rare")).isEqualTo(HmmJsonTest.read(HmmJsonTest.M));
        assertThat(notes).anyMatch(note -> note.startsWith("e.csv: skipped a column of remarks"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",x,y\nA,.9,1-Oct\nB,.2,4-May",
                ",x,y\nA,.9,NaN\nB,.2,NaN",
                ",x,y\nA,.9,-Inf\nB,.2,-Inf",
                ",x,y\nA,.9,1 Oct 2020\nB,.2,4 May 2020",
                ",x,y\nA,.9,low\nB,.2,.8"
            })
    void spoiltNumbersAreNoRemarks(String emissions) {
        assertThatThrownBy(() -> read(MOVES, emissions, START)).hasMessageContaining("under 'y' is not a number");
    }

    @Test
    void blanksAroundQuotesAndEmptyCellsBetweenTabs() throws IOException {
        Hmm hmm = read(MOVES, "\t\"x z\"\t\u00a0\"y\" \nA\t\t \"1\"\nB\t \"1\"\t", START);
        assertThat(hmm.symbols().names()).containsExactly("x z", "y");
        assertThat(hmm.emission(0, 1)).isEqualTo(1);
        assertThat(hmm.emission(1, 0)).isEqualTo(1);
    }

    @Test
    void directionComesFromLabelsCornerOrSums() throws IOException {
        Hmm expected = HmmJsonTest.read(HmmJsonTest.M);
        assertThat(read(",<s>,A,B\nA,6,7,4\nB,4,3,6", EMISSIONS, "")).isEqualTo(expected);
        assertThat(read("to\\from,A,B\nA,7,4\nB,3,6", EMISSIONS, START)).isEqualTo(expected);
        assertThat(read(",A,B\nA,.7,.4\nB,.3,.6", EMISSIONS, START)).isEqualTo(expected);
        assertThat(notes).noneMatch(note -> note.contains("neither"));
        assertThat(read(",A,B\nA,7,3\nB,4,6", EMISSIONS, START)).isEqualTo(expected);
        assertThat(notes).anyMatch(note -> note.contains("neither labels nor sums"));
    }

    @Test
    void endColumnBlankCellsAndPunctuationLabels() throws IOException {
        Hmm hmm = read(",N,\",\",</s>\n<s>,1,,\nN,,.75,.25\n\",\",1,,", ",N,\",\"\ntotal,1,\n;,,1", "");
        assertThat(hmm.states().names()).containsExactly("N", ",");
        assertThat(hmm.symbols().names()).containsExactly("total", ";");
        assertThat(hmm.end(0)).isEqualTo(.25);
    }

    @Test
    void faultsAreNamed() {
        assertThatThrownBy(() -> read(MOVES, "word,A,B\n\"x\nz\",.9,.2\ny,.1,.8", START))
                .hasMessageStartingWith("e.csv:2: a quote is not closed");
        assertThatThrownBy(() -> read(MOVES, EMISSIONS.replace(".2", "5-Jan"), START))
                .hasMessageStartingWith("e.csv:3: '5-Jan' under 'x'");
        assertThatThrownBy(() -> read(MOVES, EMISSIONS.replace('B', 'C'), START))
                .hasMessageContaining("neither its rows (A C)");
        assertThatThrownBy(() -> read(MOVES, EMISSIONS, "")).hasMessageContaining("where sequences start");
        assertThatThrownBy(() -> read("", EMISSIONS, START)).hasMessageContaining("t.csv: there is no table");
    }
}
