package org.ascertain.ingest.read.time;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.DateText;
import org.ascertain.series.Prose;

/** Repairs dates whose day and month a spreadsheet swapped. That only happens to days up to the 12th of a month. */
final class SwappedDates {
    private static final int FEWEST_DATES = 8;
    private static final Map<String, String> OPTIONS =
            Decision.labelled("repair", "Swap day and month back", "keep", "Keep as written");

    private SwappedDates() {}

    /**
     * Returns the corrected date for each swapped cell; empty if none seem swapped or the user keeps them as written.
     *
     * @param read the column's days as written, in the order of the file
     */
    static Map<DateText, LocalDate> repairs(String column, Map<DateText, LocalDate> read, Journal journal) {
        if (read.size() < FEWEST_DATES || read.values().stream().noneMatch(date -> date.getDayOfMonth() > 12)) {
            return Map.of();
        }
        // First try swapping only unambiguous dates: the spreadsheet may have left the cells stored as text alone.
        for (boolean textToo : List.of(false, true)) {
            Map<DateText, LocalDate> repairs = new LinkedHashMap<>();
            read.forEach((text, date) -> {
                if (date.getDayOfMonth() <= 12
                        && date.getDayOfMonth() != date.getMonthValue()
                        && (textToo || text.kind() == DateText.Kind.DAY)) {
                    repairs.put(text, LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()));
                }
            });
            long[] before =
                    read.values().stream().mapToLong(LocalDate::toEpochDay).toArray();
            long[] after = read.entrySet().stream()
                    .mapToLong(entry -> repairs.getOrDefault(entry.getKey(), entry.getValue())
                            .toEpochDay())
                    .toArray();
            if (!repairs.isEmpty() && isBetter(before, after)) {
                boolean repair = journal.decide(Choices.DATE_SWAP, "Swapped dates", OPTIONS, "repair")
                        .equals("repair");
                DateText example = repairs.keySet().iterator().next();
                journal.warn(
                        "dates_swapped",
                        "Column " + column + ": day and month seem swapped in "
                                + Prose.count(repairs.size(), "date") + ", a common spreadsheet error: "
                                + read.get(example) + " should probably be " + repairs.get(example) + ". "
                                + (repair
                                        ? "They were swapped back. To undo this, keep them as written (dateSwap: keep)."
                                        : "They were kept as written."));
                return repair ? repairs : Map.of();
            }
        }
        return Map.of();
    }

    /** Whether the swap makes a regular series, and either puts the rows in order or closes the gaps. */
    private static boolean isBetter(long[] before, long[] after) {
        long odd = oddGaps(after);
        if (3 * odd > after.length
                || span(after) > span(before)
                || odd > oddGaps(before)
                || Arrays.stream(after).distinct().count()
                        < Arrays.stream(before).distinct().count()) {
            return false;
        }
        boolean ordered = path(after) == span(after) && path(before) > span(before);
        return ordered || (odd == 0 && oddGaps(before) >= 3 && span(after) < span(before));
    }

    /** The number of gaps between neighbouring dates that differ from the usual one. */
    private static long oddGaps(long[] days) {
        long[] sorted = Arrays.stream(days).distinct().sorted().toArray();
        Map<Long, Integer> gaps = new HashMap<>();
        for (int i = 1; i < sorted.length; i++) {
            gaps.merge(sorted[i] - sorted[i - 1], 1, Integer::sum);
        }
        return sorted.length - 1L - gaps.values().stream().max(Integer::compare).orElse(0);
    }

    /** Returns the sum of the distances between consecutive dates. It equals their span only if they are sorted. */
    private static long path(long[] days) {
        return IntStream.range(1, days.length)
                .mapToLong(i -> Math.abs(days[i] - days[i - 1]))
                .sum();
    }

    private static long span(long[] days) {
        LongSummaryStatistics all = Arrays.stream(days).summaryStatistics();
        return all.getMax() - all.getMin();
    }
}
