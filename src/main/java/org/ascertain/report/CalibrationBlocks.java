package org.ascertain.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ascertain.analysis.Correction;
import org.ascertain.analysis.CrossChecks;
import org.ascertain.analysis.method.Scarcity;
import org.ascertain.analysis.wording.Caption;
import org.ascertain.chartjs.Axis;
import org.ascertain.chartjs.Chart;
import org.ascertain.chartjs.Hue;
import org.ascertain.chartjs.Trace;
import org.ascertain.estimate.calibration.Fit;
import org.ascertain.estimate.deaths.AssumedFatality;
import org.ascertain.estimate.deaths.DeathsCheck;
import org.ascertain.estimate.serology.Interval;
import org.ascertain.estimate.serology.SerologyCheck;
import org.ascertain.model.Grid;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.ascertain.series.Smoothing;

/** Builds the report blocks on the fit to serology, the alternative methods and the cross-check from deaths. */
record CalibrationBlocks(Correction correction) {
    /** The likelihood of ρ, for those corrections that fitted it. */
    static Optional<Block> likelihood(Map<String, Correction> named, Caption caption) {
        Map<String, Fit.Parameter> fitted = new LinkedHashMap<>();
        named.forEach((name, correction) -> correction.fittedRho().ifPresent(parameter -> fitted.put(name, parameter)));
        if (fitted.isEmpty()) {
            return Optional.empty();
        }
        double from = Math.max(
                0.002,
                fitted.values().stream()
                        .mapToDouble(
                                rho -> rho.interval().lower() - rho.interval().width())
                        .min()
                        .orElseThrow());
        double to = Math.min(
                1,
                Math.max(
                        from + 0.01,
                        fitted.values().stream()
                                .mapToDouble(rho ->
                                        rho.interval().upper() + rho.interval().width())
                                .max()
                                .orElseThrow()));
        Chart chart = new Chart(
                        "How well each ρ fits the surveys",
                        "Likelihood relative to the best. The 95% interval lies above the dashed line",
                        Axis.number("Share found through symptoms (ρ)").range(from, to),
                        Axis.number(""))
                .caption(caption);
        double[] rhos = new Grid.Steps(from, to, 201).all();
        List<String> names = List.copyOf(named.keySet());
        fitted.forEach((name, rho) -> chart.add(Trace.line(
                        name,
                        ComparisonReport.hue(names.indexOf(name)),
                        Arrays.stream(rhos).map(rho.likelihood()).toArray())
                .at(rhos)
                .strong()));
        double cut = Math.exp(-Interval.Z * Interval.Z / 2);
        return Optional.of(Block.minor(
                "likelihood",
                chart.add(Trace.line("95% limit", Hue.INK, new double[] {cut, cut})
                        .at(from, to)
                        .dashed()
                        .labelledAtEnd())));
    }

    List<Block> blocks(List<CrossChecks.Alternative> alternatives, UnaryOperator<Chart> shade) {
        CrossChecks checks = new CrossChecks(correction);
        List<Block> blocks = new ArrayList<>();
        leftOut("left-out", "", correction).ifPresent(blocks::add);
        // Skip these blocks if the only alternatives are the plain and scarce results, which the main charts show.
        if (alternatives.size() > (correction.settings().scarcity() == Scarcity.ON ? 2 : 1)) {
            blocks.add(Block.major("methods", shade.apply(methods(alternatives))));
            blocks.add(Block.list(
                            "assumptions",
                            "What each method assumes",
                            alternatives.stream()
                                    .map(one -> Note.info("method_assumes", one.assumes())
                                            .about(one.name() + " ("
                                                    + Prose.roughPercent(
                                                            one.everInfected().last()) + ")"))
                                    .toList(),
                            "Fitted methods pass near the surveys because they were fitted to them. Where they differ, the data cannot say which is right.")
                    .half());
        }
        checks.deaths().ifPresent(check -> blocks.add(deaths(check, checks.infectionFatality())));
        return blocks;
    }

