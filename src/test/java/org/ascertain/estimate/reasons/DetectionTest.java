package org.ascertain.estimate.reasons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ascertain.series.DateRange;
import org.ascertain.support.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetectionTest {
    private static final Detection EXAMPLE = new Detection(0.03, 0.15, 0.4, 0.08, 0.5);

    @ParameterizedTest
    @CsvSource({"0.03,0.581226", "0.1,0.259528", "1,0.033894"})
    void theClosedFormHasItsCheckValuesAndLiesWhereBothViewsAgree(double selection, double expected) {
        double detected = EXAMPLE.at(selection);
        assertThat(detected).isCloseTo(expected, within(5e-7));
        assertThat(EXAMPLE.populationView(detected, 1 / EXAMPLE.positivityWith(), selection))
                .isCloseTo(detected, within(1e-12));
        assertThat(EXAMPLE.individualView(detected, 1 / EXAMPLE.positivityWith(), selection))
                .isCloseTo(detected, within(1e-12));
    }

    @Test
    void theCurveNeverPassesItsBound() {
        assertThat(EXAMPLE.upperBound()).isCloseTo(0.833333, within(5e-7)).isEqualTo(EXAMPLE.at(1e-4));
    }

    @Test
    void thePapersSearchEndsAnywhereOnTheCurve() {
        List<PaperSearch.End> ends = new PaperSearch(EXAMPLE).fromSeveralStarts();
        assertThat(ends)
                .hasSizeGreaterThan(2)
                .allSatisfy(end -> assertThat(end.detected()).isCloseTo(EXAMPLE.at(end.selection()), within(1e-4)));
        DoubleSummaryStatistics range =
                ends.stream().mapToDouble(PaperSearch.End::detected).summaryStatistics();
        assertThat(range.getMax() - range.getMin()).isGreaterThan(0.3);
    }

    @Test
    void theSplineFollowsAParabolaExactlyAndNeedsSixPoints() {
        NavigableMap<LocalDate, Double> points = new TreeMap<>();
        IntStream.range(0, 6)
                .forEach(month -> points.put(Samples.MONDAY.plusDays(30L * month), 0.2 + 0.02 * month * month));
        assertThat(Spline.through(points).orElseThrow().upper().value(45)).isCloseTo(0.245, within(1e-9));
        points.put(Samples.MONDAY.plusDays(70), 0.6);
        assertThat(Spline.through(points).orElseThrow().map(series -> series.over(DateRange.of(Samples.MONDAY))))
                .satisfies(start -> assertThat(
                                start.upper().total() - start.central().total())
                        .isGreaterThan(0.05));
        assertThat(Spline.through(points.headMap(Samples.MONDAY.plusDays(100), true)))
                .isEmpty();
    }
}
