package org.ascertain.ingest.read.revisions;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.NumberText;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.read.columns.Candidate;
import org.ascertain.ingest.read.columns.Numbers;
import org.ascertain.ingest.read.columns.Quantity;
import org.ascertain.ingest.read.time.TimeAxis;
import org.ascertain.ingest.table.Column;
import org.ascertain.ingest.table.Table;
import org.ascertain.series.Internal;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/** How a table holds several versions of its counts. It is worked out once, and serves every place and column. */
@Internal
public final class Revisions {
    private static final String LABEL = "Report dates";
    private static final Map<String, String> KINDS = Decision.labelled(
            Versions.CHANGES, "Adds to the count of its date", Versions.TOTALS, "Replaces the count of its date");

    private final Table table;
    private final TimeAxis axis;
    private final ReportTimes times;
    private final List<Column> numbers;
    private final VersionKeys keys;
    private final List<LocalDate> releases;
    private final Map<Column, Optional<String>> evidence = new ConcurrentHashMap<>();

    private Revisions(
            Table table, TimeAxis axis, ReportTimes times, List<Column> labels, List<Column> all, Journal journal) {
        this.table = table;
        this.axis = axis;
        this.times = times;
        numbers = all.stream()
                .filter(column -> !times.consumed().contains(column))
                .toList();
        keys = new VersionKeys(table, axis, times, labels, times.cells().isEmpty() ? numbers : List.of(), journal);
        releases = !times.dated()
                ? List.of()
                : axis.rows().stream()
                        .map(row -> times.day().applyAsInt(row, 0))
                        .distinct()
                        .sorted()
                        .mapToObj(LocalDate::ofEpochDay)
                        .toList();
    }

    /**
     * Returns the table's revisions; null if it has one version of each count.
     *
     * @param dates the pair of date columns that the axis came from; null to look for delays instead
     */
    public static @Nullable Revisions find(
            Table table,
            @Nullable ReportDates dates,
            TimeAxis axis,
            List<Column> labels,
            List<Column> numbers,
            Journal journal) {
        String chosen = journal.chosen(Choices.REPORT_COLUMN);
        if (Choices.NO_COLUMN.equals(chosen)) {
            journal.record(Choices.REPORT_COLUMN, LABEL, options(table, axis), chosen);
            return null;
        }
        ReportTimes times = dates != null ? dates.times(axis, journal) : Delays.inColumn(table, axis, journal);
        if (times == null && dates == null) {
            times = Delays.inTriangle(numbers, axis, journal);
        }
        if (times == null) {
            if (dates == null && chosen != null) {
                throw journal.ask(
                        Choices.REPORT_COLUMN,
                        LABEL,
                        options(table, axis),
                        Prose.quote(chosen)
                                + " does not hold delays, version numbers, or report dates on or after the dates of the counts.");
            }
            return null;
        }
        Revisions found = new Revisions(table, axis, times, labels, numbers, journal);
        if (chosen == null && times.cells().isEmpty() && !found.keys.revised()) {
            return null;
        }
        Map<String, String> options = options(table, axis);
        options.put(times.name(), times.name());
        journal.record(Choices.REPORT_COLUMN, LABEL, options, times.name());
        return found;
    }

    private static Map<String, String> options(Table table, TimeAxis axis) {
        Map<String, String> options = Decision.named(table.columns().stream()
                .filter(column -> column.hasDates() && axis.holdsDates(column))
                .map(Column::name)
                .toList());
        options.put(Choices.NO_COLUMN, "None: the rows are separate counts");
        return options;
    }

    /**
     * Asks about a column that tells two rows of one date apart and may mark versions, so that their sum is not offered
     * before it is explained.
     */
    public static void requireExplained(Table table, TimeAxis axis, int one, int other, Journal journal) {
        for (Column column : journal.chosen(Choices.REPORT_COLUMN) == null ? table.columns() : List.<Column>of()) {
            boolean marks = axis.holdsDates(column)
                    ? column.hasDates() && column.header().has(Word.REPORT)
                    : column.header().has(Word.REPORT, Word.DELAY, Word.VERSION);
            if (marks && !column.cell(one).equals(column.cell(other))) {
                Map<String, String> options = column.hasDates() || column.isNumeric()
                        ? Decision.named(List.of(column.name()))
                        : new LinkedHashMap<>();
                options.put(Choices.NO_COLUMN, "None: the rows are separate counts");
                throw journal.ask(
                        Choices.REPORT_COLUMN,
                        LABEL,
                        options,
                        "Lines " + table.line(one) + " and " + table.line(other)
                                + " hold the same date and differ in column " + column.name()
                                + ". They may be versions of one count, which must not be added up. If so, give each"
                                + " its report date, or keep only the latest.");
            }
        }
    }

    /** The columns of numbers that hold series. A triangle's first column stands for all of its delays. */
    public List<Column> numberColumns() {
        return numbers;
    }

