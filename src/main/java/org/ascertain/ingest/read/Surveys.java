package org.ascertain.ingest.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.table.Column;
import org.ascertain.series.Words;
import org.jspecify.annotations.Nullable;

/** Reads survey rounds: an estimate with an optional interval, or counts of positive and tested. */
public final class Surveys {
    private static final String NONE = "(none)";
    private static final int MOST_ROUNDS = 2000;
    private final Sheet sheet;
    private final Journal journal;

    private Surveys(Sheet sheet) {
        this.sheet = sheet;
        journal = sheet.journal();
    }
    /** The rounds of the sheet's place, in order of time. */
    public static List<SurveyRow> read(Sheet sheet) {
        return new Surveys(sheet).rounds();
    }

    private List<SurveyRow> rounds() {
        if (sheet.place() == null
                && sheet.placeColumns().stream()
                        .anyMatch(column -> column.labels().values(sheet.rows()).size() > 1)) {
            throw journal.ask(
                    Choices.PLACE,
                    Places.LABEL,
                    Decision.named(sheet.placeNames()),
                    "The file holds surveys of several places.");
        }
        if (sheet.rows().cardinality() > MOST_ROUNDS) {
            throw journal.pastLimit(
                    "The file has more than the limit of 2,000 survey rounds. Check that it is a survey, and not daily counts.");
        }
        Column lower = column("lowerColumn", "Lower limit", header -> header.has(Word.LOWER));
        Column upper = column("upperColumn", "Upper limit", header -> header.has(Word.UPPER));
        Column estimate = column("estimateColumn", "Estimate", Surveys::isEstimate);
        Column positive = column(
                "positiveColumn",
                "Number positive",
                header -> !isEstimate(header) && !header.has(Word.LOWER, Word.UPPER) && header.has(Word.POSITIVE));
        Column tested = column(
                "testedColumn",
                "Number tested",
                header -> !header.has(Word.POSITIVE, Word.SENSITIVITY, Word.SPECIFICITY)
                        && header.has(Word.TESTS, Word.TOTAL, Word.VALUE, Word.SPECIMEN)
                        && !isEstimate(header));
        Column sensitivity = column(
                "sensitivityColumn",
                "Assay sensitivity",
                header -> header.has(Word.SENSITIVITY) && !isStandardError(header));
        Column specificity = column("specificityColumn", "Assay specificity", header -> header.has(Word.SPECIFICITY));
        if (estimate == null && (positive == null || tested == null)) {
            throw journal.fail(
                    "No survey result was found. Add a column 'estimate_percent', or the columns 'positive' and 'tested', or choose the columns.");
        }
        double largest = Stream.of(estimate, upper)
                .flatMapToDouble(
                        column -> values(column, false).values().stream().mapToDouble(Double::doubleValue))
                .max()
                .orElse(0);
        double scale = estimate == null ? 1 : Proportions.scale(estimate, estimate.header(), largest, journal);
        List<Map<Integer, Double>> cells = List.of(
                values(estimate, false),
                values(lower, false),
                values(upper, false),
                values(positive, true),
                values(tested, true),
                values(sensitivity, false),
                values(specificity, false));
        Optional<Column> label = sheet.labelColumns().stream()
                .filter(column ->
                        column.header().has(Word.LABEL) && !sheet.placeColumns().contains(column))
                .findFirst();
        List<SurveyRow> rounds = new ArrayList<>();
        List<Integer> skipped = new ArrayList<>();
        sheet.rows().stream().forEach(row -> {
            double[] v = cells.stream()
                    .mapToDouble(column -> column.getOrDefault(row, Double.NaN))
                    .toArray();
            if (Double.isNaN(v[0]) && Double.isNaN(v[3] + v[4])) {
                skipped.add(sheet.table().line(row));
            } else {
                rounds.add(new SurveyRow(
                        sheet.table().line(row),
                        sheet.axis().periods().get(sheet.axis().period(row)),
                        v[0] / scale,
                        v[1] / scale,
                        v[2] / scale,
                        v[3],
                        v[4],
                        fraction(v[5]),
                        fraction(v[6]),
                        label.map(column -> column.cell(row)).orElse("")));
            }
        });
        if (rounds.isEmpty()) {
            throw journal.fail("No row has a survey result. Fill in the estimate, or the numbers positive and tested.");
        }
        if (!skipped.isEmpty()) {
            journal.info("Skipped for having no result: line " + Words.list(skipped) + ".");
        }
        rounds.sort(Comparator.comparing(round -> round.days().middle()));
        return rounds;
    }

    static boolean isEstimate(Header header) {
        boolean counted = header.has(Word.POSITIVE, Word.TESTS)
                && !header.has(Word.PERCENT, Word.FRACTION, Word.RATE, Word.ESTIMATE);
        return header.has(Word.ESTIMATE, Word.SEROLOGY, Word.PERCENT, Word.FRACTION, Word.RATE, Word.POSITIVITY)
                && !counted
                && !header.has(Word.LOWER, Word.UPPER, Word.SENSITIVITY, Word.SPECIFICITY);
    }
    /** "se" is a standard error unless a specificity stands beside it. */
    private boolean isStandardError(Header header) {
        return header.has(Word.SENSITIVITY)
                && sheet.numberColumns().stream()
                        .noneMatch(column -> column.header().has(Word.SPECIFICITY))
                && sheet.numberColumns().stream()
                        .anyMatch(column -> column.header().equals(header)
                                && !Text.key(column.name()).contains("sensi"));
    }
    /** No assay worth using has a sensitivity or specificity of 1% or less. */
    private static double fraction(double value) {
        return value > 1 ? value / 100 : value;
    }

    private @Nullable Column column(String key, String label, Predicate<Header> suits) {
        Map<String, Column> columns = new LinkedHashMap<>();
        sheet.table().columns().stream()
                .filter(column -> !sheet.axis().holdsDates(column)
                        && !column.isEmpty()
                        && (column.isNumeric()
                                || (suits.test(column.header())
                                        && column.header().unknown().isEmpty()
                                        && !column.header().has(Word.LABEL, Word.GROUP))))
                .forEach(column -> columns.put(column.name(), column));
        Map<String, String> options = Decision.labelled(NONE, "None");
        options.putAll(Decision.named(columns.keySet()));
        return columns.get(journal.decide(
                key,
                label,
                options,
                columns.values().stream()
                        .filter(column -> suits.test(column.header()))
                        .map(Column::name)
                        .findFirst()
                        .orElse(NONE)));
    }

    private Map<Integer, Double> values(@Nullable Column column, boolean counts) {
        return column == null ? Map.of() : new Numbers(sheet.table(), column, counts, journal).values(sheet.rows());
    }
}
