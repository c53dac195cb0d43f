package org.ascertain.ingest.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.Limits;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.Word;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/** Takes a file's rows one by one, finds the header among the first, and stores the rest. */
final class TableBuilder {
    private static final int HEAD_ROWS = 120;
    private static final int HEAD_CHARACTERS = 4_000_000;
    private final String file;
    private final List<Row> head = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Integer> labelColumns = new ArrayList<>();
    private final List<Integer> passedOver = new ArrayList<>();
    private final Map<Integer, String> dates = new LinkedHashMap<>();
    private @Nullable CellStore store;
    private @Nullable PlainLine plain;
    private @Nullable KeptMark mark;
    private boolean whole = true;
    private boolean headed;
    private String title = "";
    private long headCharacters;
    private int namedWidth;
    private int width;
    private boolean separated;

    /** In separated text such as CSV, unlike in a workbook, a row longer than the header is an error: a cell was split. */
    TableBuilder(String file, boolean separated) {
        this.file = file;
        this.separated = separated;
    }

    /** Takes the layout, title and notes from the mark of a kept table. */
    void follow(KeptMark kept) {
        mark = kept;
        whole = false;
        kept.notes().forEach(this::note);
    }

    /** Records that some of the file's text is in none of the rows that are added. */
    void passOver() {
        whole = false;
    }

    /** Records that the first row is the header, whatever it looks like. */
    void beginsWithHeader() {
        headed = true;
    }

    void note(Note note) {
        notes.add(note);
    }

    void add(Row row) {
        Limits.requireColumns(file, row.cells().size());
        if (row.cells().isEmpty()) {
            return;
        }
        if (store != null) {
            store(store, row);
            return;
        }
        head.add(row);
        headCharacters += row.cells().stream().mapToLong(String::length).sum();
        if (head.size() == HEAD_ROWS || headCharacters > HEAD_CHARACTERS) {
            store = start();
        }
    }

    /** Stores a line by the quick path, if the header is known and the line is simple. Returns its number of cells, or else 0. */
    int addIfPlain(int number, byte[] line, char separator) {
        if (store == null || !dates.isEmpty() || namedWidth != names.size() || !PlainLine.suits(separator)) {
            return 0;
        }
        if (plain == null) {
            plain = new PlainLine(separator, namedWidth);
        }
        if (!store.add(number, line, plain)) {
            return 0;
        }
        requireRoom(store);
        return namedWidth;
    }

    Table build(Table.Dialect dialect) {
        if (head.isEmpty()) {
            throw new FileException(
                    "file_empty",
                    file,
                    "The file is empty. Export it again, with a header row and at least one row of data.");
        }
        CellStore cells = store == null ? start() : store;
        cells.finish();
        if (cells.rows() == 0) {
            throw new FileException(
                    "file_empty", file, "The file has a header but no rows of data. Export it again with the data.");
        }
        return new Table(cells, names, title, dialect, notes, dates.size(), whole, false);
    }

