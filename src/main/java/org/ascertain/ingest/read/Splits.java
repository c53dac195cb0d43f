package org.ascertain.ingest.read;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.Limits;
import org.ascertain.ingest.cell.NumberText;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.table.Column;
import org.ascertain.ingest.table.Labels;
import org.ascertain.series.Words;

/** Brings the rows of one column down to one value for each period: by a total row, a chosen group or a sum. */
final class Splits {
    private static final long MOST_POINTS = 20_000_000;
    private final Sheet sheet;
    private final Journal journal;
    private final Column column;
    private final Kind kind;
    private final int[] rows;
    private final double[] values;
    private final BitSet suppressed = new BitSet();
    private final List<Column> dimensions;
    private final Map<Column, String> totals = new HashMap<>();
    private final Map<Column, String> filters = new HashMap<>();
    private int repeats;

    /** How the values of several groups relate to the whole. */
    enum Kind {
        COUNT,
        /** Adds up, unless every group repeats the same figure. */
        POPULATION,
        /** Cannot be added up. */
        RATE
    }

    private Splits(Sheet sheet, Source source, Kind kind, Journal journal) {
        this.sheet = sheet;
        this.kind = kind;
        this.journal = journal;
        column = source.column();
        BitSet selected = source.rows(sheet.rows());
        if (selected.cardinality() > Limits.ROWS) {
            throw journal.pastLimit("More than the limit of 3 million rows would be added up. Choose a place.");
        }
        rows = selected.stream().toArray();
        values = new double[rows.length];
        Numbers numbers = new Numbers(
                sheet.table(), column, kind != Kind.RATE && !source.header().has(Word.AVERAGE), journal);
        int[] next = {0};
        column.scan(selected, (row, cell) -> {
            NumberText number = numbers.read(row, cell);
            if (number != null && number.percent() && kind != Kind.RATE) {
                throw journal.fail(
                        sheet.table().where(row, column) + ": " + Words.quote(cell)
                                + " is a percentage, where a count is needed. Choose another column, or put 'positivity' in this one's name.");
            }
            suppressed.set(next[0], number != null && number.suppressed());
            values[next[0]++] = numbers.value(number);
            return true;
        });
        dimensions = Dimensions.of(sheet, rows, column);
    }

    static Points read(Sheet sheet, Source source, Kind kind, Journal journal) {
        Splits splits = new Splits(sheet, source, kind, journal);
        int[] all = IntStream.range(0, splits.rows.length).toArray();
        for (Column dimension : splits.dimensions) {
            splits.settle(dimension, all);
        }
        Points points = splits.reduce(all, 0);
        if (splits.repeats > 0) {
            journal.info(
                    Words.count(splits.repeats, "repeated row") + " with the same date and value counted only once.");
        }
        if (!splits.suppressed.isEmpty()) {
            journal.warn(source.name() + ": " + Words.count(splits.suppressed.cardinality(), "suppressed cell")
                    + " such as " + Words.quote(splits.column.cell(splits.rows[splits.suppressed.nextSetBit(0)]))
                    + " counted as half the bound, and marked as filled.");
        }
        return points;
    }

    /** Decides once for the whole column, since a small group alone would not show its total. */
    private void settle(Column dimension, int[] all) {
        Map<String, Points> groups = new LinkedHashMap<>();
        groups(dimension, all).forEach((label, members) -> {
            Points points = new Points(sheet.axis().periods().size());
            Arrays.stream(members).forEach(member -> points.add(sheet.axis().period(rows[member]), values[member]));
            groups.put(label, points);
        });
        String total = Totals.among(groups, kind != Kind.RATE);
        boolean place = sheet.placeColumns().contains(dimension);
        if (total == null
                && place
                && groups.containsKey("")
                && sheet.place() != null
                && 2 * requireNonNull(groups.get("")).total()
                        > groups.values().stream().mapToDouble(Points::total).sum()) {
            // A country's own row beside those of its overseas territories.
            total = "";
        }
        if (total == null && place && kind == Kind.RATE && sheet.place() == null) {
            throw journal.ask(
                    Choices.PLACE,
                    Places.LABEL,
                    Decision.named(sheet.placeNames()),
                    "The file holds several places, and rates cannot be added up.");
        }
        Map<String, String> options = Decision.labelled(Choices.SUM, "Sum of all");
        groups.keySet().forEach(label -> options.put(shown(label), shown(label)));
        List<String> overlap = dimension.header().has(Word.AGE) ? Totals.overlappingBands(groups.keySet()) : List.of();
        String doubt = "Column " + dimension.name()
                + (overlap.isEmpty()
                        ? " splits the rows, and rates cannot be added up."
                        : " has groups that overlap (" + Words.list(overlap)
                                + "), so their sum would count people twice.");
        String guess = total != null ? shown(total) : kind == Kind.RATE || !overlap.isEmpty() ? null : Choices.SUM;
        String choice =
                journal.decide(Choices.ROWS + dimension.name(), "Rows by " + dimension.name(), options, guess, doubt);
        if (choice.equals(Choices.SUM)) {
            if (kind == Kind.RATE) {
                throw journal.ask(Choices.ROWS + dimension.name(), "Rows by " + dimension.name(), options, doubt);
            }
            journal.info("Rows are split by " + dimension.name() + ". The sum of its " + groups.size()
                    + " groups was used.");
        } else if (total != null && choice.equals(guess)) {
            totals.put(dimension, total);
            journal.info("Rows are split by " + dimension.name() + ". " + Words.quote(choice)
                    + " was taken for the total, and the other rows were not added to it.");
        } else {
            filters.put(dimension, choice);
            journal.info("Only rows with " + dimension.name() + " " + Words.quote(choice) + " were used.");
        }
    }

