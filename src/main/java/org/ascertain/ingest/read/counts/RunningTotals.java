package org.ascertain.ingest.read.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.read.Measure;
import org.ascertain.ingest.read.rows.PeriodValues;
import org.ascertain.ingest.read.time.Periods;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.DayStatus;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/** Recognises cumulative counts, and turns them into new ones. */
public final class RunningTotals {
    private static final Map<String, String> KINDS =
            Decision.labelled("new", "New in each period", "cumulative", "Running total");

    /** The most weeks for which an epidemic is taken to climb. */
    private static final int LONGEST_CLIMB = 40;

    private RunningTotals() {}

    /**
     * Decides whether the values are running totals, from the header and from how often they fall, for this place or
     * for the file's others.
     */
    static boolean decide(
            Measure measure,
            String name,
            Header header,
            PeriodValues points,
            boolean daily,
            BooleanSupplier othersAccumulate,
            Journal journal) {
        double[] published = withoutDropouts(points.knownValues().toArray());
        // With fewer than two rises, a drop is a change of level and must not be mended as a restart.
        double[] values = rises(published) < 2 ? published : TotalSlips.mended(published);
        int rises = rises(values);
        boolean climbs = climbs(values);
        int enough = daily ? 10 : 20;
        String guess = "new";
        if (header.has(Word.CUMULATIVE) && !header.has(Word.NEW)) {
            guess = climbs || falls(values) <= 0.25 * values.length ? "cumulative" : null;
        } else if (!header.has(Word.NEW, Word.ROLLING, Word.AVERAGE)) {
            guess = values.length > enough && falls(values) <= 0.25 * values.length && othersAccumulate.getAsBoolean()
                    ? "cumulative"
                    : !daily && isClimb(values)
                            ? climbing(values, header.has(Word.TOTAL) && header.has(Word.CASES, Word.DEATHS))
                            : unaided(values, header.has(Word.TOTAL), enough);
        }
        String doubt = "Column " + name
                + (header.has(Word.CUMULATIVE)
                        ? " is named as a running total, but often falls."
                        : " hardly ever falls, so it could hold running totals or new counts.");
        boolean cumulative = journal.decide(measure.countsKey(), measure.label() + " are", KINDS, guess, doubt)
                .equals("cumulative");
        if (cumulative) {
            journal.info("running_total", name + " was read as a running total, and the differences were taken.");
        } else if (climbs && rises >= 3 && !header.has(Word.NEW) && journal.chosen(measure.countsKey()) == null) {
            journal.warn(
                    "rising_counts",
                    name + " only ever rises, but was read as new counts. If it is a running total, say so ("
                            + measure.countsKey() + ": cumulative).");
        }
        return cumulative;
    }

    /**
     * Whether these weeks look like one epidemic's climb: a season at most, and far steeper in its second half. It must
     * also dip twice or start from a baseline, whereas a running total starts with about one step.
     */
    private static boolean isClimb(double[] values) {
        if (values.length <= 10 || values.length > LONGEST_CLIMB) {
            return false;
        }
        double middle = values[values.length / 2];
        return values[values.length - 1] - middle > 1.5 * (middle - values[0])
                && (falls(values) >= 2 || values[0] > 2 * (values[3] - values[0]) / 3);
    }

    /** New counts dip now and then as they climb, which a running total does not. Twenty rises without a dip are in doubt. */
    private static @Nullable String climbing(double[] values, boolean namedTotal) {
        return falls(values) == 0 && (namedTotal || rises(values) >= 20) ? null : "new";
    }

    /**
     * Guesses "new" or "cumulative" from the values alone; null if they could be a growing epidemic or a running total.
     */
    private static @Nullable String unaided(double[] values, boolean namedTotal, int enough) {
        int rises = rises(values);
        if (!climbs(values)) {
            boolean nearly = rises >= 20
                    && falls(values) <= 0.4 * rises
                    && lost(values) <= 0.2 * (values[values.length - 1] - values[0]);
            return nearly ? null : "new";
        }
        if ((namedTotal && rises >= 2) || (rises >= enough && bends(values, -1))) {
            return "cumulative";
        }
        boolean unsure = values.length > 10 && rises > 0 && (bends(values, 1) || bends(values, -1));
        return unsure ? null : "new";
    }

    /** Whether the values rise with no more than small or rare revisions. */
    public static boolean climbs(double[] values) {
        if (values.length < 2) {
            return false;
        }
        double gain = values[values.length - 1] - values[0];
        double lost = lost(values);
        int rises = rises(values);
        return gain > 0
                && ((falls(values) <= 0.12 * rises && lost <= 0.05 * gain)
                        || (falls(values) <= 0.03 * rises && lost <= 0.5 * gain));
    }

    private static double lost(double[] values) {
        double lost = 0;
        for (int i = 1; i < values.length; i++) {
            lost += Math.max(0, values[i - 1] - values[i]);
        }
        return lost;
    }

    private static int rises(double[] values) {
        return steps(values, 1);
    }

