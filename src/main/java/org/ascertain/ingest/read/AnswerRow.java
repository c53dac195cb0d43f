package org.ascertain.ingest.read;

import org.ascertain.series.DateRange;

/**
 * The tests of one group with one answer in one period, as a file gives them. NaN stands for unknown.
 *
 * @param level what the answer was mapped to: symptoms, confirmatory, suspicion, screening or unanswered
 */
public record AnswerRow(
        DateRange days, String group, String level, double positive, double negative, double population) {}
