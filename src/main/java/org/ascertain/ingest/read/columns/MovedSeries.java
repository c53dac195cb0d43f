package org.ascertain.ingest.read.columns;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.read.Measure;
import org.ascertain.ingest.read.time.TimeAxis;

/** Follows a series that stops in one column and goes on in others, as when a case definition changes. */
record MovedSeries(TimeAxis axis, BitSet rows, Measure measure, Journal journal) {
    /** The most days between one column's last count and the next one's first. */
    private static final int HANDOVER = 31;

    /** The first and last days on which a column is above zero, and its values then. */
    private record Extent(Candidate source, LocalDate from, LocalDate to, double first, double last) {}

    /**
     * Returns the column with those that carry on its running total, or alone if none follows it. Asks if others follow
     * it and nothing shows that they are the same series.
     */
    List<Candidate> follow(Candidate best, List<Candidate> ranked, Map<String, String> options) {
        List<Candidate> others = ranked.stream()
                .filter(other -> !other.equals(best)
                        && other.header().has(Word.CUMULATIVE) == best.header().has(Word.CUMULATIVE)
                        && !other.header().has(Word.AVERAGE, Word.ROLLING)
                        && Quantity.perPeople(other.header()) == 0
                        && (measure != Measure.TESTS || other.quantity() == best.quantity()))
                .toList();
        Extent old = others.isEmpty() ? null : extent(best).orElse(null);
        if (old == null || !old.to.isBefore(day(axis.periods().size() - 1))) {
            return List.of(best);
        }
        List<Extent> later = others.stream()
                .flatMap(other -> extent(other).stream())
                .filter(next ->
                        next.from.isAfter(old.from) && days(next.from, old.to) <= HANDOVER && days(old.to, next.to) > 7)
                .toList();
        if (later.stream().noneMatch(next -> days(old.to, next.from) <= HANDOVER)) {
            return List.of(best);
        }
        List<Candidate> successors = later.stream().map(Extent::source).toList();
        List<Candidate> whole =
                Stream.concat(Stream.of(best), successors.stream()).toList();
        boolean apart = later.stream().allMatch(next -> next.from.isAfter(old.to));
        String moved = best.name() + " has no counts after " + old.to + ", and later ones are in "
                + RivalColumns.joined(successors) + ".";
        if (apart && RivalColumns.areKinds(successors) && later.stream().anyMatch(next -> carriesOn(old, next))) {
            journal.warn("series_moved", moved + " They continue its running total, so all were read as one series.");
            return whole;
        }
        List<String> offered = new ArrayList<>(apart ? List.of(RivalColumns.joined(whole)) : List.of());
        offered.add(RivalColumns.joined(successors));
        offered.addAll(options.keySet());
        throw journal.ask(
                measure.columnKey(), measure.label(), Decision.named(offered), moved + " They may be one series.");
    }

    private static boolean carriesOn(Extent old, Extent next) {
        return old.last > 10 * old.first
                && next.first >= old.last
                && next.first <= 1.02 * old.last
                && next.last > next.first;
    }

    private Optional<Extent> extent(Candidate source) {
        int[] periods = {Integer.MAX_VALUE, -1};
        double[] values = new double[2];
        source.column().scan(source.rows(rows), (row, cell) -> {
            int period = axis.period(row);
            double value = period < periods[0] || period > periods[1] ? Candidate.rough(cell) : 0;
            if (value > 0 && period < periods[0]) {
                periods[0] = period;
                values[0] = value;
            }
            if (value > 0 && period > periods[1]) {
                periods[1] = period;
                values[1] = value;
            }
            return periods[1] < axis.periods().size() - 1 || periods[0] > 0;
        });
        return periods[1] < 0
                ? Optional.empty()
                : Optional.of(new Extent(source, day(periods[0]), day(periods[1]), values[0], values[1]));
    }

    private LocalDate day(int period) {
        return axis.periods().get(period).to();
    }

    private static long days(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to);
    }
}
