package org.ascertain.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.ascertain.estimate.scarcity.ScarcityConstants;
import org.ascertain.ingest.cell.Country;
import org.ascertain.support.AppTest;
import org.ascertain.support.Client;
import org.ascertain.support.Samples;
import org.junit.jupiter.api.Test;

class ScarcityApiTest extends AppTest {
    private static final String ROUTE = "/api/v1/corrections";

    private static Client.Part file(String columns, String values) {
        return Client.Part.of(Samples.daily(
                "date,cases,tests,population" + columns,
                Collections.nCopies(30, "100,1000,10000000" + values).toArray()));
    }

    private double eta(Object... fields) {
        return Samples.number(
                client().csv()
                        .post(
                                ROUTE,
                                Stream.concat(Stream.of("scarcity", true), Stream.of(fields))
                                        .toArray())
                        .csv()
                        .get(10),
                "symptomatic_tested");
    }

    /** The formula at T = 0.1. */
    private static double formula(ScarcityConstants constants, double gdpPerHead) {
        return 1
                / (1
                        + Math.exp(constants.intercept()
                                + constants.tests() * Math.log(0.1)
                                + constants.income() * Math.log(gdpPerHead / 1e4)));
    }

    @Test
    void incomeComesFromTheUserThenTheFileThenTheCountry() {
        ScarcityConstants known = ScarcityConstants.WITH_INCOME;
        double kenya = formula(known, Country.named("KE").orElseThrow().gdpPerHead());
        assertThat(eta("cases", file("", ""))).isCloseTo(formula(ScarcityConstants.WITHOUT_INCOME, 1), within(1e-12));
        assertThat(eta("cases", file(",country", ",Kenya"))).isCloseTo(kenya, within(1e-12));
        assertThat(eta("cases", file(",country", ",Chile"), "country", "KEN")).isCloseTo(kenya, within(1e-12));
        assertThat(eta("cases", file(",country,gdp_per_capita", ",Kenya,2993.5")))
                .isCloseTo(formula(known, 2993.5), within(1e-12));
        assertThat(eta("cases", file(",country,gdp_per_capita", ",Kenya,2993.5"), "gdpPerHead", 8000))
                .isCloseTo(formula(known, 8000), within(1e-12));
    }

    @Test
    void givesAnIntervalWithoutSerologyThatNeverFallsBelowTheCases() {
        List<CSVRecord> days = client().csv()
                .post(ROUTE, "cases", file("", ""), "scarcity", true, "rho", 0.4, "seroLagDays", 0)
                .csv();
        assertThat(days).allSatisfy(day -> {
            double stage = 1 + 3 * Samples.number(day, "testing_rate");
            assertThat(Samples.number(day, "ascertainment"))
                    .isCloseTo(
                            1 - (1 - 0.4 * Samples.number(day, "symptomatic_tested")) / Math.pow(stage, 3),
                            within(1e-12));
            assertThat(Samples.number(day, "corrected_low")).isGreaterThan(100);
            assertThat(new double[] {
                        Samples.number(day, "reported_cumulative") / 1e7 - 1e-15,
                        Samples.number(day, "expected_seroprevalence_lower"),
                        Samples.number(day, "expected_seroprevalence"),
                        Samples.number(day, "expected_seroprevalence_upper")
                    })
                    .isSorted();
        });
    }

    @Test
    void withoutTheFieldTheNumbersStayAndAWarningGivesTheOtherFigure() {
        Client.Answer plain = client().post(ROUTE, "cases", file(",country", ",Kenya"));
        assertThat(plain.json().get("headline").asText()).startsWith("About 6,000 infections (4,300 to 10,000)");
        String other = client().post(ROUTE, "cases", file(",country", ",Kenya"), "scarcity", true)
                .json()
                .get("headline")
                .asText();
        String figure = other.substring("About".length(), other.indexOf(')'));
        assertThat(plain.json().get("notes").get(0).get("text").asText()).contains(figure, "scarcity=true");
        assertThat(plain.header("Ascertain-Warning")).contains(figure);
        assertThat(client().post(ROUTE, "cases", file("", ""), "disease", "other")
                        .body())
                .contains("The estimate therefore assumes")
                .doesNotContain("scarcity=true");
    }

    @Test
    void saysWhenTheWindowLiesBeyondTheSurveys() {
        String file = Samples.daily("date,cases,tests,population", "5,90,1000000", "4,80,1000000");
        assertThat(client().post(ROUTE, "cases", Client.Part.of(file), "scarcity", true)
                        .body())
                .doesNotContain("lies outside the period");
        assertThat(client().post(ROUTE, "cases", Client.Part.of(file.replace("2021", "2024")), "scarcity", true)
                        .body())
                .contains("lies outside the period");
    }

    @Test
    void refusesWhatCannotBeUsed() {
        assertThat(client().post(ROUTE, "cases", file("", ""), "country", "Atlantis")
                        .problem(400))
                .contains("'Atlantis'", "ISO code");
        assertThat(client().post(ROUTE, "cases", file("", ""), "gdpPerHead", 5.4)
                        .problem(400))
                .contains("dollars");
        assertThat(client().post(ROUTE, "cases", file("", ""), "scarcity", true, "disease", "other")
                        .problem(400))
                .contains("COVID-19");
    }
}
