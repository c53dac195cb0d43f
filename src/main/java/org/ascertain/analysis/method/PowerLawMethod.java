package org.ascertain.analysis.method;

import java.util.List;
import java.util.Set;
import org.ascertain.analysis.Settings;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.calibration.Evidence;
import org.ascertain.estimate.calibration.Fit;
import org.ascertain.estimate.calibration.OneParameter;
import org.ascertain.estimate.testing.PowerLaw;
import org.ascertain.series.DailySeries;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/** Cases found grow as a fixed power of the tests done. Only a survey can set the scale. */
public final class PowerLawMethod implements Estimator {
    @Override
    public String label() {
        return "Power law";
    }

    @Override
    public String assumes() {
        return "Cases found grow as a fixed power of the tests done, on a scale that surveys set.";
    }

    @Override
    public String credit() {
        return "Power law, after Statens Serum Institut and Chiu and Ndeffo-Mbah (2021)";
    }

    @Override
    public WithoutSurvey withoutSurvey() {
        return WithoutSurvey.RELATIVE;
    }

    @Override
    public Set<Control> controls(Settings settings, boolean fitted) {
        return Set.of(Control.EXPONENT);
    }

    @Override
    public Fit fit(Evidence evidence, Settings settings) {
        return OneParameter.scale(evidence, settings.exponent());
    }

    @Override
    public Solution solve(Situation situation, @Nullable Fit fit) {
        return fit == null ? new AtStandardTesting(situation) : new Scaled(situation, fit);
    }

    private static String exponent(Situation situation) {
        return "β = " + Prose.number(situation.settings().exponent());
    }

    private record AtStandardTesting(Situation situation) implements Solution {
        @Override
        public Estimate daily() {
            return Estimate.exactly(PowerLaw.atStandardTesting(
                    situation.testing(), situation.settings().exponent()));
        }

        @Override
        public Band band() {
            return new Band(
                    Band.Kind.NONE,
                    "",
                    "These are not infections, but the cases that " + Prose.number(100 * PowerLaw.STANDARD)
                            + " tests per 100 people a day would have found. Fit to serology to get infections.",
                    "");
        }

        @Override
        public String parameters() {
            return exponent(situation);
        }

        @Override
        public DailySeries ascertainment() {
            return situation.testing().reported().map(cases -> Double.NaN);
        }
    }

    private record Scaled(Situation situation, Fit fit) implements Solution {
        @Override
        public Estimate daily() {
            return fit.daily();
        }

        @Override
        public Band band() {
            return Band.ofOneParameter();
        }

        @Override
        public String parameters() {
            return exponent(situation) + ", k = " + situation.fittedTo(fit);
        }

        @Override
        public List<Note> cautions() {
            return ascertainment().knownValues().anyMatch(found -> found > 1)
                    ? List.of(
                            Note.warning(
                                    "below_reported",
                                    "On some days the power law gives fewer infections than were reported, which is impossible."))
                    : List.of();
        }
    }
}
