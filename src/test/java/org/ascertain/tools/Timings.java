package org.ascertain.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ascertain.support.Client;
import org.ascertain.support.Jar;
import org.ascertain.support.Samples;
import org.ascertain.support.Tab;

/** Times the start and the sliders of the packaged app, as users meet them. */
final class Timings {
    /** The app's default, which the tests turn off. */
    static final String WARM_UP = "--ascertain.warm-up=true";

    private static final int MOVES = 100;

    /** Moves a slider, and answers once the chart has been redrawn and the browser has painted. */
    private static final String MOVE = """
        ([value, id]) => new Promise(resolve => {
          const slider = document.getElementById('rho-slider');
          const element = document.getElementById(id);
          const before = element.chart.drawing;
          const start = performance.now();
          const check = () => (element.chart.drawing === before ? requestAnimationFrame(check) : setTimeout(() => resolve(performance.now() - start)));
          slider.value = value;
          slider.dispatchEvent(new Event('input', { bubbles: true }));
          requestAnimationFrame(check);
        })""";

    private Timings() {}

    static void printStarts(Path folder) throws IOException {
        double[] starts = new double[9];
        for (int run = 0; run < starts.length; run++) {
            long begun = System.nanoTime();
            try (Jar jar = new Jar(Files.createTempDirectory(folder, "start"), WARM_UP)) {
                Client client = jar.client();
                assertThat(client.get("/").status()).isEqualTo(200);
                assertThat(client.get("/?v-r=init&location=").status()).isEqualTo(200);
                starts[run] = (System.nanoTime() - begun) / 1e6;
            }
        }
        print("Jar start to first page", starts);
    }

    static void printSliders(Path folder) throws IOException {
        try (Jar jar = new Jar(Files.createTempDirectory(folder, "sliders"), "-Xmx512m", WARM_UP);
                Tab tab = new Tab(jar.client().base())) {
            tab.open("/").upload("three-years.csv", Samples.threeYears());
            print("Slider to chart", moves(tab, "incidence", move -> 0.2 + 0.01 * (move % 60)));
            // Ten times the population makes the same tests scarce.
            tab.open("/").upload("three-years.csv", Samples.threeYears().replace(",5000000", ",50000000"));
            // The data end in 2024, so they get a total only once ρ has been moved.
            double[] scarce = moves(tab, "incidence", move -> 0.2 + 0.01 * (move % 60));
            tab.expect("#summary").containsText("allows for scarce testing");
            print("Slider to chart, with scarce testing", scarce);
            tab.open("/model?view=contours");
            print("Slider to contour, new", moves(tab, "true-size", move -> 0.02 + 0.01 * (move % 97)));
            print("Slider to contour, cached", moves(tab, "true-size", move -> move % 2 == 0 ? 0.3 : 0.6));
        }
    }

    private static double[] moves(Tab tab, String chart, IntToDoubleFunction value) {
        return IntStream.range(0, MOVES + 20)
                .mapToDouble(move -> {
                    tab.page.waitForTimeout(250);
                    return ((Number) tab.page.evaluate(MOVE, List.of(value.applyAsDouble(move), chart))).doubleValue();
                })
                .skip(20)
                .toArray();
    }

    /** The milliseconds of each run, after some to warm up. */
    static double[] repeat(int warmUp, int runs, Runnable work) {
        return IntStream.range(0, warmUp + runs)
                .mapToDouble(run -> {
                    long begun = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - begun) / 1e6;
                })
                .skip(warmUp)
                .toArray();
    }

    static void print(String name, double[] milliseconds) {
        Arrays.sort(milliseconds);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.0f ms, 95th percentile %.0f ms, of %d%n",
                name,
                milliseconds[milliseconds.length / 2],
                milliseconds[(int) Math.ceil(0.95 * milliseconds.length) - 1],
                milliseconds.length);
    }
}
