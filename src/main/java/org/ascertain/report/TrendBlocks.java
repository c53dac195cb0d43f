package org.ascertain.report;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.ascertain.analysis.Display;
import org.ascertain.analysis.trend.Trend;
import org.ascertain.analysis.wording.Caption;
import org.ascertain.chartjs.Axis;
import org.ascertain.chartjs.Chart;
import org.ascertain.chartjs.Hue;
import org.ascertain.chartjs.Trace;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.trend.Growth;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.Prose;
import org.ascertain.series.PublishedWeeks;
import org.ascertain.series.Smoother;
import org.ascertain.series.Smoothing;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The Trend section: the verdict, a small chart for each quantity, and Rt. */
record TrendBlocks(Trend trend, @Nullable String place, Caption caption) {
    private static final int DAYS_SHOWN = 42;
    private static final int WEEKS_SHOWN = 12;

    List<Block> blocks() {
        TrendWords words = new TrendWords(trend);
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.list(
                "trend",
                "Trend: " + words.sentence(),
                words.notes().stream().filter(note -> !note.warns()).toList(),
                "From one week to the next in " + trend.period() + ", with 95% intervals that allow for "
                        + (trend.isWeekly() ? "" : "weekdays and for ") + "noise beyond chance."));
        trend.growths().forEach((quantity, growth) -> {
            String id = "trend-" + quantity.name().toLowerCase(Locale.ROOT);
            blocks.add(
                    trend.growths().size() == 1
                            ? Block.minor(id, recent(quantity, growth))
                            : Block.quarter(id, recent(quantity, growth)));
        });
        Estimate reported = trend.reportedRt();
        if (reported.central().knownValues().findAny().isPresent()) {
            Chart rt = reproduction(reported, trend.correctedRt(reported));
            blocks.add(trend.growths().size() == 1 ? Block.minor("rt", rt) : Block.wide("rt", rt));
        }
        return blocks;
    }

    /** Shades the days at the end that are incomplete, or that a weekly chart has no whole week for. */
    static Chart shaded(Chart chart, Trend trend, Drawing drawing) {
        PublishedWeeks weeks = drawing.weeks();
        if (weeks != null) {
            LocalDate end = trend.window().to();
            LocalDate partWeek =
                    end.with(TemporalAdjusters.previousOrSame(weeks.lastDay())).plusDays(1);
            if (partWeek.isBefore(firstShaded(trend))) {
                return chart.shade(partWeek, end, Hue.GREY, "Part week, left out");
            }
        }
        return shaded(chart, trend);
    }

    /** Shades the days at the end that are incomplete. */
    static Chart shaded(Chart chart, Trend trend) {
        LocalDate end = trend.window().to();
        LocalDate incomplete = firstShaded(trend);
        return incomplete.isAfter(end)
                ? chart
                : chart.shade(
                        incomplete,
                        end,
                        Hue.GREY,
                        trend.omission() == Trend.Omission.CHOSEN ? "Not in trend" : "Incomplete");
    }

    /** Returns the day after the window if none is shaded. A weekly total that the window cuts is sound, and is not. */
    static LocalDate firstShaded(Trend trend) {
        return trend.incomplete()
                .filter(days -> trend.omission() != Trend.Omission.PART_WEEK)
                .map(DateRange::from)
                .orElse(trend.window().to().plusDays(1));
    }

    private Chart recent(Trend.Quantity quantity, Growth growth) {
        DateRange period = trend.period();
        boolean weekly = trend.isWeekly() && growth.obstacle() != Growth.Obstacle.LONG_PERIODS;
        Drawing drawing = new Drawing(
                Display.DEFAULT.smoothed(Smoothing.DAILY),
                weekly ? new PublishedWeeks(period.to().getDayOfWeek()) : null);
        Smoother steps = drawing.smoothing();
        UnaryOperator<DailySeries> drawn = quantity == Trend.Quantity.POSITIVITY ? steps::rates : steps::counts;
        DateRange shown =
                new DateRange(period.to().minusDays((weekly ? 7 * WEEKS_SHOWN : DAYS_SHOWN) - 1), period.to());
        DailySeries daily = trend.recent(quantity).over(shown);
        // Only the infections rest on the method and its assumptions.
        Caption used = quantity == trend.subject() ? caption : new Caption("", caption.credit(), "");
        String name = quantity == Trend.Quantity.INFECTIONS
                ? (trend.countsInfections() ? "Estimated infections" : "Cases at steady testing")
                : StringUtils.capitalize(quantity.name().toLowerCase(Locale.ROOT));
        Hue hue = switch (quantity) {
            case CASES -> Hue.GREY;
            case TESTS -> Hue.PURPLE;
            case POSITIVITY -> Hue.BROWN;
            case INFECTIONS -> Hue.BLUE;
        };
        Chart chart = new Chart(
                        name,
                        TrendWords.figures(growth),
                        drawing.axis(
                                trend.omission() == Trend.Omission.PART_WEEK
                                        ? shown
                                        : new DateRange(
                                                shown.from(), trend.window().to())),
                        quantity == Trend.Quantity.POSITIVITY ? Axis.percent("") : Axis.number(""))
                .caption(used.following((place == null ? "" : place + ". ")
                        + (weekly ? "By week." : "By day.")
                        + (used.before().isEmpty() ? "" : " ")))
                .withoutLegend()
                .add(Traces.plain(name, hue, drawn.apply(daily), steps));
        DailySeries shape = DailySeries.compute(period, day -> Math.exp(growth.rate() * day / 7));
        double level = daily.over(period).mean() / shape.mean();
        return shaded(
                growth.obstacle() != null
                        ? chart
                        : chart.add(
                                Traces.plain("Trend", Hue.INK, drawn.apply(shape.map(value -> level * value)), steps)
                                        .strong()),
                trend);
    }

    private Chart reproduction(Estimate reported, Estimate corrected) {
        DateRange window = trend.window();

        DailySeries product =
                reported.central().with(corrected.central(), (first, second) -> (first - 1) * (second - 1));
        List<DateRange> apart = Prose.runs(product.daysWhere(day -> product.value(day) < 0));
        Chart chart = new Chart(
                        "Reproduction number (Rt)" + (place == null ? "" : ": " + place),
                        "Over the week up to each day" + (trend.late().lead().isEmpty() ? " of report" : "")
                                + ". Above 1, the epidemic grows"
                                + (apart.isEmpty() ? "" : ". Yellow: one Rt is above 1 and the other below"),
                        Traces.dates(window),
                        Axis.number(""))
                .about(place)
                .caption(caption.following(
                        "The bands allow for chance alone, and are too narrow for large counts. Method of Cori et al. (2013). "
                                + new TrendWords(trend).serialInterval() + " "));
        apart.forEach(days -> chart.shade(days.from(), days.to(), Hue.YELLOW, ""));
        add(chart, "Reported", Hue.GREY, reported);
        if (trend.subject() != Trend.Quantity.CASES) {
            add(chart, "Corrected", Hue.BLUE, corrected);
        }
        return shaded(
                chart.add(Trace.line("Rt = 1", Hue.INK, new double[] {1, 1})
                        .at((double) window.from().toEpochDay(), (double)
                                window.to().toEpochDay())
                        .dashed()
                        .outOfLegend()),
                trend);
    }

    private static void add(Chart chart, String name, Hue hue, Estimate rt) {
        chart.add(Traces.plain(name, hue, rt.central(), Smoothing.DAILY)
                        .strong()
                        .labelledAtEnd())
                .add(Traces.band(name + ", 95% interval", hue, rt, Smoothing.DAILY)
                        .outOfLegend());
    }
}
