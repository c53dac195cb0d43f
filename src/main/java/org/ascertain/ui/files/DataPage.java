package org.ascertain.ui.files;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Dataset;
import org.ascertain.analysis.ResultTable;
import org.ascertain.ingest.Question;
import org.ascertain.report.Report;
import org.ascertain.series.InputException;
import org.ascertain.ui.common.Callout;
import org.ascertain.ui.common.DisplayControls;
import org.ascertain.ui.common.Parts;
import org.ascertain.ui.common.ReportPanel;
import org.ascertain.ui.common.ResultGrid;
import org.ascertain.ui.common.Workspace;

/** The layout of a page that works on the workspace's files: a welcome while there are none, then controls and a report. */
public abstract class DataPage extends Div {
    private static final long serialVersionUID = 1L;
    private final transient Workspace workspace;
    private final Div welcome;
    private final Div side = Parts.box("side");
    private final FileList files;
    private final Div filesCard;
    private final Callout problem = Parts.named(new Callout(), "problem");
    private final DisplayControls display;
    private final ResultGrid table = new ResultGrid("The numbers", "Shares are fractions, and a dash is unknown.");
    private final ReportPanel report;

    /** What the page shows. The table is only made when it is looked at. */
    public record Outcome(Report report, Supplier<ResultTable> table) {}

    protected DataPage(Workspace workspace, FileTools tools, String question, String purpose) {
        this.workspace = workspace;
        welcome = Parts.box("welcome", new H1(question), new Paragraph(purpose));
        files = new FileList(workspace);
        display = new DisplayControls(changed -> workspace.change(analysis -> analysis.showing(changed)));
        report = new ReportPanel(display, Parts.box("row", table.download("ascertain")));
        report.add(table);
        DropZone drop = new DropZone(tools, file -> workspace.change(analysis -> analysis.adding(Dataset.of(file))));
        filesCard = Parts.box(
                "card files",
                Parts.box("row spread card-title", new H2("Files"), Parts.action("Start again", this::confirmClearing)),
                files,
                drop);
        addClassName("page");
    }

    /** Puts the page together: what an empty one offers, and the controls that go above the files. */
    protected final void build(Component starters, Component... controls) {
        side.add(controls);
        side.add(filesCard);
        add(welcome, side, Parts.box("results", problem, report), starters);
        workspace.watch(this, () -> {
            boolean empty = workspace.analysis().datasets().isEmpty();
            setClassName("empty", empty);
            Stream.of(welcome, starters).forEach(part -> part.setVisible(empty));
            refresh();
        });
    }
    /** Adds controls below the files. */
    protected final void addBelow(Component... controls) {
        side.add(controls);
    }

    protected final Workspace workspace() {
        return workspace;
    }

    protected final DisplayControls display() {
        return display;
    }

    protected final FileList files() {
        return files;
    }

    /**
     * Brings the controls up to date, and computes what to show.
     *
     * @throws InputException to say what is still lacking
     */
    protected abstract Outcome compute(Analysis analysis);

    protected final void refresh() {
        Analysis analysis = workspace.analysis();
        display.show(analysis.display());
        try {
            Outcome outcome = compute(analysis);
            problem.show(null);
            report.setVisible(true);
            report.show(outcome.report().blocks());
            table.show(outcome.table());
        } catch (InputException e) {
            problem.show(
                    analysis.datasets().isEmpty()
                            ? null
                            : e instanceof Question question
                                    ? question.problem() + " Choose in the file's card."
                                    : e.getMessage());
            report.setVisible(false);
        }
    }

    private void confirmClearing() {
        ConfirmDialog dialog = new ConfirmDialog(
                "Start again?",
                "This removes the files and settings from the page.",
                "Start again",
                event -> workspace.change(analysis -> Analysis.EMPTY));
        dialog.setCancelable(true);
        dialog.open();
    }
}