    /** Replaces a triangle's columns among the sources by one source, named for them all. */
    public List<Candidate> merge(List<Candidate> sources) {
        return sources.stream()
                .filter(source -> times.cells().indexOf(source.column()) <= 0)
                .map(source -> times.cells().contains(source.column()) && source.indicator() == null
                        ? new Candidate(times.name(), source.header(), source.column(), null)
                        : source)
                .toList();
    }

    /**
     * Returns a column's counts in the selected rows, as known by the chosen day; null if it has no versions.
     *
     * @param counts whether the values should be whole numbers
     * @param fixed whether each version simply states the value, as with a population
     */
    public @Nullable KnownCounts known(Column column, BitSet selected, boolean counts, boolean fixed, Journal journal) {
        if (!times.cells().isEmpty() && !times.cells().contains(column)) {
            return null;
        }
        Versions versions = read(column, selected, counts, true, journal);
        boolean totals = fixed || !(keys.revised() || !times.cells().isEmpty()) || areTotals(column, counts, journal);
        settleCopies(versions, column, totals, journal);
        LocalDate asOf = times.dated() ? AsOf.day(journal) : null;
        KnownCounts known = new KnownCounts(
                versions, totals, asOf == null ? Integer.MAX_VALUE : (int) asOf.toEpochDay(), axis, releases);
        if (known.rows().isEmpty() && asOf != null) {
            throw AsOf.nothingKnown(
                    asOf,
                    LocalDate.ofEpochDay(Arrays.stream(versions.days).min().orElse(0)),
                    journal);
        }
        if (!fixed) {
            journal.info(
                    "revisions_read",
                    "The file holds several reports for a date, by " + times.name() + ". Each was read as "
                            + (totals ? "replacing the earlier ones" : "adding to the earlier ones") + ", to give "
                            + (asOf == null ? "the latest known counts." : "the counts known by " + asOf + "."));
        }
        return known;
    }

    /** Counts an exact copy of a row once. Two different totals in one report cannot both be right. */
    private void settleCopies(Versions versions, Column column, boolean totals, Journal journal) {
        int copies = 0;
        for (int at = versions.rows.length - 1; at > 0 && times.cells().isEmpty(); at--) {
            int row = versions.rows[at];
            int before = versions.rows[at - 1];
            if (keys.key(row) != keys.key(before)
                    || times.order(row) != times.order(before)
                    || Double.isNaN(versions.values[at] + versions.values[at - 1])) {
                continue;
            }
            if (versions.values[at] == versions.values[at - 1]) {
                copies++;
                if (!Choices.SUM.equals(journal.chosen(Choices.ROWS + "repeated"))) {
                    versions.values[at] = Double.NaN;
                }
            } else if (totals) {
                throw journal.fail(
                        "rows_conflict",
                        "Lines " + table.line(before) + " and " + table.line(row) + " hold the same date and "
                                + times.name() + ", with different values in column " + column.name()
                                + ". Remove one, or add a column that says how they differ.");
            }
        }
        if (copies > 0 && !totals) {
            String choice = journal.decide(
                    Choices.ROWS + "repeated",
                    "Rows of the same date",
                    Decision.labelled("once", "Count once", Choices.SUM, "Add up"),
                    "once");
            journal.info(
                    "rows_repeated",
                    Prose.count(copies, "repeated row") + " with the same date, report and value "
                            + (choice.equals(Choices.SUM) ? "added up." : "counted only once."));
        }
    }

    /** Decides from all places' rows. A column with too few counts to show it follows the other columns of counts. */
    private boolean areTotals(Column column, boolean counts, Journal journal) {
        String guess = journal.chosen(Choices.REPORTS) != null
                ? null
                : Stream.concat(
                                Stream.of(column),
                                numbers.stream()
                                        .filter(other -> times.cells().isEmpty()
                                                && EnumSet.range(Quantity.CASES, Quantity.TESTS)
                                                        .contains(Quantity.of(other.header())))
                                        .limit(5))
                        .map(some -> evidence.computeIfAbsent(
                                some,
                                key -> read(some, axis.rows(), counts, false, journal)
                                        .evidence()))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .orElse(null);
        return journal.decide(
                        Choices.REPORTS,
                        "A later report",
                        KINDS,
                        guess,
                        "The file holds several reports for a date, by " + times.name()
                                + ". The values do not show whether a later one adds to the count (changes) or"
                                + " replaces it (totals).")
                .equals(Versions.TOTALS);
    }

    private Versions read(Column column, BitSet selected, boolean counts, boolean strict, Journal journal) {
        int[] rows = selected.stream().toArray();
        List<double[]> cells = new ArrayList<>();
        for (Column part : times.cells().isEmpty() ? List.of(column) : times.cells()) {
            Numbers reader = new Numbers(table, part, counts, journal);
            double[] values = new double[rows.length];
            int[] next = {0};
            part.scan(selected, (row, cell) -> {
                values[next[0]++] = reader.value(strict ? reader.read(row, cell) : NumberText.parse(cell));
                return true;
            });
            cells.add(values);
        }
        return new Versions(rows, cells, times, keys);
    }
}
