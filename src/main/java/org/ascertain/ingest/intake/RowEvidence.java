package org.ascertain.ingest.intake;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.linelist.ColumnKind;
import org.ascertain.ingest.linelist.LineListColumns;
import org.ascertain.ingest.read.columns.Quantity;
import org.ascertain.ingest.read.time.DateSource;
import org.ascertain.ingest.table.Column;
import org.ascertain.ingest.table.Table;

/** Weighs whether a table's rows are counts or people, where {@link LineListColumns#of} sees no plain line list. */
final class RowEvidence {
    private static final Pattern FLAG = Pattern.compile("[01](?:\\.0+)?");
    private static final double MANY_REPEATS = 0.1;
    private final Table table;
    private final Map<Column, ColumnKind> kinds = new LinkedHashMap<>();

    /** Numbers that are only ever 0 or 1. */
    private final List<Column> flags = new ArrayList<>();

    /** Numbers that are neither flags nor identifiers. */
    private final List<Column> amounts = new ArrayList<>();

    /** What the rows are. */
    enum Verdict {
        COUNTS,
        PEOPLE,
        UNSURE
    }

    RowEvidence(Table table) {
        this.table = table;
        table.columns().forEach(column -> kinds.put(column, ColumnKind.of(column)));
        if (!has(ColumnKind.DATE)) {
            DateSource.in(table).stream()
                    .filter(source -> source.columns().size() == 1)
                    .forEach(source -> kinds.put(source.columns().get(0), ColumnKind.DATE));
        }
        for (Column column : columns(ColumnKind.COUNT, ColumnKind.NUMBER)) {
            if (column.isEmpty() || PersonalHeaders.isContact(column)) {
                continue;
            }
            if (!column.any(
                    table.allRows(),
                    cell -> !Text.isMissing(cell) && !FLAG.matcher(cell).matches())) {
                flags.add(column);
            } else if (mayBeSerial(column) && (has(ColumnKind.PERSON) || repeats() >= MANY_REPEATS)) {
                kinds.put(column, ColumnKind.PERSON);
            } else if (numbersTheRows(column)) {
                kinds.put(column, ColumnKind.SERIAL);
            } else {
                amounts.add(column);
            }
        }
    }

    ColumnKind kind(Column column) {
        return requireNonNull(kinds.get(column));
    }

    Verdict verdict() {
        boolean named = amounts.stream().anyMatch(RowEvidence::isNamed);
        if (has(ColumnKind.PERSON)) {
            return !named ? Verdict.PEOPLE : identifiersMayBeOfCounts() ? Verdict.COUNTS : Verdict.UNSURE;
        }
        if (amounts.isEmpty()) {
            return ofFlags();
        }
        boolean doubt = hasScatteredAges()
                || (has(ColumnKind.RESULT) && amounts.stream().allMatch(RowEvidence::mayBeSerial))
                || describesEachPlace()
                || isTooShortToTell()
                || (hasOwnText()
                        && (!named
                                || repeats() >= MANY_REPEATS
                                || columns(ColumnKind.AGE).stream().anyMatch(Column::isNumeric)))
                || (!named && isDescribed() && repeats() >= MANY_REPEATS)
                || (has(ColumnKind.POSTCODE)
                        && has(ColumnKind.AGE)
                        && amounts.stream().allMatch(column -> column.share("1"::equals) > 0.9));
        return doubt ? Verdict.UNSURE : Verdict.COUNTS;
    }

    /** The table's columns as those of a line list. A flag that marks cases takes the place of a missing result. */
    LineListColumns asLineList() {
        Map<Column, ColumnKind> fields = new LinkedHashMap<>(kinds);
        fields.replaceAll((column, kind) -> PersonalHeaders.isContact(column) ? ColumnKind.OTHER : kind);
        List<Column> varying = flags.stream()
                .filter(column ->
                        kind(column) == ColumnKind.COUNT && column.any(table.allRows(), cell -> !cell.startsWith("1")))
                .toList();
        if (!has(ColumnKind.RESULT)) {
            varying.forEach(column -> fields.put(column, ColumnKind.RESULT));
        }
        return new LineListColumns(fields, amounts.stream().noneMatch(column -> kind(column) == ColumnKind.COUNT));
    }

