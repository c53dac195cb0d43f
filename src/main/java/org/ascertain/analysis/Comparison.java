package org.ascertain.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ascertain.estimate.testing.Assumptions;
import org.ascertain.model.Epidemic;
import org.ascertain.series.Note;
import org.ascertain.series.Words;

/** Several corrections side by side. The first is the one that the others are measured against. */
public record Comparison(List<Entry> entries) {
    /** One side's result under its name. Rates are per person. */
    public record Entry(String name, Correction correction) {
        public double reportedRate() {
            return correction.reported().total() / correction.population();
        }

        public double correctedRate() {
            return correction.corrected().central().total() / correction.population();
        }
        /** The corrected rate had ρ been another. */
        public double correctedRate(double rho) {
            return correction
                            .testing()
                            .corrected(new Assumptions(rho, assumptions().gamma()))
                            .total()
                    / correction.population();
        }
        /** All tests per person and day. */
        public double meanTesting() {
            return correction.testing().tests().mean() / correction.population();
        }
        /** The same without the cases, as in the paper's figures 8, 9 and 11. */
        public double meanNegativeTesting() {
            return Math.max(0, meanTesting() - correction.reported().mean() / correction.population());
        }
        /** R0 without testing, if the window held one whole epidemic at the mean testing; NaN where it cannot have. */
        public double impliedReproduction() {
            return reportedRate() == 0
                    ? Double.NaN
                    : Epidemic.observedAs(
                                    assumptions().rho(),
                                    reportedRate(),
                                    meanNegativeTesting() / assumptions().gamma())
                            .untested();
        }

        public Assumptions assumptions() {
            return correction.assumptions();
        }
    }

    /** Names the corrections by place, else by file, and adds the window or a number where names are shared. */
    public static Comparison of(List<Correction> corrections) {
        List<String> names = corrections.stream()
                .map(correction -> requireNonNullElse(
                        correction.inputs().place(),
                        correction.inputs().sources().get(0)))
                .toList();
        List<Entry> entries = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            String name = names.get(index)
                    + (Collections.frequency(names, names.get(index)) > 1
                            ? ", " + corrections.get(index).window()
                            : "");
            entries.add(new Entry(
                    entries.stream().anyMatch(entry -> entry.name.equals(name))
                            ? name + " (" + (index + 1) + ")"
                            : name,
                    corrections.get(index)));
        }
        return new Comparison(List.copyOf(entries));
    }

    public Entry first() {
        return entries.get(0);
    }

    public Entry second() {
        return entries.get(1);
    }
    /** The second side's infections per person over the first's, with both at one ρ. */
    public double ratioAt(double rho) {
        return second().correctedRate(rho) / first().correctedRate(rho);
    }

    /** "Hungary: reported cases per person are 1.2 times Denmark's; corrected, 2.2 times". */
    public String conclusion() {
        if (isOfOneThing()) {
            return "Both sides are the same so far. Add another place's file, or give place 2 another window";
        }
        if (first().correctedRate() == 0) {
            return first().name + " has no cases in the window, so there is no ratio to give";
        }
        String theirs = first().name.chars().allMatch(c -> Character.isLetter(c) || c == ' ')
                ? first().name + "'s"
                : "those of " + first().name;
        return second().name + ": reported cases per person are "
                + times(second().reportedRate() / first().reportedRate()) + " times " + theirs + "; corrected, "
                + times(second().correctedRate() / first().correctedRate()) + " times";
    }
    /** Whether the ranking holds for every ρ. */
    public String robustness() {
        double[] ratios = IntStream.rangeClosed(1, 20)
                .mapToDouble(step -> ratioAt(step / 20.0))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(ratios).summaryStatistics();
        if (isOfOneThing() || !Double.isFinite(range.getSum())) {
            return "";
        }
        boolean flips = range.getMin() < 1 && range.getMax() > 1;
        return "For an assumed ρ from 0.05 to 1, the same in both, the ratio runs from " + times(range.getMin())
                + " to "
                + times(range.getMax())
                + (flips ? ", so the ranking depends on the assumption." : ", so the ranking does not depend on it.");
    }

    private boolean isOfOneThing() {
        return first().correction.inputs().equals(second().correction.inputs())
                && first().correction.population() == second().correction.population()
                && first().correction.corrected().equals(second().correction.corrected());
    }

    private static String times(double ratio) {
        return Words.significant(ratio, Math.abs(ratio - 1) < 0.1 && ratio > 1 ? 3 : 2);
    }

    /** Where the sides are not alike, and then each side's own notes. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        Function<Entry, String> unit =
                entry -> entry.correction.inputs().testUnits().isEmpty()
                        ? "not stated"
                        : String.join(", ", entry.correction.inputs().testUnits());
        differing(unit, "Tests are not known to be counted alike", notes);
        differing(
                entry -> Words.count(entry.correction.window().days() - entry.correction.daysWithoutEstimate(), "day"),
                "The data cover different amounts of time",
                notes);
        differing(
                entry -> Words.count(entry.correction.inputs().tests().size(), "test file"),
                "The tests may be of different kinds",
                notes);
        differing(
                entry -> entry.correction.fit() == null
                        ? entry.assumptions().toString()
                        : entry.correction.method().label() + ", fitted",
                "The assumptions differ",
                notes);
        entries.forEach(entry -> entry.correction.notes().forEach(note -> notes.add(note.about(entry.name))));
        return notes;
    }

    private void differing(Function<Entry, String> trait, String warning, List<Note> notes) {
        if (entries.stream().map(trait).distinct().count() > 1) {
            notes.add(Note.warning(warning + ". "
                    + entries.stream()
                            .map(entry -> entry.name + ": " + trait.apply(entry))
                            .collect(Collectors.joining("; "))
                    + "."));
        }
    }

    /** The sides' daily tables, one below the other, with a first column that names the side. */
    public ResultTable table() {
        Map<String, ResultTable> tables = new LinkedHashMap<>();
        entries.forEach(entry -> tables.put(entry.name, entry.correction.table()));
        return ResultTable.stacked("place", tables);
    }
}
