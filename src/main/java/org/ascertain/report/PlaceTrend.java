package org.ascertain.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.ResultTable;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.answer.Answer;
import org.ascertain.analysis.disease.Pathogen;
import org.ascertain.analysis.trend.Trend;
import org.ascertain.analysis.wording.Caption;
import org.ascertain.analysis.wording.Wording;
import org.ascertain.estimate.trend.Direction;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/** One place's cases, tests and trend, none of which needs a population. */
record PlaceTrend(Inputs inputs, Answer answer, Trend trend) {
    static final String NO_ESTIMATE = "No plausible number of infections follows from these files";

    static PlaceTrend of(Inputs inputs, Answer answer, Settings settings) {
        return new PlaceTrend(inputs, answer, answer.trend(inputs, settings));
    }

    DateRange window() {
        return trend.window();
    }

    DailySeries cases() {
        return inputs.cases().over(window());
    }

    DailySeries tests() {
        return inputs.allTests(window());
    }

    /** Smooths cases and tests before dividing, so that days with few tests count for little. */
    DailySeries positivity(Drawing display) {
        Inputs expected = trend.late().expected();
        return display.smoothing()
                .counts(expected.cases().over(window()))
                .with(display.smoothing().counts(expected.allTests(window())), PlaceTrend::share);
    }

    /** The positivity of the last complete week; NaN if it is unknown. */
    double latestPositivity() {
        DateRange week = new DateRange(lastDay().minusDays(6), lastDay());
        Inputs expected = trend.late().expected();
        DailySeries cases = expected.cases().over(window()).over(week);
        DailySeries tests = expected.allTests(week);
        return share(
                cases.with(tests, (count, all) -> count).total(),
                tests.with(cases, (all, count) -> all).total());
    }

    String latestShare() {
        return Double.isNaN(latestPositivity()) ? "Unknown" : Prose.roughPercent(latestPositivity());
    }

    private String lastWeek() {
        return "the week to " + lastDay();
    }

    /** Such as "Influenza is rising: 14% of tests were positive in the week to 2024-12-21". */
    String headline() {
        Direction verdict = trend.verdict();
        boolean named = !disease().equals(Pathogen.OTHER);
        String noun = named ? disease().noun() : "the disease";
        String finding = verdict.isClear()
                ? (named ? disease().name() : "The disease") + " is " + verdict.label()
                : verdict == Direction.UNCLEAR
                        ? "No clear change in " + noun
                        : "Cannot tell whether " + noun + " is rising or falling";
        return Double.isNaN(latestPositivity())
                ? finding
                : finding + ": " + latestShare() + " of " + (answer == Answer.POSITIVITY ? "sentinel swabs" : "tests")
                        + " were positive in " + lastWeek();
    }

    String name(@Nullable String place) {
        return Names.of(place == null ? Wording.usualName(inputs) : place, disease(), window());
    }

    String method() {
        return answer == Answer.POSITIVITY
                ? "The trend is that of positivity."
                : "Tests may follow illness or change for other reasons, so the trend is called clear only where cases and positivity agree.";
    }

    Caption caption() {
        return new Caption("", Caption.credit(String.join(", ", inputs.sources())), "");
    }

    List<Note> notes() {
        DailySeries excess = cases().with(tests(), (count, all) -> count - all);
        List<LocalDate> exceeding = excess.daysWhere(day -> excess.value(day) > 0);
        List<Note> notes = new ArrayList<>();
        if (!exceeding.isEmpty()) {
            notes.add(
                    Note.warning(
                            "cases_exceed_tests",
                            "Cases exceed tests on " + Prose.days(exceeding)
                                    + ", so positivity is left out there. Check that the files cover the same place and the same kinds of test."));
        }
        inputs.notes().forEach(note -> note.within(window()).ifPresent(notes::add));
        notes.addAll(trend.late().notes(window()));
        return notes;
    }

    ResultTable table() {
        return trend.addTo(ResultTable.daily(window())
                        .add("reported", cases())
                        .add("tests", tests())
                        .add("positivity", cases().with(tests(), PlaceTrend::share))
                        .addStatus("reported_status", cases())
                        .addStatus("tests_status", tests()))
                .build();
    }

    private Pathogen disease() {
        return trend.allSettings().disease();
    }

    private LocalDate lastDay() {
        return trend.period().to();
    }

    /** More cases than tests are no share. */
    private static double share(double cases, double tests) {
        return tests > 0 && cases <= tests ? cases / tests : Double.NaN;
    }
}
