package org.ascertain.ingest.intake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.ascertain.ingest.cell.DateText;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.NumberText;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.linelist.ColumnKind;
import org.ascertain.ingest.read.columns.Quantity;
import org.ascertain.ingest.read.time.DateSource;
import org.ascertain.ingest.table.Column;
import org.ascertain.ingest.table.Labels;
import org.ascertain.ingest.table.Table;

/** The cells of a table of counts that may be stored: dates, numbers, and labels of places and groups. */
final class KnownCells {
    private static final int MOST_REMEMBERED = 10_000;

    /** A label is a stray if it has this few rows, while most labels of its column have {@link #REGULAR}. */
    private static final int STRAY = 2;

    private static final int REGULAR = 10;
    private final Table table;
    private final Map<Column, UnaryOperator<String>> kept = new HashMap<>();

    /** Rows with text in place of a date or a number, such as footnotes. */
    private final BitSet odd = new BitSet();

    private int removedCells;

    KnownCells(Table table, RowEvidence evidence, List<DateSource> sources) {
        this.table = table;
        List<Column> key = new ArrayList<>();
        List<Column> texts = new ArrayList<>();
        List<Column> codes = new ArrayList<>();
        for (Column column : table.columns()) {
            boolean dates = sources.stream().anyMatch(source -> source.columns().contains(column));
            if (isPersonal(column, evidence)) {
                continue;
            }
            if (column.isEmpty()) {
                keepIfPlainlyNamed(column);
            } else if (dates
                    || (!column.isNumeric()
                            && column.header().has(Word.DATE, Word.WEEK)
                            && column.share(cell -> cell.matches(".*(\\d{4}|\\d[-./]\\d).*|\\p{L}* ?\\d\\d?")) > 0.5)) {
                key.add(column);
                keepDates(column);
            } else if (!column.isNumeric()) {
                texts.add(column);
            } else if (LabelColumns.namesGroups(column.header())
                    && column.header().unknown().isEmpty()
                    && Quantity.of(column.header()) == Quantity.UNNAMED) {
                key.add(column);
                codes.add(column);
            } else {
                keepNumbers(column);
            }
        }
        if (!sources.isEmpty()) {
            Labels dates = sources.get(0).labels();
            List<Boolean> blank = dates.values().stream().map(Text::isMissing).toList();
            IntStream.range(0, table.size())
                    .filter(row -> blank.get(dates.code(row)))
                    .forEach(odd::set);
        }
        codes.forEach(column -> keepLabels(column, false));
        boolean wary = !evidence.namesItsRows() && evidence.hasOwnText();
        LabelColumns.among(texts, key, table, evidence, !sources.isEmpty())
                .forEach(column -> keepLabels(
                        column,
                        evidence.kind(column) == ColumnKind.RESULT
                                || (wary && ColumnKind.distinctShare(column) <= 0.5)));
    }

    /** The columns to keep, in their order, each with what to make of its cells. */
    Map<Column, UnaryOperator<String>> columns() {
        Map<Column, UnaryOperator<String>> ordered = new LinkedHashMap<>();
        List<Column> all = table.columns();
        for (Column column : all) {
            // The date and the value of a table with its dates across the header give it its shape.
            boolean shaping = table.datesAcross() > 0 && all.indexOf(column) >= all.size() - 2;
            if (kept.containsKey(column) || shaping) {
                ordered.put(
                        column,
                        kept.getOrDefault(column, cell -> KnownText.suitsNumbers(cell) ? cell : KnownText.REMOVED));
            }
        }
        return ordered;
    }

    List<Column> droppedColumns() {
        return table.columns().stream()
                .filter(column -> !kept.containsKey(column))
                .toList();
    }

    int removedCells() {
        return removedCells;
    }

    private static boolean isPersonal(Column column, RowEvidence evidence) {
        return PersonalHeaders.isContact(column)
                || (evidence.kind(column) == ColumnKind.PERSON
                        && !(PersonalHeaders.isBareName(column)
                                && evidence.namesItsRows()
                                && evidence.verdict() == RowEvidence.Verdict.COUNTS));
    }

    /** An empty column may be a measure that nobody has filled in, or a remark typed beside the headers. */
    private void keepIfPlainlyNamed(Column column) {
        if (column.header().unknown().isEmpty() || column.name().matches("[a-z][\\w.]*|\\w+_\\w+|Column \\d+")) {
            kept.put(column, UnaryOperator.identity());
        }
    }

