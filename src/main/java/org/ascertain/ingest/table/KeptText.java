package org.ascertain.ingest.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.ascertain.series.Internal;
import org.jspecify.annotations.Nullable;

/** Writes a table as CSV under a {@link KeptMark}. Rows keep their line numbers, for messages. */
@Internal
public final class KeptText {
    private final Table table;
    private final @Nullable Spellings spellings;
    private final Charset charset;
    private int nextLine;

    KeptText(Table table, @Nullable Spellings spellings) {
        this.table = table;
        this.spellings = spellings;
        charset = spellings == null ? UTF_8 : ISO_8859_1;
    }

    /** A line of CSV. */
    public static String line(List<String> cells) {
        StringBuilder line = new StringBuilder(256);
        for (int index = 0; index < cells.size(); index++) {

            line.append(index == 0 ? "" : ",").append(quoted(cells.get(index)));
        }
        return line.append('\n').toString();
    }

    void write(KeptMark mark, OutputStream out) throws IOException {
        out.write(mark.line().getBytes(UTF_8));
        nextLine = table.line(0);
        int width = table.columns().size();
        int dates = table.datesAcross();
        // A table with its dates across the header is written so again, or it would grow many times over.
        List<String> header = new ArrayList<>();
        table.columns().stream().limit(dates == 0 ? width : width - 2).forEach(column -> header.add(column.name()));
        if (dates > 0) {
            table.columns().get(width - 2).scan(Table.firstRows(dates), (row, cell) -> header.add(cell));
        }
        out.write(line(header.stream().map(this::spelt).toList()).getBytes(charset));
        CellStore store = table.store();
        for (CellStore.Block block : store.blocks()) {
            byte[][] cells = IntStream.range(0, width)
                    .filter(column -> dates == 0 || column != width - 2)
                    .mapToObj(column -> block.mayHoldText.get(column)
                            ? inCsv(store.bytes(block, column))
                            : store.bytes(block, column))
                    .toArray(byte[][]::new);
            int[] lines = split(store.bytes(block, store.lineColumn()))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            write(cells, block.firstRow, lines, out);
        }
    }

    /** Returns cells as they stand in CSV, each still followed by {@link CellBuffer#END}. */
    private byte[] inCsv(byte[] cells) {
        if (spellings == null && !StringUtils.containsAny(new String(cells, ISO_8859_1), ",\"=@")) {
            return cells;
        }
        return split(cells)
                .map(cell -> quoted(spelt(cell)) + CellBuffer.END)
                .collect(Collectors.joining())
                .getBytes(charset);
    }

    private static Stream<String> split(byte[] cells) {
        String[] pieces = StringUtils.splitPreserveAllTokens(new String(cells, UTF_8), CellBuffer.END);
        return Stream.of(pieces).limit(Math.max(0, pieces.length - 1));
    }

    private void write(byte[][] columns, int firstRow, int[] lines, OutputStream out) throws IOException {
        int perLine = Math.max(1, table.datesAcross());
        byte[] text =
                new byte[Stream.of(columns).mapToInt(cells -> cells.length).sum()];
        int[] positions = new int[columns.length];
        int size = 0;
        for (int row = 0; row < lines.length; row++) {
            int ofLine = (firstRow + row) % perLine;
            if (ofLine == 0) {
                if (nextLine < lines[row]) {
                    out.write(text, 0, size);
                    size = 0;
                }
                for (; nextLine < lines[row]; nextLine++) {
                    out.write('\n');
                }
                nextLine++;
            }
            size = copyRow(columns, positions, ofLine == 0 ? 0 : columns.length - 1, text, size);
            if (ofLine == perLine - 1) {
                text[size - 1] = '\n';
            }
        }
        out.write(text, 0, size);
    }

    /** Moves on by a cell in each column, copies those from column {@code first} on, and returns the text's new size. */
    private static int copyRow(byte[][] columns, int[] positions, int first, byte[] text, int size) {
        int to = size;
        for (int column = 0; column < columns.length; column++) {
            byte[] cells = columns[column];
            int at = positions[column];
            while (cells[at] != CellBuffer.END) {
                text[to++] = cells[at++];
            }
            text[to++] = ',';
            positions[column] = at + 1;
            to = column < first ? size : to;
        }
        return to;
    }

    private String spelt(String cell) {
        // A spreadsheet would take a cell that begins with = or @ for a formula. The reader drops the space again.
        String text = cell.startsWith("=") || cell.startsWith("@") ? " " + cell : cell;
        return spellings == null ? text : spellings.of(text);
    }

    private static String quoted(String cell) {
        return cell.indexOf(',') < 0 && cell.indexOf('"') < 0 ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }
}
