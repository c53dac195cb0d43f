package org.ascertain.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ascertain.support.AppTest;
import org.ascertain.support.Client;
import org.ascertain.support.Samples;
import org.ascertain.support.Shared;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ReadingsApiTest extends AppTest {
    private static final String ROUTE = "/api/v1/readings";

    private List<CSVRecord> read(String file, String measure, String column, String place, String member) {
        return client().csv()
                .post(
                        ROUTE,
                        "file",
                        Shared.path("data/agencies/" + file),
                        "measure",
                        measure,
                        "column",
                        column,
                        "place",
                        place,
                        "member",
                        member)
                .csv();
    }

    private static double total(List<CSVRecord> days, String from, String to) {
        return days.stream()
                .filter(day ->
                        day.get("date").compareTo(from) >= 0 && day.get("date").compareTo(to) <= 0)
                .mapToDouble(day -> Samples.number(day, "value"))
                .sum();
    }

    @TestFactory
    Stream<DynamicTest> everyAgencysFileReadsToItsTotal() {
        return Shared.csv("data/agencies/expected.csv").stream()
                .map(row -> DynamicTest.dynamicTest(
                        row.get("file") + ": " + row.get("trap"),
                        () -> assertThat(total(
                                        read(
                                                row.get("file"),
                                                row.get("measure"),
                                                row.get("column"),
                                                row.get("place"),
                                                row.get("member")),
                                        row.get("from"),
                                        row.get("to")))
                                .as(row.get("file"))
                                .isCloseTo(Samples.number(row, "total"), within(0.5))));
    }

    @Test
    void theColumnsAreGuessedRightToo() {
        for (CSVRecord row : Shared.csv("data/agencies/expected.csv")) {
            assertThat(total(
                            read(row.get("file"), row.get("measure"), "", row.get("place"), row.get("member")),
                            row.get("from"),
                            row.get("to")))
                    .as(row.get("file"))
                    .isCloseTo(Samples.number(row, "total"), within(0.5));
        }
    }

    @Test
    void readsTheWorkbookOfTheRobertKochInstitute() {
        assertThat(total(read("germany-rki/testing.xlsx", "tests", "", "", ""), "2020-03-02", "2020-11-01"))
                .isCloseTo(23_393_311, within(0.5));
    }

    @Test
    void readsEnglandsRollingSumAsDailyTests() {
        // The file's last sum, for the week to 2021-07-16, is 2,541,166.
        List<CSVRecord> days = read("uk-dashboard/England_PCR.csv", "tests", "", "", "");
        assertThat(total(days, "2021-07-13", "2021-07-13")).isCloseTo(2_541_166 / 7.0, within(0.5));
        assertThat(days).extracting(day -> day.get("status")).containsOnly("spread");
    }

    @Test
    void aQuestionNamesItsFieldAndOptions() {
        Client.Part file = Client.Part.of("date,deaths\n01/02/2021,5\n02/02/2021,NA\n03/02/2021,-1\n");
        Client.Answer question = client().post(ROUTE, "file", file, "measure", "deaths");
        assertThat(question.problem(422)).contains("day first or month first");
        assertThat(question.json().get("options").toString()).isEqualTo("[\"dmy\",\"mdy\"]");
        assertThat(client().csv()
                        .post(ROUTE, "file", file, "measure", "deaths", "dateOrder", "dmy")
                        .body())
                .isEqualTo("date,value,status\n2021-02-01,5,reported\n2021-02-02,,missing\n2021-02-03,-1,reported\n");
        assertThat(client().post(ROUTE, "file", file, "measure", "beds").problem(400))
                .contains("cases, tests, deaths");
    }
}
