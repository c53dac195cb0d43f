package org.ascertain.benchmarks;

import org.ascertain.analysis.Correction;
import org.ascertain.analysis.Corrections;
import org.ascertain.analysis.Importer;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.Method;
import org.ascertain.analysis.Settings;
import org.ascertain.support.Samples;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Fits with their bands, on three years of daily data and twelve surveys. */
@State(Scope.Benchmark)
public class FitBenchmark {
    @Param({"TESTING", "POWER", "COMBINED"})
    public Method method;

    private Inputs inputs;

    @Setup
    public void read() {
        inputs = new Importer()
                .read(Samples.analysis(Samples.threeYears(), Samples.twelveSurveys()))
                .complete();
    }

    @Benchmark
    public Correction fit() {
        return new Corrections().correct(inputs, Settings.DEFAULT.edit(draft -> {
            draft.method = method;
            draft.calibrate = true;
        }));
    }
}