    private CellStore start() {
        Layout layout = mark == null ? Layout.of(head) : mark.layout(head.get(0));
        if (headed) {
            layout = new Layout(0, 1, layout.header() == 0 ? layout.dateColumns() : List.of());
        }
        Row header = layout.header() < 0 ? new Row(0, List.of()) : head.get(layout.header());
        List<Row> data = head.subList(Math.min(layout.firstData(), head.size()), head.size());
        width = Math.max(
                header.cells().size(),
                data.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        // A column without a name is real where nearly every row fills it.
        long longer = data.stream()
                .filter(row -> row.cells().size() > header.cells().size())
                .count();
        namedWidth = layout.header() < 0 ? width : header.cells().size();
        if (separated
                && longer > 0
                && layout.header() >= 0
                && longer == data.size()
                && data.stream()
                        .allMatch(row -> Row.isDate(row.cell(1)) && row.cells().size() == namedWidth + 1)) {
            // R writes row names without a header for them.
            names.add("Row");
            namedWidth++;
        }
        int shift = names.size();
        List<Row> skipped = new ArrayList<>(head.subList(0, Math.min(layout.firstData(), head.size())));
        skipped.remove(header);
        title = mark != null
                ? mark.years()
                : skipped.stream().map(row -> String.join(" ", row.cells())).collect(Collectors.joining(" "));
        whole &= skipped.isEmpty();
        if (!skipped.isEmpty()) {
            notes.add(Note.info(
                    "titles_skipped",
                    "Skipped as titles above the data: line "
                            + Prose.list(skipped.stream().map(Row::line).toList()) + "."));
        }
        if (layout.header() < 0) {
            notes.add(Note.info("no_header", "No header row was found, so the columns are numbered."));
        }
        layout.dateColumns().forEach(column -> dates.put(column, header.cell(column)));
        Set<String> taken = new HashSet<>();
        for (int column = shift; column < width; column++) {
            if (!dates.containsKey(column)) {
                String name =
                        header.cell(column - shift).isEmpty() ? "Column " + (column + 1) : header.cell(column - shift);
                names.add(taken.add(name) ? name : name + " (" + (column + 1) + ")");
                labelColumns.add(column);
            }
        }
        if (!dates.isEmpty()) {
            makeLong(header, data);
        }
        CellStore cells = new CellStore(names.size());
        data.forEach(row -> store(cells, row));
        return cells;
    }

    /** Keeps the columns that describe a row, and adds one for the date and one for the value. */
    private void makeLong(Row header, List<Row> data) {
        int firstDate = Collections.min(dates.keySet());
        int lastDate = Collections.max(dates.keySet());
        for (int index = labelColumns.size() - 1; index >= 0; index--) {
            int column = labelColumns.get(index);
            Header words = Header.of(header.cell(column));
            boolean numeric = data.stream().anyMatch(row -> Row.isValue(row.cell(column)))
                    && data.stream().noneMatch(row -> Row.isWord(row.cell(column)));
            if (numeric && column > firstDate && column < lastDate && !words.has(Word.TOTAL)) {
                throw new FileException(
                        "bad_date",
                        file,
                        "Line " + header.line() + ", column " + (column + 1) + ": " + Prose.quote(header.cell(column))
                                + " is not a date, as the headers around it are. Correct it.");
            }
            if (numeric && !words.has(Word.POPULATION, Word.PLACE, Word.AGE, Word.GROUP, Word.CODE)) {
                passedOver.add(labelColumns.remove(index));
                names.remove(index);
            }
        }
        names.addAll(List.of("Date (across the header)", "Value"));
        notes.add(Note.info("dates_across", "The dates run across the header, one column for each."));
    }

    private void store(CellStore cells, Row row) {
        if (separated
                && row.cells().size() > namedWidth
                && row.count(Row::isDate) > 0
                && row.cells().subList(namedWidth, row.cells().size()).stream().anyMatch(Row::isValue)) {
            throw new FileException(
                    "ragged_row",
                    file,
                    "Line " + row.line() + " has " + row.cells().size() + " cells, but the header names " + namedWidth
                            + ". A separator inside a number or a name may have split a cell: put that cell in quotes, or name the extra column.");
        }
        whole &= row.cells().size() <= width
                && (dates.isEmpty() || row.cells().size() > 1)
                && passedOver.stream().map(row::cell).noneMatch(Row::isWord);
        if (dates.isEmpty()) {
            cells.add(row.line(), row.cells());
        } else if (row.cells().size() > 1) {
            List<String> cellsOfDate =
                    new ArrayList<>(labelColumns.stream().map(row::cell).toList());
            cellsOfDate.addAll(List.of("", ""));
            dates.forEach((column, date) -> {
                cellsOfDate.set(labelColumns.size(), date);
                cellsOfDate.set(labelColumns.size() + 1, row.cell(column));
                cells.add(row.line(), cellsOfDate);
            });
        }
        requireRoom(cells);
    }

    private void requireRoom(CellStore cells) {
        if (cells.bytes() > 3 * Limits.BYTES || cells.rows() > 10L * Limits.ROWS) {
            throw new Limits.Exceeded(
                    file,
                    "Laid out with one row for each date, the table is past the limit of 900 MB or 30 million rows. Keep only the places that you need.");
        }
    }
}
