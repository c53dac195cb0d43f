package org.ascertain.analysis.gathering;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.read.Measure;
import org.ascertain.ingest.read.Reading;
import org.ascertain.series.Backlog;
import org.ascertain.series.CatchUps;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.LevelShift;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.ascertain.series.Repairs;

/**
 * Repairs or flags reporting artefacts in a file's counts: days without a report, backlogs and steps in the level of
 * testing. The user can turn off each repair.
 */
public record ReportingAccidents(Measure measure, Reading reading, Journal journal) {
    /** Suffixes of the choice keys, which start with "cases" or "tests". */
    static final String GAPS = "Gaps";

    public static final String BACKLOG = "Backlog";
    public static final String BREAK = "Break";

    private static final String KEEP = "keep";
    private static final String SPREAD = "spread";
    private static final String OMIT = "omit";
    private static final String AS_PUBLISHED = "Keep as published";

    /** Returns the counts with the chosen repairs applied. */
    DailySeries repaired() {
        DailySeries series = Repairs.absorbRevisions(CatchUps.spread(reading.series(), catchUps()), journal::note);
        List<Backlog> backlogs = Backlog.in(series);
        DailySeries ordinary = treat(series, backlogs, OMIT);
        series = backlogs.isEmpty() ? series : treat(series, backlogs, decideOn(backlogs));
        return measure == Measure.TESTS
                ? withShifts(series, LevelShift.in(Repairs.interpolate(ordinary, Repairs.LONGEST_GAP)))
                : series;
    }

    /** Repairs the positives with the choices made for the tests, so that both stay on the same days. */
    DailySeries positives(DailySeries published) {
        DailySeries series = Repairs.absorbRevisions(CatchUps.spread(published, catchUps()), journal::note);
        String chosen = journal.chosen(measure.key() + BACKLOG);
        return chosen == null ? series : treat(series, Backlog.in(series), chosen.toLowerCase(Locale.ROOT));
    }

    private List<DateRange> catchUps() {
        List<DateRange> ranges = CatchUps.in(reading.series());
        if (ranges.isEmpty()) {
            return ranges;
        }
        String choice = journal.decide(
                measure.key() + GAPS,
                "Days without a report of " + measure.key(),
                Decision.labelled(SPREAD, "Spread the next report over them", KEEP, AS_PUBLISHED),
                journal.chosen(measure.periodKey()) == null ? SPREAD : KEEP);
        if (choice.equals(KEEP)) {
            return List.of();
        }
        List<LocalDate> empty = CatchUps.emptyDays(ranges);
        journal.note(Note.info("silent_days_spread", reading.column() + " has no report on ")
                .on(
                        empty,
                        ". The next report includes their counts, so it was spread evenly over those days and its own. The total is unchanged.")
                .naming(reading.column()));
        return ranges;
    }

    private String decideOn(List<Backlog> backlogs) {
        String key = measure.key() + BACKLOG;
        String choice = journal.decide(
                key,
                "Backlog of " + measure.key() + " on "
                        + (backlogs.size() == 1 ? backlogs.get(0).days().to() : Prose.count(backlogs.size(), "day")),
                Decision.labelled(KEEP, AS_PUBLISHED, SPREAD, "Spread it back", OMIT, "Leave it out"),
                KEEP);
        for (Backlog backlog : backlogs) {
            LocalDate day = backlog.days().to();
            String found = reading.column() + " has " + Prose.count(backlog.count()) + " on " + day + ", where about "
                    + Prose.roughly(backlog.usual()) + " is usual. ";
            Note note = switch (choice) {
                case SPREAD ->
                    Note.info(
                            "backlog_spread",
                            found + "The excess was spread over the days before, in proportion to their counts.");
                case OMIT -> Note.info("backlog_left_out", found + "The excess was left out.");
                default ->
                    Note.warning(
                            "backlog_kept",
                            found
                                    + "That looks like a backlog or a change in what is counted. It was kept. You can spread it back or leave it out ("
                                    + key + ").");
            };
            // Spreading also changes earlier days, so its note is not tied to a day and shows for any window.
            journal.note(
                    choice.equals(SPREAD)
                            ? note
                            : note.during(day, day)
                                    .marking(
                                            "Backlog of " + measure.key() + (choice.equals(OMIT) ? " left out" : "?")));
        }
        return choice;
    }

    private static DailySeries treat(DailySeries series, List<Backlog> backlogs, String choice) {
        DailySeries result = series;
        for (Backlog backlog : backlogs) {
            result = switch (choice) {
                case SPREAD -> backlog.spreadBackIn(result);
                case OMIT -> backlog.leftOutOf(result);
                default -> result;
            };
        }
        return result;
    }

    private DailySeries withShifts(DailySeries series, List<LevelShift> shifts) {
        if (shifts.isEmpty()) {
            return series;
        }
        String key = measure.key() + BREAK;
        String choice = journal.decide(
                key,
                "Tests before the step on "
                        + Prose.list(shifts.stream().map(LevelShift::day).toList()),
                Decision.labelled(KEEP, AS_PUBLISHED, "scale", "Scale to the new level", OMIT, "Leave them out"),
                KEEP);
        DailySeries result = series;
        for (LevelShift shift : shifts) {
            String found = reading.column() + " changes abruptly to " + Prose.significant(shift.factor(), 2)
                    + " times its level on " + shift.day() + ", and stays there. ";
            if (choice.equals(KEEP)) {
                journal.note(Note.warning(
                                "tests_redefined",
                                found
                                        + "If tests were redefined then, the estimates before and after cannot be compared. You can scale the earlier tests or leave them out ("
                                        + key + ").")
                        .during(shift.day(), shift.day())
                        .marking("Tests redefined?"));
            } else {
                result = choice.equals(OMIT) ? shift.onwards(result) : shift.levelled(result);
                journal.info(
                        "tests_redefined_repaired",
                        found + "The earlier tests were "
                                + (choice.equals(OMIT) ? "left out." : "scaled to the new level."));
            }
        }
        return result;
    }
}
