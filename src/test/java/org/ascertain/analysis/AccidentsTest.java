package org.ascertain.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.ascertain.ingest.Question;
import org.ascertain.report.Block;
import org.ascertain.report.CorrectionReport;
import org.ascertain.series.DailySeries;
import org.ascertain.series.Note;
import org.ascertain.support.Samples;
import org.ascertain.support.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccidentsTest {
    private static Analysis history(String file, String... choices) {
        return chosen(Samples.analysis(Shared.path("awkward/history/" + file)), choices)
                .editing(draft -> draft.population = 2e6);
    }

    private static Analysis chosen(Analysis analysis, String... choices) {
        Dataset last = analysis.datasets().get(analysis.datasets().size() - 1);
        return choices.length == 0
                ? analysis
                : analysis.changing(last.id(), file -> file.choosing(choices[0], choices[1]));
    }

    private static Inputs read(Analysis analysis) {
        return new Importer().read(analysis).complete();
    }

    private static String days(String header, IntFunction<Object> row) {
        return Samples.daily(header, IntStream.range(0, 70).mapToObj(row).toArray());
    }

    private static String warnings(List<Note> notes) {
        return Samples.texts(notes.stream().filter(Note::warns).toList());
    }

    private static Path agency(String name) {
        return Shared.path("data/agencies/" + name);
    }

    @Test
    void everyHistoryGivesTheCleanResultOrNamesTheDate() {
        Correction clean = Samples.correct(history("clean.csv"));
        assertThat(warnings(clean.inputs().notes())).isEmpty();
        for (CSVRecord row : Shared.csv("awkward/history/expected.csv")) {
            String file = row.get("file");
            if (file.contains("swapped")) {
                continue;
            }
            Correction correction = Samples.correct(history(file));
            assertThat(correction.window()).as(file).isEqualTo(clean.window());
            if (row.get("warning_names").isEmpty()) {
                assertThat(correction.corrected().central().total()
                                / clean.corrected().central().total())
                        .as(file)
                        .isCloseTo(1, within(Samples.number(row, "corrected_total_within")));
            } else {
                assertThat(warnings(correction.notes())).as(file).contains(row.get("warning_names"));
                assertThat(CorrectionReport.of(correction, Display.DEFAULT).blocks())
                        .filteredOn(block -> block.spec().contains("\"marks\""))
                        .extracting(Block::id)
                        .containsExactly("incidence", "testing");
            }
        }
    }

    @Test
    void weekendsAreSpreadOnlyInTheCorrectionAndOnlyIfTheNextReportCatchesUp() {
        String late = days("date,cases", day -> day % 7 > 4 ? 0 : day % 7 == 0 ? 300 : 100);
        assertThat(Samples.cases(late).series().value(5)).isZero();
        assertThat(read(Samples.analysis(late)).cases().value(5)).isEqualTo(100);
        assertThat(read(chosen(Samples.analysis(late), "casesGaps", "keep"))
                        .cases()
                        .value(5))
                .isZero();
        assertThat(read(Samples.analysis(days("date,cases", day -> day % 7 > 4 ? "" : 100)))
                        .cases()
                        .value(5))
                .isNaN();
        assertThat(read(Samples.analysis(days("date,cases", day -> day % 7 > 4 ? 0 : day % 7 == 0 ? 3 : 1)))
                        .cases()
                        .value(5))
                .isZero();
        String holiday = days("date,cases", day -> day == 30 ? "" : day == 31 ? 200 : 100);
        assertThat(read(Samples.analysis(holiday)).cases().value(30)).isEqualTo(100);
    }

    @Test
    void swedensWeekendsDrawNoWarning() {
        Inputs sweden = read(
                Samples.analysis(agency("owid-2021-04/owid-covid-data.zip")).at("Sweden"));
        assertThat(warnings(sweden.notes())).doesNotContain("new_cases is zero");
        assertThat(Samples.texts(sweden.notes())).contains("The next report includes their counts");
    }

    @Test
    void aRunningTotalIsReadPastATypoOrARestart() {
        for (int typed : new int[] {310, 31_000}) {
            Samples.Read read = Samples.cases(days("date,total_cases", day -> day == 30 ? typed : 100 * (day + 1)));
            assertThat(read.values()).containsOnly(100);
            assertThat(read.notes()).contains("2021-02-03", "typing error");
        }
        String restarting = Samples.text(Shared.path("awkward/history/total-restarts-at-new-year.csv"));
        assertThat(Samples.cases(restarting.replace("cumulative_cases", "cases"))
                        .series()
                        .total())
                .isEqualTo(67_783);
    }

    @Test
    void aBacklogIsKeptSpreadBackOrLeftOut() {
        LocalDate day = LocalDate.of(2021, 1, 24);
        DailySeries kept = read(history("backlog-of-cases.csv")).cases();
        DailySeries spread =
                read(history("backlog-of-cases.csv", "casesBacklog", "spread")).cases();
        assertThat(kept.value(day)).isEqualTo(15_484);
        assertThat(spread.total()).isCloseTo(kept.total(), within(1e-6));
        assertThat(spread.value(day)).isLessThan(800);
        assertThat(read(history("backlog-of-cases.csv", "casesBacklog", "omit"))
                        .cases()
                        .total())
                .isCloseTo(67_783, within(100.0));
    }

    @Test
    void aLastingStepInTheTestsIsFlaggedAndCanBeLevelled() {
        Analysis analysis = Samples.analysis(days("date,cases,new_tests", day -> "50," + (day < 30 ? 1000 : 2000)));
        assertThat(warnings(read(analysis).notes())).contains("2021-02-03", "redefined");
        assertThat(read(chosen(analysis, "testsBreak", "scale"))
                        .tests()
                        .get(0)
                        .tests()
                        .toArray())
                .containsOnly(2000);
        assertThat(read(chosen(analysis, "testsBreak", "omit"))
                        .tests()
                        .get(0)
                        .tests()
                        .total())
                .isEqualTo(80_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"jhu-2020/time_series_covid19_confirmed_global.csv", "who-2020/WHO-COVID-19-global-data.csv"})
    void aFileOfCasesBeatsPositivesInEitherOrder(String name) {
        Path cases = agency(name);
        Path tests = agency("germany-rki/SARS-CoV-2-PCR-Testungen_in_Deutschland.csv");
        for (Analysis analysis : List.of(Samples.analysis(cases, tests), Samples.analysis(tests, cases))) {
            assertThat(new Importer().read(analysis).files())
                    .filteredOn(FileReport::asksForPlace)
                    .extracting(FileReport::role)
                    .containsExactly(Role.CASES);
            assertThat(read(analysis.at("Germany")).origin())
                    .contains("Cases from " + cases.getFileName() + "; tests from " + tests.getFileName());
        }
    }

    @Test
    void twoEditionsOfTheSameTestsDrawAQuestion() {
        Analysis analysis = Samples.analysis(
                        agency("who-2020/WHO-COVID-19-global-data.csv"),
                        agency("germany-rki/SARS-CoV-2-PCR-Testungen_in_Deutschland.csv"),
                        agency("germany-rki/testing.xlsx"))
                .at("Germany");
        assertThatThrownBy(() -> read(analysis)).isInstanceOf(Question.class).hasMessageContaining("sameTests");
        assertThat(read(chosen(analysis, "sameTests", "omit")).testsFiles())
                .containsExactly("SARS-CoV-2-PCR-Testungen_in_Deutschland.csv");
        assertThat(read(chosen(analysis, "sameTests", "replace")).testsFiles()).containsExactly("testing.xlsx");
        assertThat(read(chosen(analysis, "sameTests", "add")).tests()).hasSize(2);
    }
}
