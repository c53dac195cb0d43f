package org.ascertain.analysis.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.disease.Pathogen.Validated;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.calibration.Evidence;
import org.ascertain.estimate.calibration.Fit;
import org.ascertain.estimate.calibration.OneParameter;
import org.ascertain.estimate.scarcity.ScarceTesting;
import org.ascertain.estimate.testing.Assumptions;
import org.ascertain.estimate.testing.PlausibleRange;
import org.ascertain.estimate.testing.TestingIntensity;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.Internal;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/** The paper's correction for testing intensity: plain or allowing for scarce testing, with ρ assumed or fitted. */
public final class TestingMethod implements Estimator {
    @Internal
    public static final String CITATION = "Pedersen, Berrig, Tekeli, Röst and Andreasen (2024)";

    /** If voluntary testing finds less than this share of the cases, the plain result rests mostly on the assumed ρ. */
    private static final double LITTLE_TESTING = 0.15;

    /** Days without deaths draw a warning if they hold more than this share of the infections. */
    private static final double NOTABLE = 0.05;

    @Override
    public String label() {
        return "Testing intensity";
    }

    @Override
    public String assumes() {
        return "Everyone with symptoms is found, and voluntary tests find others at random.";
    }

    @Override
    public String credit() {
        return CITATION;
    }

    @Override
    public String reference() {
        return credit()
                + ", \"What you saw is what you got? Correcting reported incidence data for testing intensity\"";
    }

    @Override
    public WithoutSurvey withoutSurvey() {
        return WithoutSurvey.INFECTIONS;
    }

    @Override
    public Set<Control> controls(Settings settings, boolean fitted) {
        Set<Control> controls = EnumSet.of(Control.GAMMA);
        if (!fitted) {
            controls.add(Control.RHO);
        }
        if (settings.disease().isValidated(Validated.SCARCE_TESTING)) {
            controls.addAll(Set.of(Control.SCARCITY, Control.INCOME));
        }
        if (!fitted && !isScarce(settings)) {
            controls.add(Control.SENSITIVITY_RANGE);
        }
        return controls;
    }

    @Override
    public Fit fit(Evidence evidence, Settings settings) {
        double gamma = settings.assumptions().gamma();
        return isScarce(settings)
                ? OneParameter.rho(
                        evidence,
                        gamma,
                        ScarceTesting.of(evidence.testing(), settings.economy().income()))
                : OneParameter.rho(evidence, gamma);
    }

    @Override
    public Solution solve(Situation situation, @Nullable Fit fit) {
        Assumptions chosen = situation.settings().assumptions();
        Assumptions used = fit == null
                ? chosen
                : new Assumptions(requireNonNull(fit.parameter()).value(), chosen.gamma());
        Solution assumed = isScarce(situation.settings())
                ? new Scarce(situation, used, situation.scarce())
                : new Plain(situation, used);
        return fit == null ? assumed : new Fitted(situation, fit, used, assumed);
    }

    private static boolean isScarce(Settings settings) {
        return Situation.settleScarcity(settings, () -> false) == Scarcity.ON;
    }

    private static String scarcityWords(Situation situation) {
        return ", allowing for scarce testing, "
                + situation.settings().economy().describe();
    }

    private record Plain(Situation situation, Assumptions assumptions) implements Solution {
        @Override
        public Estimate daily() {
            return situation
                    .testing()
                    .estimate(assumptions, situation.settings().plausible());
        }

        @Override
        public Band band() {
            PlausibleRange range = situation.settings().plausible().including(assumptions);
            return new Band(
                    Band.Kind.SENSITIVITY,
                    "Sensitivity range",
                    "It spans " + range + ", and is not a confidence interval.",
                    "Band: " + range + "; not a confidence interval. ");
        }

        @Override
        public String parameters() {
            return assumptions.toString();
        }

        @Override
        public DailySeries ascertainment() {
            return situation.testing().ascertainment(assumptions);
        }

        @Override
        public DailySeries bySymptoms() {
            return situation.testing().rate().map(assumptions::bySymptoms);
        }

