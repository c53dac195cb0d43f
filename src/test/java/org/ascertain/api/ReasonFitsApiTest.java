package org.ascertain.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ascertain.ingest.Decision;
import org.ascertain.support.AppTest;
import org.ascertain.support.Client;
import org.ascertain.support.Samples;
import org.ascertain.tools.ReasonsExample;
import org.junit.jupiter.api.Test;

class ReasonFitsApiTest extends AppTest {
    private static final String ROUTE = "/api/v1/reason-fits";

    private static Client.Part january(String... rows) {
        return Client.Part.of("period_start,period_end,group,reason,positive,negative,population\n"
                + Stream.of(rows)
                        .map(row -> "2022-01-01,2022-01-31," + row + ",100000\n")
                        .collect(Collectors.joining()));
    }

    @Test
    void theTrueSelectionRecoversAKnownDetection() {
        ReasonsExample truth = new ReasonsExample(false);
        List<CSVRecord> rows = client().csv()
                .post(ROUTE, "file", Client.Part.of(truth.reasons.toString()), "selection", ReasonsExample.SELECTION)
                .csv();
        assertThat(rows)
                .hasSize(16)
                .allSatisfy(row -> assertThat(Samples.number(row, "detected"))
                        .isCloseTo(truth.detected.get(row.get("period_start") + row.get("group")), within(0.001)));
    }

    @Test
    void withoutASelectionThereIsOnlyTheBound() {
        CSVRecord row = client().csv()
                .post(ROUTE, "file", Path.of("data/templates/test-reasons.csv"))
                .csv()
                .get(0);
        assertThat(row.get("detected")).isEmpty();
        assertThat(Samples.number(row, "upper_bound")).isCloseTo(0.5 / (1 - (3000 + 2500.0) / 18000), within(1e-12));
    }

    @Test
    void aPeriodWithoutAnswersOrPositivesGivesItsReason() {
        List<CSVRecord> rows = client().csv()
                .post(
                        ROUTE,
                        "selection",
                        0.1,
                        "file",
                        january(
                                "a,unanswered,50,900",
                                "b,symptoms,0,40",
                                "b,screening,0,900",
                                "c,symptoms,30,40",
                                "c,screening,9,900"))
                .csv();
        assertThat(rows)
                .extracting(row -> row.get("flag"))
                .containsExactly("no estimate: no answers", "no estimate: no positives", "outside 0.05 to 0.95");
    }

    @Test
    void smallCountsAreHiddenButUsed() {
        Function<Integer, CSVRecord> with = few -> client().csv()
                .post(
                        ROUTE,
                        "file",
                        january("a,symptoms,300,400", "a,suspicion," + few + ",800", "a,screening,90,9000"))
                .csv()
                .get(0);
        assertThat(Stream.of("positive_symptoms", "positive_suspicion", "positive_screening")
                        .map(with.apply(3)::get))
                .containsExactly("300", "", "");
        assertThat(with.apply(3).get("upper_bound")).isNotEqualTo(with.apply(4).get("upper_bound"));
    }

    @Test
    void anUnknownAnswerIsAskedAbout() {
        Client.Part file = january("a,symptoms,300,400", "a,Curious,90,9000");
        assertThat(client().post(ROUTE, "file", file).problem(422)).contains("answer.Curious", "screening");
        assertThat(client().csv()
                        .post(ROUTE, "file", file, "answer.Curious", "screening")
                        .csv())
                .hasSize(1);
    }

    @Test
    void thePresetIsThePapersTable() {
        Map<String, String> table = Decision.labelled(
                "COVID-19 symptoms",
                "symptoms",
                "Tested before treatment at hospital",
                "screening",
                "Has been in contact with an infected person",
                "suspicion",
                "School or work",
                "screening",
                "Activities during spare time",
                "screening",
                "Traveling",
                "screening",
                "Confirmatory PCR-test after positive antigen test",
                "confirmatory",
                "Suspicion of infection",
                "suspicion",
                "Has previously been ill",
                "suspicion",
                "Other/Participating in population study",
                "screening",
                "No symptoms",
                "screening");
        String notes = client().post(
                        ROUTE,
                        "file",
                        january(table.keySet().stream()
                                .map(answer -> "a," + answer + ",10,100")
                                .toArray(String[]::new)))
                .json()
                .get("notes")
                .toString();
        table.forEach((answer, level) -> assertThat(notes).contains(answer + " → " + level));
    }
}
