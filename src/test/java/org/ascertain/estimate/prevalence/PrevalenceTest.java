package org.ascertain.estimate.prevalence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.ascertain.analysis.survey.Stratum;
import org.ascertain.ingest.cell.AgeBand;
import org.ascertain.support.UkStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrevalenceTest {
    private static UkStudy study;

    private static UkStudy uk() {
        study = study == null ? new UkStudy() : study;
        return study;
    }

    @Test
    void theCheckValuesHold() {
        Stratum london = uk().strata.get("London");
        assertThat(london.kernels().pcrTaken()[5]).isCloseTo(0.210822, within(5e-7));
        assertThat(london.kernels().lateralFlowTaken()[4]).isCloseTo(0.268196, within(5e-7));
        assertThat(Kernels.DEFAULT.pcr()).containsExactly(london.kernels().pcr(), within(0.026));
        assertThat(Kernels.DEFAULT.lateralFlow())
                .containsExactly(london.kernels().lateralFlow(), within(0.026));
        Forward forward = new Forward(
                london.cases(),
                london.lateralFlowShare(),
                london.cases().map(cases -> 0),
                london.kernels(),
                Scenario.BASELINE);
        assertThat(forward.reported().value(LocalDate.of(2021, 1, 1))).isCloseTo(12637.43, within(0.005));
        assertThat(forward.positiveAndReported(forward.days().indexOf(LocalDate.of(2021, 1, 9))))
                .isCloseTo(99336.26, within(0.005));
    }

    @Test
    void agreesWithThePublishedResults() {
        assertThat(uk().strata).hasSize(19);
        assertThat(uk().weeklyDistance(UkStudy.UNADJUSTED, "fig2_median")).isLessThan(1);
        assertThat(uk().weeklyDistance(UkStudy.ADJUSTED, "vaccine_adjusted"))
                .isLessThan(uk().weeklyDistance(UkStudy.UNADJUSTED, "vaccine_adjusted") / 2);
        assertThat(uk().variantDistances("baseline", 200)).hasSize(95);
        assertThat(Arrays.stream(uk().variantDistances("baseline", 200))
                        .filter(distance -> distance <= 1.5)
                        .count())
                .isGreaterThanOrEqualTo(87);
        for (String scenario : List.of("longer_delay", "all_lfd", "higher_sensitivity")) {
            assertThat(Arrays.stream(uk().variantDistances(scenario, 0))
                            .average()
                            .orElseThrow())
                    .as(scenario)
                    .isLessThan(1);
        }
        assertThat(uk().fatalityDifference(difference -> difference)).isCloseTo(0, within(2.0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void recoversAKnownAscertainment(boolean fitted) {
        assertThat(UkStudy.simulatedError(fitted)).isLessThan(2.5);
    }

    @Test
    void otherAgeBandsAreSpreadOverSingleYears() {
        assertThat(new AgeBand(2, 10).madeOf(List.of("00_04", "05_09", "10_14", "00_59", "unknown")))
                .containsExactly(Map.entry("00_04", 0.6), Map.entry("05_09", 1.0), Map.entry("10_14", 0.2));
        assertThat(new AgeBand(2, 10).madeOf(List.of("0-4", "10-14"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void theSolverReachesTheSimplexMethodsOptimum(long seed) {
        Random random = new Random(seed);
        int size = 6;
        int terms = 15;
        LeastAbsolute program = new LeastAbsolute(size);
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int term = 0; term < terms; term++) {
            double[] weights = random.doubles(3, -1, 2).toArray();
            int first = term % 4;
            double target = random.nextDouble(-2, 14);
            program.add(first, target, weights);
            double[] row = new double[size + 2 * terms];
            System.arraycopy(weights, 0, row, first, 3);
            row[size + 2 * term] = 1;
            row[size + 2 * term + 1] = -1;
            constraints.add(new LinearConstraint(row, Relationship.EQ, target));
        }
        double[] found = program.solve(1, 4);
        double reached = constraints.stream()
                .mapToDouble(row -> Math.abs(row.getValue()
                        - IntStream.range(0, size)
                                .mapToDouble(i -> row.getCoefficients().getEntry(i) * found[i])
                                .sum()))
                .sum();
        for (int i = 0; i < size; i++) {
            double[] unit = new double[size + 2 * terms];
            unit[i] = 1;
            constraints.addAll(List.of(
                    new LinearConstraint(unit, Relationship.GEQ, 1), new LinearConstraint(unit, Relationship.LEQ, 4)));
        }
        double[] costs = IntStream.range(0, size + 2 * terms)
                .mapToDouble(i -> i < size ? 0 : 1)
                .toArray();
        assertThat(reached)
                .isCloseTo(
                        new SimplexSolver()
                                .optimize(
                                        new MaxIter(5000),
                                        new LinearObjectiveFunction(costs, 0),
                                        new LinearConstraintSet(constraints),
                                        new NonNegativeConstraint(true))
                                .getValue(),
                        within(1e-6));
    }
}
