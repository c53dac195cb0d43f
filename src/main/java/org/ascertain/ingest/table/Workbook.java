package org.ascertain.ingest.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.ascertain.ingest.Spool;
import org.ascertain.series.InputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the sheets of an xlsx workbook. */
final class Workbook {
    private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    /** The ids of the built-in date formats, the East Asian ones among them. */
    private static final Set<Integer> DATE_FORMATS =
            Set.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58);

    private Workbook() {}

    /** The visible sheets. A hidden one may be outdated, and its owner cannot see that it would be read. */
    static List<String> sheets(Spool bytes) throws IOException {
        try (ReadableWorkbook book = open(bytes)) {
            return book.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .map(Sheet::getName)
                    .toList();
        }
    }

    static Table read(String file, Spool bytes, String sheet) throws IOException {
        try {
            return readAsItIs(file, bytes, sheet);
        } catch (InputException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            Spool plain = PlainWorkbook.of(bytes);
            try {
                return readAsItIs(file, plain, sheet);
            } finally {
                plain.discard();
            }
        }
    }

    private static Table readAsItIs(String file, Spool bytes, String sheet) throws IOException {
        TableBuilder table = new TableBuilder(file, false);
        try (ReadableWorkbook book = open(bytes);
                var rows = book.findSheet(sheet).orElseThrow(IOException::new).openStream()) {
            rows.forEach(row -> {
                List<String> cells = new ArrayList<>();
                row.forEach(cell -> cells.add(cell == null ? "" : text(cell)));
                table.add(Row.of(row.getRowNum(), cells));
            });
        }
        return table.build(Table.Dialect.WORKSHEET);
    }

    private static ReadableWorkbook open(Spool bytes) throws IOException {
        return new ReadableWorkbook(bytes.open(), new ReadingOptions(true, true));
    }

    private static String text(Cell cell) {
        if (cell.getType() == CellType.ERROR) {
            return requireNonNullElse(cell.getRawValue(), "#VALUE!");
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            return "(formula without a result: open and save the workbook)";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getText();
        }
        if (Math.abs(number.scale()) > 100) {
            return String.valueOf(number.doubleValue());
        }
        String format = NOT_A_CODE
                .matcher(requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        if (DATE_FORMATS.contains(id) || format.contains("y") || format.contains("d")) {
            return cell.asDate().toLocalDate().toString();
        }
        boolean percent = id == 9 || id == 10 || format.contains("%");
        BigDecimal value = (percent ? number.multiply(HUNDRED) : number).stripTrailingZeros();
        // A fourth decimal keeps 2.358 from being taken for thousands.
        return (value.scale() == 3 ? value.setScale(4) : value).toPlainString() + (percent ? "%" : "");
    }
}
