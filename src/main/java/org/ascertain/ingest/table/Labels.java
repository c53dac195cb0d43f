package org.ascertain.ingest.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ascertain.ingest.cell.Text;

/** A column's cells as codes into the list of its distinct values, in the order of their first appearance. Case, accents and a final full stop make no difference. */
public final class Labels {
    /** A column with more distinct values than this is free text. */
    static final int MOST = 200_000;

    private final int[] codes;
    private final List<String> values = new ArrayList<>();
    private final Map<String, Integer> index = new HashMap<>();

    private final Map<String, Integer> byPlainForm = new HashMap<>();

    Labels(int rows) {
        codes = new int[rows];
    }
    /** Labels computed row by row. */
    public static Labels compute(int rows, IntFunction<String> label) {
        Labels labels = new Labels(rows);
        for (int row = 0; row < rows; row++) {
            labels.set(row, label.apply(row));
        }
        return labels;
    }

    void set(int row, String value) {
        Integer code = index.get(value);
        if (code == null) {
            String plain = Text.fold(value.endsWith(".") ? value.substring(0, value.length() - 1) : value);
            code = byPlainForm.getOrDefault(plain, Math.min(values.size(), MOST));
            if (index.size() < MOST) {
                index.put(value, code);
                byPlainForm.put(plain, code);
            }
            if (code == values.size()) {
                values.add(value);
            }
        }
        codes[row] = code;
    }
    /** Whether there were too many distinct values to tell all of them apart. */
    public boolean overflowed() {
        return values.size() > MOST;
    }

    public int code(int row) {
        return codes[row];
    }

    public String value(int row) {
        return values.get(codes[row]);
    }

    public List<String> values() {
        return Collections.unmodifiableList(values);
    }
    /** The distinct values in some rows. */
    public List<String> values(BitSet rows) {
        BitSet seen = new BitSet();
        rows.stream().forEach(row -> seen.set(codes[row]));
        return seen.stream().mapToObj(values::get).toList();
    }
    /** Those of some rows that hold a value. */
    public BitSet rowsWith(String value, BitSet among) {
        int code = index.getOrDefault(value, -1);
        BitSet rows = new BitSet();
        among.stream().filter(row -> codes[row] == code).forEach(rows::set);
        return rows;
    }
}
