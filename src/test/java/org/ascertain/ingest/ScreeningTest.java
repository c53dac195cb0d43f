package org.ascertain.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ascertain.ingest.intake.Screening;
import org.ascertain.ingest.linelist.IncomingFiles;
import org.ascertain.ingest.read.Measure;
import org.ascertain.ingest.read.Sheet;
import org.ascertain.ingest.table.Column;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.ingest.table.Table;
import org.ascertain.support.Samples;
import org.ascertain.support.Stored;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** What is stored of an upload holds nothing personal, and reads as the upload did. */
class ScreeningTest {
    private static final String MARK = "Qxmark";
    private static final List<String> FREE_HEADERS =
            List.of("Comment", "Entered by", "Regional contact", "Huomautus", "Zzz", "", "Reporter", "Notes on tests");
    private static final List<String> NAME_HEADERS =
            List.of("Patient name", "Name", "Nimi", "Ward", "Subject", "이름", "");

    private static DataFile stored(byte[] bytes, String... choices) throws IOException {
        return IncomingFiles.read("sample", new ByteArrayInputStream(bytes), new Choices(Decision.labelled(choices)));
    }

    private static DataFile stored(String text, String... choices) throws IOException {
        return stored(text.getBytes(UTF_8), choices);
    }

    private static <T> T any(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static String csv(List<List<String>> rows, char separator) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.contains(",") ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(String.valueOf(separator), "", "\n")))
                .collect(Collectors.joining());
    }

    /** Packs the rows in some container, with markers in the parts that are not the table. */
    private static byte[] packed(List<List<String>> rows, Random random) throws IOException {
        String text = csv(rows, any(random, List.of(',', ';', '\t')));
        switch (random.nextInt(6)) {
            case 0:
                return Samples.gzip(text.getBytes(UTF_8));
            case 1:
                return Samples.zip("data.csv", text, MARK + ".txt", "Ring " + MARK + " today\n", ".notes", MARK);
            case 2:
                return text.getBytes(StandardCharsets.UTF_16);
            case 3:
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                try (Workbook book = new Workbook(bytes, MARK, "1.0")) {
                    Worksheet sheet = book.newWorksheet("Data");
                    for (int row = 0; row < rows.size(); row++) {
                        for (int column = 0; column < rows.get(row).size(); column++) {
                            sheet.value(row, column, rows.get(row).get(column));
                        }
                    }
                    sheet.comment(1, 1, MARK);
                    Worksheet hidden = book.newWorksheet(MARK);
                    hidden.setVisibilityState(VisibilityState.HIDDEN);
                    hidden.value(0, 0, MARK);
                }
                return bytes.toByteArray();
            default:
                return text.getBytes(UTF_8);
        }
    }

    /** All that a reader gets from a file. A file that was just screened must give what its stored bytes give. */
    private static List<Object> layout(DataFile file) {
        Journal journal = new Journal("sample", Choices.NONE);
        Table table = Sheet.table(file, journal);
        return List.of(
                table.columns().stream().map(Column::name).toList(),
                table.head(table.size(), 100),
                IntStream.range(0, table.size()).mapToObj(table::line).toList(),
                table.title(),
                table.dialect(),
                journal.notes());
    }

    @Test
    void aCopyOfManyBlocksHoldsTheSameCellsAndLines() throws IOException {
        StringBuilder down = new StringBuilder("date,region,cases,beds,comment\n");
        StringBuilder across = new StringBuilder("region,comment");
        IntStream.range(0, 301).forEach(day -> across.append(",").append(Samples.MONDAY.plusDays(day)));
        for (int place = 0; place < 300; place++) {
            String region = (place % 7 == 0 ? "\"=Upper, Søn " : "\"District ") + place + '"';
            across.append(place % 50 == 0 ? "\n\n" : "\n").append(region + "," + MARK);
            for (int day = 0; day < 301; day++) {
                across.append(",").append(day + place);
                down.append(Samples.MONDAY.plusDays(day) + "," + region + "," + (day + place) + ",NA," + MARK
                        + (day == 9 ? "\n\n" : "\n"));
            }
        }
        for (String text : List.of(down.toString(), across.toString())) {
            Table original = Sheet.table(DataFile.of("sample", text), new Journal("sample", Choices.NONE));
            DataFile file = stored(text);
            assertThat(Stored.text(file)).doesNotContain(MARK, "\n=", "\"=");
            for (DataFile copy : List.of(file, DataFile.read("sample", file.open()))) {
                Table table = Sheet.table(copy, new Journal("sample", Choices.NONE));
                assertThat(table.line(table.size() - 1)).isEqualTo(original.line(original.size() - 1));
                assertThat(cells(table)).isEqualTo(cells(original));
            }
        }
    }

    private static Map<String, Integer> cells(Table table) {
        return table.columns().stream()
                .filter(column -> !column.name().equals("comment"))
                .collect(Collectors.toMap(Column::name, column -> {
                    List<String> cells = new ArrayList<>();
                    column.scan(table.allRows(), (row, cell) -> cells.add(cell));
                    return cells.hashCode();
                }));
    }

    @Test
    void remarksAroundCountsAreDroppedAndTheCountsStay() throws IOException {
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed * 7919L);
            List<String> regions = random.nextBoolean() ? List.of("North") : List.of("North", "South", "East");
            List<List<String>> rows = new ArrayList<>();
            if (random.nextInt(3) == 0) {
                rows.add(List.of("Compiled for " + MARK));
            }
            rows.add(List.of("date", "region", "cases", "beds", any(random, FREE_HEADERS)));
            int style = random.nextInt(4);
            int total = 0;
            for (int day = 0; day < 30; day++) {
                for (String region : regions) {
                    int cases = 20 + random.nextInt(60);
                    total += cases;
                    String remark = List.of(
                                    MARK,
                                    MARK + rows.size(),
                                    MARK + region,
                                    day % 9 == 0 ? "ask " + MARK + ", a test" : "")
                            .get(style);
                    rows.add(List.of(
                            Samples.MONDAY.plusDays(day) + (random.nextInt(60) == 0 ? " 08:00 " + MARK : ""),
                            region,
                            String.valueOf(cases),
                            random.nextInt(40) == 0 ? "see " + MARK : "12",
                            remark));
                }
            }
            rows.add(any(
                    random,
                    List.of(
                            List.of(),
                            List.of("* " + MARK + " was retested"),
                            List.of("", MARK),
                            List.of("", "", "", "", "", "", MARK))));
            DataFile file = stored(packed(rows, random));
            Samples.Read read = Samples.read(file, Measure.CASES);
            assertThat(Stored.text(file) + read.notes()).as("seed " + seed).doesNotContain(MARK);
            assertThat(read.series().total()).as("seed " + seed).isEqualTo(total);
            assertThat(layout(file)).as("seed " + seed).isEqualTo(layout(DataFile.read("sample", file.open())));
        }
    }

    @Test
    void noLayoutOfPeopleLeavesANameWhateverIsAnswered() throws IOException {
        int counted = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919L);
            Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
            int people = any(random, List.of(2, 4, 6, 40, 150));
            int perDay = any(random, List.of(1, 3, 10));
            DateTimeFormatter format =
                    DateTimeFormatter.ofPattern(any(random, List.of("yyyy-MM-dd", "d MMM yyyy", "dd-MMM")), Locale.UK);
            String names = any(random, NAME_HEADERS);
            columns.put(names, row -> MARK + (char) ('a' + row % 26) + (char) ('a' + row / 26));
            Map<String, IntFunction<String>> optional = new TreeMap<>(Map.of(
                    "Result", row -> row == 3 ? "positive, ring " + MARK : row % 3 == 0 ? "positive" : "negative",
                    "Age", row -> String.valueOf(3 + row * 37 % 85),
                    "Town", row -> row == 2 ? MARK : row % 2 == 0 ? "North" : "South",
                    "Count", row -> "1",
                    "Confirmed", row -> String.valueOf(row % 2),
                    "Case number", row -> String.valueOf(1000 + row * 7919 % 9000),
                    "Value", row -> 20 + row % 13 + ".5",
                    "Test", row -> ""));
            optional.forEach((name, cells) -> {
                if (random.nextInt(3) == 0) {
                    columns.put(name, cells);
                }
            });
            if (random.nextInt(8) > 0) {
                columns.put(
                        "Specimen date",
                        row -> Samples.MONDAY.plusDays(row / perDay).format(format));
            }
            List<String> order = new ArrayList<>(columns.keySet());
            Collections.shuffle(order, random);
            List<List<String>> rows = new ArrayList<>(random.nextInt(6) == 0 ? List.of() : List.of(order));
            IntStream.range(0, people)
                    .forEach(row -> rows.add(order.stream()
                            .map(name -> columns.get(name).apply(row))
                            .toList()));
            byte[] bytes = packed(rows, random);
            for (String answer : List.of("", "people")) {
                String seen = "";
                try {
                    DataFile file = answer.isEmpty() ? stored(bytes) : stored(bytes, Screening.ROWS_ARE, answer);
                    seen = Stored.text(file);
                    counted += seen.contains("Counted from a line list") ? 1 : 0;
                    seen += Samples.read(file, Measure.CASES).notes();
                } catch (FileException e) {
                    seen += e.getMessage();
                }
                assertThat(seen).as("seed " + seed + ": " + rows.subList(0, 2)).doesNotContain(MARK);
            }
        }
        assertThat(counted).as("uploads that were reduced to counts").isGreaterThan(240);
    }

    @Test
    void aTextOfCountsAloneIsStoredAsItCame() throws IOException {
        String text =
                "\uFEFFsep=;\r\ndate;region;cases;tests\r\n2021-01-04;Nord;\"1.200\";<5\r\n2021-01-05;Nord;NA;\r\nTotal;;1.200;\r\n";
        DataFile file = stored(text);
        assertThat(file.open().readAllBytes()).isEqualTo(text.getBytes(UTF_8));
        assertThat(Screening.summary(file)).isEqualTo("Kept as it came.");
        assertThat(IncomingFiles.looksPersonal(file)).isFalse();
    }

    @Test
    void theEncodingCanBeChangedAfterTextWasDropped() throws IOException {
        String counts = "date,region,cases,comment\n2021-01-04,Muğla,5,x y\n2021-01-04,Şile,7," + MARK + "\n";
        String list = "patient id,date,region\n"
                + IntStream.range(0, 20)
                        .mapToObj(row -> MARK + row + ",2021-01-04," + (row < 5 ? "Muğla" : "Şile") + "\n")
                        .collect(Collectors.joining());
        for (String text : List.of(counts, list)) {
            DataFile file = stored(text.getBytes("windows-1254"));
            assertThat(Stored.text(file)).doesNotContain(MARK);
            Samples.Read read = Samples.read(file, Measure.CASES, "encoding", "windows-1254", "place", "Muğla");
            assertThat(read.sheet().place()).isEqualTo("Muğla");
            assertThat(read.values()).containsExactly(5);
        }
    }

    @Test
    void aCopyKeepsItsLineNumbersItsYearAndItsShape() throws IOException {
        DataFile weeks = stored("Weekly report 2021, by " + MARK + "\n\nweek,cases\n1,70\n\n2," + MARK + "\n");
        assertThatThrownBy(() -> Samples.read(weeks, Measure.CASES))
                .hasMessageContaining("Line 6, column cases: '(text removed)' is not a number");
        assertThat(Screening.summary(weeks)).contains("text around the table", "stray text in 1 cell");

        DataFile wide =
                stored("region,contact,2021-01-04,2021-01-05\nNorth," + MARK + ",3,4\nSouth," + MARK + "s,5,6\n");
        assertThat(Stored.text(wide)).endsWith("region,2021-01-04,2021-01-05\nNorth,3,4\nSouth,5,6\n");
        assertThat(Samples.read(wide, Measure.CASES).values()).containsExactly(8, 10);
        assertThat(Screening.summary(wide)).contains("column 'contact'");
    }

    @Test
    void aListWithoutYearsIsCountedAndAsksForTheFirst() throws IOException {
        DataFile file = stored("surname,date\nA,02-Jan\nB,30-Dec\nC,30-Dec\nD,01-Jan\n");
        assertThatThrownBy(() -> Samples.read(file, Measure.CASES)).isInstanceOf(Question.class);
        Samples.Read read = Samples.read(file, Measure.CASES, "year", "2020");
        assertThat(read.range()).isEqualTo("2020-12-30 to 2021-01-02");
        assertThat(read.values()).containsExactly(2, 0, 1, 1);
    }

    @Test
    void aLabelThatOnePersonRepeatsIsStillPooled() throws IOException {
        String list = "patient id,date,ward\n"
                + IntStream.range(0, 60)
                        .mapToObj(row -> (row < 8 ? "P0" : "P" + row) + "," + Samples.MONDAY.plusDays(row % 10) + ","
                                + (row < 8 ? MARK : "North") + "\n")
                        .collect(Collectors.joining());
        DataFile file = stored(list);
        assertThat(Stored.text(file)).doesNotContain(MARK);
        assertThat(Samples.read(file, Measure.CASES, "place", "(rare labels)")
                        .series()
                        .total())
                .isEqualTo(8);
        assertThat(IncomingFiles.looksPersonal(file)).isFalse();

        String unpooled = Stored.text(file).replaceFirst("\\(rare labels\\)", MARK);
        assertThat(IncomingFiles.looksPersonal(DataFile.of("old", unpooled))).isTrue();
        assertThat(Stored.text(stored(unpooled))).doesNotContain(MARK);
    }
}
