package org.ascertain.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.ascertain.ingest.read.Sheet;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.support.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Far enough into a file, plain lines take a short cut. */
class PlainLinesTest {
    private static final List<String> CELLS =
            List.of("", "", "5", "12.5", "North", "New York", "a  b", " 7", "8 ", "Køge", "1\u00a0000", "no!");

    private static List<List<String>> read(String text) {
        return Sheet.table(DataFile.of("sample", text), new Journal("sample", Choices.NONE))
                .head(2000, 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t"})
    void theyGiveTheCellsThatCommonsCsvGivesForTheSameInQuotes(String separator) {
        Random random = new Random(7);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("date", "cases", "first", "second")));
        for (int day = 0; day < 1500; day++) {
            List<String> row =
                    new ArrayList<>(List.of(Samples.MONDAY.plusDays(day).toString(), String.valueOf(day)));
            random.ints(day % 17 == 0 ? 1 : 2, 0, CELLS.size())
                    .mapToObj(CELLS::get)
                    .forEach(row::add);
            rows.add(day % 100 == 99 ? List.of("", "", "", "") : row);
        }
        String plain = rows.stream().map(row -> String.join(separator, row)).collect(Collectors.joining("\n"));
        String quoted = rows.stream()
                .map(row -> '"' + String.join('"' + separator + '"', row) + '"')
                .collect(Collectors.joining("\n"));
        assertThat(read(plain)).hasSize(1485).isEqualTo(read(quoted));
    }
}
