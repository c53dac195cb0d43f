package org.ascertain.ingest.read.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.read.time.TimeAxis;
import org.ascertain.ingest.table.Column;
import org.ascertain.series.DateRange;
import org.ascertain.series.Prose;

/**
 * Adds up groups that lack counts on some dates. Such a group had nothing to count, or goes on under another name, or
 * did not report.
 */
final class AbsentRows {
    private static final String KEY = Choices.ROWS + "absent";
    private static final String ZERO = "zero";
    private static final String MISSING = "missing";

    /** A group that reports so many periods in a row, each with a large count, does not fall to zero unannounced. */
    private static final int STEADY_PERIODS = 6;

    private static final int LARGE = 20;

    private final TimeAxis axis;
    private final Column column;
    private final Journal journal;
    private final Map<String, String> stopped = new LinkedHashMap<>();
    private final Set<String> skipped = new LinkedHashSet<>();
    private boolean zero;

    AbsentRows(TimeAxis axis, Column column, Journal journal) {
        this.axis = axis;
        this.column = column;
        this.journal = journal;
    }

    /**
     * Decides whether a group's absent rows and empty cells are zeros.
     *
     * @param rows the table's rows that are added up
     * @param values their counts
     * @param groups for each, an id that the rows with the same labels share
     */
    boolean settle(int[] rows, double[] values, Supplier<int[]> groups) {
        boolean stopAtOne = OmittedZeros.stopAtOne(values);
        boolean chosen = journal.chosen(KEY) != null;
        if (!chosen && !stopAtOne && Arrays.stream(values).anyMatch(value -> value == 0)) {
            return false;
        }
        OmittedZeros evidence = weigh(rows, values, groups.get());
        boolean running = column.header().has(Word.CUMULATIVE) || evidence.accumulates();
        boolean sparse = stopAtOne && evidence.gapsAreAmongSmallCounts();
        if (chosen || (!running && (sparse || evidence.gapsAreUsual()) && !periodsOverlap())) {
            decide(sparse);
        }
        return zero;
    }

    /** Gives a single place a zero wherever it has no row but others have, if the whole file leaves its zeros out. */
    void fill(PeriodValues place) {
        int size = place.values.length;
        if (place.present.cardinality() == size) {
            return;
        }
        if (journal.chosen(KEY) == null) {
            int[] known = IntStream.range(0, size).filter(place::known).toArray();
            double[] values = place.knownValues().toArray();
            OmittedZeros evidence = new OmittedZeros();
            evidence.add(known, values, size);
            if (!OmittedZeros.stopAtOne(values)
                    || !evidence.gapsAreAmongSmallCounts()
                    || evidence.accumulates()
                    || abruptGap(place, everyPeriod(size)).isPresent()
                    || periodsOverlap()
                    || !OmittedZeros.neverWritten(column, axis.rows())) {
                return;
            }
        }
        decide(true);
        if (zero) {
            place.withZeros(everyPeriod(size).present);
        }
    }

    private static PeriodValues everyPeriod(int size) {
        PeriodValues zeros = new PeriodValues(size);
        IntStream.range(0, size).forEach(period -> zeros.add(period, 0));
        return zeros;
    }

    private void decide(boolean sparse) {
        zero = journal.decide(
                        KEY,
                        "A place or group without a count",
                        Decision.labelled(ZERO, "Had none", MISSING, "Did not report"),
                        sparse ? ZERO : null,
                        "Places or groups often have no count in column " + column.name()
                                + ", and it never holds a zero. A gap may mean zero, or a missing report.")
                .equals(ZERO);
        if (zero) {
            journal.info(
                    "absent_rows_zero",
                    column.name() + ": a place or group without a count on a date was taken to have had none"
                            + (sparse ? ", since the file leaves its zeros out." : "."));
        }
    }

    private OmittedZeros weigh(int[] rows, double[] values, int[] groups) {
        int size = axis.periods().size();
        BitSet used = new BitSet();
        Arrays.stream(rows).forEach(row -> used.set(axis.period(row)));
        // Periods in which none of these rows falls say nothing about any one group.
        int[] rank = new int[size + 1];
        IntStream.range(0, size).forEach(period -> rank[period + 1] = rank[period] + (used.get(period) ? 1 : 0));
        long[] order = IntStream.range(0, rows.length)
                .filter(at -> !Double.isNaN(values[at]))
                .mapToLong(at -> ((long) groups[at] * size + rank[axis.period(rows[at])]) * rows.length + at)
                .sorted()
                .toArray();
        OmittedZeros evidence = new OmittedZeros();
        for (int start = 0, end = 0; start < order.length; start = end) {
            while (end < order.length && order[end] / rows.length / size == order[start] / rows.length / size) {
                end++;
            }
            evidence.add(
                    Arrays.stream(order, start, end)
                            .mapToInt(key -> (int) (key / rows.length % size))
                            .toArray(),
                    Arrays.stream(order, start, end)
                            .mapToDouble(key -> values[(int) (key % rows.length)])
                            .toArray(),
                    rank[size]);
        }
        return evidence;
    }

