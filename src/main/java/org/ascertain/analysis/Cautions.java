package org.ascertain.analysis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.calibration.Evidence;
import org.ascertain.estimate.calibration.Fit;
import org.ascertain.estimate.testing.Assumptions;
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

    static List<Note> about(Correction correction) {
        List<Note> notes = new ArrayList<>(aboutFit(correction));
        TestingIntensity testing = correction.testing();
        Settings settings = correction.settings();
        Inputs inputs = correction.inputs();
        DailySeries reported = testing.reported();
        DailySeries corrected = correction.corrected().central();
        double found = correction.overallAscertainment();
        double rho = settings.assumptions().rho();
        if (correction.fit() == null && !correction.isRelative() && 1 - rho / found < LITTLE_TESTING) {
            notes.add(Note.warning(
                    "This result rests mostly on the assumed ρ. Testing raises the share found only from the assumed "
                            + Words.percent(rho) + " to " + Words.percent(found)
                            + ". With half that ρ the estimate would be "
                            + Words.decimals(
                                    testing.corrected(new Assumptions(
                                                            Math.max(1e-6, rho / 2),
                                                            settings.assumptions()
                                                                    .gamma()))
                                                    .total()
                                            / corrected.total(),
                                    1)
                            + " times as large. Check it against a serosurvey."));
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
        if (perPerson > 1 && !correction.isRelative()) {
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

    private static List<Note> aboutFit(Correction correction) {
        Fit fit = correction.fit();
        if (fit == null) {
            return correction.settings().fits()
                    ? List.of(
                            Note.warning(
                                    "This could not be fitted, since "
                                            + (correction.inputs().serology().isEmpty()
                                                    ? "there is no survey for this place"
                                                    : "no survey reflects a day with cases in the window")
                                            + ". It is the correction for testing with the assumed ρ. Add a survey, or check the window and the lag."))
                    : List.of();
        }
        List<Note> notes = new ArrayList<>();
        List<Evidence.Round> rounds = correction.evidence().rounds();
        if (!fit.agrees()) {
            boolean tooFew =
                    correction.fittedRho().filter(rho -> rho.value() > 0.999).isPresent();
            notes.add(
                    Note.warning(
                            (correction.method() == Method.TESTING ? "No ρ fits" : "This method does not fit")
                                    + " the surveys within their errors"
                                    + (tooFew ? ": they show fewer infections than were reported" : "")
                                    + ". The closest fit is shown. Check the lag, the window and the share infected before it, or try another method."));
        }
        if (rounds.size() == 1) {
            notes.add(
                    Note.warning(
                            "The fit rests on one survey. Any bias in it carries over in full, and nothing tests the shape of the curve."));
        }
        if (correction.method() == Method.POWER
                && correction.ascertainment().knownValues().anyMatch(found -> found > 1)) {
            notes.add(Note.warning(
                    "On some days the power law gives fewer infections than were reported, which cannot be."));
        }
        if (rounds.stream().anyMatch(round -> round.point().interval() == null)) {
            notes.add(Note.info(
                    "A survey without an interval is weighted as a sample of " + Evidence.ASSUMED_SAMPLE + " people."));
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
