package org.ascertain.ingest.table;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ascertain.series.Internal;
import org.ascertain.series.Note;
import org.jspecify.annotations.Nullable;

/**
 * Named columns of text, one row for each line of data. A file with a column for each date is unpivoted to long form.
 */
public final class Table {
    /** The text of a workbook's cell whose formula has no stored result. */
    @Internal
    public static final String UNCALCULATED = CellText.UNCALCULATED;

    private final CellStore store;
    private final int datesAcross;
    private final boolean whole;
    private final boolean counted;
    private final Memo memo = new Memo();
    private final List<Column> columns;
    private final String title;
    private final Dialect dialect;
    private final List<Note> notes;

    /**
     * How the table was written.
     *
     * @param separator 0 for a worksheet, whose numbers need no guessing
     * @param guessedEncoding the code page, where the text is not Unicode
     */
    public record Dialect(char separator, @Nullable Charset guessedEncoding) {
        static final Dialect WORKSHEET = new Dialect('\0', null);
    }

    Table(
            CellStore store,
            List<String> names,
            String title,
            Dialect dialect,
            List<Note> notes,
            int datesAcross,
            boolean whole,
            boolean counted) {
        this.counted = counted;
        this.datesAcross = datesAcross;
        this.whole = whole;
        this.store = store;
        this.title = title;
        this.dialect = dialect;
        this.notes = List.copyOf(notes);
        columns = IntStream.range(0, names.size())
                .mapToObj(index -> new Column(store, index, names.get(index)))
                .toList();
    }

    public List<Column> columns() {
        return columns;
    }

    public Memo memo() {
        return memo;
    }

    public int size() {
        return store.rows();
    }

    public BitSet allRows() {
        return firstRows(size());
    }

    /** The text above the header. */
    public String title() {
        return title;
    }

    public Dialect dialect() {
        return dialect;
    }

    /** The number of dates across the file's header. Each of its lines became that many rows. */
    @Internal
    public int datesAcross() {
        return datesAcross;
    }

    /** Returns the same cells, as a table that was counted from a line list. */
    @Internal
    public Table asCounted() {
        return new Table(
                store, columns.stream().map(Column::name).toList(), title, dialect, notes, datesAcross, whole, true);
    }

    @Internal
    public boolean isCounted() {
        return counted;
    }

    /** Whether every cell of the file is a header or a cell of this table. Titles, for one, are not. */
    boolean isWhole() {
        return whole;
    }

    CellStore store() {
        return store;
    }

    /** Returns a new table of some columns, as it is read from under the mark. */
    Table copy(Map<Column, UnaryOperator<String>> kept, KeptMark mark) {
        Map<Integer, UnaryOperator<String>> byIndex = new LinkedHashMap<>();
        kept.forEach((column, keep) -> byIndex.put(columns.indexOf(column), keep));
        List<String> names = kept.keySet().stream().map(Column::name).toList();
        Table copy = new Table(
                store.copy(byIndex), names, mark.years(), mark.dialect(), mark.notes(), datesAcross, false, false);
        Iterator<Column> copies = copy.columns.iterator();
        kept.forEach((column, keep) -> {
            Column own = copies.next();
            if (keep.equals(UnaryOperator.identity())) {
                own.takeLabelsOf(column);
            }
        });
        return copy;
    }

    List<Note> notes() {
        return notes;
    }

    /** The row's line in the file, counted from 1. */
    public int line(int row) {
        return Integer.parseInt(cell(store, store.lineColumn(), row));
    }

    /** Describes a cell's position for a message: "Line 212, column Tested". */
    public String where(int row, Column column) {
        return "Line " + line(row) + ", column " + column.name();
    }

    /** The first rows, for a preview. */
    public List<List<String>> head(int rows, int width) {
        return IntStream.range(0, Math.min(rows, size()))
                .mapToObj(row -> columns.stream()
                        .limit(width)
                        .map(column -> column.cell(row))
                        .toList())
                .toList();
    }

    static BitSet firstRows(int count) {
        BitSet rows = new BitSet();
        rows.set(0, count);
        return rows;
    }

    static String cell(CellStore store, int column, int row) {
        BitSet rows = new BitSet();
        rows.set(row);
        String[] found = {""};
        store.scan(column, rows, (at, cell) -> {
            found[0] = cell;
            return false;
        });
        return found[0];
    }

    void discard() {
        store.discard();
    }
}
