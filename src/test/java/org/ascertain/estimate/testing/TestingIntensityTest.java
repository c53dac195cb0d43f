package org.ascertain.estimate.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.Waves;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.DayStatus;
import org.ascertain.support.Samples;
import org.junit.jupiter.api.Test;

class TestingIntensityTest {
    private static final DailySeries CASES = series(100, 200);

    private static DailySeries series(double... values) {
        return DailySeries.of(Samples.MONDAY, values);
    }

    private static TestingIntensity of(TestTable... tables) {
        return TestingIntensity.of(CASES, List.of(tables), 10_100, CASES.range(), Waves.SINGLE);
    }

    @Test
    void eachTableLosesItsOwnPositivesAndIsWeighted() {
        TestingIntensity testing = of(
                new TestTable("pcr", series(1110, 1200), CASES, 1),
                new TestTable("antigen", series(2030, 5), series(10, 10), 0.5));
        assertThat(testing.rate().toArray())
                .containsExactly(new double[] {2020 / 10_100.0, 1000 / 10_000.0}, within(1e-15));
        assertThat(testing.tests().toArray()).containsExactly(3140, 1205);
    }

    @Test
    void tablesWithoutPositivesLoseTheCasesOnceInAll() {
        assertThat(of(new TestTable("a", series(0, 700), null, 1), new TestTable("b", series(50, 500), null, 1))
                        .rate()
                        .toArray())
                .containsExactly(new double[] {0, 0.1}, within(1e-15));
        assertThat(of(new TestTable("a", series(100, 700), CASES, 1), new TestTable("b", series(0, 500), null, 1))
                        .rate()
                        .value(1))
                .isCloseTo(0.1, within(1e-15));
    }

    @Test
    void overSeveralWavesOnlyTheLastSixtyDaysStopTesting() {
        DateRange all = new DateRange(Samples.MONDAY, Samples.MONDAY.plusDays(99));
        DailySeries cases = DailySeries.compute(all, day -> 10);
        List<TestTable> tests = List.of(new TestTable("tests", cases.map(count -> 110), null, 1));
        DateRange window = new DateRange(all.day(90), all.to());
        assertThat(TestingIntensity.of(cases, tests, 2000, window, Waves.SEVERAL)
                        .rate()
                        .value(5))
                .isCloseTo(100.0 / 1400, within(1e-15));
        assertThat(TestingIntensity.of(cases, tests, 2000, window, Waves.SINGLE)
                        .rate()
                        .value(5))
                .isCloseTo(100.0 / 1950, within(1e-15));
    }

    @Test
    void findingEveryoneThroughSymptomsChangesNothing() {
        assertThat(of(new TestTable("a", series(900, 700), null, 1))
                        .corrected(new Assumptions(1, 0.2))
                        .toArray())
                .containsExactly(CASES.toArray(), within(1e-12));
    }

    @Test
    void withoutTestingTheCorrectionIsOneOverRho() {
        assertThat(of(new TestTable("a", CASES, null, 1))
                        .corrected(new Assumptions(0.25, 0.2))
                        .toArray())
                .containsExactly(400, 800);
    }

    @Test
    void theSensitivityRangeAlwaysHoldsTheEstimate() {
        Estimate estimate = of(new TestTable("a", series(900, 700), null, 1))
                .estimate(new Assumptions(0.1, 1), PlausibleRange.DEFAULT);
        assertThat(estimate.central().total())
                .isGreaterThan(estimate.lower().total())
                .isEqualTo(estimate.upper().total());
    }

    @Test
    void aDayWithCasesButUnknownTestsHasNoEstimate() {
        assertThat(of(new TestTable("a", series(900), null, 1))
                        .corrected(Assumptions.DEFAULT)
                        .status(1))
                .isEqualTo(DayStatus.MISSING);
    }
}
