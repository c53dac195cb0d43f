package org.ascertain.ingest.read.counts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.read.time.Periods;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;

/** Repairs two faults in running totals: a mistyped value, and a restart from zero. */
final class TotalSlips {
    private static final int FEWEST_TO_GUESS = 8;

    private TotalSlips() {}

    /**
     * Returns the values without typos and continued across restarts, if a few such repairs make them climb steadily.
     * Otherwise returns them unchanged.
     */
    static double[] mended(double[] values) {
        double[] kept = IntStream.range(0, values.length)
                .filter(i -> !isTypo(values, i))
                .mapToDouble(i -> values[i])
                .toArray();
        double[] mended = kept.clone();
        int restarts = 0;
        double carried = 0;
        for (int i = 1; i < kept.length; i++) {
            if (restarts(kept, i)) {
                restarts++;
                carried += kept[i - 1];
            }
            mended[i] += carried;
        }
        boolean few = values.length - kept.length <= 1 + values.length / 50 && restarts <= 1 + values.length / 12;
        return values.length >= FEWEST_TO_GUESS && few && RunningTotals.climbs(mended) ? mended : values;
    }

    /** Returns the totals without typos and continued across restarts. Each repair is noted in the journal. */
    static List<Periods.Entry> mended(String name, List<Periods.Entry> totals, Journal journal) {
        List<Periods.Entry> kept = withoutTypos(name, totals, journal);
        double[] values = kept.stream().mapToDouble(Periods.Entry::value).toArray();
        List<Periods.Entry> mended = new ArrayList<>();
        double carried = 0;
        for (int i = 0; i < values.length; i++) {
            Periods.Entry entry = kept.get(i);
            if (i > 0 && restarts(values, i)) {
                // A year of weeks may start some days before or after 1 January.
                boolean newYear = kept.get(i - 1).days().from().minusDays(7).getYear()
                        < entry.days().to().plusDays(3).getYear();
                if (newYear || (values[i - 1] >= Math.max(100, 10 * values[i]) && isOneStep(values, i))) {
                    carried += values[i - 1];
                    String text = name + ": the running total starts again from zero on "
                            + entry.days().from() + ", which was read as a restart.";
                    journal.note(Note.of(newYear ? Note.Level.INFO : Note.Level.WARNING, "total_restarts", text)
                            .during(entry.days().from(), entry.days().from()));
                }
            }
            mended.add(new Periods.Entry(entry.days(), entry.value() + carried, entry.status()));
        }
        return mended;
    }

    private static List<Periods.Entry> withoutTypos(String name, List<Periods.Entry> totals, Journal journal) {
        double[] values = totals.stream().mapToDouble(Periods.Entry::value).toArray();
        List<Periods.Entry> kept = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            LocalDate day = totals.get(i).days().to();
            boolean lastOpensYear = i == values.length - 1
                    && i > 0
                    && totals.get(i - 1).days().from().getYear() < day.getYear();
            if (isTypo(values, i) && !lastOpensYear) {
                journal.note(Note.warning(
                                "total_mistyped",
                                name + ": the total of " + Prose.number(values[i]) + " on " + day
                                        + " does not fit the totals around it. It was taken for a typing error and passed over.")
                        .during(day, day));
            } else {
                kept.add(totals.get(i));
            }
        }
        return kept;
    }

    /** Whether a value looks mistyped: it lies far outside its neighbours, which are in rising order without it. */
    private static boolean isTypo(double[] values, int i) {
        int last = values.length - 1;
        if (last < 4) {
            return false;
        }
        if (i == 0) {
            return values[0] > 2 * values[4] + 100
                    && values[1] <= values[2]
                    && values[2] <= values[3]
                    && !isOneStep(values, 1);
        }
        if (i == last) {
            return values[i - 1] > 2 * values[i] + 100
                    && values[i - 2] <= values[i - 1]
                    && values[i - 2] > 2 * values[i];
        }
        int from = Math.max(0, i - 2);
        int to = Math.min(last, i + 2);
        boolean ordered =
                values[from] <= values[i - 1] && values[i - 1] <= values[i + 1] && values[i + 1] <= values[to];
        double outside = Math.max(values[i] - values[i + 1], values[i - 1] - values[i]);
        return ordered && outside > Math.max(10, 3 * (values[to] - values[from]) / (to - from));
    }

    /** Whether the total falls to a small part of what it was, and goes on from there. */
    private static boolean restarts(double[] values, int i) {
        return values[i] >= 0
                && values[i] < 0.5 * values[i - 1]
                && (i == values.length - 1 || values[i + 1] >= values[i])
                && (values[i] <= 0.2 * values[i - 1] || isOneStep(values, i));
    }

    /** Whether a total is small enough to be the count of one period. */
    private static boolean isOneStep(double[] values, int i) {
        return IntStream.range(Math.max(1, i - 7), Math.min(values.length, i + 8))
                .anyMatch(other -> values[i] <= 3 * (values[other] - values[other - 1]));
    }
}
