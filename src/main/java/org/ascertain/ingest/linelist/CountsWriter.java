package org.ascertain.ingest.linelist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.Spool;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.table.KeptText;
import org.ascertain.ingest.table.Table;
import org.ascertain.series.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Writes a line list's counts as a CSV table. Each date column is counted separately: overall, by each grouping column,
 * and by each pair of grouping columns with few values. So no count is split by more than two traits. The only link
 * between a person's dates is the delay to the report, which is counted for the whole and by place.
 */
@Internal
public final class CountsWriter {
    static final List<String> HEADER = List.of(
            "Counted from a line list",
            "Date column",
            "Result column",
            "First column",
            "First kind",
            "Second column",
            "Date",
            "Result",
            "First group",
            "Second group",
            "Rows");
    static final String CERTAIN = "yes";

    /** Begins the first cell of the counts that take each ID once. The name of the column of IDs follows. */
    static final String ONCE = "once for each ";

    static final String PLACE = "place";

    /** Begins the second column of the counts by delay. The name of the column of report dates follows. */
    static final String DELAY = "days until ";

    private static final int MOST_GROUPINGS = 8;
    private static final int COARSE = 60;
    private static final int MOST_CELLS = 1_000_000;
    private static final int MOST_CELLS_OF_PAIR = 200_000;

    private final Spool bytes;
    private final String verdict;
    private final BitSet rows;

    private CountsWriter(Spool bytes, String verdict, BitSet rows) {
        this.bytes = bytes;
        this.verdict = verdict;
        this.rows = rows;
    }

    /**
     * Counts a list.
     *
     * @throws FileException if it has no dates to count by
     */
    public static Spool of(String file, Table table, LineListColumns shape) {
        int[] people = people(table, shape);
        List<CodedColumn> results =
                coded(table, people, shape, ColumnKind.RESULT).limit(3).toList();
        List<CodedColumn> groups = Stream.concat(
                        coded(table, people, shape, ColumnKind.AGE, ColumnKind.SEX, ColumnKind.CLASS)
                                .limit(MOST_GROUPINGS / 2),
                        coded(table, people, shape, ColumnKind.PLACE, ColumnKind.POSTCODE))
                .limit(MOST_GROUPINGS)
                .toList();
        Optional<RepeatedIds> repeated = RepeatedIds.in(table, shape);
        CountsWriter tally = new CountsWriter(new Spool(), shape.certain() ? CERTAIN : "perhaps", table.allRows());
        tally.bytes.append(KeptText.line(HEADER).getBytes(UTF_8));
        long empty = tally.bytes.size();
        List<CodedColumn> dates = coded(table, people, shape, ColumnKind.DATE).toList();
        dates.forEach(date -> {
            Optional<ReportDelays> delays = ReportDelays.of(date, dates);
            if (results.isEmpty()) {
                tally.addAll(date, null, groups, delays, repeated);
            }
            results.forEach(result -> tally.addAll(date, result, groups, delays, repeated));
        });
        if (tally.bytes.size() == empty) {
            throw new FileException(
                    "no_date_column",
                    file,
                    "This seems to have a row for each person, but no dates to count by, so it was not stored. Dates of birth cannot be used. Add a column with the date of each test or report, such as 2021-01-31.");
        }
        return tally.bytes;
    }

    /** A number for each row, which the rows of one person share where a column shows who that is. */
    private static int[] people(Table table, LineListColumns shape) {
        int[] people = new int[table.size()];
        Arrays.setAll(people, row -> row);
        shape.columns(ColumnKind.PERSON).stream()
                .filter(column -> !column.hasDates() && ColumnKind.distinctShare(column) > 0.1)
                .min(Comparator.comparingDouble(column -> -ColumnKind.distinctShare(column)))
                .ifPresent(column -> column.scan(table.allRows(), (row, cell) -> {
                    people[row] = Text.isMissing(cell) ? row : cell.hashCode();
                    return true;
                }));
        return people;
    }

