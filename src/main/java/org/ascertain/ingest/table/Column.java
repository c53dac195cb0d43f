package org.ascertain.ingest.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.ascertain.ingest.cell.DateText;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.NumberText;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.cell.Word;
import org.ascertain.series.Internal;
import org.jspecify.annotations.Nullable;

/** One column of a {@link Table}. It caches what is computed from its cells, so that a second reading is quick. */
public final class Column {
    private static final int SAMPLE = 120;
    private static final Pattern SEVENTHS = Pattern.compile("(143|286|429|571|714|857)$");
    private final CellStore store;
    private final Memo memo = new Memo();
    private final int index;
    private final String name;
    private final Header header;
    private final List<String> sample = new ArrayList<>();
    private final double numberShare;
    private final double dateShare;
    private @Nullable Labels labels;
    private @Nullable Marks marks;

    /** Sees cells one by one. */
    public interface Visitor {
        /** Returns whether to go on. */
        boolean visit(int row, String cell);
    }

    /**
     * Counts of a column's cells that are evidence for its decimal mark.
     *
     * @param dot cells that can only be read with a decimal dot
     * @param comma cells that can only be read with a decimal comma
     * @param ambiguous cells such as 2.358
     * @param small whole numbers below 1000
     * @param large whole numbers from 1000 without any mark
     * @param sevenths ambiguous cells that end as a weekly total divided by 7 does
     * @param example one of the ambiguous cells
     */
    public record Marks(int dot, int comma, int ambiguous, int small, int large, int sevenths, String example) {}

    Column(CellStore store, int index, String name) {
        this.store = store;
        this.index = index;
        this.name = name;
        header = Header.of(name);
        scan(all(), (row, cell) -> {
            if (!Text.isMissing(cell)) {
                sample.add(cell);
            }
            return sample.size() < SAMPLE;
        });
        numberShare = share(cell -> NumberText.parse(cell) != null);
        dateShare = share(cell -> DateText.parse(cell) != null);
    }

    public Memo memo() {
        return memo;
    }

    public String name() {
        return name;
    }

    public Header header() {
        return header;
    }

    public boolean isEmpty() {
        return sample.isEmpty();
    }

    /** Whether it holds numbers, though perhaps with bad cells among them. */
    public boolean isNumeric() {
        return numberShare > 0.3;
    }

    public boolean hasDates() {
        return dateShare > 0.9 || (dateShare >= 0.5 && (numberShare < 0.5 || header.has(Word.DATE, Word.WEEK)));
    }

    /** Returns the share of the first 120 non-missing cells that pass a test. */
    public double share(Predicate<String> test) {
        return sample.isEmpty() ? 0 : (double) sample.stream().filter(test).count() / sample.size();
    }

    public void scan(BitSet rows, Visitor visitor) {
        store.scan(index, rows, visitor);
    }

    /** Visits the cells that hold more than digits, a leading minus and one dot. It is quick where there are few. */
    @Internal
    public void scanBeyondPlainNumbers(Visitor visitor) {
        store.scan(index, store.beyondPlainNumbers(index), visitor);
    }

    /** Whether any of the rows holds a cell that passes the test. */
    public boolean any(BitSet rows, Predicate<String> test) {
        boolean[] found = {false};
        scan(rows, (row, cell) -> {
            found[0] = test.test(cell);
            return !found[0];
        });
        return found[0];
    }

    public String cell(int row) {
        return Table.cell(store, index, row);
    }

    public synchronized Labels labels() {
        if (labels == null) {
            Labels read = new Labels(store.rows());
            scan(all(), (row, cell) -> {
                read.set(row, cell);
                return true;
            });
            labels = read;
        }
        return labels;
    }

    /** Takes the labels that a column of the same cells has found, if it has. */
    synchronized void takeLabelsOf(Column same) {
        labels = same.labels;
    }

    public synchronized Marks marks() {
        if (marks == null) {
            int[] counts = new int[6];
            String[] example = {""};
            scan(all(), (row, cell) -> {
                NumberText number = NumberText.parse(cell);
                if (number == null) {
                    return true;
                }
                if (Double.isNaN(number.ifComma())) {
                    counts[0]++;
                } else if (Double.isNaN(number.ifDot())) {
                    counts[1]++;
                } else if (number.ambiguous()) {
                    counts[2]++;
                    counts[5] += SEVENTHS.matcher(cell).find() ? 1 : 0;
                    example[0] = cell;
                } else {
                    counts[Math.abs(number.ifDot()) < 1000 ? 3 : 4]++;
                }
                return true;
            });
            marks = new Marks(counts[0], counts[1], counts[2], counts[3], counts[4], counts[5], example[0]);
        }
        return marks;
    }

    private BitSet all() {
        return Table.firstRows(store.rows());
    }
}
