package org.ascertain.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.serology.SerologyCheck;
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
 * @param corrected daily infections, with their sensitivity range
 */
public record Correction(
        Inputs inputs, Settings settings, TestingIntensity testing, Estimate corrected, List<Note> notes) {
    /** The source of the method, for captions. */
    public static final String CITATION = "Pedersen, Berrig, Tekeli, Röst and Andreasen (2024)";

    public DateRange window() {
        return testing.window();
    }

    public double population() {
        return testing.population();
    }

    public DailySeries reported() {
        return testing.reported();
    }

    public DailySeries ascertainment() {
        return testing.ascertainment(settings.assumptions());
    }

    public DailySeries bySymptoms() {
        return testing.rate().map(settings.assumptions()::bySymptoms);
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
    /** The share of the population ever infected, given daily infections. */
    public DailySeries everInfected(DailySeries infections) {
        return cumulativeShare(infections)
                .map(perPerson -> testing.waves().everInfected(perPerson, settings.baseline()));
    }

    public List<SerologyCheck> serology() {
        DailySeries everInfected = everInfected(corrected.central());
        return inputs.serology().stream()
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
        double perPerson = infections / population();
        String percent = perPerson >= 0.1 ? Words.count(100 * perPerson) : Words.significant(100 * perPerson, 2);
        String share = testing.waves() == Waves.SINGLE && perPerson <= 1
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
        return "Sensitivity range: " + Words.about(corrected.lower().total()) + " to "
                + Words.about(corrected.upper().total()) + " infections for "
                + settings.plausible().including(settings.assumptions()) + ". It is not a confidence interval.";
    }
    /** The parameters, as a caption gives them. */
    public String parameters() {
        return settings.assumptions() + ", population " + Words.count(population()) + ", "
                + (testing.waves() == Waves.SINGLE ? "single wave" : "several waves")
                + (settings.baseline() > 0 ? ", " + Words.percent(settings.baseline()) + " infected before" : "")
                + inputs.tests().stream()
                        .filter(table -> table.weight() != 1)
                        .map(table -> ", " + table.name() + " weighted " + Words.number(table.weight()))
                        .collect(Collectors.joining());
    }
    /** Parameters, data and method in one line, so that a chart stands alone. */
    public String caption() {
        return parameters() + ". Data: " + String.join(", ", inputs.sources()) + ". Method: " + CITATION + ".";
    }

    /** One row for each day. With a variant share the plain columns are the variant's, and all cases come after. */
    public ResultTable table() {
        DailySeries cases = requireNonNullElse(ofVariant(reported()), reported());
        Estimate infections = corrected.map(series -> requireNonNullElse(ofVariant(series), series));
        DailySeries central = infections.central();
        ResultTable.Builder table = ResultTable.daily(window())
                .add("reported", cases)
                .add("tests", testing.tests())
                .add("testing_rate", testing.rate())
                .add("ascertainment", ascertainment())
                .add("corrected", central)
                .add("reported_cumulative", cases.cumulative())
                .add("corrected_cumulative", central.cumulative())
                .add("corrected_low", infections.lower())
                .add("corrected_high", infections.upper())
                .add("found_by_symptoms", bySymptoms())
                .add("ever_infected", everInfected(corrected.central()))
                .add(
                        "days_without_estimate",
                        DailySeries.compute(window(), day -> central.known(day) ? 0 : 1)
                                .cumulative())
                .addStatus("reported_status", cases)
                .addStatus("tests_status", testing.tests());
        if (inputs.variantShare() != null) {
            table.add("variant_share", inputs.variantShare())
                    .add("reported_all_variants", reported())
                    .add("corrected_all_variants", corrected.central());
        }
        return table.constant("rho", settings.assumptions().rho())
                .constant("gamma", settings.assumptions().gamma())
                .constant("population", population())
                .constant("waves", testing.waves().name().toLowerCase(Locale.ROOT))
                .build();
    }
}
