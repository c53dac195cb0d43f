package org.ascertain.ingest.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.lang3.StringUtils;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.read.Sheet;
import org.ascertain.support.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ties the quick path for simple lines to Commons CSV. */
class PlainLinesTest {
    private static final List<String> PIECES = List.of(
            "5",
            "0123456789",
            "9999",
            "/",
            ":",
            ".",
            "-",
            "a",
            "ø",
            "東",
            "e\u0301",
            "\u200b",
            "\u007f",
            "!",
            "\u00a0",
            "\u2003",
            " ",
            "\t",
            "\"",
            "\"",
            ",",
            ";");
    private static final List<String> CELLS = List.of(
            "",
            "",
            "5",
            "12.5",
            "New York",
            "a  b",
            " 7",
            "8 ",
            "Køge",
            "1\u00a0000",
            "\u200b",
            "\"a,;\tb\"",
            "\"say \"\"no\"\"\"",
            "\"\"",
            "\"Côte d’Ivoire\"",
            "\"Korea, South\"",
            "\" 9\"");

    private static List<List<String>> parse(String text, char separator) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.stream()
                    .map(row -> row.stream().map(Text::clean).toList())
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t'})
    void anyLineThatItTakesHasTheCellsThatCommonsCsvFinds(char separator) throws IOException {
        Random random = new Random(7);
        PlainLine quick = new PlainLine(separator, 3);
        List<String> taken = new ArrayList<>();
        for (int trial = 0; trial < 30_000; trial++) {
            String line = random.ints(2 + random.nextInt(3), 0, 4)
                    .mapToObj(length -> {
                        String cell = random.ints(length, 0, PIECES.size())
                                .mapToObj(PIECES::get)
                                .collect(Collectors.joining());
                        return random.nextInt(3) == 0 ? '"' + cell + '"' : cell;
                    })
                    .collect(Collectors.joining(String.valueOf(separator)));
            // A cell before it moves the place at which a buffer must grow.
            String before = "1".repeat(random.nextInt(16));
            CellBuffer[] columns = Stream.generate(CellBuffer::new).limit(3).toArray(CellBuffer[]::new);
            Stream.of(columns).forEach(column -> column.add(before));
            boolean simple = quick.copy(line.getBytes(StandardCharsets.UTF_8), columns);
            List<Boolean> texts =
                    Stream.of(columns).map(column -> column.mayHoldText).toList();
            List<String> added = Stream.of(columns)
                    .map(column -> new String(column.bytes, 0, column.size, StandardCharsets.UTF_8)
                            .substring(before.length() + 1))
                    .toList();
            if (simple) {
                taken.add(line);
                List<String> cells = added.stream().map(StringUtils::chop).toList();
                assertThat(parse(line, separator)).as(line).containsExactly(cells);
                assertThat(String.join("", cells)).isNotEmpty();
                assertThat(texts)
                        .as(line)
                        .isEqualTo(cells.stream()
                                .map(cell -> !cell.matches("-?\\d*\\.?\\d*"))
                                .toList());
            } else {
                assertThat(added).as(line).containsOnly("");
            }
        }
        assertThat(taken).hasSizeGreaterThan(1000).anyMatch(line -> line.contains("\"ø\""));
    }

    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t'})
    void aFileThatMixesBothPathsHasTheRowsThatCommonsCsvFinds(char separator) throws IOException {
        Random random = new Random(7);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("date", "cases", "first", "second")));
        for (int day = 0; day < 1500; day++) {
            rows.add(
                    day % 100 == 99
                            ? List.of("", "\"\"", "", "")
                            : List.of(
                                    Samples.MONDAY.plusDays(day).toString(),
                                    String.valueOf(day),
                                    CELLS.get(random.nextInt(CELLS.size())),
                                    CELLS.get(random.nextInt(CELLS.size()))));
        }
        String text = rows.stream()
                .map(row -> String.join(String.valueOf(separator), row))
                .collect(Collectors.joining("\n"));
        assertThat(Sheet.table(DataFile.of("sample", text), new Journal("sample", Choices.NONE))
                        .head(2000, 10))
                .hasSize(1485)
                .isEqualTo(parse(text, separator).stream()
                        .skip(1)
                        .filter(row -> !row.get(0).isEmpty())
                        .toList());
    }

    @Test
    void aByteThatIsNotUtf8FarIntoAFileStillChangesItsEncoding() throws IOException {
        String text = Samples.daily(
                "date,cases,remark",
                IntStream.range(0, 4000)
                        .mapToObj(day -> day + (day == 3999 ? ",Køge" : ",none"))
                        .toArray());
        Journal journal = new Journal("sample", Choices.NONE);
        Table table = Sheet.table(
                DataFile.read("sample", new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1))), journal);
        assertThat(table.head(5000, 10)).last().asString().contains("Køge");
        assertThat(journal.notes()).asString().contains("not valid UTF-8");
    }
}
