package org.ascertain.ui.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.vaadin.flow.component.html.Div;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ascertain.analysis.Analysis;
import org.ascertain.library.Analyses;
import org.ascertain.report.Page;
import org.ascertain.report.Report;
import org.ascertain.report.Result;
import org.ascertain.report.Snapshot;
import org.ascertain.report.Spreadsheet;
import org.ascertain.series.Words;
import org.ascertain.ui.common.Keeper;
import org.ascertain.ui.common.NameDialog;
import org.ascertain.ui.common.Parts;
import org.ascertain.ui.common.Workspace;

/** What can be done with the result on screen: save, share, download and print it. */
final class ResultActions extends Div {
    private static final long serialVersionUID = 1L;
    private static final String VIEW = """
        return JSON.stringify({
          origin: document.baseURI.replace(/\\/$/, ''),
          zooms: Object.fromEntries([...document.querySelectorAll('ascertain-chart')].filter(chart => chart.zoom).map(chart => [chart.id, chart.zoom])),
        })""";
    private final transient Workspace workspace;
    private final transient Supplier<Result> result;

    /** What only the browser knows. */
    record View(String origin, Map<String, Snapshot.Zoom> zooms) {}

    ResultActions(Workspace workspace, boolean team, Supplier<Result> result) {
        this.workspace = workspace;
        this.result = result;
        addClassName("row");
        add(
                Parts.action("Save", this::save),
                Parts.action("Share", () -> share(team)),
                Parts.download(
                        "Download CSV",
                        "ascertain.csv",
                        "text/csv;charset=UTF-8",
                        () -> result.get().table().get().csv().getBytes(UTF_8)),
                Parts.download(
                        "Excel",
                        "ascertain.xlsx",
                        Spreadsheet.TYPE,
                        () -> Spreadsheet.of(
                                result.get().report(), result.get().table().get())),
                Parts.action("Print", () -> getElement().executeJs("setTimeout(print)")));
    }

    private void save() {
        Keeper keeper = workspace.keeper();
        Analyses analyses = keeper.library().analyses();
        Analyses.Entry opened = workspace.saved();
        // Another tab may open something else while the dialog is up.
        Analysis analysis = workspace.analysis();
        Page page = result.get().page();
        Consumer<Analyses.Entry> done = entry -> {
            if (workspace.analysis().equals(analysis)) {
                workspace.markSaved(entry);
            }
            Parts.toast("Saved in the library as " + Words.quote(entry.name()) + ".");
        };
        NameDialog dialog = new NameDialog("Save the analysis", name());
        dialog.offer(
                opened == null ? "Save" : "Save as new",
                opened == null,
                name -> done.accept(analyses.create(keeper.owner(), name, page, analysis)));
        if (opened != null) {
            dialog.offer(
                    "Save changes",
                    true,
                    name -> done.accept(analyses.update(keeper.owner(), opened, name, page, analysis)));
        }
        dialog.open();
    }

    private void share(boolean team) {
        getElement().executeJs(VIEW).then(String.class, json -> {
            try {
                View view = new ObjectMapper().readValue(json, View.class);
                new ShareDialog(workspace.keeper(), team, view.origin, name(), Snapshot.of(result.get(), view.zooms))
                        .open();
            } catch (JsonProcessingException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private String name() {
        Analyses.Entry saved = workspace.saved();
        return saved == null ? Report.shorten(result.get().report().title()) : saved.name();
    }
}
