package org.ascertain.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ascertain.support.Commands;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Measures all of docs/performance.md. Arguments pick from {@link #PARTS}; all but the first need the packaged jar. */
public final class Benchmarks {
    private static final List<String> PARTS =
            List.of("code", "start", "first", "uploads", "sliders", "ranking", "load", "memory", "overload");

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Commands.exitOnFailure();
        List<String> parts = args.length == 0 ? PARTS : List.of(args);
        Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmarks");
        if (parts.contains("code")) {
            new Runner(new OptionsBuilder()
                            .include("org.ascertain.benchmarks")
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
            timePeer("grid");
            timePeer("target/owid.csv");
        }
        if (parts.contains("start")) {
            Timings.printStarts(folder);
        }
        if (parts.contains("first")) {
            Uploads.printFirst(folder);
        }
        if (parts.contains("uploads")) {
            Uploads.print(folder);
        }
        if (parts.contains("sliders")) {
            Timings.printSliders(folder);
        }
        if (parts.contains("ranking")) {
            ManyPlaces.print(folder);
            ManySeasons.print(folder);
        }
        if (parts.contains("load")) {
            Load.print(folder);
        }
        if (parts.contains("memory")) {
            HeapNeeds.print(folder);
        }
        if (parts.contains("overload")) {
            Overload.print(folder);
        }
        System.exit(0);
    }

    /** A shared machine's speed drifts within a run, so the peers are timed right after each figure that is held against them. */
    static void timePeer(String work) throws IOException, InterruptedException {
        if (new ProcessBuilder("/usr/bin/python3", "src/test/resources/peers.py", work)
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            System.out.println("The peers need Debian's python3-scipy and python3-pandas.");
        }
    }
}
