package org.ascertain.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The method's check values, and reference values computed to 16 digits independently of this code. */
class ModelTest {
    private static final Epidemic FIGURE_2 = new Epidemic(0.5, 2.5);

    @Test
    void figure2() {
        assertThat(FIGURE_2.trueSize(0)).isCloseTo(0.892645, within(5e-7));
        assertThat(FIGURE_2.peakIntensity()).isCloseTo(0.11340, within(5e-6));
        assertThat(FIGURE_2.observedSize(FIGURE_2.peakIntensity())).isCloseTo(0.498774, within(5e-7));
        assertThat(FIGURE_2.returnIntensity()).hasValueCloseTo(0.232708, within(5e-7));
        assertThat(FIGURE_2.stoppingIntensity()).isCloseTo(0.491743, within(5e-7));
    }

    @Test
    void listsEveryTestingRateThatYieldsAnObservedSize() {
        Map.of(0.3, 1, 0.47, 2, 0.49877, 2, 0.5, 0)
                .forEach((size, count) -> assertThat(FIGURE_2.intensitiesFor(size))
                        .hasSize(count)
                        .allSatisfy(a -> assertThat(FIGURE_2.observedSize(a)).isCloseTo(size, within(1e-10))));
        assertThat(new Epidemic(0.5, 1.2).returnIntensity()).isEmpty();
    }

    @Test
    void figure3DependsOnRho() {
        assertThat(new Epidemic(0.1, 3).trueSize(0.2)).isCloseTo(0.773, within(5e-4));
        assertThat(new Epidemic(0.9, 3).trueSize(0.2)).isCloseTo(0.810, within(5e-4));
    }

    @ParameterizedTest
    @CsvSource({"0.1,1.08890", "0.25,1.24767", "0.5,1.62076", "0.75,2.31511", "0.9,3.32228"})
    void figure6(double rho, double threshold) {
        assertThat(Roots.between(untested -> new Epidemic(rho, untested).initialSlope(), 1.01, 10))
                .isCloseTo(threshold, within(5e-6));
    }

    @ParameterizedTest
    @CsvSource({"0.03,1.332,0.1501,0.0900,1.194", "0.035,0.139,0.3148,0.1350,1.213"})
    void figures8And9(double observed, double negativeTestsPer100, double atTenth, double atQuarter, double untested) {
        double intensity = 3 * negativeTestsPer100 / 100;
        assertThat(Epidemic.observedAs(0.1, observed, intensity).trueSize(intensity))
                .isCloseTo(atTenth, within(5e-5));
        assertThat(Epidemic.observedAs(0.25, observed, intensity).trueSize(intensity))
                .isCloseTo(atQuarter, within(5e-5));
        assertThat(Epidemic.observedAs(0.1, observed, intensity).untested()).isCloseTo(untested, within(5e-4));
    }

    @Test
    void figure11sStatedTestingGivesMoreThanThePaperSays() {
        double found = Ascertainment.total(0.5, 3 * (2.853 - 0.337) / 100);
        assertThat(new double[] {0.45 / found, 0.50 / found}).containsExactly(new double[] {0.75, 0.84}, within(0.005));
    }

    @Test
    void theSlidesDefaults() {
        Disease disease = Disease.simple(0.5, 1.0 / 3);
        assertThat(2.0 / 3 * NextGeneration.of(disease, 0).infectiousDays()).isCloseTo(3, within(1e-12));
        assertThat(2.0 / 3 * NextGeneration.of(disease, 0.13).infectiousDays()).isCloseTo(1.4, within(0.05));
    }

    @Test
    void withoutTestingTheExtensionFindsMuTimesEta() {
        assertThat(Ascertainment.total(0.5, 0.2, 0)).isCloseTo(0.1, within(1e-15));
    }

    @Test
    void thePlannerMeetsItsGoalOrSaysThatItCannot() {
        Planner planner = new Planner(Disease.simple(0.5, 1.0 / 3));
        assertThat(planner.toFind(0.9375)).hasValueCloseTo(1.0 / 3, within(1e-10));
        assertThat(planner.toFind(0.5)).hasValue(0);
        assertThat(planner.toFind(0.999)).isEmpty();
        assertThat(planner.toStop(2.5 / 4.5)).hasValueCloseTo(0.491743 / 3, within(1e-6));
        assertThat(planner.toStop(10)).isEmpty();
    }

    @Test
    void gridsHoldTheClosedForms() {
        Grid.Steps x = new Grid.Steps(0, 1, 11);
        Grid.Steps y = new Grid.Steps(1, 4, 7);
        assertThat((double) new Grid(Grid.Quantity.OBSERVED_SIZE, 0.5, 1, x, y).compute()[3 * 11 + 2])
                .isCloseTo(FIGURE_2.observedSize(0.2), within(1e-7));
        assertThat((double) new Grid(Grid.Quantity.INITIAL_SLOPE, 0, 1, x, y).compute()[3 * 11 + 5])
                .isCloseTo((FIGURE_2.observedSize(1e-7) - FIGURE_2.observedSize(0)) / 1e-7, within(1e-5));
    }
}