    /** Whether the table gives a survey's figures, or populations. Each row may then have a name of its own. */
    boolean namesItsRows() {
        return amounts.stream()
                        .anyMatch(column ->
                                column.header().has(Word.LOWER, Word.ESTIMATE, Word.POPULATION, Word.SPECIFICITY))
                || (table.size() <= 2000
                        && amounts.stream().anyMatch(column -> column.header().has(Word.POSITIVE, Word.SEROLOGY)));
    }

    /** Whether each row has its own text though the dates differ. A place or a group would come back on other dates. */
    boolean neverRecurs(Column column) {
        return !namesItsRows()
                && ColumnKind.distinctShare(column) > 0.9
                && column.share(KnownText::isKnown) < 0.5
                && table.size() >= 5
                && datesDiffer();
    }

    private boolean datesDiffer() {
        return columns(ColumnKind.DATE).stream()
                .anyMatch(dates ->
                        ColumnKind.firstCells(dates).stream().distinct().count() > 1);
    }

    /**
     * Whether each row has its own label, in a table with too few rows or dates for a place to come back. Only a column
     * that plainly holds counts then shows that the labels are not names.
     */
    private boolean isTooShortToTell() {
        return has(ColumnKind.DATE)
                && (table.size() < 5 || !datesDiffer())
                && !namesItsRows()
                && amounts.stream()
                        .noneMatch(column -> Quantity.of(column.header()) != Quantity.UNNAMED && !mayBeSerial(column))
                && columns(ColumnKind.PLACE, ColumnKind.SERIAL, ColumnKind.OTHER).stream()
                        .anyMatch(column -> !column.isNumeric()
                                && !column.header().has(Word.REMARK)
                                && ColumnKind.distinctShare(column) > 0.9
                                && column.share(KnownText::isKnown) < 0.5);
    }

    private Verdict ofFlags() {
        boolean ones = table.size() >= 20
                && !flags.isEmpty()
                && table.columns().size() > flags.size() + 1
                && flags.stream().noneMatch(column -> column.any(table.allRows(), cell -> !cell.startsWith("1")));
        if (repeats() >= MANY_REPEATS || (ones && isDescribed())) {
            return Verdict.PEOPLE;
        }
        // A register may have a row or a column for each person, with a flag for each date.
        boolean register = table.size() >= 20
                && !flags.isEmpty()
                && flags.stream().allMatch(column -> Quantity.of(column.header()) == Quantity.UNNAMED)
                && (flags.size() > 2
                        || columns(ColumnKind.OTHER).stream()
                                .anyMatch(column -> !column.isEmpty() && !column.isNumeric()));
        return hasOwnText() || hasScatteredAges() || describesEachPlace() || isTooShortToTell() || register
                ? Verdict.UNSURE
                : Verdict.COUNTS;
    }

    /** Whether the identifying columns are only row numbers or names beside one row for each date and group. */
    private boolean identifiersMayBeOfCounts() {
        List<Column> identifying = columns(ColumnKind.PERSON);
        if (isDescribed()
                && (has(ColumnKind.RESULT) || columns(ColumnKind.AGE).stream().anyMatch(Column::isNumeric))) {
            return false;
        }
        boolean counted = repeats() == 0
                && amounts.stream()
                        .anyMatch(column -> column.header().has(Word.CASES, Word.TESTS, Word.POSITIVE, Word.DEATHS));
        return identifying.stream()
                .allMatch(column -> PersonalHeaders.isBareName(column)
                        ? counted || namesItsRows()
                        : counted && PersonalHeaders.isIdentifier(column));
    }

    /** Whether numbers under an unknown header run through rows that nothing else tells apart. */
    private boolean numbersTheRows(Column column) {
        return table.size() >= 20
                && column.header().words().isEmpty()
                && ColumnKind.distinctShare(column) > 0.98
                && ColumnKind.isConsecutive(column)
                && repeats() >= MANY_REPEATS;
    }

    private static boolean mayBeSerial(Column column) {
        return PersonalHeaders.isNumbered(column) && ColumnKind.distinctShare(column) > 0.9;
    }

