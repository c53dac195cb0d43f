package org.ascertain.ui.common;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ascertain.analysis.ResultTable;
import org.ascertain.series.Words;
import org.jspecify.annotations.Nullable;

/** The numbers behind the charts, folded away until asked for, with their download. */
public final class ResultGrid extends Details {
    private static final long serialVersionUID = 1L;
    private final Grid<Integer> grid = new Grid<>();
    private transient Supplier<ResultTable> source = () -> new ResultTable(List.of(), List.of());
    private transient ResultTable table = source.get();

    public ResultGrid(String title, String help) {
        setSummaryText(title);
        addClassNames("section", "card");
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_NO_BORDER);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.setAriaLabel(title);
        add(Parts.hint(help), grid);
        addOpenedChangeListener(event -> fill());
    }

    public void show(Supplier<ResultTable> current) {
        source = current;
        fill();
    }

    private void fill() {
        if (!isOpened()) {
            return;
        }
        ResultTable next = source.get();
        boolean sameColumns = next.columns().equals(table.columns());
        table = next;
        if (!sameColumns) {
            grid.removeAllColumns();
            for (String name : table.columns()) {
                int index = table.columns().indexOf(name);
                grid.addColumn(row -> text(table.rows().get(row).get(index)))
                        .setHeader(name.replace('_', ' '))
                        .setWidth(Math.max(13, name.length() + 3) + "ch")
                        .setFlexGrow(1)
                        .setFrozen(index == 0)
                        .setTextAlign(index == 0 ? ColumnTextAlign.START : ColumnTextAlign.END);
            }
        }
        grid.setItems(IntStream.range(0, table.rows().size()).boxed().toList());
    }

    private static String text(@Nullable Object cell) {
        return cell == null ? "–" : cell instanceof Double number ? Words.significant(number, 4) : cell.toString();
    }
}
