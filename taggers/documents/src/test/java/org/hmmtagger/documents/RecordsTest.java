package org.hmmtagger.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hmmtagger.documents.Reading.DETECTED;
import static org.hmmtagger.documents.Reading.entries;
import static org.hmmtagger.documents.Reading.records;
import static org.hmmtagger.documents.Reading.words;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hmmtagger.core.BadInputException;
import org.hmmtagger.core.Remedy;
import org.hmmtagger.io.CorpusWriter;
import org.hmmtagger.io.Entry;
import org.hmmtagger.io.Format;
import org.hmmtagger.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsTest {
    private static final ReadOptions TEXT = DETECTED.withField("text");

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text,label\nThe food was cold,neg\nGreat service,pos\n",
                "full_text\tscore\nIt was fine.\t3\nToo loud\t1\n",
                "id;text;label\n1;Cold;neg\n2;Fine;pos\n",
                "text\tlabel\nCold food\tNEG\n.\tPOS\nFine staff\tPOS\n",
                "{\"id\":1,\"review\":\"Cold.\"}\n"
            })
    void recordsWithoutAFieldAreRefused(String source) {
        assertThatThrownBy(() -> words("in", source))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        fault -> assertThat(fault.remedy().choice()).isEqualTo(Remedy.FIELD));
    }

    @Test
    void aTableWithoutAHeaderIsTextWithAWarning() throws IOException {
        byte[] table =
                "The food that we had ordered at noon was cold\t0\nGreat service\t1\nToo loud\t0\n".getBytes(UTF_8);
        assertThat(words(entries("in", table, DETECTED.withWarnings(warnings::add))))
                .contains("cold 0", "service 1");
        assertThat(warnings).singleElement().asString().contains("field");
    }

    @Test
    void wordsOfAnyLengthComeBackFromJson() throws IOException {
        for (int length = 1; length < 300; length++) {
            String word = "w".repeat(length);
            String written = records("in", "{\"text\":\"%s \\\" %s 😀\"}".formatted(word, word), DETECTED);
            assertThat(written)
                    .contains("\"words\":[\"%s\",\"\\\"\",\"%s\",\"😀\"]".formatted(word, word))
                    .contains("\"offsets\":[[0,%d],[%d,%d],".formatted(length, length + 1, length + 2));
        }
    }

    @Test
    void proseAndCorporaAreNoTables() throws IOException {
        assertThat(words("in", "Well, yes\nNo, thanks\nSo, then\n")).startsWith("Well , yes");
        assertThat(words("in", "{\"a\": 1} is an object.\n")).endsWith("is an object .");
        assertThat(words("a.csv", "word,tag\nOwls,NNS\nhunt,VBP\n")).isEqualTo("Owls/NNS hunt/VBP");
    }

    @Test
    void aTableKeepsAllThatItHad() throws IOException {
        String table =
                "Export\r\n\r\nid;Text;tagged\r\n007;\"Two\nlines. \"\"Yes\"\"\";a\r\n\r\n;;\r\n8;=1\r\n9;Go;b;;";
        assertThat(records("in", table, TEXT))
                .isEqualTo(
                        "Export\r\n\r\nid;Text;tagged;tagged_2\r\n007;\"Two\nlines. \"\"Yes\"\"\";a;\"Two/Z lines/Z ./Z \"\"/Z Yes/Z \"\"/Z\"\r\n\r\n;;;\r\n8;=1;;'=/Z 1/Z\r\n9;Go;b;Go/Z\r\n");
        assertThat(records("in", "id,text\n", TEXT)).isEqualTo("id,text,tagged\n");
        assertThat(records("in", "text\nYes, go\n\nNo\n", TEXT))
                .isEqualTo("text,tagged\n\"Yes, go\",\"Yes/Z ,/Z go/Z\"\n,\nNo,No/Z\n");
        assertThat(records("in", "1,Go on\n2,Stop\n", DETECTED.withField("2")))
                .isEqualTo("1,Go on,Go/Z on/Z\n2,Stop,Stop/Z\n");
    }

    @Test
    void aColumnByItsNumberKeepsAHeaderInAnyLanguage() throws IOException {
        ReadOptions second = DETECTED.withField("2").withWarnings(warnings::add);
        assertThat(records("in", "Nr;Kommentar\n1;Go\n", second)).isEqualTo("Nr;Kommentar;tagged\n1;Go;Go/Z\n");
        assertThat(records("in", "1;Stop\n2;Go\n", second)).startsWith("1;Stop;Stop/Z\n");
        assertThat(records("in", "Export;\nNr;Kommentar\n;\n1;Go\n", second))
                .isEqualTo("Export;\nNr;Kommentar;tagged\n;;\n1;Go;Go/Z\n");
        assertThat(warnings).isEmpty();
        assertThat(records("in", "ham;Stop\nspam;Go\n", second)).startsWith("ham;Stop;Stop/Z\n");
        assertThat(warnings).singleElement().asString().contains("header");
    }

    @Test
    void aSeparatorInOneTextMakesNoHeader() {
        assertThatThrownBy(() -> words("a.csv", "Review\nGood\nFine; ok\nBad\n"))
                .hasMessageEndingWith("one of: Review");
    }

    @Test
    void shortRowsAreCounted() throws IOException {
        records("in", "id,text,label\n1,Go,a\n2,Cut\nhere,b\n", TEXT.withWarnings(warnings::add));
        assertThat(warnings).singleElement().asString().startsWith("in:3: this record has too few cells (2 in all)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"text\":\"Go on\",\"tokens\":[503,22]}",
                "{\"tokens\":[{\"text\":\"Go\"}],\"text\":\"Go on\"}",
                "{\"text\":\"Go on\",\"meta\":{\"words\":[\"a\"]}}"
            })
    void onlyItsOwnWordsMakeAnObjectACorpus(String source) throws IOException {
        assertThat(words("in", source)).isEqualTo("Go on");
        assertThat(words("in", "{\"text\":\"Go on\",\"tokens\":[\"G\",\"o\"]}")).isEqualTo("G o");
    }

    @Test
    void aPathLeadsIntoArrays() throws IOException {
        byte[] chat = "{\"turns\":[{\"say\":\"Hi\"},[1],{\"say\":\"Bye\"}]}".getBytes(UTF_8);
        assertThat(words(entries("in", chat, DETECTED.withField("turns.2.say"))))
                .isEqualTo("Bye");
    }

    @Test
    void quotesBetweenTabsAreQuotingOnlyWhereThatFits() throws IOException {
        String table = "id\ttext\n1\t\"Quoted cell\"\n2\t\"Open only\n3\t\"Fine\" food\n";
        assertThat(words(entries("in", table.getBytes(UTF_8), TEXT)))
                .isEqualTo("Quoted cell | \" Open only | \" Fine \" food");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void aSpreadsheetGetsTheMarkThatShowsUtf8(String encoding) throws IOException {
        byte[] table = "id\ttext\n1\tcafé\n".getBytes(encoding);
        assertThat(Reading.tagged("in", table, TEXT, CorpusWriter.of(Format.RECORDS, "")))
                .isEqualTo("\ufeffid\ttext\ttagged\n1\tcafé\tcafé/Z\n");
    }

    @Test
    void aBrokenRecordIsNamedOrSkipped() throws IOException {
        String table = "id,text\n1,\"a\nb\"\n2,too,wide\n3,\"open\n4,fine\n5,\"also fine\"\n";
        assertThatThrownBy(() -> records("in", table, TEXT)).hasMessageStartingWith("in:4: the record has 3 cells");
        ReadOptions skipping = TEXT.withBrokenRecordsSkipped().withWarnings(warnings::add);
        assertThat(entries("in", table.getBytes(UTF_8), skipping))
                .extracting(Entry::record)
                .containsExactly(1L, 4L, 5L);
        assertThat(warnings).hasSize(3).last().isEqualTo("in: skipped 2 broken records");

        String lines = "{\"text\":\"a\"}\n{\"text\":\"cut\n[1]\n{\"text\":[]}\n{\"text\":\"b\"}\n";
        assertThatThrownBy(() -> records("in", lines, TEXT)).hasMessageStartingWith("in:2: not valid JSON");
        assertThat(words(entries("in", lines.getBytes(UTF_8), skipping))).isEqualTo("a | b");
        assertThatThrownBy(() -> records("in", "id,text\n1,\"" + "a\n".repeat(1_100_000), TEXT))
                .hasMessageStartingWith("in:2: a quote");
    }

    @Test
    void aMisspeltFieldListsTheOthers() {
        assertThatThrownBy(() -> records("in", "id,body\n1,Go\n", TEXT))
                .hasMessageEndingWith("no column 'text'; choose one of: id, body");
        assertThatThrownBy(() -> records("in", "{\"id\":1,\"body\":\"Go\"}\n", TEXT))
                .hasMessageEndingWith("no key 'text'; choose one of: id, body");
    }

    @Test
    void jsonKeepsItsKeysAndDigits() throws IOException {
        String first = "{\"id\": 12345678901234567890.10, \"text\": \"Go. Now\", \"tags\": [\"a\"]";
        assertThat(records("in", first + " }\n\n{\"text\":NaN}\n{}", DETECTED).lines())
                .containsExactly(
                        first
                                + ",\"words\":[\"Go\",\".\",\"Now\"],\"text_tags\":[\"Z\",\"Z\",\"Z\"],\"offsets\":[[0,2],[2,3],[4,7]],\"sentences\":[[0,2],[2,3]]}",
                        "{\"text\":NaN,\"words\":[],\"text_tags\":[],\"offsets\":[],\"sentences\":[]}",
                        "{\"words\":[],\"text_tags\":[],\"offsets\":[],\"sentences\":[]}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{\"n\":1e2,\"a\":{\"b\":\"Go\"}}]",
                "[\n  {\"n\": 1e2,\n   \"a\": {\"b\": \"Go\"}}\n]\n",
                "{\n  \"n\": 1e2,\n  \"a\": {\"b\": \"Go\"}\n}\n"
            })
    void indentedJsonBecomesLines(String source) throws IOException {
        assertThat(records("in", source, DETECTED.withField("a.b")))
                .startsWith("{\"n\":1e2,\"a\":{\"b\":\"Go\"},\"words\":[\"Go\"]")
                .hasLineCount(1);
    }

    @Test
    void aRowForEachWordHasItsRecord() throws IOException {
        assertThat(Reading.tagged(
                                "in",
                                "id,text\n1,\n2,\"Go, @ann\"\n".getBytes(UTF_8),
                                TEXT,
                                CorpusWriter.of(Format.ROWS, ""))
                        .lines())
                .containsExactly(
                        "record,sentence,position,word,tag,start,end",
                        "2,1,1,Go,Z,0,2",
                        "2,1,2,\",\",Z,2,3",
                        "2,1,3,'@ann,Z,4,8");
    }

    @Property(seed = "1", tries = 300)
    void anyTableComesBackWithOneMoreColumn(@ForAll long seed) throws IOException {
        String[] pieces = {"go", "é", " ", ",", ";", "\t", "\"", "\n", "\r\n", "=", "-", "@", "1", "#", "|"};
        Random random = new Random(seed);
        char separator = ",;\t|".charAt(random.nextInt(4));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("id", "text", "more")));
        for (int i = random.nextInt(6); i > 0; i--) {
            rows.add(Stream.generate(() -> random.ints(random.nextInt(5), 0, pieces.length)
                            .mapToObj(piece -> pieces[piece])
                            .collect(Collectors.joining()))
                    .limit(3)
                    .toList());
        }
        StringWriter table = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder().fieldSeparator(separator).build(table)) {
            rows.forEach(writer::writeRecord);
        }
        List<List<String>> written =
                CsvReader.builder()
                        .fieldSeparator(separator)
                        .ofCsvRecord(records("in", table.toString(), TEXT))
                        .stream()
                        .map(CsvRecord::getFields)
                        .toList();
        assertThat(written).extracting(row -> row.subList(0, 3)).isEqualTo(rows);
        for (List<String> row : written.subList(1, written.size())) {
            assertThat(row.get(3)).doesNotMatch("(?s)[-=+@].*");
            assertThat(row.get(3).replaceAll("^'|/Z| ", ""))
                    .isEqualTo(row.get(1).replaceAll("\\s", ""));
        }
    }
}