    static Optional<Block> leftOut(String id, String of, Correction correction) {
        List<List<String>> rows = new CrossChecks(correction)
                .leftOut().stream()
                        .map(round -> List.of(
                                round.point().sampled().toString(),
                                round.point().describe(),
                                Prose.percent(round.predicted()) + " ("
                                        + round.interval().percentages() + ")",
                                Prose.decimals(
                                        100 * (round.predicted() - round.point().share()), 1),
                                round.interval().contains(round.point().share()) ? "Yes" : "No"))
                        .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Block.table(
                        id,
                        "Each survey, predicted from the others" + of,
                        List.of(
                                "Sampled",
                                "Survey",
                                "Predicted (95% interval)",
                                "Error in points",
                                "Inside the prediction"),
                        rows,
                        "Each round, up to the latest 30, is left out in turn and the method is fitted to the rest."));
    }

    private Chart methods(List<CrossChecks.Alternative> alternatives) {
        Chart chart = new Chart(
                        "The methods side by side",
                        "Share of the population infected",
                        Traces.dates(correction.window()),
                        Axis.percent(""))
                .caption(CorrectionReport.caption(correction));
        // The estimate and the plain formula keep their colours from the main charts. The others get unused ones.
        double shown = correction.corrected().central().total();
        int others = 0;
        for (CrossChecks.Alternative one : alternatives) {
            boolean inUse = Math.abs(one.infections() - shown) <= 1e-9 * shown;
            boolean plain = one.fitted() == null && one.equals(alternatives.get(0));
            Hue hue = inUse ? Hue.BLUE : plain ? Hue.SKY : others % 2 == 0 ? Hue.RED : Hue.BROWN;
            others += inUse || plain ? 0 : 1;
            Trace line = Traces.plain(one.name(), hue, one.everInfected(), Smoothing.DAILY)
                    .labelledAtEnd();
            chart.add(inUse ? line.strong() : plain || others > 2 ? line.dashed() : line);
        }
        chart.add(Traces.plain("Reported", Hue.GREY, correction.shareReached(correction.reported()), Smoothing.DAILY)
                .labelledAtEnd());
        List<SerologyCheck> surveys =
                correction.serology().stream().filter(SerologyCheck::comparable).toList();
        return surveys.isEmpty() ? chart : chart.add(Traces.serology(surveys));
    }

    private Block deaths(DeathsCheck check, double infectionFatality) {
        AssumedFatality assumed = correction.settings().fatality();
        double found = check.ascertainment(assumed);
        List<Note> lines = new ArrayList<>();
        lines.add(Note.info(
                "fatality_ratio",
                Prose.count(check.deaths()) + " deaths give a case fatality ratio of "
                        + Prose.percent(check.caseFatality())
                        + (Double.isFinite(infectionFatality)
                                ? ", and with the estimate above an infection fatality ratio of "
                                        + Prose.percent(infectionFatality) + "."
                                : ".")));
        String implied = "If " + Prose.percent(assumed.ratio()) + " of infections ("
                + new Interval(assumed.low(), assumed.high()).percentages() + ") end in death, " + Prose.percent(found)
                + " of them were found (" + check.interval(assumed).percentages() + ").";
        lines.add(
                found > 1
                        ? Note.warning(
                                "deaths_imply_too_many",
                                implied
                                        + " Above 100% is impossible: the assumed ratio is too high for this place and time, or deaths go unrecorded.")
                        : Note.info("deaths_imply", implied));
        return Block.list(
                "deaths",
                "Cross-check from deaths",
                lines,
                "This check fails where deaths go unrecorded, as most do where tests are scarce: it then agrees with an estimate that is too low. Both ratios allow for the delay from case to death. The true fatality ratio differs manyfold with age, immunity and variant, so set one that suits your wave.");
    }
}
