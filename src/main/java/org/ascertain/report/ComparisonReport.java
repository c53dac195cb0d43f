package org.ascertain.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascertain.analysis.Comparison;
import org.ascertain.analysis.Correction;
import org.ascertain.analysis.CrossChecks;
import org.ascertain.analysis.Display;
import org.ascertain.analysis.GridCache;
import org.ascertain.analysis.method.Band;
import org.ascertain.analysis.trend.Trend;
import org.ascertain.analysis.wording.Caption;
import org.ascertain.analysis.wording.CorrectionSentences;
import org.ascertain.analysis.wording.MergedNotes;
import org.ascertain.analysis.wording.Share;
import org.ascertain.chartjs.Axis;
import org.ascertain.chartjs.Chart;
import org.ascertain.chartjs.Hue;
import org.ascertain.chartjs.Trace;
import org.ascertain.estimate.serology.Interval;
import org.ascertain.series.DateRange;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;

/** Lays out a comparison: the conclusion, two charts of all sides and the table, and the rest behind tabs. */
public final class ComparisonReport {
    private static final String PLACES = "Places";
    private static final List<Hue> HUES =
            List.of(Hue.BLUE, Hue.ORANGE, Hue.GREEN, Hue.PURPLE, Hue.SKY, Hue.RED, Hue.YELLOW, Hue.BROWN);
    private final Comparison comparison;
    private final Drawing display;
    private final Caption caption;
    private final Map<String, Trend> trends = new LinkedHashMap<>();

    private ComparisonReport(Comparison comparison, Display display) {
        this.comparison = comparison;
        for (Comparison.Entry entry : comparison.entries()) {
            trends.put(entry.name(), Trend.of(entry.correction()));
        }
        this.display = Drawing.of(
                display.scaled(true),
                comparison.entries().stream()
                        .map(entry -> entry.correction().reported())
                        .toList());
        List<Correction> all =
                comparison.entries().stream().map(Comparison.Entry::correction).toList();
        List<String> assumed = all.stream()
                .map(one -> new CorrectionSentences(one).assumedInBrief())
                .distinct()
                .toList();
        caption = Caption.of(
                assumed.size() == 1 ? assumed.get(0) : "Assumptions differ by place",
                all.stream()
                        .flatMap(one -> one.inputs().sources().stream())
                        .distinct()
                        .toList(),
                all.stream()
                        .map(one -> new CorrectionSentences(one).creditInBrief())
                        .distinct()
                        .collect(Collectors.joining("; ")));
    }

    public static Report of(Comparison comparison, Display display, GridCache grids) {
        return new ComparisonReport(comparison, display).report(grids);
    }

    static Hue hue(int side) {
        return HUES.get(side);
    }

    private Report report(GridCache grids) {
        List<Note> notes = comparison.notes();
        List<Block> blocks = new ArrayList<>();
        String scope = String.join(
                " and ",
                comparison.entries().stream()
                        .map(entry -> entry.correction().window().toString())
                        .distinct()
                        .toList());
        List<Remark> remarks = remarks();
        blocks.add(Block.summary(scope, comparison.conclusion(), remarks, "", notes));
        blocks.add(Block.major("overlay", overlay()));
        blocks.add(Block.major("shares", ComparedShares.chart(comparison, caption)));
        blocks.add(table());
        List<CorrectionCharts> sides = sides();
        blocks.addAll(Block.in(PLACES, pair("incidence", sides, CorrectionCharts::incidence)));
        blocks.addAll(Block.in(PLACES, pair("cumulative", sides, CorrectionCharts::cumulative)));
        blocks.add(Block.list(
                        "trends",
                        "Trend in the last weeks",
                        trends.entrySet().stream()
                                .map(side -> Note.info("trend", verdict(side.getValue()))
                                        .about(side.getKey()))
                                .toList(),
                        "")
                .in(Block.TREND));
        blocks.addAll(Block.in(Block.TESTING, pair("testing", sides, CorrectionCharts::testing)));
        blocks.addAll(Block.in(Block.TESTING, pair("ascertainment", sides, CorrectionCharts::ascertainment)));
        blocks.addAll(Block.in(Block.METHODS, methods(grids)));
        blocks.add(Block.notes(notes).in(Block.NOTES));
        Map<String, String> parameters = new LinkedHashMap<>();
        comparison
                .entries()
                .forEach(entry -> parameters.put(
                        entry.name(),
                        entry.correction().window() + "; " + entry.correction().parameters() + "; data: "
                                + String.join(", ", entry.correction().inputs().sources())));
        trends.forEach((name, trend) -> parameters.put(name + ", trend", verdict(trend)));
        parameters.put(
                "Method",
                requireNonNull(CorrectionReport.parameters(comparison.first().correction())
                        .get("Method")));
        return new Report(
                "Comparison: "
                        + Prose.list(comparison.entries().stream()
                                .map(Comparison.Entry::name)
                                .toList()),
                blocks,
                parameters,
                CorrectionReport.withRemarks(remarks, notes),
                Names.of(comparison));
    }