    private boolean periodsOverlap() {
        List<DateRange> periods = axis.periods();
        return IntStream.range(1, periods.size())
                .anyMatch(at ->
                        periods.get(at).from().isBefore(periods.get(at - 1).to()));
    }

    /** Adds up the groups of one column, given by their labels. */
    PeriodValues sum(Column dimension, Map<String, PeriodValues> parts) {
        PeriodValues known = PeriodValues.sumOfKnown(parts.values());
        // Zeros are put in place, so each group's first and last rows are compared beforehand.
        Set<String> succeeded = succeeded(parts, known.present);
        List<PeriodValues> added = new ArrayList<>();
        boolean told = journal.chosen(KEY) != null;
        parts.forEach((label, part) -> {
            int end = part.present.length();
            boolean ends = end > 0 && end < known.present.length() && part.known(end - 1);
            if (zero && (told || !isSteady(part))) {
                abruptGap(part, known).ifPresent(gap -> skipped.add(Prose.quote(label) + " after " + lastDay(gap)));
                added.add(part.withZeros(known.present));
            } else if (succeeded.contains(label)) {
                BitSet later = (BitSet) known.present.clone();
                later.clear(0, end);
                added.add(part.withZeros(later));
                journal.info(
                        "group_renamed",
                        "Column " + dimension.name() + ": " + Prose.quote(label) + " ends on " + lastDay(end)
                                + ", just as another label with similar counts begins. It was taken to have been renamed.");
            } else {
                added.add(part);
                if (ends && part.values[end - 1] >= Math.max(10, 0.05 * known.values[end - 1])) {
                    stopped.putIfAbsent(label, lastDay(end));
                }
            }
        });
        return PeriodValues.sum(added);
    }

    /** Marks the result if zeros were left out, and warns of sizeable groups whose absence it rests on. */
    void finish(PeriodValues result) {
        result.zerosOmitted = zero;
        if (!skipped.isEmpty()) {
            journal.warn(
                    "large_group_zero",
                    column.name() + " has no count for " + Prose.list(skipped)
                            + ". That was read as zero, like the file's other gaps, but after such large counts a report may be missing.");
        }
        if (!stopped.isEmpty()) {
            List<String> groups = stopped.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.naturalOrder()))
                    .map(group -> Prose.quote(group.getKey()) + " after " + group.getValue())
                    .toList();
            journal.warn(
                    "group_stopped",
                    column.name() + " has no rows for " + Prose.list(groups)
                            + ", while the others go on. Later sums are unknown or too low. Choose one place or group, or end the period there.");
        }
    }

    private String lastDay(int end) {
        return axis.periods().get(end - 1).to().toString();
    }

    /** The first period that a group lacks straight after a run of counts that are large, also beside the sum. */
    private static OptionalInt abruptGap(PeriodValues part, PeriodValues sum) {
        return part.present.stream()
                .filter(last -> last >= STEADY_PERIODS - 1
                        && !part.present.get(last + 1)
                        && sum.present.get(last + 1)
                        && part.values[last] >= 0.05 * sum.values[last]
                        && IntStream.range(0, STEADY_PERIODS).allMatch(back -> part.values[last - back] >= LARGE))
                .map(last -> last + 1)
                .findFirst();
    }

    /** Whether the rows of a group are a nearly unbroken run of large counts. */
    private static boolean isSteady(PeriodValues part) {
        int count = part.present.cardinality();
        return count >= STEADY_PERIODS
                && count >= 0.9 * (part.present.length() - part.present.nextSetBit(0))
                && part.knownValues().allMatch(value -> value >= LARGE);
    }

    /** Returns the labels that end just before others begin, where those are together about as large. */
    private static Set<String> succeeded(Map<String, PeriodValues> parts, BitSet periods) {
        Map<Integer, Double> ended = new HashMap<>();
        Map<Integer, Double> begun = new HashMap<>();
        Map<String, Integer> following = new HashMap<>();
        parts.forEach((label, part) -> {
            int first = part.present.nextSetBit(0);
            int last = part.present.length() - 1;
            if (first >= 0 && part.known(first)) {
                begun.merge(first, part.values[first], Double::sum);
            }
            if (last >= 0 && part.values[last] >= LARGE / 2.0) {
                following.put(label, periods.nextSetBit(last + 1));
                ended.merge(periods.nextSetBit(last + 1), part.values[last], Double::sum);
            }
        });
        following.values().removeIf(next -> {
            double ratio = begun.getOrDefault(next, 0.0) / ended.getOrDefault(next, 1.0);
            return ratio < 0.5 || ratio > 2;
        });
        return following.keySet();
    }
}
