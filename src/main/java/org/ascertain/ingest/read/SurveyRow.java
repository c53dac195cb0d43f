package org.ascertain.ingest.read;

import org.ascertain.series.DateRange;

/**
 * One round of a survey, as a file gives it. Shares are fractions, and NaN stands for what the row leaves out.
 *
 * @param line its line in the file
 */
public record SurveyRow(
        int line,
        DateRange days,
        double estimate,
        double lower,
        double upper,
        double positive,
        double tested,
        double sensitivity,
        double specificity,
        String label) {}
