package org.ascertain.estimate.serology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ascertain.estimate.Waves;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.support.Samples;
import org.junit.jupiter.api.Test;

class SerologyTest {
    /** The expected values are the method's check values. */
    @Test
    void countsGetWilsonsIntervalAndTheAssayAdjustment() {
        SerologyPoint point = SerologyPoint.ofCounts(DateRange.of(Samples.MONDAY), 20, 120, "")
                .adjusted(0.9, 0.99);
        assertThat(new double[] {
                    point.share(), point.interval().lower(), point.interval().upper()
                })
                .containsExactly(new double[] {0.17603, 0.11299, 0.26231}, within(5e-6));
    }

    @Test
    void aSurveyIsComparedWithTheDaysThatItReflects() {
        DailySeries infected = DailySeries.of(Samples.MONDAY, 0.1, 0.2, 0.3, 0.4);
        SerologyPoint point = new SerologyPoint(
                new DateRange(Samples.MONDAY.plusDays(14), Samples.MONDAY.plusDays(16)),
                0.25,
                new Interval(0.21, 0.3),
                "");
        assertThat(SerologyCheck.of(point, infected, 14).verdict())
                .contains("2021-01-05 is 20.0%", "5.0 points below", "outside");
        assertThat(SerologyCheck.of(point, infected, 0).verdict()).startsWith("Not compared");
    }

    @Test
    void reinfectionsLowerTheShareEverInfected() {
        assertThat(Waves.SINGLE.everInfected(0.5, 0.1)).isEqualTo(0.6);
        assertThat(Waves.SEVERAL.everInfected(0.5, 0.1)).isCloseTo(1 - 0.9 * Math.exp(-0.5), within(1e-15));
    }
}
