package org.ascertain.support;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Corrections;
import org.ascertain.analysis.Importer;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.Role;
import org.ascertain.analysis.Settings;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.calibration.Combined;
import org.ascertain.estimate.calibration.Evidence;
import org.ascertain.estimate.serology.Interval;
import org.ascertain.estimate.serology.SerologyPoint;
import org.ascertain.estimate.testing.TestingIntensity;
import org.ascertain.series.DailySeries;

/** Calibrates on the first half of each US state's survey rounds, and predicts the rest. */
public final class Yardstick {
    private static final int LAG = 14;
    private final Map<String, Inputs> states = new TreeMap<>();

    /** One state's later rounds. Errors and widths are in points. */
    public record Score(String state, double error, int covered, int rounds, double width) {}

    public Yardstick() {
        Analysis files =
                Samples.analysis(Shared.path("data/us-states/weekly.csv"), Shared.path("data/us-states/serology.csv"));
        Analysis used = files.changing(files.datasets().get(1).id(), file -> file.as(Role.SEROLOGY));
        Shared.csv("data/us-states/serology.csv").stream()
                .map(row -> row.get("state"))
                .distinct()
                .forEach(state ->
                        states.put(state, new Importer().read(used.at(state)).complete()));
    }

    public List<Score> score(Function<Evidence, Estimate> predict, Waves waves) {
        return states.entrySet().stream()
                .map(state -> {
                    List<SerologyPoint> rounds = state.getValue().serology();
                    TestingIntensity testing = new Corrections()
                            .testing(state.getValue(), Settings.DEFAULT.edit(draft -> draft.waves = waves));
                    return score(
                            state.getKey(),
                            predict.apply(Evidence.of(rounds.subList(0, rounds.size() / 2), testing, LAG, 0)),
                            rounds.subList(rounds.size() / 2, rounds.size()),
                            LAG);
                })
                .toList();
    }

    public static Score score(String name, Estimate predicted, List<SerologyPoint> rounds, int lag) {
        double error = 0;
        double width = 0;
        int covered = 0;
        for (SerologyPoint round : rounds) {
            LocalDate day = round.reflects(lag).middle();
            Interval interval =
                    new Interval(predicted.lower().value(day), predicted.upper().value(day));
            error += 100 * Math.abs(predicted.central().value(day) - round.share()) / rounds.size();
            width += 100 * interval.width() / rounds.size();
            covered += interval.contains(round.share()) ? 1 : 0;
        }
        return new Score(name, error, covered, rounds.size(), width);
    }
    /** A prediction without a fit, and so without an interval. */
    public static Estimate unfitted(Evidence evidence, DailySeries daily) {
        return Estimate.exactly(daily.cumulative()
                .map(total -> evidence.testing()
                        .waves()
                        .everInfected(total / evidence.testing().population(), 0)));
    }

    public static double error(List<Score> scores) {
        return scores.stream().mapToDouble(Score::error).average().orElseThrow();
    }

    public static double coverage(List<Score> scores) {
        return (double) scores.stream().mapToInt(Score::covered).sum()
                / scores.stream().mapToInt(Score::rounds).sum();
    }

    public static double width(List<Score> scores) {
        return scores.stream().mapToDouble(Score::width).average().orElseThrow();
    }

    /** The scores of every candidate tuning of the combined method. */
    public Map<Combined.Tuning, List<Score>> tunings() {
        Map<Combined.Tuning, List<Score>> scores = new LinkedHashMap<>();
        for (double weight : new double[] {0.5, 0.75, 1}) {
            for (double exponent : new double[] {0, 0.25}) {
                for (double drift : new double[] {0.4, 0.7, 1}) {
                    Combined.Tuning tuning = new Combined.Tuning(weight, exponent, drift);
                    scores.put(
                            tuning,
                            score(
                                    evidence -> Combined.fit(evidence, 1.0 / 3, tuning)
                                            .prediction(),
                                    Waves.SEVERAL));
                }
            }
        }
        return scores;
    }
    /** Each state's score under the tuning that is best on all the others. */
    public static List<Score> leavingOut(Map<Combined.Tuning, List<Score>> tunings) {
        return IntStream.range(0, tunings.values().iterator().next().size())
                .mapToObj(state -> Collections.min(
                                tunings.values(),
                                Comparator.comparingDouble(scores -> error(scores) * scores.size()
                                        - scores.get(state).error()))
                        .get(state))
                .toList();
    }
}
