package org.ascertain.ingest.read;

import java.util.BitSet;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be read as a series: a column, or the rows of a column that an indicator column labels "cases".
 *
 * @param indicator the column whose value {@code name} picks the rows, if any
 */
record Source(
        String name, Header header, Column column, @Nullable Column indicator) {
    static Source of(Column column) {
        return new Source(column.name(), column.header(), column, null);
    }

    Quantity quantity() {
        return Quantity.of(header);
    }

    BitSet rows(BitSet among) {
        return indicator == null ? among : indicator.labels().rowsWith(name, among);
    }

    boolean hasValues(BitSet among) {
        return column.any(rows(among), cell -> !Text.isMissing(cell));
    }
}
