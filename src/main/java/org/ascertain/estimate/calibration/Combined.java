package org.ascertain.estimate.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.serology.Interval;
import org.ascertain.estimate.testing.Assumptions;
import org.ascertain.estimate.testing.PowerLaw;
import org.ascertain.estimate.testing.TestingIntensity;
import org.ascertain.series.DailySeries;

/**
 * Infections as the reported cases plus those missed: cases × (1 + odds × level). The odds of being missed blend the
 * correction for testing with the power law, and rise with positivity. The log of the level is a Gaussian process, so it
 * can drift between surveys and after the last. The posterior is taken as normal around its mode, which needs no random
 * numbers.
 */
public final class Combined {
    /** The level is expected near that of the paper's defaults, within a factor of e. */
    private static final double LEVEL_SD = 1;

    private static final double DRIFT_DAYS = 365;
    /** How far a round strays from the truth besides its sampling error: about 2 points at 30%. */
    private static final double ROUND_SD = 0.025;

    private static final int KNOT_DAYS = 28;
    private static final int MOST_KNOTS = 60;
    private final Evidence evidence;
    private final int days;
    private final double spacing;
    private final int knots;
    private final DailySeries missed;
    private final double[] reported;
    /** The missed infections so far that each knot's level multiplies, by knot and day. */
    private final double[][] exposure;

    /**
     * The constants that were chosen on data.
     *
     * @param powerWeight the power law's part of the log odds; the rest is the correction's
     * @param positivityExponent how the odds rise with positivity
     * @param drift the standard deviation of the log level around its long-run value
     */
    public record Tuning(double powerWeight, double positivityExponent, double drift) {
        /** The best on the 25 US states. docs/validation.md gives the score with each state left out of that choice. */
        public static final Tuning DEFAULT = new Tuning(1, 0.25, 0.7);
    }

    private Combined(Evidence evidence, double gamma, Tuning tuning) {
        this.evidence = evidence;
        days = evidence.testing().window().days();
        spacing = Math.max(KNOT_DAYS, (double) days / MOST_KNOTS);
        knots = (int) ((days - 1) / spacing) + 2;
        missed = missed(evidence, gamma, tuning);
        reported = Evidence.accumulate(evidence.testing()
                .reported()
                .with(missed, (cases, unused) -> cases)
                .toArray());
        exposure = IntStream.range(0, knots)
                .mapToObj(knot -> Evidence.accumulate(IntStream.range(0, days)
                        .mapToDouble(day -> missed.value(day) * weight(knot, day))
                        .toArray()))
                .toArray(double[][]::new);
    }

    public static Fit fit(Evidence evidence, double gamma, Tuning tuning) {
        return new Combined(evidence, gamma, tuning).fit(tuning.drift);
    }

    /** Missed infections at level 1, scaled to the paper's defaults up to the last survey. */
    private static DailySeries missed(Evidence evidence, double gamma, Tuning tuning) {
        TestingIntensity testing = evidence.testing();
        Assumptions paper = new Assumptions(Assumptions.DEFAULT.rho(), gamma);
        DailySeries byTesting = testing.rate().map(rate -> 1 / paper.ascertainment(rate) - 1);
        DailySeries cases = weekly(testing.reported());
        DailySeries tests = weekly(testing.tests()).with(cases, Math::max);
        DailySeries byPower = tests.map(count -> Math.sqrt(PowerLaw.STANDARD * testing.population() / count));
        DailySeries odds = byTesting
                .with(
                        byPower,
                        (first, second) ->
                                Math.pow(first, 1 - tuning.powerWeight) * Math.pow(second, tuning.powerWeight))
                .with(
                        cases.with(
                                tests,
                                (positive, all) -> Math.pow(Math.max(1e-3, positive / all), tuning.positivityExponent)),
                        (first, second) -> first * second);
        DailySeries shape = testing.inflate(odds);
        int last =
                evidence.rounds().stream().mapToInt(Evidence.Round::last).max().orElseThrow();
        double scale = testing.inflate(byTesting).cumulative().value(last)
                / shape.cumulative().value(last);
        return shape.map(value -> value * scale);
    }
    /** The mean of the known days in the week around each, since weekdays differ in reporting and not in who is missed. */
    private static DailySeries weekly(DailySeries series) {
        return DailySeries.compute(
                series.range(),
                day -> IntStream.rangeClosed(day - 3, day + 3)
                        .filter(series::known)
                        .mapToDouble(series::value)
                        .average()
                        .orElse(Double.NaN));
    }

    private double weight(int knot, int day) {
        return Math.max(0, 1 - Math.abs(day / spacing - knot));
    }

