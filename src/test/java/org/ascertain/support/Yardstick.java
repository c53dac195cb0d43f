package org.ascertain.support;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.ascertain.analysis.Method;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.method.Economy;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.calibration.Combined;
import org.ascertain.estimate.scarcity.ScarcityConstants;
import org.ascertain.estimate.testing.Assumptions;
import org.ascertain.estimate.testing.PlausibleRange;
import org.ascertain.ingest.cell.Country;

/** Fits to the first half of each place's survey rounds, and predicts the rest. */
public final class Yardstick {
    private static Map<Combined.Caution, List<Score>> cautions;
    private static Map<Combined.Tuning, List<Score>> shapes;

    /** The search for constants and the scoring that follows ask for the same fits. */
    private static final Map<List<Object>, Estimate> FITS = new ConcurrentHashMap<>();

    private Yardstick() {}

    public static List<Score> fitted(List<Surveyed> places, Function<Surveyed, Estimate> predict) {
        return places.stream()
                .filter(place -> !place.later().isEmpty())
                .map(place -> Score.of(place, predict.apply(place), place.later()))
                .toList();
    }

    /** A method as it is shipped. */
    public static List<Score> shipped(String set, Method method) {
        return fitted(
                Surveyed.in(set),
                place -> method.fit(
                                place.earlier(),
                                Settings.DEFAULT.edit(draft -> draft.economy =
                                        new Economy(place.country().code(), null)))
                        .prediction());
    }

    /** The paper's formula and its sensitivity range against every round, without a fit. */
    public static List<Score> plain(String set) {
        return Surveyed.in(set).stream()
                .map(place -> Score.of(
                        place,
                        place.testing()
                                .estimate(Assumptions.DEFAULT, PlausibleRange.DEFAULT)
                                .map(place::infected),
                        place.rounds()))
                .toList();
    }

    /**
     * The combined method with each place left out of its constants. Its country is left out of those of scarce testing, of
     * the interval and of the response to tests. Positivity's exponent and the drift were chosen on the US states, so a state is
     * left out of that choice.
     */
    public static List<Score> combinedLeftOut(String set) {
        if (!set.equals("us")) {
            return fitted(Surveyed.in(set), place -> combined(place, shape(place.country()), caution(place.country())));
        }
        Map<Combined.Tuning, List<Score>> tunings = tunings();
        return fitted(
                Surveyed.in(set),
                place -> combined(
                        place,
                        Collections.min(
                                tunings.keySet(),
                                Comparator.comparingDouble(tuning -> tunings.get(tuning).stream()
                                        .filter(score -> score.place() != place)
                                        .mapToDouble(Score::points)
                                        .sum())),
                        caution(place.country())));
    }

    /** The interval's constants that the other countries give; with null, those of all countries. */
    public static synchronized Combined.Caution caution(Country leftOut) {
        if (cautions == null) {
            cautions = new LinkedHashMap<>();
            for (double stray : new double[] {0.025, 0.035, 0.045}) {
                for (double reach : new double[] {0.75, 1}) {
                    Combined.Caution caution = new Combined.Caution(stray, reach, Combined.Caution.DEFAULT.spread());
                    cautions.put(
                            caution,
                            fitted(Surveyed.all(), place -> combined(place, Combined.Tuning.DEFAULT, caution)));
                }
            }
        }
        return Score.bestCovering(cautions, 0.9, Score::points, leftOut);
    }

    /** The response to tests that the other countries give; with null, that of all countries. */
    public static synchronized Combined.Tuning shape(Country leftOut) {
        if (shapes == null) {
            shapes = new LinkedHashMap<>();
            Combined.Tuning usual = Combined.Tuning.DEFAULT;
            for (double weight : new double[] {0.5, 1}) {
                for (double exponent : new double[] {0.5, 0.7}) {
                    Combined.Tuning tuning =
                            new Combined.Tuning(weight, usual.positivityExponent(), usual.drift(), exponent);
                    shapes.put(
                            tuning, fitted(Surveyed.all(), place -> combined(place, tuning, Combined.Caution.DEFAULT)));
                }
            }
        }
        return Score.bestCovering(shapes, 0, Score::points, leftOut);
    }

    /** The US states' scores under every candidate for positivity and drift, with the other countries' response to tests. */
    public static Map<Combined.Tuning, List<Score>> tunings() {
        Map<Combined.Tuning, List<Score>> scores = new LinkedHashMap<>();
        Combined.Tuning shape = shape(Surveyed.in("us").get(0).country());
        for (double exponent : new double[] {0, 0.25}) {
            for (double drift : new double[] {0.4, 0.7, 1}) {
                Combined.Tuning tuning =
                        new Combined.Tuning(shape.powerWeight(), exponent, drift, shape.testsExponent());
                scores.put(
                        tuning, fitted(Surveyed.in("us"), place -> combined(place, tuning, Combined.Caution.DEFAULT)));
            }
        }
        return scores;
    }

    private static Estimate combined(Surveyed place, Combined.Tuning tuning, Combined.Caution caution) {
        return FITS.computeIfAbsent(List.of(place, tuning, caution), unused -> fit(place, tuning, caution));
    }

    private static Estimate fit(Surveyed place, Combined.Tuning tuning, Combined.Caution caution) {
        ScarcityFit scarcity = ScarcityFit.of(true);
        ScarcityConstants others = scarcity.without(place.country());
        return Combined.fit(
                        place.earlier(),
                        Assumptions.DEFAULT.gamma(),
                        scarcity.method(place, others).corrected(Assumptions.DEFAULT),
                        tuning,
                        new Combined.Caution(caution.stray(), caution.reach(), others.spread()))
                .prediction();
    }
}