        @Override
        public List<Note> cautions() {
            TestingIntensity testing = situation.testing();
            DailySeries corrected = testing.corrected(assumptions);
            double found = testing.reported()
                            .with(corrected, (cases, infections) -> cases)
                            .total()
                    / corrected.total();
            if (!(1 - assumptions.rho() / found < LITTLE_TESTING)) {
                return List.of();
            }
            double halved = testing.corrected(
                            new Assumptions(Math.max(1e-6, assumptions.rho() / 2), assumptions.gamma()))
                    .total();
            return List.of(Note.warning(
                    "rests_on_rho",
                    "This result rests mostly on the assumed ρ. Testing adds little to the share found: it rises from the assumed "
                            + Prose.percent(assumptions.rho()) + " to " + Prose.percent(found)
                            + ". With half that ρ the estimate would be "
                            + Prose.decimals(halved / corrected.total(), 1)
                            + " times as large."));
        }
    }

    private record Scarce(Situation situation, Assumptions assumptions, ScarceTesting scarce) implements Solution {
        @Override
        public Estimate daily() {
            return scarce.estimate(assumptions);
        }

        @Override
        public Band band() {
            return Band.interval("Its width comes from this method's errors in other countries.");
        }

        @Override
        public String parameters() {
            return assumptions
                    + scarcityWords(situation)
                    + (followsDeaths()
                            ? ", and deaths from Omicron on with "
                                    + Prose.percent(
                                            situation.settings().economy().assumedShare65()) + " aged 65 or more"
                            : "");
        }

        @Override
        public Estimate prediction() {
            return scarce.prediction(assumptions, situation.settings().baseline());
        }

        @Override
        public DailySeries ascertainment() {
            return scarce.ascertainment(assumptions);
        }

        @Override
        public DailySeries bySymptoms() {
            return scarce.bySymptoms(assumptions);
        }

        @Override
        public boolean allowsForScarcity() {
            return true;
        }

        @Override
        public List<Note> cautions() {
            List<Note> notes = new ArrayList<>();
            DateRange window = situation.testing().window();
            DateRange surveyed = ScarceTesting.SURVEYED;
            if (window.overlap(surveyed).filter(window::equals).isEmpty()) {
                notes.add(Note.warning(
                        "beyond_validated_years",
                        (window.overlap(surveyed).isPresent() ? "Part of the window" : "The window")
                                + " lies outside the period to which the allowance for scarce testing was fitted: COVID-19 from 2020 to spring 2023."
                                + " The interval was not checked there."));
            }
            if (situation.omicron().shareOf(scarce.corrected(assumptions), false) > NOTABLE) {
                notes.add(Note.warning(
                        "omicron_without_deaths",
                        "From Omicron on, tests alone cannot tell a place that found most cases from one that missed most. "
                                + (followsDeaths()
                                        ? "Counts of deaths can tell them apart, but are missing for part of that time, so the interval is wider."
                                        : "The interval is therefore wider. Add deaths to narrow it.")));
            }
            Economy economy = situation.settings().economy();
            if (followsDeaths() && economy.share65() == null) {
                notes.add(Note.info(
                        "age_assumed",
                        "From Omicron on, the estimate follows deaths per case, which depend on age. It assumes that "
                                + Prose.percent(economy.assumedShare65()) + " are aged 65 or more"
                                + (economy.income() == null ? "" : ", as is usual at this income")
                                + ". Enter the share (share65) if you know it."));
            }
            return notes;
        }

        private boolean followsDeaths() {
            return situation.omicron().shareOf(situation.testing().reported(), true) > 0;
        }
    }

    /** Wraps the plain or scarce solution, evaluated at the ρ fitted to the surveys. */
    private record Fitted(Situation situation, Fit fit, Assumptions assumptions, Solution assumed) implements Solution {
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
            return "ρ = " + situation.fittedTo(fit) + ", 1/γ = " + Prose.significant(1 / assumptions.gamma(), 3)
                    + " days" + (allowsForScarcity() ? scarcityWords(situation) : "");
        }

        @Override
        public DailySeries ascertainment() {
            return assumed.ascertainment();
        }

        @Override
        public @Nullable DailySeries bySymptoms() {
            return assumed.bySymptoms();
        }

        @Override
        public boolean allowsForScarcity() {
            return assumed.allowsForScarcity();
        }

        @Override
        public String misfit() {
            return "No ρ fits the surveys within their errors"
                    + (assumptions.rho() > 0.999 && !allowsForScarcity()
                            ? ": they show fewer infections than were reported"
                            : "");
        }
    }
}
