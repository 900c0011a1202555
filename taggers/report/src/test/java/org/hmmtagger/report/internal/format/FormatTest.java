package org.hmmtagger.report.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FormatTest {
    @Test
    void titledTableAlignsWideCharactersAndEscapesItsPage() {
        Table table = new Table("T", "lr", "word", "n").add("鱼", "12").add("<b>");
        assertThat(table).hasToString("T\n  word   n\n  鱼    12\n  <b>\n");
        assertThat(table.toHtml()).contains("<th>word</th>", "<td>&lt;b&gt;</td><td class=\"r\"></td>");
        assertThat(Table.toText(List.of(new Table("Empty", "l", "head")))).isEmpty();
    }

    @Test
    void wideTableWrapsAndRepeatsItsFirstColumn() {
        String a = "a".repeat(70);
        String b = "b".repeat(70);
        assertThat(new Table().add("row", a, b).wrapped()).isEqualTo("row  " + a + "\n\nrow  " + b + "\n");
    }

    @Test
    void jsonKeepsOrderAndWritesNullForWhatIsNotFinite() {
        assertThat(Json.line(Json.object("z", 1).with("a", new double[][] {{0.5, Double.NaN}})))
                .isEqualTo("{\"z\":1,\"a\":[[0.5,null]]}\n");
    }

    @Test
    void numbersRoundAndSurviveUnderflow() {
        assertThat(List.of(0.1296, 1.0, 0.99999, 0.10125, 1.42475e-6, 1234567.0, 0.0, -2.5))
                .map(value -> Numbers.of(value, 4))
                .containsExactly("0.1296", "1", "1", "0.1013", "1.425e-6", "1.235e6", "0", "-2.5");
        assertThat(Numbers.ofLog(Math.log(3) - 1000 * Math.log(10), 4)).isEqualTo("3e-1000");
    }
}
