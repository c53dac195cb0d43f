package org.ascertain.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.ascertain.ingest.Spool;

/** Collects a column's cells as UTF-8, each followed by {@link #END}, which cleaning removes from any cell. */
final class CellBuffer {
    static final char END = '\0';

    // PlainLine and CellStore write straight into these.
    byte[] bytes = new byte[16];
    int size;

    /** False while every cell is known to hold only digits, a leading minus and one dot. */
    boolean mayHoldText;

    void add(String cell) {
        byte[] encoded = cell.getBytes(UTF_8);
        add(encoded, 0, encoded.length);
    }

    void add(byte[] source, int start, int end) {
        int length = end - start;
        System.arraycopy(source, start, room(size + length), size, length);
        bytes[size + length] = END;
        mayHoldText = mayHoldText || !isPlainNumber(source, start, end);
        size += length + 1;
    }

    /** Returns the bytes, grown if they did not reach this index. */
    byte[] room(int index) {
        if (index >= bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (index + 1));
        }
        return bytes;
    }

    void removeLast() {
        do {
            size--;
        } while (size > 0 && bytes[size - 1] != END);
    }

    /** Appends what has been collected, returns where it begins, and starts afresh. */
    long moveTo(Spool spool) {
        long position = spool.append(bytes, 0, size);
        size = 0;
        mayHoldText = false;
        return position;
    }

    /** Whether the bytes hold nothing but digits, a leading minus and one dot. */
    static boolean isPlainNumber(byte[] source, int start, int end) {
        boolean dot = false;
        for (int at = start; at < end; at++) {
            byte b = source[at];
            if (b == '.' && !dot) {
                dot = true;
            } else if ((b < '0' || b > '9') && (b != '-' || at != start)) {
                return false;
            }
        }
        return true;
    }
}
