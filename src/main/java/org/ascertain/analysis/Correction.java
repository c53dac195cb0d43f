package org.ascertain.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.calibration.Evidence;
import org.ascertain.estimate.calibration.Fit;
import org.ascertain.estimate.serology.SerologyCheck;
import org.ascertain.estimate.testing.Assumptions;
import org.ascertain.estimate.testing.PowerLaw;
import org.ascertain.estimate.testing.TestingIntensity;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.DayStatus;
import org.ascertain.series.Note;
import org.ascertain.series.Words;
import org.jspecify.annotations.Nullable;

/**
 * A finished correction.
 *
 * @param method the one that was used, which is the paper's where a fit was asked for but not possible
 * @param corrected daily infections, with their 95% band if fitted, and otherwise their sensitivity range
 */
public record Correction(
        Inputs inputs,
        Settings settings,
        Method method,
        Evidence evidence,
        Estimate corrected,
        @Nullable Fit fit,
        List<Note> notes) {
    /** The source of the method, for captions. */
    public static final String CITATION = "Pedersen, Berrig, Tekeli, Röst and Andreasen (2024)";

    public DateRange window() {
        return testing().window();
    }

    public double population() {
        return testing().population();
    }

    public DailySeries reported() {
        return testing().reported();
    }

    public TestingIntensity testing() {
        return evidence.testing();
    }

    /** Whether the result is cases at standard testing, and not infections. */
    public boolean isRelative() {
        return method == Method.POWER && fit == null;
    }

    public Optional<Fit.Parameter> fittedRho() {
        return Optional.ofNullable(method == Method.TESTING && fit != null ? fit.parameter() : null);
    }

    /** The chosen ρ and γ, or the fitted ρ where there is one. */
    public Assumptions assumptions() {
        return fittedRho()
                .map(rho -> new Assumptions(rho.value(), settings.assumptions().gamma()))
                .orElse(settings.assumptions());
    }

    /** The running total of infections, with its band or range. */
    public Estimate cumulative() {
        return fit == null ? corrected.map(DailySeries::cumulative) : fit.cumulative();
    }

    public DailySeries ascertainment() {
        return method == Method.TESTING
                ? testing().ascertainment(assumptions())
                : reported()
                        .with(
                                corrected.central(),
                                (cases, infections) -> isRelative() ? Double.NaN : cases / infections);
    }

    /** Only the correction for testing splits ascertainment. */
    public DailySeries bySymptoms() {
        Assumptions used = assumptions();
        return testing().rate().map(rate -> method == Method.TESTING ? used.bySymptoms(rate) : Double.NaN);
    }

    /** The variant's part of a daily count; null without a variant share. */
    public @Nullable DailySeries ofVariant(DailySeries counts) {
        return inputs.variantShare() == null
                ? null
                : counts.with(inputs.variantShare(), (count, share) -> count * share);
    }
    /** The running total of a daily count, as a share of the population. */
    public DailySeries cumulativeShare(DailySeries counts) {
        return counts.cumulative().map(total -> total / population());
    }
    /**
     * The share of the population that some of the daily infections reached in the window. It allows for reinfections as
     * {@link #everInfected} does, so that a part is never drawn above the whole.
     */
    public DailySeries shareReached(DailySeries counts) {
        return cumulativeShare(counts).map(perPerson -> testing().waves().everInfected(perPerson, 0));
    }

    /** The share of the population ever infected, given daily infections. */
    public DailySeries everInfected(DailySeries infections) {
        return shareInfected(infections.cumulative());
    }

    /** The same from a running total. */
    public DailySeries shareInfected(DailySeries total) {
        return total.map(infections -> testing().waves().everInfected(infections / population(), settings.baseline()));
    }

    public List<SerologyCheck> serology() {
        DailySeries everInfected = everInfected(corrected.central());
        return isRelative()
                ? List.of()
                : inputs.serology().stream()
                        .map(point -> SerologyCheck.of(point, everInfected, settings.seroLagDays()))
                        .toList();
    }
    /** The share of all infections that were found, over the days with an estimate; NaN without cases. */
    public double overallAscertainment() {
        return reported()
                        .with(corrected.central(), (cases, infections) -> cases)
                        .total()
                / corrected.central().total();
    }

    public int daysWithoutEstimate() {
        return corrected.central().daysWith(DayStatus.MISSING).size();
    }

    /** "About 3.85 million infections, 65% of the population: 1.5 for each reported case". */
    public String headline() {
        double infections = corrected.central().total();
        if (infections == 0) {
            return "No cases were reported on the days with data, so there is nothing to correct";
        }
        if (isRelative()) {
            return "About " + Words.about(infections) + " cases at standard testing, against "
                    + Words.about(reported().total()) + " reported";
        }
        double perPerson = infections / population();
        String percent = perPerson >= 0.1 ? Words.count(100 * perPerson) : Words.significant(100 * perPerson, 2);
        String share = testing().waves() == Waves.SINGLE && perPerson <= 1
                ? percent + "% of the population"
                : percent + " per 100 people";
        String lacking = daysWithoutEstimate() == 0
                ? ""
                : ", leaving out " + Words.count(daysWithoutEstimate(), "day") + " without data";
        return "About " + Words.about(infections) + " infections, " + share + ": "
                + Words.decimals(1 / overallAscertainment(), 1) + " for each reported case" + lacking;
    }
    /** What the range around the estimate is, and what it gives. */
    public String range() {
        if (isRelative()) {
            return "These are not infections, but what " + Words.number(100 * PowerLaw.STANDARD)
                    + " tests per 100 people a day would have found. Fit to serology to get infections.";
        }
        if (fit != null) {
            return "95% interval: " + Words.about(fit.cumulative().lower().value(window().to())) + " to "
                    + Words.about(fit.cumulative().upper().value(window().to())) + " infections, with " + methodUsed()
                    + ". "
                    + (method == Method.COMBINED
                            ? "It allows for drift and for errors of the model."
                            : "It leaves out errors of the method itself, which the combined method allows for.");
        }

        return "Sensitivity range: " + Words.about(corrected.lower().total()) + " to "
                + Words.about(corrected.upper().total()) + " infections for "
                + settings.plausible().including(settings.assumptions()) + ". It is not a confidence interval."
                + (testing().waves() == Waves.SINGLE && corrected.upper().total() > population()
                        ? " Its top passes the population, which a single wave cannot."
                        : "");
    }
    /** The method and its numbers. */
    public String methodUsed() {
        Fit.Parameter found = fit == null ? null : fit.parameter();
        String value = found == null
                ? ""
                : Words.significant(found.value(), 3) + " ("
                        + Words.significant(found.interval().lower(), 3) + " to "
                        + Words.significant(found.interval().upper(), 3) + ") ";
        String fitted = value + "fitted to " + Words.count(evidence.rounds().size(), "survey");
        return switch (method) {
            case TESTING ->
                fit == null
                        ? settings.assumptions().toString()
                        : "ρ = " + fitted + ", 1/γ = "
                                + Words.significant(1 / settings.assumptions().gamma(), 3) + " days";
            case POWER -> "β = " + Words.number(settings.exponent()) + (fit == null ? "" : ", k = " + fitted);
            case COMBINED -> "a level " + fitted;
        };
    }

    /** Whose method it is. */
    public String credit() {
        return switch (method) {
            case TESTING -> CITATION;
            case POWER -> "Power law, after Statens Serum Institut and Chiu and Ndeffo-Mbah (2021)";
            case COMBINED -> "Combined, Ascertain's own";
        };
    }

    /** The parameters, as a caption gives them. */
    public String parameters() {
        return methodUsed() + ", population " + Words.count(population()) + ", "
                + (testing().waves() == Waves.SINGLE ? "single wave" : "several waves")
                + (settings.baseline() > 0 ? ", " + Words.percent(settings.baseline()) + " infected before" : "")
                + inputs.tests().stream()
                        .filter(table -> table.weight() != 1)
                        .map(table -> ", " + table.name() + " weighted " + Words.number(table.weight()))
                        .collect(Collectors.joining());
    }
    /** Parameters, data and method in one line, so that a chart stands alone. */
    public String caption() {
        return parameters() + ". Data: " + String.join(", ", inputs.sources()) + ". Method: " + credit() + ".";
    }

    /** One row for each day. With a variant share the plain columns are the variant's, and all cases come after. */
    public ResultTable table() {
        DailySeries cases = requireNonNullElse(ofVariant(reported()), reported());
        Estimate infections = corrected.map(series -> requireNonNullElse(ofVariant(series), series));
        DailySeries central = infections.central();
        ResultTable.Builder table = ResultTable.daily(window())
                .add("reported", cases)
                .add("tests", testing().tests())
                .add("testing_rate", testing().rate())
                .add("ascertainment", ascertainment())
                .add("corrected", central)
                .add("reported_cumulative", cases.cumulative())
                .add("corrected_cumulative", central.cumulative())
                .add("corrected_low", infections.lower())
                .add("corrected_high", infections.upper())
                .add("found_by_symptoms", bySymptoms())
                .add("ever_infected", everInfected(corrected.central()).map(share -> isRelative() ? Double.NaN : share))
                .add(
                        "days_without_estimate",
                        DailySeries.compute(window(), day -> central.known(day) ? 0 : 1)
                                .cumulative())
                .addStatus("reported_status", cases)
                .addStatus("tests_status", testing().tests());
        if (fit != null) {
            // Surveys in the first days reflect the time before the window.
            Estimate expected = fit.prediction()
                    .map(series -> DailySeries.compute(
                            window(), day -> series.value(Math.max(0, day - settings.seroLagDays()))));
            table.add("expected_seroprevalence", expected.central())
                    .add("expected_seroprevalence_lower", expected.lower())
                    .add("expected_seroprevalence_upper", expected.upper())
                    .add("infections_cumulative_low", fit.cumulative().lower())
                    .add("infections_cumulative_high", fit.cumulative().upper());
        }
        if (inputs.variantShare() != null) {
            table.add("variant_share", inputs.variantShare())
                    .add("reported_all_variants", reported())
                    .add("corrected_all_variants", corrected.central());
        }
        return table.constant("method", method.key())
                .constant("rho", method == Method.TESTING ? assumptions().rho() : null)
                .constant("gamma", settings.assumptions().gamma())
                .constant("population", population())
                .constant("waves", testing().waves().name().toLowerCase(Locale.ROOT))
                .build();
    }
}
