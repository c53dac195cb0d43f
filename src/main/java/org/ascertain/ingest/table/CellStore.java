package org.ascertain.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ascertain.ingest.Spool;

/**
 * A table's cells, kept by column in blocks of rows on a {@link Spool}. A file is parsed once; after that any column can
 * be read without the others, and a large table takes disk instead of heap.
 */
final class CellStore {
    private static final int BLOCK_CHARACTERS = 1 << 21;
    private static final int READS_BEFORE_KEEPING = 2;

    private final Spool spool = new Spool();
    private final List<Block> blocks = new ArrayList<>();
    private final int width;
    private CellBuffer[] pending;
    private int pendingCharacters;
    private int flushed;
    private int rows;

    CellStore(int width) {
        this.width = width;
        pending = Stream.generate(CellBuffer::new).limit(width + 1L).toArray(CellBuffer[]::new);
    }

    /** The index of the extra column that holds each row's line number. */
    int lineColumn() {
        return width;
    }

    int rows() {
        return rows;
    }

    void discard() {
        spool.discard();
        blocks.forEach(block -> block.decoded.clear());
    }

    long bytes() {
        return spool.size();
    }

    /** Adds a row of cleaned cells. A short one is padded. */
    void add(int line, List<String> cells) {
        for (int column = 0; column < width; column++) {
            String cell = column < cells.size() ? cells.get(column) : "";
            pending[column].add(cell);
            pendingCharacters += cell.length() + 1;
        }
        endRow(line);
    }

    /** Adds a line if it is simple and has exactly this store's columns, and says whether it did. */
    boolean add(int number, byte[] line, PlainLine plain) {
        if (!plain.copy(line, pending)) {
            return false;
        }
        pendingCharacters += line.length + 1;
        endRow(number);
        return true;
    }

    private void endRow(int line) {
        pending[width].add(Integer.toString(line));
        rows++;
        if (pendingCharacters > BLOCK_CHARACTERS) {
            flush();
        }
    }

    void finish() {
        flush();
        pending = new CellBuffer[0];
    }

    /** Visits a column's cells in the given rows, in order, until the visitor returns false. */
    void scan(int column, BitSet wanted, Column.Visitor visitor) {
        int next = wanted.nextSetBit(0);
        for (Block block : blocks) {
            if (next < 0) {
                return;
            }
            if (next >= block.endRow) {
                continue;
            }
            Cells cells = cells(block, column);
            String cell = "";
            for (; next >= 0 && next < block.endRow; next = wanted.nextSetBit(next + 1)) {
                cell = cells.at(next - block.firstRow, cell);
                if (!visitor.visit(next, cell)) {
                    return;
                }
            }
        }
    }

    /** Finds the rows whose cell holds more than digits, a leading minus and one dot, without decoding any. */
    BitSet beyondPlainNumbers(int column) {
        BitSet found = new BitSet();
        for (Block block : blocks) {
            if (block.mayHoldText.get(column)) {
                markBeyondPlainNumbers(bytes(block, column), block.firstRow, found);
            }
        }
        return found;
    }

    private static void markBeyondPlainNumbers(byte[] bytes, int firstRow, BitSet found) {
        for (int row = firstRow, start = 0, at = 0; at < bytes.length; at++) {
            if (bytes[at] == CellBuffer.END) {
                if (!CellBuffer.isPlainNumber(bytes, start, at)) {
                    found.set(row);
                }
                row++;
                start = at + 1;
            }
        }
    }

    /** The blocks of rows, in order. A block's columns fit in the heap together. */
    List<Block> blocks() {
        return blocks;
    }

