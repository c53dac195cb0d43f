package org.ascertain.tools;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks, and then the same work in SciPy and pandas. An argument picks benchmarks by name. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        new Runner(new OptionsBuilder()
                        .include("org.ascertain.benchmarks.*" + (args.length > 0 ? args[0] : ""))
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        .jvmArgs("-Xmx512m")
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .build())
                .run();
        if (new ProcessBuilder("/usr/bin/python3", "src/test/resources/peers.py")
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            System.out.println("The peers need Debian's python3-scipy and python3-pandas.");
        }
    }
}
