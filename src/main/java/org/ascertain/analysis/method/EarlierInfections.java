package org.ascertain.analysis.method;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.ascertain.analysis.Correction;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.Settings;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.calibration.Evidence;
import org.ascertain.estimate.testing.TestingIntensity;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.DayStatus;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;

/**
 * Handles infections from before the window. Antibodies count infections since the epidemic began, so a fit must not
 * put them all in a window that starts later. If the files go back further, the fit starts at their first case.
 */
public final class EarlierInfections {
    /** Earlier cases are ignored if they are at most this share of the cases in the window. */
    private static final double NEGLIGIBLE = 0.01;

    /** An epidemic counts as under way if the first week's daily mean exceeds this share of the overall daily mean. */
    private static final double UNDER_WAY = 0.25;

    private EarlierInfections() {}

    /**
     * Builds the evidence for a fit: from the first case if the surveys count earlier infections, else over the window.
     */
    public static Evidence evidence(Inputs inputs, Settings settings, TestingIntensity testing) {
        TestingIntensity span =
                (!inputs.serology().isEmpty() || inputs.borrowed() != null) && areCounted(inputs, settings, testing)
                        ? sinceStart(inputs, settings, testing)
                        : testing;
        return Evidence.of(inputs.serology(), span, settings.seroLagDays(), settings.baseline())
                .about(testing.window());
    }

    /** Whether the files hold enough cases before the window to matter. */
    public static boolean exist(Inputs inputs, TestingIntensity testing) {
        return casesBefore(inputs, testing) > NEGLIGIBLE * testing.reported().total();
    }

    /**
     * Whether the surveys count infections from before the window; never if a baseline is set. By default they do,
     * unless the first round found too few people for all cases since the start, but enough for the window's cases
     * alone.
     */
    public static boolean areCounted(Inputs inputs, Settings settings, TestingIntensity testing) {
        if (settings.baseline() > 0 || !exist(inputs, testing)) {
            return false;
        }
        if (settings.surveysCountEarlier() != null) {
            return settings.surveysCountEarlier();
        }
        DailySeries reported = inputs.cases().cumulative().map(cases -> cases / testing.population());
        double before = casesBefore(inputs, testing) / testing.population();
        return inputs.serology().stream().limit(1).noneMatch(round -> {
            LocalDate day = round.reflects(settings.seroLagDays()).middle();
            double most =
                    round.interval() == null ? round.share() : round.interval().upper();
            return testing.window().contains(day) && most < reported.value(day) && most >= reported.value(day) - before;
        });
    }

    /** Returns notes on how infections from before the window were treated. */
    public static List<Note> notes(Correction correction) {
        Inputs inputs = correction.inputs();
        Settings settings = correction.settings();
        Evidence evidence = correction.evidence();
        if (inputs.serology().isEmpty() || settings.baseline() > 0) {
            return List.of();
        }
        String reported = Prose.percent(casesBefore(inputs, correction.testing()) / correction.population())
                + " of the population were reported as cases before the window. ";
        if (correction.fit() == null) {
            return evidence.reachesBack()
                    ? List.of(
                            Note.info(
                                    "earlier_infections_uncounted",
                                    reported
                                            + "A survey counts those infections too, and this estimate does not. Fit to serology, or enter the share infected before the window."))
                    : List.of();
        }
        if (evidence.reachesBack()) {
            return List.of(
                    Note.info(
                            "earlier_infections_fitted",
                            reported + "The fit runs from "
                                    + evidence.testing().window().from() + ", and puts "
                                    + Prose.roughPercent(correction.baseline())
                                    + " as infected before the window. Earlier days with no count of tests take the count of the next day that has one."));
        }
        if (settings.surveysCountEarlier() != null) {
            return List.of();
        }
        if (exist(inputs, correction.testing())) {
            return List.of(
                    Note.info(
                            "surveys_count_window",
                            reported
                                    + "The first survey found fewer people infected than had been reported since the start, so the surveys are taken to count only infections in the window."));
        }
        DailySeries cases = correction.reported();
        double firstWeek = cases.knownValues().limit(7).average().orElse(0);
        return firstWeek > UNDER_WAY * cases.mean()
                ? List.of(
                        Note.warning(
                                "epidemic_under_way",
                                "The data begin with the epidemic under way. How many had been infected by "
                                        + correction.window().from()
                                        + "? Enter that share (baseline), or add the earlier cases. Until then the fit puts all of a survey's infections in the window, and may be too high."))
                : List.of();
    }

    private static double casesBefore(Inputs inputs, TestingIntensity testing) {
        double cases = inputs.cases().cumulative().value(testing.window().from().minusDays(1));
        return Double.isNaN(cases) ? 0 : cases;
    }

    /** Extends the window's testing back to the first case. The window keeps its waves: a single one stays single. */
    private static TestingIntensity sinceStart(Inputs inputs, Settings settings, TestingIntensity testing) {
        DateRange window = testing.window();
        DateRange span = new DateRange(
                inputs.cases().daysWhere(day -> inputs.cases().value(day) > 0).get(0), window.to());
        Waves suiting = requireNonNullElse(settings.waves(), Waves.suiting(span));
        TestingIntensity all = TestingIntensity.of(inputs.cases(), inputs.tests(), testing.population(), span, suiting);
        int start = span.indexOf(window.from());
        // A borrowed level was fitted over the lenders' whole period, and only holds under that period's waves.
        Waves waves = inputs.serology().isEmpty() ? suiting : testing.waves();
        DailySeries.Builder rate = all.rate().toBuilder();
        for (int day = 0; day < window.days() && waves != suiting; day++) {
            if (testing.rate().known(day)) {
                rate.set(start + day, testing.rate().value(day), testing.rate().status(day));
            }
        }
        return new TestingIntensity(
                all.reported(), heldBack(all.tests(), start), heldBack(rate.build(), start), all.population(), waves);
    }

    /** Fills each unknown day before index {@code start} with the weekly mean at the next known day. */
    private static DailySeries heldBack(DailySeries series, int start) {
        DailySeries weekly = series.weeklyMean();
        DailySeries.Builder held = series.toBuilder();
        double next = Double.NaN;
        for (int day = series.size() - 1; day >= 0; day--) {
            if (series.known(day)) {
                next = weekly.value(day);
            } else if (day < start) {
                held.set(day, next, DayStatus.FILLED);
            }
        }
        return held.build();
    }
}
