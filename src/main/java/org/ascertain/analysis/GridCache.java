package org.ascertain.analysis;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.ascertain.model.Grid;

/** The contour grids that one browser has asked for lately, up to a number of bytes. */
public class GridCache {
    private final Cache<Grid, float[]> grids;

    public GridCache(long bytes) {
        grids = Caffeine.newBuilder()
                .maximumWeight(bytes)
                .weigher((Grid grid, float[] values) -> Float.BYTES * values.length)
                .executor(Runnable::run)
                .recordStats()
                .build();
    }

    public float[] values(Grid grid) {
        return requireNonNull(grids.get(grid, Grid::compute)).clone();
    }

    public long hits() {
        return grids.stats().hitCount();
    }

    public long size() {
        return grids.estimatedSize();
    }
}