    private static int falls(double[] values) {
        return steps(values, -1);
    }

    private static int steps(double[] values, int sign) {
        int count = 0;
        for (int i = 1; i < values.length; i++) {
            count += sign * (values[i] - values[i - 1]) > 0 ? 1 : 0;
        }
        return count;
    }

    /** Whether some step is clearly smaller (-1) or larger (1) than the one before it. */
    private static boolean bends(double[] values, int sign) {
        return IntStream.range(2, values.length)
                .anyMatch(i -> sign * (values[i] - 2 * values[i - 1] + values[i - 2]) > 1);
    }

    /**
     * Removes the zeros amid a running total, which mean "no report". If there are many, the values are probably not a
     * running total, and are returned unchanged.
     */
    private static double[] withoutDropouts(double[] values) {
        double[] started = Arrays.stream(values).dropWhile(value -> value == 0).toArray();
        double[] nonZero = Arrays.stream(started).filter(value -> value != 0).toArray();
        return started.length - nonZero.length > Math.max(1, 0.1 * started.length)
                ? values
                : DoubleStream.concat(Arrays.stream(values).takeWhile(value -> value == 0), Arrays.stream(nonZero))
                        .toArray();
    }

    /** Converts running totals to daily counts. Each difference is spread over the days since the last known total. */
    static DailySeries differences(String name, List<Periods.Entry> entries, Journal journal) {
        DateRange all = Periods.span(entries);
        DailySeries.Builder series = new DailySeries.Builder(all);
        List<Periods.Entry> known = known(entries);
        if (known.size()
                < entries.stream().filter(entry -> !Double.isNaN(entry.value())).count()) {
            journal.info("zeros_in_total", name + ": zeros amid the running total were read as days without a report.");
        }
        known = TotalSlips.mended(name, known, journal);
        double nextSteps = 0;
        for (int i = 1; i < known.size(); i++) {
            Periods.Entry before = known.get(i - 1);
            Periods.Entry entry = known.get(i);
            series.spread(
                    all.indexOf(before.days().to()) + 1,
                    all.indexOf(entry.days().to()),
                    entry.value() - before.value(),
                    entry.status().worse(before.status()));
            nextSteps = i <= 7
                    ? Math.max(
                            nextSteps,
                            (entry.value() - before.value())
                                    * known.get(0).days().days()
                                    / (all.indexOf(entry.days().to())
                                            - all.indexOf(before.days().to())))
                    : nextSteps;
        }
        Periods.Entry first = known.get(0);
        if (first.value() <= 2 * nextSteps) {
            series.spread(
                    all.indexOf(first.days().from()),
                    all.indexOf(first.days().to()),
                    first.value(),
                    first.value() == 0 ? first.status() : DayStatus.FILLED);
            if (first.value() != 0) {
                journal.info(
                        "first_total_used",
                        name + ": the first total, " + Prose.number(first.value())
                                + ", is small enough to be the count for " + first.days() + ", and was used as that.");
            }
        } else {
            journal.info(
                    "first_total_unknown",
                    name + ": the first total, " + Prose.number(first.value())
                            + ", includes earlier days, so the count for " + first.days() + " is unknown.");
        }
        return series.build();
    }

    /**
     * Fills the missing days between two running totals with an even share of what the known days leave unexplained.
     * Returns the series unchanged if it disagrees with the totals where it has no gaps.
     */
    static DailySeries fillGaps(DailySeries daily, List<Periods.Entry> totals) {
        List<Periods.Entry> known = known(totals);
        DateRange all = daily.range().span(Periods.span(totals));
        DailySeries series = daily.over(all);
        DailySeries.Builder filled = series.toBuilder();
        int agreement = 0;
        for (int i = 1; i < known.size(); i++) {
            int[] days = IntStream.rangeClosed(
                            all.indexOf(known.get(i - 1).days().to()) + 1,
                            all.indexOf(known.get(i).days().to()))
                    .toArray();
            int[] gaps = Arrays.stream(days).filter(day -> !series.known(day)).toArray();
            double step = known.get(i).value() - known.get(i - 1).value();
            double left = step
                    - Arrays.stream(days)
                            .filter(series::known)
                            .mapToDouble(series::value)
                            .sum();
            if (gaps.length == 0) {
                agreement += Math.abs(left) <= 0.05 * Math.abs(step) ? 1 : -2;
            }
            for (int day : left >= 0 ? gaps : new int[0]) {
                filled.set(day, left / gaps.length, DayStatus.FILLED);
            }
        }
        return agreement >= 0 ? filled.build() : daily;
    }

    private static List<Periods.Entry> known(List<Periods.Entry> entries) {
        List<Periods.Entry> known = new ArrayList<>();
        for (Periods.Entry entry : entries) {
            boolean dropout = entry.value() == 0
                    && !known.isEmpty()
                    && known.get(known.size() - 1).value() > 0;
            if (!Double.isNaN(entry.value()) && !dropout) {
                known.add(entry);
            }
        }
        return known;
    }
}
