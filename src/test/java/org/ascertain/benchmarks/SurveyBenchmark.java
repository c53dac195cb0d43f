package org.ascertain.benchmarks;

import java.util.Map;
import org.ascertain.analysis.survey.Stratum;
import org.ascertain.analysis.survey.StratumFit;
import org.ascertain.estimate.Progress;
import org.ascertain.support.UkStudy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The UK's survey, with 200 resamples. */
@State(Scope.Benchmark)
public class SurveyBenchmark {
    private Map<String, Stratum> strata;
    private StratumFit wales;

    @Setup
    public void read() {
        strata = new UkStudy().strata;
        wales = new StratumFit(strata.get("Wales"), UkStudy.UNADJUSTED, Progress.NONE);
    }

    @Benchmark
    public Object allStrataByRatio() {
        return strata.values().stream()
                .map(stratum -> new StratumFit(stratum, UkStudy.UNADJUSTED, Progress.NONE).infections())
                .toList();
    }

    @Benchmark
    public Object oneStratumFitted() {
        return new StratumFit(
                strata.get("Wales"), UkStudy.UNADJUSTED.edit(draft -> draft.fitted = true), Progress.NONE);
    }

    @Benchmark
    public Object oneStratumByVariant() {
        return wales.variantRates(Progress.NONE);
    }
}
