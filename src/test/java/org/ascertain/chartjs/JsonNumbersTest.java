package org.ascertain.chartjs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class JsonNumbersTest {
    @Test
    void writesShortFormsAndGaps() {
        assertThat(JsonNumbers.of(new double[] {0, -3, 0.5, -0.00125, 1 / 3.0, 0.99999999, 1234567.8, Double.NaN}))
                .isEqualTo("[0,-3,0.5,-0.00125,0.3333333,1,1234568,null]");
        assertThat(JsonNumbers.of(new double[0])).isEqualTo("[]");
    }

    @Test
    void anyNumberIsReadBackToSevenDigits() throws IOException {
        Random random = new Random(7);
        double[] values = DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, random.nextInt(28) - 14))
                .limit(20_000)
                .toArray();
        double[] read = new ObjectMapper().readValue(JsonNumbers.of(values), double[].class);
        for (int index = 0; index < values.length; index++) {
            assertThat(read[index]).isCloseTo(values[index], within(5e-7 * Math.abs(values[index])));
        }
    }
}