    private static Stream<CodedColumn> coded(Table table, int[] people, LineListColumns shape, ColumnKind... kinds) {
        return shape.columns(kinds).stream()
                .map(column -> new CodedColumn(
                        table, people, column, requireNonNull(shape.fields().get(column))))
                .filter(CodedColumn::mayBeKept);
    }

    /** Counts all rows, and then again with each ID once, since that cannot be worked out later. */
    private void addAll(
            CodedColumn date,
            @Nullable CodedColumn result,
            List<CodedColumn> groups,
            Optional<ReportDelays> delays,
            Optional<RepeatedIds> repeated) {
        addAll(date, result, groups, delays);
        repeated.ifPresent(ids -> new CountsWriter(bytes, ONCE + ids.column, ids.firstRows(date, result))
                .addAll(date, result, groups, delays));
    }

    private void addAll(
            CodedColumn date, @Nullable CodedColumn result, List<CodedColumn> groups, Optional<ReportDelays> delays) {
        add(date, result, null, null);
        delays.map(CodedColumn::new).ifPresent(delay -> {
            add(date, result, null, delay);
            groups.stream()
                    .filter(group -> group.field == ColumnKind.PLACE)
                    .forEach(place -> add(date, result, place, delay));
        });
        for (int index = 0; index < groups.size(); index++) {
            CodedColumn first = groups.get(index);
            add(date, result, first, null);
            for (CodedColumn second : groups.subList(index + 1, groups.size())) {
                if (isCoarse(first) && isCoarse(second) && first.field != second.field) {
                    add(date, result, first, second);
                }
            }
        }
    }

    private static boolean isCoarse(CodedColumn group) {
        return group.field != ColumnKind.POSTCODE && group.values.size() <= COARSE;
    }

    /**
     * Appends the counts for one combination of columns. It counts by sorting, which also hides the original row order.
     * A breakdown with too many cells is left out.
     */
    private void add(
            CodedColumn date, @Nullable CodedColumn result, @Nullable CodedColumn first, @Nullable CodedColumn second) {
        long[] keys = new long[rows.cardinality()];
        for (int at = 0, row = rows.nextSetBit(0); row >= 0; at++, row = rows.nextSetBit(row + 1)) {
            keys[at] = code(date, row) << 48 | code(result, row) << 32 | code(first, row) << 16 | code(second, row);
        }
        Arrays.sort(keys);
        long cells = IntStream.range(1, keys.length)
                .filter(at -> keys[at] != keys[at - 1])
                .count();
        if ((first != null || second != null) && cells > (second == null ? MOST_CELLS : MOST_CELLS_OF_PAIR)) {
            return;
        }
        String kind = first == null
                ? ""
                : first.field == ColumnKind.PLACE || first.field == ColumnKind.POSTCODE ? PLACE : "group";
        StringBuilder text = new StringBuilder();
        int start = 0;
        for (int end = 1; end <= keys.length; end++) {
            long key = keys[start];
            if (end == keys.length || keys[end] != key) {
                text.append(KeptText.line(List.of(
                        verdict,
                        date.name,
                        name(result),
                        name(first),
                        kind,
                        name(second),
                        value(date, key >> 48),
                        value(result, key >> 32),
                        value(first, key >> 16),
                        value(second, key),
                        String.valueOf(end - start))));
                start = end;
            }
            if (end == keys.length || text.length() > 1 << 16) {
                bytes.append(text.toString().getBytes(UTF_8));
                text.setLength(0);
            }
        }
    }

    private static long code(@Nullable CodedColumn column, int row) {
        return column == null ? 0 : column.codes[row];
    }

    private static String name(@Nullable CodedColumn column) {
        return column == null ? "" : column.name;
    }

    private static String value(@Nullable CodedColumn column, long bits) {
        return column == null ? "" : column.values.get((int) (bits & 0xFFFF));
    }
}
