package org.ascertain.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascertain.analysis.Display;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.ResultTable;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.answer.Answer;
import org.ascertain.analysis.trend.Trend;
import org.ascertain.analysis.wording.Caption;
import org.ascertain.chartjs.Axis;
import org.ascertain.chartjs.Chart;
import org.ascertain.chartjs.Hue;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.deaths.AssumedFatality;
import org.ascertain.estimate.deaths.DeathsCheck;
import org.ascertain.series.DailySeries;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a place that has cases but no tests: its chart, trend and Rt, and the estimate from deaths if it has any.
 */
final class CasesReport {
    private final Inputs inputs;
    private final Settings settings;
    private final Drawing display;
    private final Trend trend;
    private final @Nullable Double population;

    CasesReport(Inputs inputs, Settings settings, Display chosen) {
        this.inputs = inputs;
        this.settings = settings;
        trend = Trend.ofCases(inputs, settings);
        population = Answer.isSentinel(settings)
                ? null
                : settings.population() == null ? inputs.population() : settings.population();
        display = Drawing.of(
                chosen.scaled(chosen.perHundredThousand() && population != null),
                inputs.cases().over(trend.window()));
    }

    Report report() {
        String place = display.display().wording().place(inputs);
        String scope = (place == null ? "" : place + " · ") + trend.window();
        Caption caption =
                new Caption("Not corrected for testing.", Caption.credit(String.join(", ", inputs.sources())), "");
        TrendWords words = new TrendWords(trend);
        List<Note> notes = Stream.concat(
                        inputs.notes().stream().flatMap(note -> note.within(trend.window()).stream()),
                        trend.late().notes(trend.window()).stream())
                .toList();
        DailySeries cases = inputs.cases().over(trend.window());
        String total = Prose.count(cases.total());
        List<Block.Tile> tiles = new ArrayList<>(List.of(new Block.Tile("Reported", total, "cases")));
        fromDeaths()
                .ifPresent(infections -> tiles.add(new Block.Tile(
                        "From deaths",
                        Prose.roughly(infections.central().total()),
                        "infections ("
                                + Prose.roughly(
                                        infections.lower().total(),
                                        infections.upper().total()) + ") by "
                                + infections
                                        .central()
                                        .knownRange()
                                        .orElseThrow()
                                        .to())));
        tiles.add(words.tile());
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.summary(
                scope + " · " + total + " reported cases",
                words.sentence(),
                new LateWords(trend)
                        .before(List.of(
                                new Remark("not_corrected", Remark.Tone.DOUBT, TrendWords.WITHOUT_TESTS, null))),
                "",
                notes));
        blocks.add(Block.tiles(tiles));
        String of = place == null ? "" : ": " + place;
        blocks.add(Block.major(
                "incidence",
                LateBlocks.withExpected(
                        chart("Reported cases" + of, display.dottedNote(cases, cases), caption, cases),
                        trend,
                        Hue.ORANGE,
                        display.smoothing(),
                        this::shown)));
        fromDeaths()
                .ifPresent(infections -> blocks.add(Block.major(
                        "from-deaths",
                        deaths(
                                chart(
                                        "Infections estimated from deaths" + of,
                                        ". It ends "
                                                + settings.disease()
                                                        .requireDeathDelay()
                                                        .days() + " days before the last count of deaths",
                                        caption.following("Too low wherever deaths go unrecorded. Assumes that "
                                                + Prose.percent(
                                                        settings.fatality().ratio()) + " of infections end in death. "),
                                        cases),
                                infections))));
        blocks.addAll(new LateBlocks(trend, place).blocks());
        blocks.addAll(Block.in(Block.TREND, new TrendBlocks(trend, place, caption).blocks()));
        blocks.add(Block.notes(notes).in(Block.NOTES));
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put("Window", trend.window().toString());
        parameters.put("Trend", words.sentence());
        parameters.put("Data", String.join(", ", inputs.sources()));
        return new Report(
                "Reported cases: " + scope,
                blocks,
                parameters,
                Stream.concat(words.notes().stream(), notes.stream()).toList(),
                Names.of(display.display().wording(), inputs, settings, trend.window()));
    }

    ResultTable table() {
        ResultTable.Builder table = ResultTable.daily(trend.window())
                .add("reported", inputs.cases())
                .addStatus("reported_status", inputs.cases());
        fromDeaths()
                .ifPresent(infections -> table.add("from_deaths", infections.central())
                        .add("from_deaths_low", infections.lower())
                        .add("from_deaths_high", infections.upper()));
        return trend.addTo(table).build();
    }

    /** Estimates infections from deaths, with a band over the user's range of plausible fatality ratios. */
    private Optional<Estimate> fromDeaths() {
        AssumedFatality fatality = settings.fatality();
        return Optional.ofNullable(inputs.deaths())
                .filter(deaths -> settings.disease().deathDelay() != null)
                .map(deaths -> DeathsCheck.infections(
                                deaths, fatality, settings.disease().requireDeathDelay())
                        .over(trend.window()))
                .filter(infections -> infections.total() > 0)
                .map(infections -> new Estimate(
                        infections,
                        infections.map(count -> count * fatality.ratio() / fatality.high()),
                        infections.map(count -> count * fatality.ratio() / fatality.low())));
    }

    private Chart deaths(Chart chart, Estimate infections) {
        Estimate shown = infections.map(this::shown);
        return chart.add(Traces.plain("From deaths", Hue.RED, shown.central(), display.smoothing())
                        .strong()
                        .labelledAtEnd())
                .add(Traces.band(
                        "Fatality of " + Prose.percent(settings.fatality().low()) + " to "
                                + Prose.percent(settings.fatality().high()),
                        Hue.RED,
                        shown,
                        display.smoothing()));
    }

    private Chart chart(String title, String remark, Caption caption, DailySeries cases) {
        Chart chart = new Chart(title, display.units() + remark, display.axis(trend.window()), Axis.number(""))
                .caption(caption)
                .add(Traces.line("Reported", Hue.GREY, shown(cases), display.smoothing())
                        .strong()
                        .labelledAtEnd());
        return TrendBlocks.shaded(Traces.marked(chart, inputs.notes()), trend, display);
    }

    private DailySeries shown(DailySeries counts) {
        return display.counts(counts, requireNonNullElse(population, 1.0));
    }
}
