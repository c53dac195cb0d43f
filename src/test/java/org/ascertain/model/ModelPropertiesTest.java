package org.ascertain.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class ModelPropertiesTest {
    @Property(seed = "1", tries = 300)
    void theMatrixGivesTheClosedForms(
            @ForAll @DoubleRange(min = 0.01, max = 1) double mu,
            @ForAll @DoubleRange(max = 1) double eta,
            @ForAll @DoubleRange(min = 0.05, max = 2) double gamma,
            @ForAll @DoubleRange(max = 1) double tau) {
        Disease main = Disease.simple(mu, gamma);
        NextGeneration matrix = NextGeneration.of(main, tau);
        assertThat(matrix.ascertainment()).isCloseTo(Ascertainment.total(mu, tau / gamma), within(1e-12));
        assertThat(matrix.bySymptoms()).isCloseTo(Ascertainment.bySymptoms(mu, tau / gamma), within(1e-12));
        assertThat(matrix.infectiousDays())
                .isCloseTo(new Epidemic(mu, (2 - mu) / gamma).reproduction(tau / gamma), within(1e-10));
        NextGeneration extended = NextGeneration.of(
                new Disease(mu, eta, main.progression(), main.detection(), new Disease.Leak(0.3, 0.2), 0.01), tau);
        assertThat(extended.ascertainment()).isCloseTo(Ascertainment.total(mu, eta, tau / gamma), within(1e-12));
        assertThat(extended.infectiousDays()).isGreaterThan(matrix.infectiousDays());
    }

    @Property(seed = "2", tries = 25)
    void theIntegratedEquationsEndWhereTheMatrixSays(@ForAll long seed) {
        Random random = new Random(seed);
        Disease disease = disease(random, 0);
        double tau = random.nextDouble(0.3);
        double reproduction = random.nextDouble(1.5, 4);
        NextGeneration matrix = NextGeneration.of(disease, tau);
        Simulation run = new Simulation(disease, reproduction / matrix.infectiousDays(), day -> tau, 1e-8, 1500);
        assertThat(run.infected(1500)).isCloseTo(FinalSize.of(reproduction), within(1e-6));
        assertThat(run.share(Compartment.RECOVERED_FOUND, 1500))
                .isCloseTo(FinalSize.of(reproduction) * matrix.ascertainment(), within(1e-6));
    }

    @Property(seed = "3", tries = 25)
    void thePopulationIsConserved(@ForAll long seed) {
        Random random = new Random(seed);
        Simulation run = new Simulation(disease(random, 0.02), random.nextDouble(2), day -> 0.1 * (day % 3), 1e-3, 200);
        for (int day : new int[] {1, 20, 60, 200}) {
            double[] shares = Stream.of(Compartment.values())
                    .mapToDouble(compartment -> run.share(compartment, day))
                    .toArray();
            assertThat(Arrays.stream(shares).sum()).isCloseTo(1, within(1e-10));
            assertThat(Arrays.stream(shares).min().orElseThrow()).isGreaterThan(-1e-12);
        }
    }

    @Property(seed = "4", tries = 500)
    void theFinalSizeSolvesItsEquation(@ForAll @DoubleRange(min = -7, max = 1) double exponent) {
        double excess = Math.pow(10, exponent);
        assertThat(FinalSize.reproductionFor(FinalSize.of(1 + excess)) - 1).isCloseTo(excess, withinPercentage(1e-6));
    }

    private static Disease disease(Random random, double waning) {
        double[] rates = random.doubles(6, 0.2, 1).toArray();
        return new Disease(
                random.nextDouble(),
                random.nextDouble(),
                new Disease.Progression(rates[0], rates[1], rates[2], rates[3], rates[4], rates[5]),
                new Disease.Detection(random.nextDouble(), random.nextDouble(), random.nextDouble()),
                new Disease.Leak(random.nextDouble(), random.nextDouble()),
                waning);
    }
}
