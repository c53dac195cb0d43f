package org.ascertain.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascertain.analysis.reasons.PeriodNames;
import org.ascertain.analysis.reasons.ReasonData;
import org.ascertain.analysis.reasons.ReasonStudy;
import org.ascertain.chartjs.Axis;
import org.ascertain.chartjs.Chart;
import org.ascertain.chartjs.Hue;
import org.ascertain.chartjs.Trace;
import org.ascertain.estimate.reasons.Reason;
import org.ascertain.estimate.reasons.Symptoms;
import org.ascertain.estimate.reasons.Tally;
import org.ascertain.model.Grid;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.Prose;
import org.ascertain.series.Smoothing;

/** The charts of the Test reasons page. */
record ReasonCharts(ReasonStudy study, PeriodNames periods) {
    private static final double[] LOG_SELECTIONS = new Grid.Steps(-3, 0.5, 57).all();

    Chart detection(String group, List<Tally> tallies) {
        double[] dates = tallies.stream()
                .mapToDouble(tally -> (double) tally.period().middle().toEpochDay())
                .toArray();
        Map<Integer, String> parts = parts(tallies.stream().map(Tally::period).toList());
        Chart chart = dated(
                        titled(
                                study.isFixed()
                                        ? "Share of infections detected"
                                        : "The most that can have been detected",
                                group),
                        (study.isFixed()
                                        ? "By " + periods.unit()
                                        : "Share of infections, by " + periods.unit() + ". The truth may be far lower")
                                + dotted(),
                        Axis.percent("").range(0, 1))
                .add(Trace.line(
                                "At most",
                                study.isFixed() ? Hue.GREY : Hue.BLUE,
                                tallies.stream().mapToDouble(study::upperBound).toArray())
                        .at(dates)
                        .remarks(parts)
                        .strong());
        if (study.isFixed()) {
            Predicate<Tally> outside = study::isExtreme;
            chart.add(Trace.points(
                            "Detected",
                            Hue.BLUE,
                            tallies.stream()
                                    .mapToDouble(tally -> outside.test(tally) ? Double.NaN : study.detected(tally))
                                    .toArray())
                    .at(dates)
                    .remarks(parts));
            if (tallies.stream().anyMatch(outside)) {
                chart.add(Trace.points(
                                "Outside 5 to 95%",
                                Hue.RED,
                                tallies.stream()
                                        .mapToDouble(tally -> outside.test(tally) ? study.detected(tally) : Double.NaN)
                                        .toArray())
                        .at(dates));
            }
            study.spline(group)
                    .ifPresent(spline -> chart.add(Traces.plain("Trend", Hue.BLUE, spline.central(), Smoothing.DAILY))
                            .add(Traces.band("± 1 standard error", Hue.BLUE, spline, Smoothing.DAILY)));
        }
        return chart;
    }

    Chart curves(String group, List<Tally> all) {
        List<Tally> tallies =
                all.stream().filter(tally -> tally.obstacle().isEmpty()).toList();
        double[] selections =
                Arrays.stream(LOG_SELECTIONS).map(log -> Math.pow(10, log)).toArray();
        Chart chart = new Chart(
                        titled("Why one outside fact is needed", group),
                        "Share detected, one line for each " + periods.unit()
                                + ". Every point on it fits the file equally well",
                        Axis.logarithmic("Risk of the untested, relative to the tested")
                                .range(selections[0], selections[selections.length - 1]),
                        Axis.percent("").range(0, 1))
                .caption(caption());
        for (int index = 0; index < tallies.size(); index++) {
            Tally tally = tallies.get(index);
            Trace curve = Trace.line(
                            periods.label(tally.period()),
                            index == 0 ? Hue.ORANGE : index == tallies.size() - 1 ? Hue.BLUE : Hue.SKY,
                            Arrays.stream(selections)
                                    .map(tally.detection(study.symptoms())::at)
                                    .toArray())
                    .at(selections);
            chart.add(index == 0 || index == tallies.size() - 1 ? curve.strong() : curve.outOfLegend());
        }
        return study.isFixed()
                ? chart.add(Trace.line("Value in use", Hue.INK, new double[] {0, 1})
                        .at(study.selection(), study.selection())
                        .dashed())
                : chart;
    }

