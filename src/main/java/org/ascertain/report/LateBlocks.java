package org.ascertain.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.late.LateCounts;
import org.ascertain.analysis.late.LateReports;
import org.ascertain.analysis.trend.Trend;
import org.ascertain.analysis.wording.Caption;
import org.ascertain.chartjs.Axis;
import org.ascertain.chartjs.Chart;
import org.ascertain.chartjs.Hue;
import org.ascertain.chartjs.Trace;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.nowcast.Forecast;
import org.ascertain.estimate.nowcast.Replay;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.Prose;
import org.ascertain.series.Smoother;
import org.ascertain.series.Smoothing;
import org.jspecify.annotations.Nullable;

/** Draws the allowance for late reports: the last weeks as reported and as expected, and how it did in the past. */
record LateBlocks(Trend trend, @Nullable String place) {
    static final String TAB = "Late reports";

    private static final String BAND = "Expected, 95% interval";
    private static final int FEWEST_DAYS_SHOWN = 70;

    /** The blocks behind their tab; none without a nowcast. */
    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        chart().ifPresent(chart -> blocks.add(Block.major("late-counts", chart)));
        counts().ifPresent(counts -> blocks.add(replay(counts)));
        return Block.in(TAB, blocks);
    }

    /** The last weeks' totals as reported so far and as expected; empty without a nowcast. */
    Optional<Chart> chart() {
        return counts().map(this::chart);
    }

    /**
     * Adds the expected cases to a chart of the reported ones. The intervals are for weeks, so single days get no band.
     *
     * @param shown scales and smooths a count as the chart does
     */
    static Chart withExpected(Chart chart, Trend trend, Hue hue, Smoother smoothing, UnaryOperator<DailySeries> shown) {
        expected(trend, "Expected with late reports", hue, smoothing, shown).forEach(chart::add);
        return chart;
    }

    /** The traces that {@link #withExpected} adds. */
    static List<Trace> expected(
            Trend trend, String label, Hue hue, Smoother smoothing, UnaryOperator<DailySeries> shown) {
        LateReports late = trend.late();
        LateCounts counts = late.within(trend.window()).orElse(null);
        if (counts == null || late.expected().cases().equals(late.reported().cases())) {
            return List.of();
        }
        DateRange days = new DateRange(
                        counts.open().from().minusDays(7), counts.open().to())
                .overlap(trend.window())
                .orElseThrow();
        DailySeries expected =
                shown.apply(late.expected().cases().over(trend.window())).over(days);
        Trace line = Traces.plain(label, hue, expected, smoothing).dashed();
        if (!counts.hasInterval() || (smoothing == Smoothing.DAILY && !trend.isWeekly())) {
            return List.of(line);
        }
        // A smoothed value stands in the middle of its week.
        int ahead = smoothing == Smoothing.DAILY ? 0 : 3;
        Estimate band = counts.factors(counts.open().span(days))
                .map(factors -> expected.with(factors.shift(-ahead), (count, factor) -> count * factor));
        return List.of(
                line,
                Traces.band(label + ", 95% interval", hue, band, smoothing).outOfLegend());
    }

    private Optional<LateCounts> counts() {
        return trend.late().within(trend.window());
    }

    private Chart chart(LateCounts counts) {
        LocalDate last = counts.open().overlap(trend.window()).orElseThrow().to();
        List<LateCounts.Week> weeks = counts.weeks(new DateRange(
                last.minusDays(Math.max(FEWEST_DAYS_SHOWN, counts.nowcast().maxDelayDays() + 28)), last));
        double[] days = values(weeks, week -> (double) week.end().toEpochDay());
        Chart chart = new Chart(
                        "Reported so far and expected" + of(),
                        "Total " + trend.late().noun() + " in the seven days up to each date, as known on "
                                + counts.nowcast().asOf(),
                        Axis.dates(weeks.isEmpty() ? last : weeks.get(0).end(), last),
                        Axis.number(""))
                .about(place)
                .caption(caption("Late reports are estimated from the delays of earlier releases."))
                .add(Trace.line(
                                "Expected",
                                Hue.ORANGE,
                                values(weeks, week -> week.total().expected()))
                        .at(days)
                        .strong())
                .add(Trace.line(
                                "Reported so far",
                                Hue.GREY,
                                values(weeks, week -> week.total().reported()))
                        .at(days)
                        .strong());
        if (counts.hasInterval()) {
            chart.add(Trace.band(
                            BAND,
                            Hue.ORANGE,
                            values(weeks, week -> week.total().lower()),
                            values(weeks, week -> week.total().upper()))
                    .at(days));
        }
        Inputs inputs = trend.late().reported();
        DailySeries truth = inputs.truth();
        return truth == null || !inputs.tests().isEmpty()
                ? chart
                : chart.add(Trace.line(
                                "True",
                                Hue.GREEN,
                                values(
                                        weeks,
                                        week -> IntStream.range(0, 7)
                                                .mapToDouble(back ->
                                                        truth.value(week.end().minusDays(back)))
                                                .sum()))
                        .at(days)
                        .dashed());
    }

    private Block replay(LateCounts counts) {
        String title = "How well would this have done?";
        List<Replay.Trial> trials = counts.replay().trials();
        if (trials.isEmpty()) {
            return Block.list(
                            "nowcast-replay-pending",
                            title,
                            List.of(),
                            "It is too early to say. That needs a release that had an interval and is at least "
                                    + Prose.count(counts.nowcast().maxDelayDays(), "day")
                                    + " old, so that its counts are final.")
                    .half();
        }
        List<Forecast> then = trials.stream().map(Replay.Trial::forecast).toList();
        double[] days = values(trials, trial -> (double) trial.weekEnding().toEpochDay());
        double usual = Math.max(
                1, trials.stream().mapToDouble(Replay.Trial::later).average().orElseThrow());
        Chart chart = new Chart(
                        title,
                        "The 95% interval contained the later count at "
                                + trials.stream().filter(Replay.Trial::covered).count() + " of "
                                + Prose.count(trials.size(), "past release") + ". Mean error: "
                                + Prose.roughPercent(counts.replay().error() / usual) + ", against "
                                + Prose.roughPercent(counts.replay().uncorrectedError() / usual)
                                + " without the allowance",
                        Axis.dates(
                                trials.get(0).weekEnding().minusDays(3),
                                trials.get(trials.size() - 1).weekEnding().plusDays(3)),
                        Axis.number(""))
                .about(place)
                .caption(caption("Each point is a release's last week, estimated from the counts known then."))
                .add(Trace.points("Expected then", Hue.ORANGE, values(then, Forecast::expected))
                        .at(days)
                        .bars(values(then, Forecast::lower), values(then, Forecast::upper)))
                .add(Trace.line("Reported then", Hue.GREY, values(then, Forecast::reported))
                        .at(days))
                .add(Trace.line("Known now", Hue.INK, values(trials, Replay.Trial::later))
                        .at(days)
                        .strong());
        return Block.major("nowcast-replay", chart);
    }

    private Caption caption(String method) {
        return new Caption(
                method, Caption.credit(String.join(", ", trend.late().reported().sources())), "");
    }

    private String of() {
        return place == null ? "" : ": " + place;
    }

    private static <T> double[] values(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).toArray();
    }
}