    private static String shown(String label) {
        return label.isEmpty() ? "(blank)" : label;
    }

    private Points reduce(int[] members, int depth) {
        if (depth == dimensions.size() || members.length == 0) {
            return single(members);
        }
        Column dimension = dimensions.get(depth);
        String filter = filters.get(dimension);
        Map<String, Points> parts = new LinkedHashMap<>();
        groups(dimension, members).forEach((label, group) -> {
            if (filter == null || filter.equals(shown(label))) {
                parts.put(label, reduce(group, depth + 1));
            }
        });
        Points total = totals.containsKey(dimension) ? parts.remove(totals.get(dimension)) : null;
        if (parts.isEmpty()) {
            return total == null ? single(new int[0]) : total;
        }
        Points first = parts.values().iterator().next();
        boolean repeated = kind == Kind.POPULATION
                && !sheet.placeColumns().contains(dimension)
                && parts.values().stream()
                                .map(part -> part.knownValues().max())
                                .distinct()
                                .count()
                        == 1;
        Points sum = parts.size() == 1 || repeated
                ? first
                : kind == Kind.POPULATION ? Points.sumOfKnown(parts.values()) : Points.sum(parts.values());
        if (total == null) {
            return sum;
        }
        for (int period = 0;
                period < total.values.length && kind != Kind.RATE && !"".equals(totals.get(dimension));
                period++) {
            if (!total.known(period) && sum.known(period)) {
                total.add(period, sum.values[period]);
                total.filled.set(period);
            }
        }
        return total;
    }

    private Points single(int[] members) {
        Points points = new Points(sheet.axis().periods().size());
        Map<Integer, Integer> seen = new HashMap<>();
        for (int member : members) {
            int period = sheet.axis().period(rows[member]);
            points.present.set(period);
            if (Double.isNaN(values[member])) {
                continue;
            }
            Integer earlier = seen.putIfAbsent(period, member);
            if (earlier == null) {
                points.values[period] = values[member];
                points.filled.set(period, suppressed.get(member));
            } else if (values[earlier] == values[member]) {
                repeats++;
            } else {
                throw journal.fail("Lines " + sheet.table().line(rows[earlier]) + " and "
                        + sheet.table().line(rows[member]) + " both hold the date "
                        + sheet.axis().periods().get(period) + ", with different values in column " + column.name()
                        + " (" + Words.number(values[earlier]) + " and " + Words.number(values[member])
                        + "), and nothing tells them apart. Remove one, or add a column that says how they differ.");
            }
        }
        return points;
    }

    private Map<String, int[]> groups(Column dimension, int[] members) {
        Labels labels = dimension.labels();
        Map<String, IntStream.Builder> builders = new LinkedHashMap<>();
        for (int member : members) {
            builders.computeIfAbsent(labels.value(rows[member]), label -> IntStream.builder())
                    .add(member);
        }
        if ((long) builders.size() * sheet.axis().periods().size() > MOST_POINTS) {
            throw journal.pastLimit("Column " + dimension.name()
                    + " splits the rows into more than the limit of 20 million groups times dates. Choose a place.");
        }
        Map<String, int[]> groups = new LinkedHashMap<>();
        builders.forEach((label, builder) -> groups.put(label, builder.build().toArray()));
        return groups;
    }
}
