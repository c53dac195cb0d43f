package org.ascertain.analysis;

import java.util.List;
import org.ascertain.estimate.serology.SerologyPoint;
import org.ascertain.estimate.testing.TestTable;
import org.ascertain.series.DailySeries;
import org.ascertain.series.Note;
import org.jspecify.annotations.Nullable;

/**
 * The series of one place, read and repaired: all that a method needs, and nothing else of the files.
 *
 * @param population as the files give it
 * @param truth true infections, where the data are simulated
 * @param testUnits whether tests count people or samples, where the files say
 * @param sources the names of the files
 */
public record Inputs(
        @Nullable String place,
        @Nullable Double population,
        DailySeries cases,
        List<TestTable> tests,
        List<SerologyPoint> serology,
        @Nullable DailySeries variantShare,
        @Nullable DailySeries deaths,
        @Nullable DailySeries truth,
        List<String> testUnits,
        List<String> sources,
        List<Note> notes) {}
