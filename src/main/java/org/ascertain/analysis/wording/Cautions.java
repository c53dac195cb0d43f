package org.ascertain.analysis.wording;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ascertain.analysis.Correction;
import org.ascertain.analysis.disease.Pathogen;
import org.ascertain.analysis.disease.Pathogen.Validated;
import org.ascertain.analysis.method.Band;
import org.ascertain.analysis.method.EarlierInfections;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.calibration.Evidence;
import org.ascertain.estimate.calibration.Fit;
import org.ascertain.estimate.testing.TestingIntensity;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DayStatus;
import org.ascertain.series.Internal;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;

/** Says in plain words where a correction should not be taken at face value. */
public final class Cautions {

    private static final String IMPOSSIBLE = "fewer_than_cases";
    private static final Set<String> GRAVE =
            Set.of(IMPOSSIBLE, "tests_equal_cases", "exceeds_population", "not_fitted", "misfit");

    private Cautions() {}

    /** Whether a note says that the result is impossible, or is not what was asked for. */
    public static boolean isGrave(Note note) {
        return note.warns() && GRAVE.contains(note.code());
    }

    public static List<Note> about(Correction correction) {
        List<Note> notes = new ArrayList<>(impossible(correction).stream().toList());
        notes.addAll(aboutFit(correction));
        TestingIntensity testing = correction.testing();

        DailySeries reported = testing.reported();
        DailySeries corrected = correction.corrected().central();
        notes.addAll(correction.solution().cautions());
        notes.addAll(aboutDisease(correction));
        List<LocalDate> exceeding =
                reported.daysWhere(day -> reported.value(day) > testing.tests().value(day));
        if (!exceeding.isEmpty()) {
            notes.add(
                    Note.warning(
                            "cases_exceed_tests",
                            "Cases exceed tests on " + Prose.days(exceeding)
                                    + ". The number of negative tests is taken as zero there. Check that the files cover the same place and the same kinds of test."));
        }
        if (reported.total() > 0
                && Math.abs(reported.with(testing.tests(), (cases, tests) -> tests - cases)
                                .total())
                        < 0.01 * reported.total()) {
            notes.add(
                    Note.warning(
                            "tests_equal_cases",
                            "The tests are no more than the cases, so they are probably the positive tests alone. Use a count of all tests."));
        }
        double perPerson = corrected.total() / testing.population()
                + (testing.waves() == Waves.SINGLE ? correction.baseline() : 0);
        // Over several waves, a survey-based estimate can plausibly exceed one infection per person.
        boolean explained = testing.waves() == Waves.SEVERAL
                && correction.solution().band().kind() == Band.Kind.INTERVAL
                && perPerson < 2;
        if (perPerson > 1 && !correction.isRelative() && !explained) {
            notes.add(Note.warning(
                    "exceeds_population",
                    "Infections exceed the population, at " + Prose.decimals(perPerson, 2) + " per person. "
                            + (testing.waves() == Waves.SINGLE
                                    ? "That is impossible in a single wave: raise ρ, check the population, or choose several waves."
                                    : "Over several waves reinfections can explain this; otherwise ρ is too low.")));
        }
        List<LocalDate> noCases = reported.daysWith(DayStatus.MISSING);
        if (!noCases.isEmpty()) {
            notes.add(Note.warning(
                    "cases_unknown",
                    "Cases are unknown on " + Prose.days(noCases)
                            + ". Totals and cumulative figures leave those days out, so they are too low."));
        }
        List<LocalDate> noTests = reported.daysWhere(day -> reported.known(day) && !corrected.known(day));
        if (!noTests.isEmpty()) {
            notes.add(Note.warning(
                    "tests_unknown",
                    "Tests are unknown on " + Prose.days(noTests)
                            + ", so there is no estimate for their "
                            + Prose.count(noTests.stream()
                                    .mapToDouble(reported::value)
                                    .sum())
                            + " cases. Corrected totals lack them, and are too low."));
        }
        notes.addAll(EarlierInfections.notes(correction));
        return notes;
    }

    /** Names the input in doubt if there are fewer infections than cases. Such a result is never a headline. */
    @Internal
    public static Optional<Note> impossible(Correction correction) {
        double cases = correction.reported().total();
        // Rounding may leave a result in which all are found just below the cases.
        if (correction.isRelative() || !(correction.corrected().central().total() < 0.999 * cases)) {
            return Optional.empty();
        }
        String doubt = correction.overallAscertainment() > 1.001
                ? "The survey or the population may be wrong: check that both are for this place, and that the survey's percentages were not read as fractions or the reverse."
                : "The tests in " + Prose.list(correction.inputs().testsFiles()) + " are in doubt: they are unknown on "
                        + Prose.count(correction.daysWithoutEstimate(), "day")
                        + " of the window. Check that file's use, or shorten the window.";
        return Optional.of(Note.warning(
                IMPOSSIBLE,
                "There would be fewer infections than the " + Prose.count(cases) + " reported cases. " + doubt));
    }

    private static List<Note> aboutFit(Correction correction) {
        Fit fit = correction.fit();
        if (fit == null) {
            return correction.settings().fits()
                    ? List.of(
                            Note.warning(
                                    "not_fitted",
                                    "This could not be fitted, since "
                                            + (correction.inputs().serology().isEmpty()
                                                    ? "there is no survey for this place"
                                                    : "no survey reflects a day with cases in the window")
                                            + ". The result shown is the correction for testing, with the assumed ρ. Add a survey, or check the window and the lag."))
                    : List.of();
        }
        List<Note> notes = new ArrayList<>();
        List<Evidence.Round> rounds = correction.evidence().rounds();
        if (!fit.agrees()) {
            notes.add(
                    Note.warning(
                            "misfit",
                            correction.solution().misfit()
                                    + ". The closest fit is shown. Check the lag, the window and the share infected before it, or try another method."));
        }
        if (rounds.size() == 1) {
            notes.add(
                    Note.warning(
                            "one_survey",
                            "The fit rests on one survey. Any bias in it carries over in full, and no second survey checks the shape of the curve."));
        }

        if (rounds.stream().anyMatch(round -> round.point().interval() == null)) {
            notes.add(Note.info(
                    "assumed_sample",
                    "A survey without an interval is weighted as a sample of " + Evidence.ASSUMED_SAMPLE + " people."));
        }
        return notes;
    }

    private static List<Note> aboutDisease(Correction correction) {
        Pathogen disease = correction.settings().disease();
        return !disease.isValidated(Validated.CORRECTION)
                ? List.of(
                        Note.warning(
                                "other_disease",
                                "The correction was not validated for " + disease.noun()
                                        + ", so the allowance for scarce testing is off. "
                                        + (correction.fit() == null
                                                ? "The estimate therefore assumes that everyone with symptoms is found. Set ρ, γ and the serology lag for your disease, or fit to its surveys."
                                                : "The estimate rests on the fit to your surveys. Its intervals were only checked on COVID-19. Set the serology lag for your disease.")))
                : List.of();
    }
}
