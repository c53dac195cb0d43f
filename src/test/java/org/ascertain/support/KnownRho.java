package org.ascertain.support;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.calibration.Evidence;
import org.ascertain.estimate.calibration.Fit;
import org.ascertain.estimate.calibration.OneParameter;
import org.ascertain.estimate.serology.SerologyPoint;
import org.ascertain.estimate.testing.TestTable;
import org.ascertain.estimate.testing.TestingIntensity;
import org.ascertain.model.Disease;
import org.ascertain.model.Simulation;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;

/** Fits ρ to repeated surveys of an epidemic simulated with a known ρ. */
public final class KnownRho {
    private static final double PEOPLE = 5e6;
    private static final DateRange DAYS = new DateRange(Samples.MONDAY, Samples.MONDAY.plusDays(299));

    private KnownRho() {}

    /** Three surveys of 1,000 people each time. Antibodies follow the day on which an infection is, or would be, found. */
    public static List<Fit.Parameter> fits(double rho, int repeats) {
        IntToDoubleFunction rate = day -> 0.01 + 0.01 * day / 300;
        Simulation run = new Simulation(Disease.simple(rho, 1.0 / 3), 0.62 / (2 - rho), rate, 2e-4, 300);
        DailySeries cases = DailySeries.compute(DAYS, day -> PEOPLE * (run.found(day + 1) - run.found(day)));
        DailySeries tests = DailySeries.compute(
                DAYS, day -> cases.value(day) + PEOPLE * (1 - run.found(day)) * rate.applyAsDouble(day));
        TestingIntensity testing =
                TestingIntensity.of(cases, List.of(new TestTable("tests", tests, null, 1)), PEOPLE, DAYS, Waves.SINGLE);
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(7));
        return IntStream.range(0, repeats)
                .mapToObj(repeat -> {
                    List<SerologyPoint> surveys = IntStream.of(150, 200, 280)
                            .mapToObj(day -> SerologyPoint.ofCounts(
                                    DateRange.of(DAYS.day(day)),
                                    random.nextBinomial(1000, run.infected(day - 21)),
                                    1000,
                                    ""))
                            .toList();
                    return OneParameter.rho(Evidence.of(surveys, testing, 14, 0), 1.0 / 3)
                            .parameter();
                })
                .toList();
    }
}
