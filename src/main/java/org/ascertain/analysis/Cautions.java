package org.ascertain.analysis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.testing.TestingIntensity;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DayStatus;
import org.ascertain.series.Note;
import org.ascertain.series.Words;

/** Says in plain words where a correction should not be taken at face value. */
final class Cautions {
    /** Below this share of the finding owed to voluntary testing, the result is mostly the assumption. */
    private static final double LITTLE_TESTING = 0.15;

    private Cautions() {}

    static List<Note> about(TestingIntensity testing, DailySeries corrected, Settings settings, Inputs inputs) {
        List<Note> notes = new ArrayList<>();
        DailySeries reported = testing.reported();
        double found = reported.with(corrected, (cases, infections) -> cases).total() / corrected.total();
        double rho = settings.assumptions().rho();
        if (1 - rho / found < LITTLE_TESTING) {
            notes.add(Note.warning(
                    "This result rests mostly on the assumed ρ. Testing raises the share found only from the assumed "
                            + Words.percent(rho) + " to " + Words.percent(found)
                            + ", so halving ρ would nearly double the estimate. Check it against a serosurvey."));
        }
        List<LocalDate> exceeding =
                reported.daysWhere(day -> reported.value(day) > testing.tests().value(day));
        if (!exceeding.isEmpty()) {
            notes.add(
                    Note.warning(
                            "Cases exceed tests on " + Words.days(exceeding)
                                    + ". Negative tests count as none there. Check that the files cover the same place and the same kinds of test."));
        }
        double perPerson =
                corrected.total() / testing.population() + (testing.waves() == Waves.SINGLE ? settings.baseline() : 0);
        if (perPerson > 1) {
            notes.add(Note.warning(
                    "Infections exceed the population, at " + Words.decimals(perPerson, 2) + " per person. "
                            + (testing.waves() == Waves.SINGLE
                                    ? "That cannot be in a single wave: raise ρ, check the population, or choose several waves."
                                    : "Over several waves reinfections can explain this; otherwise ρ is too low.")));
        }
        List<LocalDate> noCases = reported.daysWith(DayStatus.MISSING);
        if (!noCases.isEmpty()) {
            notes.add(Note.warning("Cases are unknown on " + Words.days(noCases)
                    + ". Totals and cumulative figures lack them, and are too low."));
        }
        List<LocalDate> noTests = reported.daysWhere(day -> reported.known(day) && !corrected.known(day));
        if (!noTests.isEmpty()) {
            notes.add(Note.warning("Tests are unknown on " + Words.days(noTests)
                    + ", so there is no estimate for their "
                    + Words.count(noTests.stream().mapToDouble(reported::value).sum())
                    + " cases. Corrected totals lack them, and are too low."));
        }
        if (!inputs.serology().isEmpty() && settings.baseline() == 0) {
            notes.addAll(earlierCases(inputs.cases(), testing));
        }
        return notes;
    }

    private static List<Note> earlierCases(DailySeries cases, TestingIntensity testing) {
        double earlier = cases.cumulative().value(testing.window().from().minusDays(1)) / testing.population();
        return earlier > 0.005
                ? List.of(
                        Note.info(
                                Words.percent(earlier)
                                        + " of the population were reported as cases before the window. If a survey counts those infections too, enter the share infected before the window."))
                : List.of();
    }
}
