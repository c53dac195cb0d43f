package org.ascertain.ui.library;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.ascertain.access.ApiTokens;
import org.ascertain.access.People;
import org.ascertain.library.Analyses;
import org.ascertain.library.Archive;
import org.ascertain.library.Headlines;
import org.ascertain.library.Library;
import org.ascertain.library.PersonalFiles;
import org.ascertain.library.Reductions;
import org.ascertain.report.HelpTopic;
import org.ascertain.series.Prose;
import org.ascertain.ui.document.Workspace;
import org.ascertain.ui.widgets.Callout;
import org.ascertain.ui.widgets.Transfers;
import org.ascertain.ui.widgets.Widgets;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;

/** Saved analyses, data sets, share links and API tokens. */
@Route("library")
@PageTitle("Library · Ascertain")
public class LibraryView extends Div {
    private static final long serialVersionUID = 1L;
    private final transient Workspace workspace;
    private final transient Library library;

    private final String owner;
    private final Callout unreachable = new Callout();
    private final Shelf analyses =
            new Shelf("analyses", "Analyses", "None yet. Every analysis is saved here as you work.", HelpTopic.LIBRARY);
    private final DatasetShelf datasets;
    private final LinkShelf shares;
    private final TokenShelf tokens;
    private final transient HeadlineLines headlines;

    public LibraryView(
            Workspace workspace,
            ApiTokens apiTokens,
            People people,
            PersonalFiles personal,
            Reductions reductions,
            Headlines stored) {
        this.workspace = workspace;

        library = workspace.documents().library();
        owner = workspace.documents().owner();
        headlines = new HeadlineLines(stored, owner);
        datasets = new DatasetShelf(workspace, personal, reductions, this::refresh);
        shares = new LinkShelf(workspace.documents(), this::refresh);
        tokens = new TokenShelf(apiTokens, owner);
        tokens.setVisible(people.team());
        Anchor export =
                Transfers.download("Export everything", "ascertain-library.zip", "application/zip", (Transfers.Writer)
                        out -> library.archive().write(owner, out));
        addClassNames("page", "column");
        add(
                Widgets.box(
                        "row spread",
                        new H1("Library"),
                        Widgets.box("row", export, Widgets.action("Import", this::importLibrary))),
                searchField(),
                analyses,
                datasets,
                shares,
                tokens);
        addComponentAtIndex(1, unreachable);
        addAttachListener(event -> refresh());
    }

    private TextField searchField() {
        TextField field = Widgets.named(new TextField("Search analyses, data sets and links"), "search");
        field.setWidthFull();
        field.setClearButtonVisible(true);
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.addValueChangeListener(event -> {
            analyses.search(event.getValue());
            datasets.search(event.getValue());
            shares.search(event.getValue());
        });
        return field;
    }

    private void refresh() {
        try {
            showShelves();
            unreachable.show(null);
        } catch (DataAccessException | TransactionException e) {
            unreachable.show(
                    "The library cannot be reached, or its disk is full. Nothing is lost; reload this page shortly.");
        }
    }

    private void showShelves() {
        List<Analyses.Entry> saved = workspace.documents().list();
        headlines.refresh();
        analyses.show(
                saved,
                entry -> entry.name() + " " + entry.page().label() + " " + headlines.words(entry.id()),
                entry -> Shelf.row(
                        entry.name(),
                        headlines.line(entry.id()),
                        entry.page().label() + " · saved " + Shelf.time(entry.updated()),
                        Widgets.action("Open", () -> open(entry)),
                        Shelf.rename(
                                entry.name(), name -> workspace.documents().rename(entry.id(), name), this::refresh),
                        remove(
                                "Delete",
                                entry.name(),
                                "Its data sets and share links stay.",
                                () -> workspace.documents().delete(entry.id()))));
        datasets.refresh();
        shares.refresh();
        tokens.refresh();
    }

    private void open(Analyses.Entry entry) {
        UI.getCurrent().navigate(entry.page().route(), Workspace.addressOf(entry.id()));
    }

    private void importLibrary() {
        new UploadDialog(
                        "Import a library",
                        "Choose a file from Export everything. What you already have is left as it is. Links that were revoked stay revoked.",
                        (name, in, stopIfCancelled) -> {
                            Archive.Imported imported = library.archive().read(owner, in);
                            return () -> Widgets.toast("Imported " + Prose.count(imported.added(), "item") + "; "
                                    + imported.skipped() + " were there already, revoked or expired."
                                    + (imported.gone().isEmpty()
                                            ? ""
                                            : " The export lacked "
                                                    + Prose.count(
                                                            imported.gone().size(), "file") + ": see Data sets."));
                        },
                        this::refresh)
                .open();
    }

    private Button remove(String verb, String name, String consequence, Runnable action) {
        return Widgets.action(verb, () -> Shelf.confirm(verb, name, consequence, action, this::refresh));
    }
}
