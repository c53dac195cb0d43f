package org.ascertain.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.ascertain.support.AppTest;
import org.ascertain.support.Samples;
import org.ascertain.support.Shared;
import org.junit.jupiter.api.Test;

class ModelApiTest extends AppTest {
    @Test
    void matchesTheReferenceToNineDigits() {
        List<CSVRecord> points = Shared.csv("reference/model.csv");
        assertThat(points).hasSize(125);
        for (CSVRecord point : points) {
            JsonNode answer = client().get("/api/v1/model?rho=" + point.get("rho") + "&a=" + point.get("a") + "&r0="
                            + point.get("r0_untested"))
                    .json();
            Map.of(
                            "ascertainment",
                            "ascertainment",
                            "bySymptoms",
                            "by_symptoms",
                            "r0",
                            "r0",
                            "finalSize",
                            "final_size",
                            "observedFinalSize",
                            "observed_final_size")
                    .forEach((field, column) -> assertThat(answer.get(field).asDouble())
                            .as(field + " at " + point)
                            .isCloseTo(Samples.number(point, column), within(1e-9 * Samples.number(point, column))));
        }
    }

    @Test
    void refusesValuesOutOfRange() {
        Map.of("rho=0", "above 0", "a=-1", "intensity", "r0=x", "must be a number")
                .forEach((query, cause) -> assertThat(
                                client().get("/api/v1/model?" + query).problem(400))
                        .contains(cause));
    }
}
