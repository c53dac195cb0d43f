package org.ascertain.benchmarks;

import org.ascertain.model.Grid;
import org.openjdk.jmh.annotations.Benchmark;

/** A contour grid of 400 by 400 observed sizes. */
public class GridBenchmark {
    @Benchmark
    public float[] observedSizes() {
        return new Grid(Grid.Quantity.OBSERVED_SIZE, 0.5, 1, new Grid.Steps(0, 1, 400), new Grid.Steps(1, 4, 400))
                .compute();
    }
}
