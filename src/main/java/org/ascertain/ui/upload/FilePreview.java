package org.ascertain.ui.upload;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ascertain.analysis.FileReport;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.table.Column;
import org.ascertain.ingest.table.Table;
import org.ascertain.report.HelpTopic;
import org.ascertain.series.Prose;
import org.ascertain.ui.widgets.Callout;
import org.ascertain.ui.widgets.DecisionField;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.NoteList;
import org.ascertain.ui.widgets.Sparkline;
import org.ascertain.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** How a file was read: every guess, each of which can be changed, its first rows, and the notes. */
public final class FilePreview extends Dialog {
    private static final long serialVersionUID = 1L;
    private static final int ROWS = 6;
    private static final int COLUMNS = 30;
    private final transient BiConsumer<String, @Nullable String> choose;
    private final Map<String, DecisionField> fields = new HashMap<>();
    private final Div decisions = Widgets.box("fields");
    private final Div above = new Div();
    private final Div below = new Div();

    /** Creates the dialog. The action receives a decision's key and its new value. */
    public FilePreview(BiConsumer<String, @Nullable String> choose) {
        this.choose = choose;
        setWidth("60rem");
        add(above, decisions, new HelpLink("How files are read", HelpTopic.GUESSES), below);
        getFooter().add(Widgets.primary("Done", this::close));
    }

    public void show(FileReport report) {
        setHeaderTitle(report.dataset().name());
        Callout problem = new Callout();
        problem.show(FileCard.problem(report));
        above.removeAll();
        above.add(problem);
        if (report.series() != null) {
            above.add(
                    Widgets.styled(new Sparkline(report.series()), "large"),
                    Widgets.hint(report.summary() + " · peak "
                            + Prose.number(report.series().knownValues().max().orElse(0))));
        }
        // Fields are kept, so that the one being used keeps the focus.
        fields.values().forEach(field -> field.setVisible(false));
        for (Decision decision : report.decisions()) {
            fields.computeIfAbsent(decision.key(), key -> {
                        DecisionField field = new DecisionField(value -> choose.accept(key, value));
                        decisions.add(field);
                        return field;
                    })
                    .show(decision)
                    .setVisible(true);
        }
        below.removeAll();
        Table table = report.table();
        if (table != null) {
            below.add(
                    new H3("First rows of " + Prose.count(table.size())),
                    Widgets.table(
                            "First rows",
                            table.columns().stream()
                                    .limit(COLUMNS)
                                    .map(Column::name)
                                    .toList(),
                            table.head(ROWS, COLUMNS)));
        }
        below.add(new NoteList().show(report.notes()));
    }
}
