package org.ascertain.analysis.method;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.disease.Pathogen.Validated;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.calibration.Combined;
import org.ascertain.estimate.calibration.Evidence;
import org.ascertain.estimate.calibration.Fit;
import org.ascertain.estimate.scarcity.ScarceTesting;
import org.ascertain.estimate.testing.Assumptions;
import org.ascertain.series.DailySeries;
import org.jspecify.annotations.Nullable;

/**
 * The combined method: surveys set a level that drifts between them. It predicts later surveys best, but gives no
 * result without a survey.
 */
public final class CombinedMethod implements Estimator {
    @Override
    public String label() {
        return "Combined";
    }

    @Override
    public String assumes() {
        return "More infections are missed when tests are few and positivity is high. Surveys set the scale, which may drift from one survey to the next.";
    }

    @Override
    public String credit() {
        return "Combined, Ascertain's own";
    }

    @Override
    public WithoutSurvey withoutSurvey() {
        return WithoutSurvey.NOTHING;
    }

    @Override
    public Set<Control> controls(Settings settings, boolean fitted) {
        return settings.disease().isValidated(Validated.SCARCE_TESTING) ? Set.of(Control.INCOME) : Set.of();
    }

    @Override
    public Fit fit(Evidence evidence, Settings settings) {
        Assumptions usual = new Assumptions(
                Assumptions.DEFAULT.rho(), settings.assumptions().gamma());
        DailySeries expected = Situation.couldBeCovid(settings, evidence.window())
                ? ScarceTesting.of(evidence.testing(), settings.economy().income())
                        .corrected(usual)
                : evidence.testing().corrected(usual);
        return Combined.fit(evidence, usual.gamma(), expected, Combined.Tuning.DEFAULT, Combined.Caution.DEFAULT);
    }

    @Override
    public Solution solve(Situation situation, @Nullable Fit fit) {
        return new Drifting(situation, requireNonNull(fit));
    }

    private record Drifting(Situation situation, Fit fit) implements Solution {
        @Override
        public Estimate daily() {
            return fit.daily();
        }

        @Override
        public Band band() {
            return Band.interval(
                    situation.evidence().rounds().isEmpty()
                            ? "It allows for the errors of the regions with surveys, and for how much regions differ."
                            : "It allows for errors of the model, and widens as testing and incidence change after the last survey.");
        }

        @Override
        public String parameters() {
            return "a level "
                    + (situation.evidence().rounds().isEmpty()
                            ? "borrowed from other regions' surveys"
                            : situation.fittedTo(fit));
        }
    }
}
