package org.ascertain.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascertain.analysis.Comparison;
import org.ascertain.analysis.Correction;
import org.ascertain.analysis.Display;
import org.ascertain.analysis.GridCache;
import org.ascertain.chartjs.Axis;
import org.ascertain.chartjs.Chart;
import org.ascertain.chartjs.Hue;
import org.ascertain.chartjs.Trace;
import org.ascertain.series.DateRange;
import org.ascertain.series.Note;
import org.ascertain.series.Words;

/** Lays out a comparison: the conclusion, the overlay, the table, and the first two sides next to each other. */
public final class ComparisonReport {
    private static final List<Hue> HUES =
            List.of(Hue.BLUE, Hue.ORANGE, Hue.GREEN, Hue.PURPLE, Hue.SKY, Hue.RED, Hue.YELLOW, Hue.BROWN);
    private final Comparison comparison;
    private final Display display;
    private final String caption;

    private ComparisonReport(Comparison comparison, Display display) {
        this.comparison = comparison;
        Display rates = new Display(display.smoothing(), true);
        for (Comparison.Entry entry : comparison.entries()) {
            rates = rates.suiting(entry.correction().window());
        }
        this.display = rates;
        caption = String.join(
                        "; ",
                        comparison.entries().stream()
                                .map(entry -> entry.correction().fit() == null
                                        ? entry.assumptions().toString()
                                        : entry.name() + ": "
                                                + entry.correction().methodUsed())
                                .distinct()
                                .toList())
                + ". Data: "
                + String.join(
                        ", ",
                        comparison.entries().stream()
                                .flatMap(entry -> entry.correction().inputs().sources().stream())
                                .distinct()
                                .toList())
                + ". Method: "
                + String.join(
                        "; ",
                        comparison.entries().stream()
                                .map(entry -> entry.correction().credit())
                                .distinct()
                                .toList())
                + ".";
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
        blocks.add(Block.summary(scope, comparison.conclusion(), comparison.robustness(), notes));
        blocks.add(Block.major("overlay", overlay()));
        blocks.add(Block.major("ratio", ratio()));
        blocks.add(table());
        blocks.addAll(sideBySide());
        List<Note> verdicts = comparison.entries().stream()
                .flatMap(entry ->
                        CorrectionReport.verdicts(entry.correction()).stream().map(note -> note.about(entry.name())))
                .toList();
        if (!verdicts.isEmpty()) {
            blocks.add(CorrectionReport.verdicts(verdicts));
        }
        blocks.addAll(fits());
        blocks.addAll(new ContourCharts(grids).withPlaces(comparison, caption));
        blocks.add(Block.notes(notes));
        Map<String, String> parameters = new LinkedHashMap<>();
        comparison
                .entries()
                .forEach(entry -> parameters.put(
                        entry.name(),
                        entry.correction().window() + "; " + entry.correction().parameters() + "; data: "
                                + String.join(", ", entry.correction().inputs().sources())));
        parameters.put(
                "Method",
                requireNonNull(CorrectionReport.parameters(comparison.first().correction())
                        .get("Method")));
        return new Report(
                "Comparison: "
                        + Words.list(comparison.entries().stream()
                                .map(Comparison.Entry::name)
                                .toList()),
                blocks,
                parameters,
                notes);
    }