    private void keepDates(Column column) {
        Set<String> usual = KnownText.usualWords(column);
        UnaryOperator<String> keep = remembering(cell -> KnownText.date(cell, usual));
        Labels cells = column.labels();
        boolean changes = cells.overflowed()
                || cells.values().stream().anyMatch(cell -> !keep.apply(cell).equals(cell));
        if (changes) {
            column.scan(table.allRows(), (row, cell) -> note(row, cell, keep));
        }
        kept.put(column, changes ? keep : UnaryOperator.identity());
    }

    private void keepNumbers(Column column) {
        UnaryOperator<String> judged = remembering(cell -> KnownText.suitsNumbers(cell) ? cell : KnownText.REMOVED);
        UnaryOperator<String> keep =
                cell -> cell.isEmpty() || NumberText.parse(cell) != null ? cell : judged.apply(cell);
        int before = removedCells;
        column.scanBeyondPlainNumbers((row, cell) -> note(row, cell, keep));
        kept.put(column, removedCells == before ? UnaryOperator.identity() : keep);
    }

    private boolean note(int row, String cell, UnaryOperator<String> keep) {
        String left = keep.apply(cell);
        if (!left.equals(cell)) {
            removedCells++;
            if (DateText.parse(left) == null) {
                odd.set(row);
            }
        }
        return true;
    }

    /** Replaces each label that may be a remark or a name by one of its own, so that its rows are still told apart. */
    private void keepLabels(Column column, boolean wary) {
        Labels cells = column.labels();
        if (cells.overflowed()) {
            return;
        }
        List<String> labels = cells.values();
        int[] rows = new int[labels.size()];
        BitSet sound = new BitSet();
        for (int row = 0; row < table.size(); row++) {
            rows[cells.code(row)]++;
            if (!odd.get(row)) {
                sound.set(cells.code(row));
            }
        }
        int[] sorted = Arrays.stream(rows).sorted().toArray();
        int most = sorted[sorted.length - 1];
        // Places with a row only when they have cases are rare by right, so strays are looked for in full grids alone.
        long inFull = Arrays.stream(rows)
                .filter(count -> count >= 0.8 * most)
                .asLongStream()
                .sum();
        boolean regular = most >= REGULAR && inFull >= 0.9 * table.size();
        Map<String, String> replaced = new HashMap<>();
        for (int code = 0; code < rows.length; code++) {
            String label = labels.get(code);
            boolean doubtful = !KnownText.couldBeLabel(label)
                    || !sound.get(code)
                    || (rows[code] <= (regular ? STRAY : wary ? 1 : 0) && !isMisspelling(label, labels, rows));
            if (doubtful && NumberText.parse(label) == null && !KnownText.isKnown(label)) {
                replaced.put(
                        Text.key(label),
                        Header.of(label).has(Word.TOTAL) ? "Total" : "(label " + (replaced.size() + 1) + " removed)");
                removedCells += rows[code];
            }
        }
        kept.put(
                column,
                replaced.isEmpty()
                        ? UnaryOperator.identity()
                        : remembering(cell -> replaced.getOrDefault(Text.key(cell), cell)));
    }

    /** Whether the label differs from a common one in at most two letters that stand together. */
    private static boolean isMisspelling(String label, List<String> labels, int[] rows) {
        String one = Text.key(label);
        return IntStream.range(0, rows.length)
                .filter(code -> rows[code] > STRAY)
                .mapToObj(code -> Text.key(labels.get(code)))
                .anyMatch(other -> {
                    int shared = StringUtils.getCommonPrefix(one, other).length()
                            + StringUtils.getCommonPrefix(StringUtils.reverse(one), StringUtils.reverse(other))
                                    .length();
                    return shared >= Math.max(2, Math.max(one.length(), other.length()) - 2)
                            && Math.abs(one.length() - other.length()) <= 2;
                });
    }

    private static UnaryOperator<String> remembering(UnaryOperator<String> work) {
        Map<String, String> known = new HashMap<>();
        return cell -> known.size() < MOST_REMEMBERED || known.containsKey(cell)
                ? known.computeIfAbsent(cell, work)
                : work.apply(cell);
    }
}
