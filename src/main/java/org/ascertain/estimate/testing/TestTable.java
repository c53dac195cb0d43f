package org.ascertain.estimate.testing;

import org.ascertain.series.BadSettingException;
import org.ascertain.series.DailySeries;
import org.jspecify.annotations.Nullable;

/**
 * One kind of test, such as PCR or antigen.
 *
 * @param positives the table's own positive results, where it has them
 * @param weight what one of these tests counts for, with 1 for a fully sensitive one
 */
public record TestTable(
        String name, DailySeries tests, @Nullable DailySeries positives, double weight) {
    /** Refuses a weight out of range. */
    public TestTable {
        requireWeight(weight);
    }

    public static void requireWeight(double weight) {
        BadSettingException.requireBetween("testsWeight", "The weight of a test file", weight, 0, 10);
    }
}