    /** Different periods are laid over each other from their first days. */
    private Chart overlay() {
        List<DateRange> windows = comparison.entries().stream()
                .map(entry -> entry.correction().window())
                .toList();
        boolean dated = windows.stream()
                .allMatch(window -> window.overlap(windows.get(0)).isPresent());
        Axis x = dated
                ? Traces.dates(windows.stream().reduce(DateRange::span).orElseThrow())
                : Axis.number("Days since the window began")
                        .range(
                                0,
                                windows.stream().mapToInt(DateRange::days).max().orElseThrow() - 1);
        Chart chart = new Chart("Estimated infections, and reported cases dashed", display.units(), x, Axis.number(""))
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
            for (Trace trace : List.of(corrected, reported)) {
                chart.add(
                        dated
                                ? trace
                                : trace.every(
                                        display.smoothing().firstShown(correction.window()),
                                        display.smoothing().step()));
            }
        }
        return chart;
    }

    private Chart ratio() {
        double[] rhos = IntStream.rangeClosed(5, 100)
                .mapToDouble(percent -> percent / 100.0)
                .toArray();
        Comparison.Entry first = comparison.first();
        Comparison.Entry second = comparison.second();
        double reported = second.reportedRate() / first.reportedRate();
        Chart chart = new Chart(
                        "How the ratio depends on ρ",
                        "Infections per person in " + second.name() + " over those in " + first.name(),
                        Axis.number("Share found through symptoms (ρ), in both").range(0, 1),
                        Axis.number("Ratio"))
                .caption(caption)
                .add(Trace.line(
                                "Corrected",
                                Hue.BLUE,
                                Arrays.stream(rhos).map(comparison::ratioAt).toArray())
                        .at(rhos)
                        .strong())
                .add(Trace.line("Reported", Hue.GREY, new double[] {reported, reported})
                        .at(0, 1)
                        .strong())
                .add(Trace.line("Equal", Hue.INK, new double[] {1, 1}).at(0, 1).dashed());
        double rho = first.assumptions().rho();
        return rho != second.assumptions().rho()
                        || first.correction().fit() != null
                        || second.correction().fit() != null
                ? chart
                : chart.add(Trace.points("Chosen ρ", Hue.BLUE, new double[] {comparison.ratioAt(rho)})
                        .at(rho)
                        .remarks(Map.of(0, "Chosen ρ"))
                        .captioned());
    }

    private Block table() {
        List<List<String>> rows = comparison.entries().stream()
                .map(entry -> List.of(
                        entry.name(),
                        Words.percent(entry.reportedRate()),
                        Words.percent(entry.correctedRate()),
                        Words.significant(100 * entry.meanTesting(), 3),
                        entry.correctedRate() == 0
                                ? "–"
                                : Words.percent(entry.correction().overallAscertainment()),
                        Double.isFinite(entry.impliedReproduction())
                                ? Words.decimals(entry.impliedReproduction(), 2)
                                : "–"))
                .toList();
        return Block.table(
                "attack-rates",
                "In numbers",
                List.of(
                        "Place",
                        "Attack rate, reported",
                        "Attack rate, corrected",
                        "Tests per 100 a day",
                        "Infections found",
                        "Implied R0"),
                rows,
                "Attack rates are cases or infections per person. The implied R0 is without testing, and takes the window for one whole epidemic among people with no immunity; a dash means that none fits.");
    }

    private List<Block> sideBySide() {
        List<CorrectionCharts> sides = Stream.of(comparison.first(), comparison.second())
                .map(entry -> new CorrectionCharts(entry.correction(), display, entry.name()))
                .toList();
        List<Block> blocks = new ArrayList<>();
        addPair(blocks, "incidence", sides, CorrectionCharts::incidence);
        addPair(blocks, "cumulative", sides, CorrectionCharts::cumulative);
        addPair(blocks, "testing", sides, CorrectionCharts::testing);
        addPair(blocks, "ascertainment", sides, CorrectionCharts::ascertainment);
        return blocks;
    }

    private static void addPair(
            List<Block> blocks, String id, List<CorrectionCharts> sides, Function<CorrectionCharts, Chart> kind) {
        List<Chart> charts = sides.stream().map(kind).toList();
        Chart.shareScale(charts);
        for (int side = 0; side < charts.size(); side++) {
            blocks.add(Block.minor(id + "-" + (side + 1), charts.get(side)));
        }
    }

    private List<Block> fits() {
        List<Block> blocks = new ArrayList<>();
        Map<String, Correction> named = new LinkedHashMap<>();
        comparison.entries().forEach(entry -> named.put(entry.name(), entry.correction()));
        List<Note> ranges = comparison.entries().stream()
                .filter(entry -> entry.correction().fit() != null)
                .map(entry -> Note.info(entry.correction().range()).about(entry.name()))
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