    private Fit fit(double drift) {
        RealMatrix prior = MatrixUtils.createRealMatrix(knots, knots);
        for (int row = 0; row < knots; row++) {
            for (int column = 0; column < knots; column++) {
                prior.setEntry(
                        row,
                        column,
                        LEVEL_SD * LEVEL_SD + drift * drift * Math.exp(-Math.abs(row - column) * spacing / DRIFT_DAYS));
            }
        }
        RealMatrix precision = inverse(prior);
        List<double[]> exposures = evidence.rounds().stream()
                .map(round -> Arrays.stream(exposure)
                        .mapToDouble(knot -> Evidence.during(round, knot))
                        .toArray())
                .toList();
        RealVector level = new ArrayRealVector(knots);
        RealMatrix covariance = prior;
        double chiSquare = 0;
        // Gauss-Newton, with short steps since the level enters through exp.
        for (int iteration = 0; iteration < 60; iteration++) {
            RealMatrix curvature = precision;
            RealVector gradient = precision.operate(level).mapMultiply(-1);
            chiSquare = 0;
            for (int index = 0; index < exposures.size(); index++) {
                Evidence.Round round = evidence.rounds().get(index);
                RealVector parts = level.map(Math::exp).ebeMultiply(new ArrayRealVector(exposures.get(index), false));
                double infections = Evidence.during(round, reported) + parts.getL1Norm();
                RealVector slope = parts.mapMultiply(slope(infections));
                double variance = round.variance() + ROUND_SD * ROUND_SD;
                double error = round.z() - evidence.expected(infections);
                curvature = curvature.add(slope.outerProduct(slope.mapDivide(variance)));
                gradient = gradient.add(slope.mapMultiply(error / variance));
                chiSquare += error * error / variance;
            }
            covariance = inverse(curvature);
            RealVector step = covariance.operate(gradient);
            level = level.add(step.mapMultiply((iteration < 15 ? 1 : 0.4) / Math.max(1, step.getLInfNorm())));
            if (step.getLInfNorm() < 1e-6) {
                break;
            }
        }
        return result(level.map(Math::exp), covariance, Fit.isPlausible(chiSquare, exposures.size()));
    }

    private Fit result(RealVector levels, RealMatrix covariance, boolean agrees) {
        Spread daily = new Spread(
                day -> IntStream.range(0, knots)
                        .mapToDouble(knot -> weight(knot, day))
                        .toArray(),
                levels,
                covariance);
        Spread total = new Spread(
                day -> Arrays.stream(exposure).mapToDouble(knot -> knot[day]).toArray(), levels, covariance);
        TestingIntensity testing = evidence.testing();
        IntFunction<DailySeries> infections = sign -> testing.reported()
                .with(
                        missed.with(
                                DailySeries.compute(testing.window(), day -> daily.limit(day, sign)),
                                (count, level) -> count * level),
                        Double::sum);
        DailySeries central = infections.apply(0);
        DailySeries running = central.cumulative();
        IntFunction<DailySeries> cumulative = sign -> running.with(
                DailySeries.compute(testing.window(), day -> total.limit(day, sign) - total.limit(day, 0)),
                Double::sum);
        double[] totals = Evidence.accumulate(central.toArray());
        double noise = ROUND_SD * ROUND_SD + evidence.typicalVariance();
        Estimate prediction = evidence.prediction(
                totals,
                day -> noise + Math.pow(slope(totals[day]) * total.limit(day, 0) * total.relativeError[day], 2));
        return new Fit(
                new Estimate(central, infections.apply(-1), infections.apply(1)),
                new Estimate(running, cumulative.apply(-1), cumulative.apply(1)),
                prediction,
                null,
                agrees);
    }
    /** How z changes with one more infection. */
    private double slope(double infections) {
        double step = 1e-4 * infections + 1e-6;
        return (evidence.expected(infections + step) - evidence.expected(infections)) / step;
    }

    private static RealMatrix inverse(RealMatrix matrix) {
        return new LUDecomposition(matrix).getSolver().getInverse();
    }

    /** A weighted sum of the levels on each day, taken as lognormal. */
    private final class Spread {
        final double[] sums = new double[days];
        final double[] relativeError = new double[days];

        Spread(IntFunction<double[]> weights, RealVector levels, RealMatrix covariance) {
            for (int day = 0; day < days; day++) {
                RealVector parts = levels.ebeMultiply(new ArrayRealVector(weights.apply(day), false));
                sums[day] = parts.getL1Norm();
                relativeError[day] = sums[day] == 0
                        ? 0
                        : Math.sqrt(Math.max(0, parts.dotProduct(covariance.operate(parts)))) / sums[day];
            }
        }

        double limit(int day, int sign) {
            return sums[day] * Math.exp(sign * Interval.Z * relativeError[day]);
        }
    }
}
