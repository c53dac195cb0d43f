package org.ascertain.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ascertain.support.AppTest;
import org.ascertain.support.Client;
import org.ascertain.support.Samples;
import org.ascertain.support.UkStudy;
import org.junit.jupiter.api.Test;

class SurveyFitsApiTest extends AppTest {
    private static final String ROUTE = "/api/v1/survey-fits";
    private static final Client.Part CASES = Client.Part.of(Samples.daily(
            "date,cases", IntStream.range(0, 120).mapToObj(day -> 100 + day % 2).toArray()));

    private static Client.Part survey(String rows) {
        return Client.Part.of("date,percent_positive,lower,upper\n" + rows);
    }

    private List<CSVRecord> uk(String table) {
        Path[] files = UkStudy.files();
        return client().csv()
                .post(
                        ROUTE,
                        "cases",
                        files[0],
                        "survey",
                        files[1],
                        "sensitivity",
                        files[3],
                        "variants",
                        files[4],
                        "deaths",
                        files[5],
                        "place",
                        "70+",
                        "population",
                        7679719,
                        "table",
                        table)
                .csv();
    }

    @Test
    void givesItsThreeTablesRepeatably() {
        CSVRecord day = uk("daily").get(320);
        assertThat(Samples.number(day, "ascertainment"))
                .isStrictlyBetween(Samples.number(day, "lower"), Samples.number(day, "upper"));
        assertThat(uk("daily").get(320).toList()).isEqualTo(day.toList());
        assertThat(uk("variants"))
                .extracting(row -> row.get("variant"))
                .containsExactly("Wild", "Alpha", "Delta", "BA.1", "BA.2");
        assertThat(uk("fatality"))
                .filteredOn(row -> row.get("month").equals("2022-01"))
                .singleElement()
                .satisfies(
                        row -> assertThat(Samples.number(row, "fatality")).isCloseTo(0.0077637, withinPercentage(3)));
    }

    @Test
    void flagsWhatIsCappedUninformedOrIncomplete() {
        List<CSVRecord> days = client().csv()
                .post(
                        ROUTE,
                        "cases",
                        CASES,
                        "survey",
                        survey("2021-02-01,0.05,0.04,0.06\n2021-02-15,3,2.5,3.5"),
                        "population",
                        100000)
                .csv();
        assertThat(Stream.of(18, 32, 80, 110).map(day -> days.get(day).get("flag")))
                .containsExactly("capped at 100%", "", "little survey information", "incomplete");
    }

    @Test
    void regroupsAgeBandsAndTakesAColumnForEachVariant() {
        String cases = "date,age,cases\n"
                + IntStream.range(0, 60)
                        .mapToObj(day -> Samples.MONDAY.plusDays(day) + ",0-9,100\n" + Samples.MONDAY.plusDays(day)
                                + ",10-19,40\n")
                        .collect(Collectors.joining());
        Object[] fields = {
            "cases",
            Client.Part.of(cases),
            "survey",
            Client.Part.of("date,age,percent_positive,lower,upper\n2021-02-01,5-14,2,1,3\n2021-02-10,5-14,4,3,5"),
            "population",
            100000,
            "resamples",
            0,
            "variants",
            Client.Part.of("date,Alpha,Delta\n2021-02-01,1,0\n2021-02-10,0,1"),
            "table",
            "daily"
        };
        assertThat(Samples.number(client().csv().post(ROUTE, fields).csv().get(10), "reported_by_exposure"))
                .isCloseTo(70, within(1e-9));
        fields[fields.length - 1] = "variants";
        List<CSVRecord> rates = client().csv().post(ROUTE, fields).csv();
        assertThat(Samples.number(rates.get(0), "ascertainment"))
                .isCloseTo(2 * Samples.number(rates.get(1), "ascertainment"), withinPercentage(1));
    }

    @Test
    void aSurveyThatCannotBeUsedGetsAClearMessage() {
        Map.of(
                        "2023-02-01,2,1,3",
                        "does not overlap the cases",
                        "2021-02-01,2,2.5,3",
                        "Line 2: The interval 2.5 to 3.0 must hold its estimate",
                        "2021-02-01,2,,",
                        "no interval")
                .forEach((rows, cause) -> assertThat(
                                client().post(ROUTE, "cases", CASES, "survey", survey(rows), "population", 100000)
                                        .problem(422))
                        .contains(cause));
        assertThat(client().post(ROUTE, "cases", CASES, "survey", survey("2021-02-01,2,1,3"))
                        .problem(400))
                .contains("population");
    }
}
