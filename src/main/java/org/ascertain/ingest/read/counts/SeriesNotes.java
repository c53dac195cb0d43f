package org.ascertain.ingest.read.counts;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.ascertain.ingest.Journal;
import org.ascertain.series.CatchUps;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DayStatus;
import org.ascertain.series.Note;

/** Notes what a finished series lacks, or what looks wrong in it. It changes nothing. */
final class SeriesNotes {
    private SeriesNotes() {}

    static void note(String name, DailySeries whole, Journal journal) {
        DailySeries series = whole.over(whole.knownRange().orElse(whole.range()));
        for (DayStatus status : List.of(DayStatus.SPREAD, DayStatus.FILLED, DayStatus.MISSING)) {
            List<LocalDate> days = series.daysWith(status);
            if (!days.isEmpty()) {
                Note note = switch (status) {
                    case SPREAD -> Note.info("days_spread", name + ", spread from a longer period: ");
                    case FILLED -> Note.info("days_filled", name + ", filled in: ");
                    default -> Note.info("days_missing", name + ", missing (unknown, not zero): ");
                };
                journal.note(note.on(days, ".").naming(name));
            }
        }
        List<LocalDate> negative = series.daysWhere(day -> series.value(day) < 0);
        if (!negative.isEmpty()) {
            journal.note(Note.info("negative_counts", name + " is negative on ")
                    .on(negative, ", as after a revision.")
                    .naming(name));
        }
        List<LocalDate> madeUp = CatchUps.emptyDays(CatchUps.in(series));
        List<LocalDate> late =
                madeUp.stream().filter(day -> series.value(day) == 0).toList();
        if (!late.isEmpty()) {
            journal.note(Note.info("late_reports", name + " is published as zero on ")
                    .on(late, ", whose counts seem to come with the next report.")
                    .naming(name));
        }
        List<LocalDate> silent = series.daysWhere(day -> series.value(day) == 0
                && busy(series, day, -1)
                && busy(series, day, 1)
                && !late.contains(series.range().day(day)));
        if (!silent.isEmpty()) {
            journal.note(Note.warning("zeros_kept", name + " is zero between large counts on ")
                    .on(
                            silent,
                            ". That probably means no report. The zeros were kept. To spread the next report over them, check how the file was read, and change what each value covers.")
                    .naming(name));
        }
        int complete = series.size();
        while (complete > series.size() - 5 && isLow(series, complete - 1)) {
            complete--;
        }
        if (complete < series.size()) {
            journal.note(Note.warning(
                            "recent_days_incomplete",
                            name + " looks incomplete from " + series.range().day(complete)
                                    + ": it is under half of the weeks before.")
                    .during(series.range().day(complete), series.range().to())
                    .naming(name));
        }
    }

    /** Whether the nearest count within three days on one side is large. */
    private static boolean busy(DailySeries series, int day, int direction) {
        return IntStream.rangeClosed(1, 3)
                        .mapToDouble(step -> series.value(day + step * direction))
                        .filter(value -> value > 0)
                        .findFirst()
                        .orElse(0)
                >= 50;
    }

    private static boolean isLow(DailySeries series, int day) {
        double usual = Math.min(series.value(day - 7), series.value(day - 14));
        return usual >= 20 && series.value(day) < usual / 2;
    }
}
