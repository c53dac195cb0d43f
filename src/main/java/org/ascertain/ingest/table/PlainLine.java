package org.ascertain.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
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

    // Most cells are numbers, which are examined and copied as words of eight bytes. A mask marks a byte by its top
    // bit.
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH = 0x0101010101010101L;
    private static final long TOP_BITS = EACH << 7;

    private final byte separator;
    private final int width;

    /** Cleaning is slow, and names repeat from line to line. */
    private final Map<String, byte[]> cleanedBefore = new HashMap<>();

    /** Whether lines with this separator can be simple. */
    static boolean suits(char separator) {
        return separator <= '~' && " .0123456789".indexOf(separator) < 0;
    }

    PlainLine(char separator, int width) {
        this.separator = (byte) separator;
        this.width = width;
    }

    /** Adds a cell to each column if the line is simple and not blank. Otherwise it adds none, and returns false. */
    boolean copy(byte[] line, CellBuffer[] columns) {
        int added = 0;
        int grown = 0;
        int at = 0;
        for (; added < width && at <= line.length; added++) {
            CellBuffer column = columns[added];
            if (at < line.length && line[at] == separator) {
                column.room(column.size)[column.size++] = CellBuffer.END;
                grown++;
                at++;
                continue;
            }
            int before = column.size;
            int next = copyNumber(line, at, column);
            at = next == NOT_SIMPLE ? copyAnyCell(line, at, column) : next;
            if (at == NOT_SIMPLE) {
                break;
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

    /** As {@link #copyAnyCell}, for a cell of digits and at most one dot that ends well before the line does. */
    private int copyNumber(byte[] line, int from, CellBuffer column) {
        int dots = 0;
        for (int at = from, to = column.size; at + Long.BYTES <= line.length; at += Long.BYTES, to += Long.BYTES) {
            long word = (long) WORDS.get(line, at);
            long notDots = atLeast(word ^ ('.' * EACH), 1);
            long others = atLeast(word ^ ('0' * EACH), 10) & notDots;
            long beforeOther = (Long.lowestOneBit(others) >>> 7) - 1;
            dots += Long.bitCount(~notDots & TOP_BITS & beforeOther);
            // The zeros that follow the cell end it.
            WORDS.set(column.room(to + Long.BYTES), to, word & beforeOther);
            if (others != 0) {
                int length = Long.numberOfTrailingZeros(others) / Byte.SIZE;
                if (dots > 1 || line[at + length] != separator) {
                    break;
                }
                column.size = to + length + 1;
                return at + length + 1;
            }
        }
        return NOT_SIMPLE;
    }

    /** Marks the bytes that are at least this large, without sign. */
    private static long atLeast(long word, int least) {
        return (((word & ~TOP_BITS) + (0x80 - least) * EACH) | word) & TOP_BITS;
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
