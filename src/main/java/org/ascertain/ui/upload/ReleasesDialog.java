package org.ascertain.ui.upload;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.UUID;
import org.ascertain.ingest.table.Release;
import org.ascertain.library.Releases;
import org.ascertain.report.HelpTopic;
import org.ascertain.series.Prose;
import org.ascertain.ui.document.Documents;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Lists the earlier releases of a data set, and deletes them. */
public final class ReleasesDialog {
    private final Documents documents;
    private final UUID id;
    private final Runnable changed;
    private final Div list = new Div();
    private final Dialog dialog;

    public ReleasesDialog(Documents documents, UUID id, String name, Runnable changed) {
        this.documents = documents;
        this.id = id;
        this.changed = changed;
        dialog = Widgets.dialog(
                "Earlier releases of " + name,
                Widgets.hint(
                        "These are the counts that newer files replaced. They show how late your reports come. Each is dated by its last day with a count; if several have the same date, only the last one added is used."),
                list,
                new HelpLink("How releases are used", HelpTopic.RELEASES));
        dialog.setWidth("34rem");
        dialog.getFooter()
                .add(
                        Widgets.action("Delete all", () -> delete(null, "Delete all earlier releases?")),
                        Widgets.primary("Close", dialog::close));
    }

    public void open() {
        list.removeAll();
        for (Releases.Entry entry : documents.releases().list(documents.owner(), id)) {
            String name = entry.date() == null ? "Counts of unknown date" : "Counts up to " + entry.date();
            Button delete = Widgets.action("Delete", () -> delete(entry.id(), "Delete this release?"));
            delete.setAriaLabel("Delete: " + name);
            list.addComponentAsFirst(Widgets.box(
                    "row spread release",
                    new Span(name + " · " + Prose.significant(entry.bytes() / 1000.0, 2) + " kB"),
                    delete));
        }
        dialog.setOpened(list.getComponentCount() > 0);
    }

    private void delete(@Nullable String release, String question) {
        Widgets.confirm(
                question, "This cannot be undone. The present file and share links stay as they are.", "Delete", () -> {
                    List<Release> left = documents.releases().delete(documents.owner(), id, release);
                    documents.swap(id, file -> file.following(left));
                    changed.run();
                    open();
                });
    }
}
