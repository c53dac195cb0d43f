package org.ascertain.analysis.wording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ascertain.analysis.Comparison;
import org.ascertain.estimate.serology.Interval;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;

/** Puts a comparison into words. */
public record ComparisonSentences(Comparison comparison) {
    /** Two places had about as many infections if the ratio's interval lies within this factor of 1. */
    private static final double ALIKE = 1.25;

    /**
     * Returns the headline, such as "Hungary had about 2.2 times as many infections per person as Denmark (1.4 to 3.5
     * times)". Where the interval leaves the order open, it says that instead.
     */
    public String conclusion() {
        if (isOfOneThing()) {
            return "Both sides are the same so far. Add another place's file, or give place 2 another window";
        }
        Comparison pair = comparison.higherSecond();
        String higher = pair.second().name();
        String lower = pair.first().name();
        if (pair.first().correctedRate() == 0) {
            return lower + " has no cases in the window, so there is no ratio to give";
        }
        Interval interval = pair.ratioInterval();
        if (interval.lower() > 1) {
            return higher + " had about " + times(pair.ratio()) + " times as many infections per person as " + lower
                    + " (" + times(interval.lower()) + " to " + times(interval.upper()) + " times)"
                    + (pair.second().reportedRate() < pair.first().reportedRate()
                            ? ", though it reported fewer cases per person"
                            : "");
        }
        return interval.lower() >= 1 / ALIKE && interval.upper() <= ALIKE
                ? higher + " had about as many infections per person as " + lower
                : "The data cannot tell whether " + comparison.first().name() + " or "
                        + comparison.second().name() + " had more infections per person";
    }

    /** Returns a text on whether the order of the first two sides is firm, which needs an interval that excludes 1. */
    public String robustness() {
        Comparison pair = comparison.higherSecond();
        Interval interval = pair.ratioInterval();
        if (isOfOneThing() || !Double.isFinite(interval.width())) {
            return "";
        }
        String higher = pair.second().name();
        String lower = pair.first().name();
        String verdict = interval.lower() > 1
                ? "The ranking is firm: " + higher
                        + " stays ahead even if the two miss different shares of their infections."
                : "The ranking is not firm: " + higher + " may have had up to " + times(interval.upper())
                        + " times as many as " + lower + ", or " + lower + " up to " + times(1 / interval.lower())
                        + " times as many as " + higher + ".";
        double reported = pair.second().reportedRate() / pair.first().reportedRate();
        return verdict + " " + (reported < 1 ? lower : higher) + " reported " + times(Math.max(reported, 1 / reported))
                + " times as many cases per person.";
    }

    /** Returns warnings about differences between the sides, then the sides' own notes with similar ones merged. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        Function<Comparison.Entry, String> unit =
                entry -> entry.correction().inputs().testUnits().isEmpty()
                        ? "not stated"
                        : String.join(", ", entry.correction().inputs().testUnits());
        differing(unit, "test_units_differ", "Tests are not known to be counted alike", notes);
        differing(
                entry -> Prose.count(
                        entry.correction().window().days() - entry.correction().daysWithoutEstimate(), "day"),
                "periods_differ",
                "The data cover different amounts of time",
                notes);
        differing(
                entry -> Prose.count(entry.correction().inputs().tests().size(), "test file"),
                "test_kinds_differ",
                "The tests may be of different kinds",
                notes);
        differing(
                entry -> entry.correction().fit() == null
                        ? entry.assumptions()
                                + (entry.correction().solution().allowsForScarcity()
                                        ? ", allowing for scarce testing"
                                        : "")
                        : entry.correction().method().label() + ", fitted",
                "assumptions_differ",
                "The assumptions differ",
                notes);
        Map<String, List<Note>> own = new LinkedHashMap<>();
        comparison
                .entries()
                .forEach(entry -> own.put(entry.name(), entry.correction().notesInWindow()));
        notes.addAll(MergedNotes.merged(own));
        return notes;
    }

    /** Whether the first two sides have the same inputs, population and result. */
    private boolean isOfOneThing() {
        return comparison
                        .first()
                        .correction()
                        .inputs()
                        .equals(comparison.second().correction().inputs())
                && comparison.first().correction().population()
                        == comparison.second().correction().population()
                && comparison
                        .first()
                        .correction()
                        .corrected()
                        .equals(comparison.second().correction().corrected());
    }

    private static String times(double ratio) {
        return Prose.significant(ratio, ratio > 1 && ratio < 1.1 ? 3 : 2);
    }

    private void differing(Function<Comparison.Entry, String> trait, String code, String warning, List<Note> notes) {
        if (comparison.entries().stream().map(trait).distinct().count() > 1) {
            notes.add(Note.warning(
                    code,
                    warning + ". "
                            + comparison.entries().stream()
                                    .map(entry -> entry.name() + ": " + trait.apply(entry))
                                    .collect(Collectors.joining("; "))
                            + "."));
        }
    }
}
