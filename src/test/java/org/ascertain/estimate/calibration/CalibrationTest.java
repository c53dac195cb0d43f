package org.ascertain.estimate.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ascertain.analysis.Correction;
import org.ascertain.analysis.Method;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.deaths.AssumedFatality;
import org.ascertain.estimate.deaths.DeathsCheck;
import org.ascertain.estimate.testing.Assumptions;
import org.ascertain.ingest.read.Measure;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.support.KnownRho;
import org.ascertain.support.Samples;
import org.ascertain.support.Shared;
import org.ascertain.support.Yardstick;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    private static final String DAILY = Samples.daily(
            "date,cases,tests,population",
            IntStream.range(0, 60)
                    .mapToObj(day -> (100 + day % 5) + ",1710,100000")
                    .toArray());

    private static Correction fitted(Method method, String serology) {
        return Samples.correct(Samples.analysis(DAILY, "date,estimate_percent,lower,upper\n" + serology)
                .editing(draft -> {
                    draft.method = method;
                    draft.calibrate = true;
                }));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 0.8})
    void recoversAKnownRhoAndCoversAtAboutTheStatedRate(double rho) {
        List<Fit.Parameter> fits = KnownRho.fits(rho, 300);
        assertThat(fits.stream().mapToDouble(Fit.Parameter::value).average().orElseThrow())
                .isCloseTo(rho, within(0.01));
        assertThat(fits.stream().filter(fit -> fit.interval().contains(rho)).count() / 300.0)
                .isBetween(0.91, 0.99);
    }

    @Test
    void theCombinedMethodMeetsTheYardstickWithEachStateLeftOutOfItsTuning() {
        Yardstick yardstick = new Yardstick();
        assertThat(Yardstick.error(yardstick.score(
                        evidence ->
                                Yardstick.unfitted(evidence, evidence.testing().corrected(Assumptions.DEFAULT)),
                        Waves.SINGLE)))
                .isCloseTo(5.8, within(0.05));
        Map<Combined.Tuning, List<Yardstick.Score>> tunings = yardstick.tunings();
        for (List<Yardstick.Score> scores :
                List.of(tunings.get(Combined.Tuning.DEFAULT), Yardstick.leavingOut(tunings))) {
            assertThat(scores).hasSize(25);
            assertThat(Yardstick.error(scores)).isLessThan(3.4);
            assertThat(Yardstick.coverage(scores)).isGreaterThanOrEqualTo(0.9);
            assertThat(Yardstick.width(scores)).isLessThan(20);
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyMethodPassesNearOneSurveyAndSaysThatItRestsOnIt(Method method) {
        Correction correction = fitted(method, "2021-02-20,12,11,13");
        assertThat(correction.serology().get(0).estimated()).isCloseTo(0.12, within(0.005));
        assertThat(correction.cumulative().lower().value(59))
                .isLessThan(correction.cumulative().central().value(59))
                .isGreaterThan(correction.reported().total());
        assertThat(Samples.texts(correction.notes())).contains("rests on one survey");
        assertThat(fitted(method, "2021-02-20,12,11,13").table()).isEqualTo(correction.table());
    }

    @Test
    void theCombinedIntervalWidensAfterTheLastSurvey() {
        Estimate cumulative = fitted(Method.COMBINED, "2021-01-25,30,29,31").cumulative();
        IntToDoubleFunction ratio =
                day -> cumulative.upper().value(day) / cumulative.lower().value(day);
        assertThat(ratio.applyAsDouble(59)).isGreaterThan(1.5 * ratio.applyAsDouble(7));
    }

    @Test
    void saysWhenNoRhoFits() {
        assertThat(Samples.texts(
                        fitted(Method.TESTING, "2021-02-20,1.5,1.3,1.7").notes()))
                .contains("No ρ fits", "fewer infections than");
        assertThat(Samples.texts(fitted(Method.TESTING, "2021-01-25,20,19,21\n2021-03-01,21,20,22")
                        .notes()))
                .contains("No ρ fits");
        assertThat(Samples.texts(fitted(Method.TESTING, "2025-01-25,20,19,21").notes()))
                .contains("could not be fitted");
    }

    @Test
    void withoutAFitThePowerLawGivesCasesAtStandardTesting() {
        Correction correction = Samples.correct(
                Samples.analysis(Samples.daily("date,cases,tests,population", "100,1710,100000", "100,6840,100000"))
                        .editing(draft -> draft.method = Method.POWER));
        assertThat(correction.corrected().central().toArray()).containsExactly(new double[] {100, 50}, within(1e-9));
        assertThat(correction.headline()).contains("cases at standard testing");
        assertThat(correction.ascertainment().knownRange()).isEmpty();
    }
    /** The expected values are those of the R package cfr. */
    @Test
    void deathsGiveTheAscertainmentThatCfrDoes() {
        DataFile file = Samples.file(Shared.path("reference/deaths-uk-input.csv"));
        DeathsCheck check = DeathsCheck.of(
                        Samples.read(file, Measure.CASES).series(),
                        Samples.read(file, Measure.DEATHS).series())
                .orElseThrow();
        AssumedFatality exact = new AssumedFatality(0.014, 0.014, 0.014);
        assertThat(new double[] {
                    check.ascertainment(exact),
                    check.interval(exact).lower(),
                    check.interval(exact).upper()
                })
                .containsExactly(new double[] {0.0678, 0.0673, 0.0683}, within(5e-5));
        assertThat(check.interval(new AssumedFatality(0.014, 0.007, 0.028)).upper())
                .isCloseTo(2 * 0.0678, within(2e-4));
    }
}
