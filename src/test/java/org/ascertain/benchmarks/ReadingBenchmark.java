package org.ascertain.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.ascertain.ingest.read.Measure;
import org.ascertain.support.Samples;
import org.ascertain.support.Shared;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reads one country's cases from Our World in Data's 22 MB file, and from ten times as much. */
@State(Scope.Benchmark)
public class ReadingBenchmark {
    @Param({"1", "10"})
    public int copies;

    private Path file;

    @Setup
    public void write() throws IOException {
        file = Shared.owid(Path.of("target", copies == 1 ? "owid.csv" : "owid-large.csv"), copies);
    }

    @Benchmark
    public Object read() {
        return Samples.read(Samples.file(file), Measure.CASES, "place", "Hungary");
    }
}
