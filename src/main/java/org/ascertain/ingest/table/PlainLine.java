package org.ascertain.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ascertain.ingest.cell.Text;
import org.jspecify.annotations.Nullable;

/**
 * Copies the cells in the UTF-8 bytes of a simple line to their columns, which is several times quicker than Commons CSV.
 * Nearly all lines of a large file are simple: they have as many cells as the header, no control characters, no space at
 * either end of a cell, and quotation marks only around whole cells. PlainLinesTest ties this class to Commons CSV.
 */
final class PlainLine {
    private static final int NOT_SIMPLE = -1;
    private static final int MOST_CLEANED = 20_000;
    private static final int LONGEST_CLEANED = 100;

    // A cell's bytes add up these weights, so that one pass both copies it and tells a number from text. Digits weigh
    // 0.
    private static final long DOT = 1;
    private static final long TEXT = 2;
    private static final long UNUSUAL = 1L << 32;
    private static final long[] WEIGHTS = weights();

    private final byte separator;
    private final int width;

    /** Cleaning is slow, and names repeat from line to line. */
    private final Map<String, byte[]> cleanedBefore = new HashMap<>();

    /** The separator must be ASCII. */
    PlainLine(char separator, int width) {
        this.separator = (byte) separator;
        this.width = width;
    }

    private static long[] weights() {
        long[] weights = new long[256];
        Arrays.fill(weights, UNUSUAL);
        Arrays.fill(weights, ' ', '~' + 1, TEXT);
        Arrays.fill(weights, '0', '9' + 1, 0);
        weights['.'] = DOT;
        weights['"'] = UNUSUAL;
        return weights;
    }

    /** Adds a cell to each column if the line is simple and not blank. Otherwise it adds none, and returns false. */
    boolean copy(byte[] line, CellBuffer[] columns) {
        int added = 0;
        int grown = 0;
        int at = 0;
        for (; added < width && at <= line.length; added++) {
            CellBuffer column = columns[added];
            byte[] bytes = column.bytes;
            int before = column.size;
            int size = before;
            int start = at;
            long weight = 0;
            for (; at < line.length && line[at] != separator && size < bytes.length; at++) {
                weight += WEIGHTS[line[at] & 0xFF];
                bytes[size++] = line[at];
            }
            if (size < bytes.length && (weight <= DOT || (weight < UNUSUAL && takeText(line, start, at, column)))) {
                bytes[size] = CellBuffer.END;
                column.size = size + 1;
                at++;
            } else {
                at = copyAnyCell(line, start, column);
                if (at == NOT_SIMPLE) {
                    break;
                }
            }
            grown += column.size - before;
        }
        if (added == width && at > line.length && grown > width) {
            return true;
        }
        while (added > 0) {
            columns[--added].removeLast();
        }
        return false;
    }

    /** Returns false if the cell has a space at either end. */
    private static boolean takeText(byte[] line, int start, int end, CellBuffer column) {
        column.mayHoldText = column.mayHoldText || !CellBuffer.isPlainNumber(line, start, end);
        return line[start] != ' ' && line[end - 1] != ' ';
    }

    /** Adds the cell that starts at {@code from}, and returns where the next one starts. */
    private int copyAnyCell(byte[] line, int from, CellBuffer column) {
        boolean quoted = from < line.length && line[from] == '"';
        byte closer = quoted ? (byte) '"' : separator;
        int start = quoted ? from + 1 : from;
        int end = start;
        boolean ascii = true;
        for (; end < line.length && line[end] != closer; end++) {
            byte b = line[end];
            if (b == '"' || (b >= 0 && b < ' ')) {
                return NOT_SIMPLE;
            }
            ascii &= b >= 0 && b != Byte.MAX_VALUE;
        }
        int after = quoted ? end + 1 : end;
        if (quoted && after != line.length && (after > line.length || line[after] != separator)) {
            return NOT_SIMPLE;
        }
        if (ascii) {
            if (start < end && (line[start] == ' ' || line[end - 1] == ' ')) {
                return NOT_SIMPLE;
            }
            column.add(line, start, end);
        } else {
            byte[] cleaned = clean(new String(line, start, end - start, UTF_8));
            if (cleaned == null) {
                return NOT_SIMPLE;
            }
            column.add(cleaned, 0, cleaned.length);
        }
        return after + 1;
    }

    /** Cleans a cell beyond ASCII. Returns null if it has a space at either end, or may be invalid UTF-8. */
    private byte @Nullable [] clean(String cell) {
        byte[] cleaned = cleanedBefore.get(cell);
        if (cleaned == null && cell.indexOf('\uFFFD') < 0 && cell.equals(cell.strip())) {
            cleaned = Text.clean(cell).getBytes(UTF_8);
            if (cleanedBefore.size() == MOST_CLEANED) {
                cleanedBefore.clear();
            }
            if (cell.length() <= LONGEST_CLEANED) {
                cleanedBefore.put(cell, cleaned);
            }
        }
        return cleaned;
    }
}
