package org.ascertain.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Correction;
import org.ascertain.analysis.Corrections;
import org.ascertain.analysis.Fields;
import org.ascertain.analysis.Importer;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.setting.Setting;
import org.ascertain.analysis.sources.Examples;
import org.ascertain.analysis.trend.Trend;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.trend.Direction;
import org.ascertain.ingest.Choices;
import org.ascertain.support.Samples;
import org.ascertain.support.Shared;
import org.ascertain.tools.FalseFalls;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LateReportsTest {
    private static final int DAYS = 70;
    private static final int DELAYS = 8;
    private static final LocalDate LAST = Samples.MONDAY.plusDays(DAYS - 1);

    private final Importer importer = new Importer();
    private final Results results = new Results(importer, Corrections.SHARED);

    /** Cases rise by 2% a day, with a dip each week, and are a tenth of the tests. */
    private static long cases(int day) {
        return DELAYS * Math.round((day % 7 == 3 ? 35 : 50) * Math.pow(1.02, day));
    }

    /** An eighth of each day's counts arrives on each of eight days. */
    private static String history(boolean withTests, String... places) {
        StringBuilder rows = new StringBuilder("date,report_date,place,population,cases" + (withTests ? ",tests" : ""));
        for (String place : places) {
            for (int day = 0; day < DAYS; day++) {
                for (int delay = 0; delay < DELAYS && day + delay < DAYS; delay++) {
                    rows.append("\n" + Samples.MONDAY.plusDays(day) + "," + Samples.MONDAY.plusDays(day + delay) + ","
                            + place + ",5000000," + cases(day) / DELAYS
                            + (withTests ? "," + 10 * cases(day) / DELAYS : ""));
                }
            }
        }
        return rows + "\n";
    }

    private static Analysis changes(Object... files) {
        Analysis analysis = Samples.analysis(files);
        return analysis.changing(analysis.datasets().get(0).id(), file -> file.choosing(Choices.REPORTS, "changes"));
    }

    private static Analysis on(Analysis analysis) {
        return analysis.editing(draft -> draft.set(Setting.NOWCAST, true));
    }

    private Trend trend(Analysis analysis) {
        return Trend.ofCases(importer.read(analysis).inputs(), analysis.settings());
    }

    private String said(Page page, Analysis analysis) {
        return results.of(page, analysis).report().blocks().get(0).spec();
    }

    @Test
    void aCorrectionRestsOnTheExpectedCountsAndKeepsTheReportedOnes() {
        Analysis off = changes(history(true, "North"));
        Correction plain = Samples.correct(off);
        Correction late = Samples.correct(on(off));
        assertThat(Trend.of(plain).growth(Trend.Quantity.CASES).change()).isLessThan(0.1);
        assertThat(Trend.of(late).growth(Trend.Quantity.CASES).change()).isCloseTo(0.149, within(0.02));
        assertThat(Trend.of(late).growth(Trend.Quantity.POSITIVITY).change()).isCloseTo(0, within(0.02));
        assertThat(late.reported()).isEqualTo(plain.reported());
        assertThat(late.corrected().central().last()).isGreaterThan(cases(DAYS - 1));
        Map<String, Object> last = late.table().records().get(DAYS - 1);
        assertThat(last)
                .containsEntry("reported", cases(DAYS - 1) / 8.0)
                .containsEntry("tests", 10 * cases(DAYS - 1) / 8.0);
        assertThat((Double) last.get("expected")).isCloseTo(cases(DAYS - 1), withinPercentage(3));
        assertThat((Double) last.get("tests_expected")).isCloseTo(10 * cases(DAYS - 1), withinPercentage(3));
        assertThat(plain.table().columns()).doesNotContain("expected");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void testsWithoutAHistoryDoNotDistortPositivity(boolean complete) {
        String tests = IntStream.range(0, DAYS)
                .mapToObj(day -> Samples.MONDAY.plusDays(day) + ","
                        + 10 * cases(day) * (complete ? DELAYS : Math.min(DELAYS, DAYS - day)) / DELAYS)
                .collect(Collectors.joining("\n", "date,tests\n", "\n"));
        Correction late = Samples.correct(on(changes(history(false, "North"), tests)));
        assertThat(late.testing().reported().last() / late.testing().tests().last())
                .isCloseTo(0.1, withinPercentage(5));
        assertThat(Trend.of(late).growth(Trend.Quantity.POSITIVITY).direction()).isEqualTo(Direction.UNCLEAR);
        assertThat(late.notes()).anyMatch(note -> note.is("lateness_assumed"));
    }

    @ParameterizedTest
    @CsvSource({
        "CORRECT, covid-19, % complete",
        "CORRECT, influenza, % complete",
        "COMPARE, covid-19, % complete",
        "COMPARE, influenza, allowed for in every place",
        "RANKING, covid-19, allow for late reports",
        "RANKING, influenza, allowed for in every place"
    })
    void everyPageCarriesIt(Page page, String disease, String words) {
        Analysis analysis = changes(history(true, "North", "South"))
                .at("North")
                .editing(draft -> new Fields(Map.of("disease", disease)::get).apply(draft));
        assertThat(said(page, on(analysis))).contains(words);
        assertThat(said(page, analysis)).doesNotContain(words);
    }

    @Test
    void theRankingShowsWhatWasKnownOnADay() {
        Analysis analysis = on(changes(history(true, "North", "South")));
        assertThat(said(Page.RANKING, analysis)).contains(LAST.toString());
        assertThat(said(Page.RANKING, analysis.editing(draft -> draft.set(Setting.AS_OF, LAST.minusDays(9)))))
                .contains(LAST.minusDays(9).toString())
                .doesNotContain(LAST.toString());
    }

    @Test
    void aReadersTrialKeepsIt() {
        Result result = results.of(Page.CORRECT, on(changes(history(true, "North"))));
        assertThat(results.retry(Snapshot.of(result, Map.of()), draft -> {})
                        .report()
                        .blocks())
                .extracting(Block::spec)
                .isEqualTo(result.report().blocks().stream().map(Block::spec).toList());
    }

    @Test
    void theExampleRisesUnseenAndItsIntervalHoldsTheTruth() {
        Examples examples = new Examples("");
        Analysis analysis = examples.open(examples.list().stream()
                .filter(example -> example.title().startsWith("Tardia"))
                .findFirst()
                .orElseThrow());
        Trend trend = trend(analysis);
        assertThat(trend.verdict()).isEqualTo(Direction.RISING);
        assertThat(trend(analysis.editing(draft -> draft.set(Setting.NOWCAST, false)))
                        .verdict())
                .isNotEqualTo(Direction.RISING);
        Inputs inputs = trend.late().reported();
        double truth = IntStream.range(0, 7)
                .mapToDouble(back -> inputs.truth().value(trend.window().to().minusDays(back)))
                .sum();
        var week = trend.late()
                .lead()
                .orElseThrow()
                .weekUpTo(trend.window().to())
                .orElseThrow()
                .total();
        assertThat(truth).isBetween(week.lower(), week.upper());
        Estimate rt = trend.reportedRt();
        assertThat(rt.upper().last() / rt.central().last()).isGreaterThan(week.upper() / week.expected() - 0.001);
        assertThat(results.of(Page.CORRECT, analysis).report().blocks())
                .filteredOn(block -> block.tab().equals(LateBlocks.TAB))
                .extracting(Block::spec)
                .satisfiesExactly(
                        chart -> assertThat(chart).contains("Reported so far", "95% interval", "\"True\""),
                        replay -> assertThat(replay).containsPattern("contained the later count at \\d+ of 40 past"));
    }

    @Test
    void withoutAHistoryAFallAtTheEndIsSaidToBeInDoubt() {
        Analysis falling = on(Samples.analysis(Samples.daily(
                "date,cases",
                IntStream.range(0, 60).mapToObj(day -> cases(60 - day)).toArray())));
        assertThat(said(Page.CORRECT, falling)).contains("Cases fell", "Late reports could explain this fall");
        assertThat(said(Page.CORRECT, falling.editing(draft -> draft.to = Samples.MONDAY.plusDays(35))))
                .contains("Cases fell")
                .doesNotContain("Late reports");
    }

    @Test
    void aFlatSeriesThatTailsOffIsNotFalling() {
        Trend trend = trend(on(Samples.analysis(Shared.path("awkward/current/late-reports.csv"))));
        assertThat(trend.verdict()).isEqualTo(Direction.UNCLEAR);
    }

    @Test
    void atMostOneInTenVerdictsOfFallingIsFalse() {
        assertThat(List.of(FalseFalls.admissions(6, true), FalseFalls.dengue(15, true)))
                .allSatisfy(tally -> assertThat(10 * tally.falseFalling()).isLessThanOrEqualTo(tally.falling()))
                .anySatisfy(tally -> assertThat(tally.falling()).isPositive());
    }
}
