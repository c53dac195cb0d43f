package org.ascertain.ui.correct;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.stream.Stream;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Correction;
import org.ascertain.analysis.Corrections;
import org.ascertain.analysis.Dataset;
import org.ascertain.ingest.Question;
import org.ascertain.series.InputException;
import org.ascertain.ui.common.AssumptionControls;
import org.ascertain.ui.common.Callout;
import org.ascertain.ui.common.DisplayControls;
import org.ascertain.ui.common.Parts;
import org.ascertain.ui.common.Workspace;
import org.ascertain.ui.files.DropZone;
import org.ascertain.ui.files.FileList;
import org.ascertain.ui.files.FileTools;
import org.ascertain.ui.files.Starters;

/** The main page: from files of cases and tests to corrected incidence beside serology. */
@Route("")
@PageTitle("Correct · Ascertain")
public class CorrectView extends Div {
    private static final long serialVersionUID = 1L;
    private final transient Workspace workspace;
    private final transient Corrections corrections;
    private final Div welcome = Parts.box(
            "welcome",
            new H1("How many were really infected?"),
            new Paragraph(
                    "Reported cases mostly measure how much a country tests. Add your files of cases and tests, as published, to see them corrected for testing and checked against antibody surveys."));
    private final Starters starters;
    private final Button clear;
    private final PlaceControls place;
    private final AssumptionControls assumptions;
    private final MoreControls more;
    private final Callout problem = Parts.named(new Callout(), "problem");
    private final CorrectionReport report = new CorrectionReport();
    private final DisplayControls display;

    public CorrectView(Workspace workspace, Corrections corrections, FileTools tools) {
        this.workspace = workspace;
        this.corrections = corrections;
        starters = new Starters(tools.examples(), workspace);
        clear = Parts.action("Start again", this::confirmClearing);
        place = new PlaceControls(workspace);
        assumptions = new AssumptionControls("", workspace::edit);
        more = new MoreControls(workspace);
        display = new DisplayControls(changed -> workspace.change(analysis -> analysis.showing(changed)));
        report.addTools(display);
        DropZone drop =
                new DropZone(tools, true, file -> workspace.change(analysis -> analysis.adding(Dataset.of(file))));
        Div files = Parts.box(
                "card files",
                Parts.box("row spread card-title", new H2("Files"), clear),
                new FileList(workspace),
                drop);
        addClassName("page");
        add(
                welcome,
                Parts.box(
                        "side",
                        Parts.styled(assumptions, "card", "first"),
                        Parts.styled(place, "card"),
                        files,
                        Parts.styled(more, "card")),
                Parts.box("results", problem, report),
                starters);
        workspace.watch(this, this::refresh);
    }

    private void refresh() {
        Analysis analysis = workspace.analysis();
        boolean empty = analysis.datasets().isEmpty();
        setClassName("empty", empty);
        Stream.of(welcome, starters).forEach(part -> part.setVisible(empty));
        Correction correction = null;
        InputException failure = null;
        try {
            correction = empty ? null : corrections.correct(workspace.imported().inputs(), analysis.settings());
        } catch (InputException e) {
            failure = e;
        }
        problem.show(
                failure instanceof Question question
                        ? question.problem() + " Choose in the file's card."
                        : failure == null ? null : failure.getMessage());
        Stream.of(clear, place, more).forEach(part -> part.setVisible(!empty));
        assumptions.setVisible(correction != null);
        report.setVisible(correction != null);
        place.show(correction, failure);
        assumptions.show(analysis.settings());
        more.show();
        display.show(analysis.display());
        if (correction != null) {
            report.show(correction, analysis.display());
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