    private static boolean isNamed(Column column) {
        return Quantity.of(column.header()) != Quantity.UNNAMED
                || column.header()
                        .has(
                                Word.VALUE,
                                Word.TOTAL,
                                Word.ESTIMATE,
                                Word.SEROLOGY,
                                Word.LOWER,
                                Word.VARIANT,
                                Word.SWABS,
                                Word.PERCENT,
                                Word.FRACTION);
    }

    private boolean isDescribed() {
        return !columns(ColumnKind.AGE, ColumnKind.SEX, ColumnKind.RESULT, ColumnKind.POSTCODE)
                .isEmpty();
    }

    /** Whether ages are given in years, and most ages lack a row on most dates. A table of counts by age has them all. */
    private boolean hasScatteredAges() {
        List<Column> dates = columns(ColumnKind.DATE);
        // With one row for each date and many columns of numbers, the header only resembles a word for age.
        return !dates.isEmpty()
                && (amounts.size() <= 3 || LineListColumns.repeats(dates) > 0)
                && columns(ColumnKind.AGE).stream().anyMatch(age -> {
                    List<String> cells = ColumnKind.firstCells(age);
                    long ages = cells.stream().distinct().count();
                    return age.share(cell -> cell.matches("\\d{1,3}")) > 0.9
                            && !age.header().has(Word.GROUP, Word.START, Word.END, Word.LOWER, Word.UPPER)
                            && ages > 25
                            && cells.size()
                                    < 0.3
                                            * ages
                                            * ColumnKind.firstCells(dates.get(0)).stream()
                                                    .distinct()
                                                    .count();
                });
    }

    /** Whether each row has its own "place", with a result or an age in years. Such a place may be someone's name. */
    private boolean describesEachPlace() {
        return table.size() >= 5
                && !namesItsRows()
                && (has(ColumnKind.RESULT) || columns(ColumnKind.AGE).stream().anyMatch(Column::isNumeric))
                && columns(ColumnKind.PLACE).stream().anyMatch(place -> ColumnKind.distinctShare(place) > 0.9);
    }

    /** Whether most rows have a text of their own, such as a name under a header in an unknown language. */
    boolean hasOwnText() {
        return table.size() >= 5 && table.columns().stream().anyMatch(this::isOwnText);
    }

    private boolean isOwnText(Column column) {
        if (kind(column) != ColumnKind.OTHER
                && kind(column) != ColumnKind.SERIAL
                && (kind(column) != ColumnKind.PLACE || !neverRecurs(column))) {
            return false;
        }
        List<String> cells = ColumnKind.firstCells(column);
        return !column.isNumeric()
                && !column.header().has(Word.REMARK, Word.WEEK, Word.DATE, Word.MONTH)
                && !(namesItsRows() && column.header().has(Word.LABEL, Word.REASON))
                && column.share(KnownText::isKnown) < 0.5
                && 2
                                * cells.stream()
                                        .filter(cell -> !Text.isMissing(cell))
                                        .distinct()
                                        .count()
                        > cells.size();
    }

    /** The share of rows that repeat another's date and labels. */
    private double repeats() {
        List<Column> key = table.columns().stream()
                .filter(column -> switch (kind(column)) {
                    case PERSON, SERIAL, COUNT -> false;
                    case NUMBER ->
                        column.header()
                                .has(Word.DATE, Word.WEEK, Word.MONTH, Word.YEAR, Word.DAY, Word.PLACE, Word.GROUP);
                    default ->
                        !isOwnText(column)
                                && !PersonalHeaders.isContact(column)
                                && !column.header().has(Word.REMARK);
                })
                .toList();
        return key.isEmpty() ? 0 : LineListColumns.repeats(key);
    }

    private boolean has(ColumnKind kind) {
        return kinds.containsValue(kind);
    }

    private List<Column> columns(ColumnKind... wanted) {
        return new LineListColumns(kinds, false).columns(wanted);
    }

    /** Whether a column names or identifies people, or may do so. */
    boolean identifies() {
        return has(ColumnKind.PERSON) || (hasOwnText() && isDescribed());
    }
}
