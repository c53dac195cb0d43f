package org.ascertain.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ascertain.analysis.Comparison;
import org.ascertain.analysis.GridCache;
import org.ascertain.analysis.wording.Caption;
import org.ascertain.analysis.wording.Share;
import org.ascertain.chartjs.Axis;
import org.ascertain.chartjs.Chart;
import org.ascertain.chartjs.Hue;
import org.ascertain.chartjs.Trace;
import org.ascertain.estimate.testing.Assumptions;
import org.ascertain.model.Ascertainment;
import org.ascertain.model.Epidemic;
import org.ascertain.model.FinalSize;
import org.ascertain.model.Grid;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;

/**
 * The model's contours with the first two sides of a comparison, after the paper's figures 8, 9 and 11. Each side is
 * marked at its mean testing, on the contour of the attack rate that the table gives it.
 */
record PlaceContours(Comparison comparison, GridCache grids, Caption caption) {
    /** The plain model explains a side if, at mean testing, it gives the reported cases to within this share. */
    private static final double TOLERANCE = 0.1;

    /** Returns the charts and the R0 of their marks. The observed size is drawn only if it is true of both sides. */
    List<Block> blocks() {
        double mostTests = Math.max(
                0.001,
                1.4
                        * Math.max(
                                comparison.first().meanTesting(),
                                comparison.second().meanTesting()));
        double highest = sides().stream()
                .mapToDouble(
                        side -> reproduction(Share.infected(side.correction()).value(), intensity(side)))
                .filter(Double::isFinite)
                .max()
                .orElse(3);
        Grid.Steps untested = new Grid.Steps(1, 1 + Math.max(0.1, 1.7 * (highest - 1)), ContourCharts.ROWS);
        boolean plain = sides().stream().allMatch(side -> Math.abs(misfit(side) - 1) <= TOLERANCE);
        List<Block> blocks = new ArrayList<>();
        for (Grid.Quantity size : plain ? ContourCharts.SIZES : List.of(Grid.Quantity.TRUE_SIZE)) {
            blocks.add(Block.major(ContourCharts.id(size), chart(size, mostTests, untested, plain)));
        }
        blocks.add(
                plain
                        ? reproductions("")
                        : reproductions(
                                        " The contours of the observed size are left out, since the plain model at mean testing does not give these estimates.")
                                .half());
        return blocks;
    }

    private Chart chart(Grid.Quantity size, double mostTests, Grid.Steps untested, boolean plain) {
        Assumptions assumed = assumed();
        Grid.Steps intensities = new Grid.Steps(0, mostTests / assumed.gamma(), ContourCharts.COLUMNS);
        Chart chart = new Chart(
                        ContourCharts.NAMES.get(size) + " of an epidemic, with both places",
                        (plain ? "Each place's curve joins the points that give its observed size. " : "")
                                + "Vertical lines mark each place's mean testing: dashed counts all tests, solid leaves out the positive ones",
                        Axis.number("Tests per 100 people a day").range(0, 100 * mostTests),
                        ContourCharts.axis(ContourCharts.R0, untested))
                .surface(new ContourCharts(grids).surface(size, assumed.rho(), intensities, untested))
                .caption(caption.following("Contours: the plain model"
                        + (comparison.second().assumptions().equals(assumed) ? "" : " with " + assumed)
                        + ". Marks: the attack rates. "));
        double[] upright = {untested.from(), untested.to()};
        for (int index = 0; index < sides().size(); index++) {
            Comparison.Entry side = sides().get(index);
            Hue hue = ComparisonReport.hue(index);
            Share infected = Share.infected(side.correction());
            if (plain) {
                double observed = side.reportedAttackRate() / misfit(side);
                double[] curve = Arrays.stream(intensities.all())
                        .map(at ->
                                Epidemic.observedAs(assumed.rho(), observed, at).untested())
                        .toArray();
                chart.add(Trace.line(side.name(), hue, curve)
                        .every(0, 100 * mostTests / (ContourCharts.COLUMNS - 1))
                        .strong());
            }
            double negative = 100 * side.meanNegativeTesting();
            chart.add(Trace.line(side.name(), hue, upright).at(negative, negative))
                    .add(Trace.line(side.name(), hue, upright)
                            .at(100 * side.meanTesting(), 100 * side.meanTesting())
                            .dashed())
                    .add(Trace.points(side.name(), hue, new double[] {reproduction(infected.value(), intensity(side))})
                            .at(negative)
                            .remarks(Map.of(
                                    0,
                                    size == Grid.Quantity.TRUE_SIZE
                                            ? infected.text()
                                            : Prose.roughPercent(side.reportedAttackRate())))
                            .captioned());
        }
        return chart;
    }

    private Block reproductions(String leftOut) {
        return Block.list(
                "implied-r0",
                "The R0 behind each mark",
                sides().stream()
                        .map(side ->
                                Note.info("implied_r0", reproductionText(side)).about(side.name()))
                        .toList(),
                "This is the R0, without testing, at which one whole epidemic among people with no immunity would give the place's attack rate at its mean testing. "
                        + "It rests on the paper's plain model, in which restrictions show up as a lower R0, so it does not measure how contagious the disease is."
                        + leftOut);
    }

    private String reproductionText(Comparison.Entry side) {
        Share infected = Share.infected(side.correction());
        List<String> texts = Stream.of(
                        infected.value(),
                        infected.limits().lower(),
                        infected.limits().upper())
                .map(share -> reproduction(share, intensity(side)))
                // Near 1, the digits that matter are those of the excess.
                .map(r0 -> Double.isFinite(r0) ? Prose.decimals(r0, r0 < 1.1 ? 2 : 1) : "")
                .toList();
        return texts.get(0).isEmpty()
                ? "none fits"
                : texts.get(0) + " (" + texts.get(1) + (texts.get(2).isEmpty() ? " or more" : " to " + texts.get(2))
                        + ")";
    }

    /** Returns the R0 without testing that infects this share at this testing intensity; NaN if none does. */
    private double reproduction(double share, double intensity) {
        return share > 0
                ? FinalSize.reproductionFor(share)
                        / Epidemic.transmissionLeft(assumed().rho(), intensity)
                : Double.NaN;
    }

    /** Returns the reported attack rate over the one that the plain model gives at the side's mark. */
    private double misfit(Comparison.Entry side) {
        return side.reportedAttackRate()
                / (Share.infected(side.correction()).value()
                        * Ascertainment.total(assumed().rho(), intensity(side)));
    }

    private double intensity(Comparison.Entry side) {
        return side.meanNegativeTesting() / assumed().gamma();
    }

    private Assumptions assumed() {
        return comparison.first().assumptions();
    }

    private List<Comparison.Entry> sides() {
        return List.of(comparison.first(), comparison.second());
    }
}
