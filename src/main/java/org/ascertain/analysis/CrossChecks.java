package org.ascertain.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.calibration.Evidence;
import org.ascertain.estimate.calibration.Fit;
import org.ascertain.estimate.deaths.DeathsCheck;
import org.ascertain.estimate.serology.Interval;
import org.ascertain.estimate.serology.SerologyPoint;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.Words;

/** Other ways to look at a correction's data: each survey left out in turn, the other methods, and deaths. */
public record CrossChecks(Correction correction) {
    /** Each round left out costs a whole fit, so only the latest are. */
    private static final int MOST_LEFT_OUT = 30;

    /** A round, and what the fit to the others predicts for it. */
    public record LeftOut(SerologyPoint point, double predicted, Interval interval) {}
    /** One method's share ever infected, and what it assumes. */
    public record Alternative(String name, String assumes, DailySeries everInfected) {}

    /** Empty without a fit to three rounds or more. */
    public List<LeftOut> leftOut() {
        Evidence evidence = correction.evidence();
        int count = evidence.rounds().size();
        return correction.fit() == null || count < 3
                ? List.of()
                : evidence.rounds().stream()
                        .skip(Math.max(0, count - MOST_LEFT_OUT))
                        .map(round -> {
                            DateRange days = new DateRange(
                                    correction.window().day(round.first()),
                                    correction.window().day(round.last()));
                            Estimate predicted = correction
                                    .method()
                                    .fit(evidence.without(round), correction.settings())
                                    .prediction()
                                    .map(series -> series.over(days));
                            return new LeftOut(
                                    round.point(),
                                    predicted.central().mean(),
                                    new Interval(
                                            predicted.lower().mean(),
                                            predicted.upper().mean()));
                        })
                        .toList();
    }

    /** Every method that the data allow. */
    public List<Alternative> alternatives() {
        Settings settings = correction.settings();
        List<Alternative> alternatives = new ArrayList<>();
        alternatives.add(new Alternative(
                "Testing, ρ = " + Words.significant(settings.assumptions().rho(), 3),
                Method.TESTING.assumes(),
                correction.everInfected(correction.testing().corrected(settings.assumptions()))));
        Evidence evidence = correction.evidence();
        for (Method method : evidence.rounds().isEmpty() ? List.<Method>of() : List.of(Method.values())) {
            Fit fit = correction.fit() != null && method == correction.method()
                    ? correction.fit()
                    : method.fit(evidence, settings);
            alternatives.add(
                    method == Method.TESTING
                            ? new Alternative(
                                    "Testing, ρ fitted",
                                    "The same, with the one ρ that fits the surveys best.",
                                    correction.everInfected(fit.daily().central()))
                            : new Alternative(
                                    method.label(),
                                    method.assumes(),
                                    correction.everInfected(fit.daily().central())));
        }
        deaths().map(check -> check.ascertainment(settings.fatality()))
                .filter(found -> found <= 1)
                .ifPresent(found -> alternatives.add(new Alternative(
                        "From deaths",
                        Words.percent(settings.fatality().ratio())
                                + " of infections end in a recorded death, and the share found never changes.",
                        correction.everInfected(correction.reported().map(cases -> cases / found)))));
        return alternatives;
    }

    public Optional<DeathsCheck> deaths() {
        DailySeries deaths = correction.inputs().deaths();
        return deaths == null
                ? Optional.empty()
                : DeathsCheck.of(correction.inputs().cases(), deaths.over(correction.window()));
    }
    /** Deaths per estimated infection whose outcome is known; NaN without deaths or without an estimate of infections. */
    public double infectionFatality() {
        DailySeries infections = correction.corrected().central();
        return correction.isRelative()
                ? Double.NaN
                : deaths().map(check -> {
                            DailySeries deaths =
                                    requireNonNull(correction.inputs().deaths()).over(correction.window());
                            return check.caseFatality()
                                    * DeathsCheck.resolved(
                                            correction.reported().with(infections, (cases, unused) -> cases), deaths)
                                    / DeathsCheck.resolved(infections, deaths);
                        })
                        .orElse(Double.NaN);
    }
}