    /** Returns a new store of some columns, given by their indexes, each with what to make of its cells. */
    CellStore copy(Map<Integer, UnaryOperator<String>> columns) {
        CellStore copy = new CellStore(columns.size());
        try {
            for (Block block : blocks) {
                int target = 0;
                for (Map.Entry<Integer, UnaryOperator<String>> column : columns.entrySet()) {
                    copy(block, column.getKey(), column.getValue(), copy.pending[target++]);
                }
                copy(block, lineColumn(), UnaryOperator.identity(), copy.pending[target]);
                copy.rows = block.endRow;
                copy.flush();
            }
        } catch (RuntimeException e) {
            copy.discard();
            throw e;
        }
        copy.pending = new CellBuffer[0];
        return copy;
    }

    private void copy(Block block, int column, UnaryOperator<String> keep, CellBuffer target) {
        if (keep.equals(UnaryOperator.identity())) {
            target.bytes = bytes(block, column);
            target.size = target.bytes.length;
            target.mayHoldText = block.mayHoldText.get(column);
            return;
        }
        Cells cells = cells(block, column);
        String cell = "";
        for (int row = 0; row < block.endRow - block.firstRow; row++) {
            cell = cells.at(row, cell);
            target.add(keep.apply(cell));
        }
    }

    /** Whether some row has nothing in any column. */
    boolean hasBlankRow() {
        BitSet blank = Table.firstRows(rows);
        for (int column = 0; column < width && !blank.isEmpty(); column++) {
            scan(column, blank, (row, cell) -> {
                blank.set(row, cell.isEmpty());
                return true;
            });
        }
        return !blank.isEmpty();
    }

    /** A column's cells in one block, as {@link CellBuffer} holds them. */
    byte[] bytes(Block block, int column) {
        return spool.read(block.offsets[column], (int) (block.offsets[column + 1] - block.offsets[column]));
    }

    /** A block's column that is read again and again, as for one place after another, stays decoded while there is heap for it. */
    private Cells cells(Block block, int column) {
        SoftReference<Cells> kept = block.decoded.get(column);
        Cells cells = kept == null ? null : kept.get();
        if (cells == null) {
            cells = new Cells(new String(bytes(block, column), UTF_8), block.endRow - block.firstRow);
            if (block.reads.incrementAndGet(column) > READS_BEFORE_KEEPING) {
                block.decoded.put(column, new SoftReference<>(cells));
            }
        }
        return cells;
    }

    private void flush() {
        long[] offsets = new long[width + 2];
        BitSet mayHoldText = new BitSet();
        for (int column = 0; column <= width; column++) {
            mayHoldText.set(column, pending[column].mayHoldText);
            offsets[column] = pending[column].moveTo(spool);
        }
        offsets[width + 1] = spool.size();
        blocks.add(new Block(flushed, rows, offsets, mayHoldText));
        flushed = rows;
        pendingCharacters = 0;
    }

    static final class Block {
        final int firstRow;
        final int endRow;
        final long[] offsets;
        final BitSet mayHoldText;
        final AtomicIntegerArray reads;
        final Map<Integer, SoftReference<Cells>> decoded = new ConcurrentHashMap<>();

        Block(int firstRow, int endRow, long[] offsets, BitSet mayHoldText) {
            this.mayHoldText = mayHoldText;
            this.firstRow = firstRow;
            this.endRow = endRow;
            this.offsets = offsets;
            reads = new AtomicIntegerArray(offsets.length);
        }
    }

    /** The cells of one column in one block. */
    private static final class Cells {
        private final String text;
        private final int[] starts;

        Cells(String text, int rows) {
            this.text = text;
            starts = new int[rows + 1];
            for (int at = 0, row = 1; at < text.length(); at++) {
                if (text.charAt(at) == CellBuffer.END) {
                    starts[row++] = at + 1;
                }
            }
        }

        /** Returns the row's cell, reusing the string of the previous cell if they are equal. */
        String at(int row, String last) {
            int end = starts[row + 1] - 1;
            return last.length() == end - starts[row] && text.startsWith(last, starts[row])
                    ? last
                    : text.substring(starts[row], end);
        }
    }
}