    private List<Block> methods(GridCache grids) {
        List<Block> blocks = new ArrayList<>();
        List<Note> verdicts = comparison.entries().stream()
                .flatMap(entry ->
                        CorrectionReport.verdicts(entry.correction()).stream().map(note -> note.about(entry.name())))
                .toList();
        if (!verdicts.isEmpty()) {
            blocks.add(CorrectionReport.verdicts(verdicts));
        }
        blocks.addAll(fits());
        if (comparison.first().correction().fit() == null
                && comparison.second().correction().fit() == null) {
            blocks.add(Block.wide("ratio", ratio()));
        }
        blocks.addAll(new PlaceContours(comparison, grids, caption).blocks());
        return blocks;
    }

    private static String verdict(Trend trend) {
        LateWords late = new LateWords(trend);
        return new TrendWords(trend).sentence() + " (" + trend.period() + ")."
                + late.completenessNote()
                        .or(late::fall)
                        .map(note -> " " + note.text())
                        .orElse("");
    }

    /**
     * Returns the remarks under the headline: the gravest warning, merged over the places, then other doubts, then how
     * firm the ranking is.
     */
    private List<Remark> remarks() {
        List<Remark> remarks = new ArrayList<>();
        Map<String, List<Note>> grave = new LinkedHashMap<>();
        comparison
                .entries()
                .forEach(entry -> grave.put(entry.name(), entry.correction().graveNotes()));
        MergedNotes.merged(grave).stream().limit(1).map(Block::doubt).forEach(remarks::add);
        List<String> low = comparison.entries().stream()
                .filter(entry -> Trust.lacksScarcity(entry.correction()).isPresent())
                .map(Comparison.Entry::name)
                .toList();
        if (!low.isEmpty()) {
            remarks.add(new Remark(
                    "scarce_testing",
                    Remark.Tone.DOUBT,
                    "Tests were scarce in " + Prose.list(low)
                            + ", so the paper's plain formula is probably too low there.",
                    Remedy.ALLOW_FOR_SCARCITY));
        }
        for (Comparison.Entry entry : comparison.entries()) {
            Correction correction = entry.correction();
            Stream.of(
                            Trust.onBorrowing(correction),
                            Trust.onSurveys(correction),
                            correction.fit() == null
                                    ? Optional.<Remark>empty()
                                    : Trust.onMethods(correction, new CrossChecks(correction).alternatives()))
                    .flatMap(Optional::stream)
                    .filter(remark -> remark.tone() == Remark.Tone.DOUBT)
                    .forEach(remark -> remarks.add(remark.about(entry.name())));
        }
        String ranking = comparison.robustness();
        if (!ranking.isEmpty()) {
            remarks.add(new Remark(
                    "robustness",
                    comparison.ratioInterval().contains(1) ? Remark.Tone.DOUBT : Remark.Tone.PLAIN,
                    ranking,
                    null));
        }
        trends.forEach((name, trend) ->
                new LateWords(trend).completeness().ifPresent(remark -> remarks.add(remark.about(name))));
        if (low.isEmpty()
                && comparison.entries().stream()
                        .anyMatch(entry -> entry.correction().fit() == null
                                && entry.correction().solution().allowsForScarcity())) {
            remarks.add(new Remark(
                    "scarcity_allowed_for",
                    Remark.Tone.PLAIN,
                    "This allows for scarce testing in every place.",
                    Remedy.SHOW_PLAIN));
        }
        return remarks;
    }

    /** Draws all sides in one chart. If a window does not overlap the first, all are aligned on their first days. */
    private Chart overlay() {
        List<DateRange> windows = comparison.entries().stream()
                .map(entry -> entry.correction().window())
                .toList();
        boolean dated = windows.stream()
                .allMatch(window -> window.overlap(windows.get(0)).isPresent());
        Axis x = dated
                ? display.axis(windows.stream().reduce(DateRange::span).orElseThrow())
                : Axis.number("Days since the window began")
                        .range(
                                0,
                                windows.stream().mapToInt(DateRange::days).max().orElseThrow() - 1);
        // With many places, labels or legend entries for the reported lines would crowd the chart.
        boolean few = windows.size() <= 2;
        Chart chart = new Chart(
                        "Estimated infections and reported cases",
                        display.units() + (few ? "" : ". Dashed: reported"),
                        x,
                        Axis.number(""))
                .caption(caption);
        for (int side = 0; side < windows.size(); side++) {
            Comparison.Entry entry = comparison.entries().get(side);
            Correction correction = entry.correction();
            Trace corrected = Traces.plain(
                            entry.name(),
                            hue(side),
                            display.counts(correction.corrected().central(), correction.population()),
                            display.smoothing())
                    .strong()
                    .labelledAtEnd();
            Trace reported = Traces.plain(
                            entry.name() + ", reported",
                            hue(side),
                            display.counts(correction.reported(), correction.population()),
                            display.smoothing())
                    .dashed();
            for (Trace trace : List.of(corrected, few ? reported.labelledAtEnd() : reported.outOfLegend())) {
                chart.add(
                        dated
                                ? trace
                                : trace.every(
                                        display.smoothing().firstShown(correction.window()),
                                        display.smoothing().step()));
            }
        }
        return dated
                ? TrendBlocks.shaded(
                        chart,
                        // Of the sides that reach the chart's end, the one with the most days to shade.
                        Collections.min(
                                trends.values(),
                                Comparator.comparing(
                                                (Trend trend) -> trend.window().to())
                                        .reversed()
                                        .thenComparing(TrendBlocks::firstShaded)),
                        display)
                : chart;
    }