    /**
     * Draws the cumulative share infected. It has points only at the ends of periods that add at least five cases, so
     * that no small count can be read off a step.
     */
    Chart cumulative(String title, List<Symptoms> alternatives, Function<Symptoms, String> name) {
        ReasonData data = study.data();
        DailySeries reported = data.cases(tally -> 1).cumulative();
        List<LocalDate> ends = new ArrayList<>();
        data.periods().stream().map(DateRange::to).forEach(end -> {
            if (reported.value(end) - (ends.isEmpty() ? 0 : reported.value(ends.get(ends.size() - 1)))
                    >= ReasonStudy.SMALL) {
                ends.add(end);
            }
        });
        double[] dates = Stream.concat(Stream.of(data.days().from()), ends.stream())
                .mapToDouble(day -> (double) day.toEpochDay())
                .toArray();
        BiFunction<Double, DailySeries, double[]> values = (start, series) -> DoubleStream.concat(
                        DoubleStream.of(start), ends.stream().mapToDouble(series::value))
                .toArray();
        Chart chart = dated(title, "Share of the population infected so far", Axis.percent(""));
        for (Symptoms symptoms : alternatives) {
            Trace line = Trace.line(
                            name.apply(symptoms),
                            ComparisonReport.hue(alternatives.indexOf(symptoms)),
                            values.apply(
                                    study.general().baseline(),
                                    study.assuming(symptoms).everInfected()))
                    .at(dates);
            chart.add(symptoms.equals(study.symptoms()) ? line.strong() : line);
        }
        chart.add(Trace.line("Reported", Hue.GREY, values.apply(0.0, study.shareReached(data.cases(tally -> 1), 0)))
                .at(dates)
                .strong());
        return study.usableSerology().isEmpty()
                ? chart
                : chart.add(Traces.serology(
                        study.usableSerology().stream().map(study::check).toList()));
    }

    /**
     * Draws the counts by reason. A sum over groups is hidden if any of its parts is, since subtracting the table's
     * other rows would reveal that part.
     */
    Chart counts(String title, Function<Tally, ToDoubleFunction<Reason>> count) {
        Chart chart =
                dated(title, "In each " + periods.unit() + ". Counts below 5 are hidden" + dotted(), Axis.number(""));
        List<Reason> reasons = List.of(Reason.values());
        for (Reason reason : reasons) {
            double[] sums = byPeriod(tally -> count.apply(tally).applyAsDouble(reason) == 0
                    ? 0
                    : ReasonStudy.hidingSmall(count.apply(tally))[reasons.indexOf(reason)]);
            if (Arrays.stream(sums).anyMatch(sum -> sum > 0)) {
                chart.add(Trace.line(
                                reason.label(),
                                ComparisonReport.hue(reasons.indexOf(reason)),
                                Arrays.stream(sums)
                                        .map(sum -> sum == 0 ? Double.NaN : sum)
                                        .toArray())
                        .at(middles())
                        .remarks(parts(study.data().periods())));
            }
        }
        return chart;
    }

    Chart answered() {
        double[] answered = byPeriod(tally -> tally.answeredPositive() + tally.answeredNegative());
        double[] all = byPeriod(tally -> tally.positive() + tally.negative());
        double[] shares = IntStream.range(0, all.length)
                .mapToDouble(index -> answered[index] < ReasonStudy.SMALL
                                || (all[index] > answered[index] && all[index] - answered[index] < ReasonStudy.SMALL)
                        ? Double.NaN
                        : answered[index] / all[index])
                .toArray();
        return dated(
                        "Share who gave a reason",
                        "Of all tests. Those who gave none are assumed to be like those who did" + dotted(),
                        Axis.percent("").range(0, 1))
                .withoutLegend()
                .add(Trace.line("Answered", Hue.BLUE, shares)
                        .at(middles())
                        .remarks(parts(study.data().periods()))
                        .strong());
    }

    private double[] byPeriod(ToDoubleFunction<Tally> value) {
        return study.data().tallies().stream()
                .collect(Collectors.groupingBy(Tally::period, LinkedHashMap::new, Collectors.summingDouble(value)))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private double[] middles() {
        return study.data().periods().stream()
                .mapToDouble(period -> (double) period.middle().toEpochDay())
                .toArray();
    }

    private String titled(String title, String group) {
        return study.data().groups().size() > 1 ? title + ": " + group : title;
    }

    private Chart dated(String title, String subtitle, Axis y) {
        return new Chart(title, subtitle, Traces.dates(study.data().days()), y)
                .caption(caption())
                .explainingDots();
    }

    /** Returns labels for the partly covered periods, by index. A line is drawn dotted at those points. */
    private Map<Integer, String> parts(List<DateRange> all) {
        return IntStream.range(0, all.size())
                .filter(index -> periods.isPart(all.get(index)))
                .boxed()
                .collect(Collectors.toMap(index -> index, index -> periods.label(all.get(index))));
    }

    private String dotted() {
        return study.data().periods().stream().anyMatch(periods::isPart) ? ". Dotted: part " + periods.unit() : "";
    }

    private String caption() {
        return "If " + Prose.significant(100 * study.symptoms().share(), 3) + "% of infections bring symptoms"
                + (study.isFixed()
                        ? ", and the untested have " + Prose.significant(study.selection(), 2)
                                + " times the risk of the tested"
                        : "")
                + ". After " + ReasonReport.CITATION + ".";
    }
}