    private Chart ratio() {
        double[] rhos = IntStream.rangeClosed(5, 100)
                .mapToDouble(percent -> percent / 100.0)
                .toArray();
        Comparison pair = comparison.higherSecond();
        Comparison.Entry first = pair.first();
        Comparison.Entry second = pair.second();
        double reported = second.reportedRate() / first.reportedRate();
        Chart chart = new Chart(
                        "How the ratio depends on ρ",
                        "Infections per person in " + second.name() + " over those in " + first.name()
                                + ". The line assumes the same ρ in both places; the bar allows the two estimates to err independently",
                        Axis.number("Share found through symptoms (ρ), in both").range(0, 1),
                        Axis.number("Ratio"))
                .caption(caption)
                .add(Trace.line(
                                "Corrected",
                                Hue.INK,
                                Arrays.stream(rhos).map(pair::ratioAt).toArray())
                        .at(rhos)
                        .strong()
                        .labelledAtEnd())
                .add(Trace.line("Reported", Hue.GREY, new double[] {reported, reported})
                        .at(0, 1)
                        .strong()
                        .labelledAtEnd())
                .add(Trace.line("Equal", Hue.INK, new double[] {1, 1})
                        .at(0, 1)
                        .dashed()
                        .labelledAtEnd());
        double rho = first.assumptions().rho();
        Interval interval = pair.ratioInterval();
        return rho != second.assumptions().rho()
                ? chart
                : chart.add(Trace.points("Chosen ρ", Hue.INK, new double[] {pair.ratio()})
                        .at(rho)
                        .bars(new double[] {interval.lower()}, new double[] {interval.upper()})
                        .remarks(Map.of(0, "Chosen ρ"))
                        .captioned());
    }

    private Block table() {
        List<List<String>> rows = comparison.entries().stream()
                .map(entry -> List.of(
                        entry.name(),
                        Prose.roughPercent(entry.reportedAttackRate()),
                        Share.infected(entry.correction()).text(),
                        Share.perPerson(entry.correction()).perHundred(),
                        Prose.significant(100 * entry.meanTesting(), 2),
                        Share.found(entry.correction()).text()))
                .toList();
        return Block.table(
                "attack-rates",
                "In numbers",
                List.of(
                        "Place",
                        "Attack rate, reported",
                        "Attack rate, corrected",
                        "Infections per 100 people",
                        "Tests per 100 a day",
                        "Infections found"),
                rows,
                "An attack rate is the share infected at least once, as in the charts. Infections per 100 people count the window alone, reinfections included. Brackets hold "
                        + ranges() + ".");
    }

    private String ranges() {
        return comparison.entries().stream()
                .map(entry -> entry.correction().solution().band().kind() == Band.Kind.INTERVAL
                        ? "95% intervals"
                        : "the range under other assumptions, which is not a confidence interval")
                .distinct()
                .sorted()
                .collect(Collectors.joining(" or, for a result that has none, "));
    }

    private List<CorrectionCharts> sides() {
        return Stream.of(comparison.first(), comparison.second())
                .map(entry -> new CorrectionCharts(
                        entry.correction(),
                        requireNonNull(trends.get(entry.name())),
                        display,
                        entry.name(),
                        hue(comparison.entries().indexOf(entry))))
                .toList();
    }

    private static List<Block> pair(String id, List<CorrectionCharts> sides, Function<CorrectionCharts, Chart> kind) {
        List<Chart> charts = sides.stream().map(kind).toList();
        Chart.shareScale(charts);
        return List.of(Block.minor(id + "-1", charts.get(0)), Block.minor(id + "-2", charts.get(1)));
    }

    private List<Block> fits() {
        List<Block> blocks = new ArrayList<>();
        Map<String, Correction> named = new LinkedHashMap<>();
        comparison.entries().forEach(entry -> named.put(entry.name(), entry.correction()));
        List<Note> ranges = comparison.entries().stream()
                .filter(entry -> entry.correction().fit() != null)
                .map(entry ->
                        Note.info("fitted_range", entry.correction().range()).about(entry.name()))
                .toList();
        CalibrationBlocks.likelihood(named, caption).ifPresent(blocks::add);
        if (!ranges.isEmpty()) {
            blocks.add(Block.list("fits", "Fitted to serology", ranges, "").half());
        }
        named.forEach((name, correction) -> CalibrationBlocks.leftOut(
                        "left-out-" + List.copyOf(named.keySet()).indexOf(name), ": " + name, correction)
                .ifPresent(blocks::add));
        return blocks;
    }
}
