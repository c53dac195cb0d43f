package org.ascertain.ui.library;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Paragraph;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.ascertain.analysis.Dataset;
import org.ascertain.ingest.intake.Screening;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.library.Datasets;
import org.ascertain.library.PersonalFiles;
import org.ascertain.library.Reductions;
import org.ascertain.library.Releases;
import org.ascertain.report.HelpTopic;
import org.ascertain.report.Page;
import org.ascertain.series.Prose;
import org.ascertain.ui.document.Workspace;
import org.ascertain.ui.upload.DroppedFile;
import org.ascertain.ui.upload.ReleasesDialog;
import org.ascertain.ui.upload.ScreenedUpload;
import org.ascertain.ui.widgets.Callout;
import org.ascertain.ui.widgets.Transfers;
import org.ascertain.ui.widgets.Widgets;

/** A person's data sets, those that need attention first. */
final class DatasetShelf extends Composite<Shelf> {
    private static final long serialVersionUID = 1L;
    private final transient Workspace workspace;
    private final transient Datasets datasets;
    private final transient PersonalFiles personal;
    private final transient Reductions reductions;
    private final transient Runnable changed;
    private final String owner;
    private final Callout lacking = new Callout();
    private final Callout found = new Callout();
    private final Paragraph examining = Widgets.hint("");

    DatasetShelf(Workspace workspace, PersonalFiles personal, Reductions reductions, Runnable changed) {
        this.personal = personal;
        this.reductions = reductions;
        this.workspace = workspace;
        this.changed = changed;
        datasets = workspace.documents().library().datasets();
        owner = workspace.documents().owner();
    }

    @Override
    protected Shelf initContent() {
        Shelf shelf = new Shelf(
                "datasets",
                "Data sets",
                "None yet. The counts of every file that you add to a page are kept here.",
                HelpTopic.UPDATING);
        shelf.head(lacking);
        shelf.head(found);
        shelf.head(examining);
        return shelf;
    }

    /** Shows what is known at once, and again when the files without a verdict have been examined. */
    @SuppressWarnings("FutureReturnValueIgnored") // A file that could not be examined is shown as such.
    void refresh() {
        int unexamined = show();
        examining.setText("Checking " + Prose.count(unexamined, "older file") + " for personal data…");
        if (unexamined > 0) {
            Runnable again = UI.getCurrent()
                    .accessLater(
                            () -> examining.setText(Prose.count(show(), "older file")
                                    + " could not be checked for personal data. Reload this page to try again."),
                            () -> {});
            personal.examine(owner).whenComplete((nothing, failure) -> again.run());
        }
    }

    void search(String typed) {
        getContent().search(typed);
    }

    /** Returns how many files are still to be examined. */
    private int show() {
        Set<Datasets.Entry> gone = Set.copyOf(datasets.gone(owner));
        lacking.show(
                gone.isEmpty()
                        ? null
                        : "The server has lost the "
                                + (gone.size() == 1 ? "file of 1 data set" : "files of " + gone.size() + " data sets")
                                + ". An export holds everything else, and lists what it lacks.");
        Map<UUID, Boolean> verdicts = personal.verdicts(owner);
        List<Datasets.Entry> all = datasets.list(owner);
        Map<UUID, Integer> releases = workspace.documents().releases().counts(owner);
        Predicate<Datasets.Entry> suspect = entry -> !gone.contains(entry) && verdicts.getOrDefault(entry.id(), false);
        int suspects = (int) all.stream().filter(suspect).count();
        found.show(
                suspects == 0
                        ? null
                        : Prose.count(suspects, "data set")
                                + " from an earlier version or an import may hold personal data, which an export would hold too. Reduce shows what would be kept, and asks before it drops the rest.");
        getContent()
                .show(
                        all.stream()
                                .sorted(Comparator.comparing(entry -> !gone.contains(entry) && !suspect.test(entry)))
                                .toList(),
                        Datasets.Entry::name,
                        entry -> row(
                                entry,
                                gone.contains(entry),
                                suspect.test(entry),
                                releases.getOrDefault(entry.id(), 0)));
        int unexamined = (int) all.stream()
                .filter(entry -> !gone.contains(entry) && !verdicts.containsKey(entry.id()))
                .count();
        examining.setVisible(unexamined > 0);
        return unexamined;
    }

    private Component row(Datasets.Entry entry, boolean gone, boolean suspect, int releases) {
        List<Component> actions = new ArrayList<>();
        if (suspect) {
            actions.add(Widgets.action("Reduce", () -> reduce(entry)));
        }
        if (!gone) {
            actions.add(Widgets.action("Use", () -> use(entry)));
            actions.add(download(entry));
        }
        if (!gone && releases > 0) {
            actions.add(Widgets.action(
                    "Releases",
                    () -> new ReleasesDialog(workspace.documents(), entry.id(), entry.name(), changed).open()));
        }
        actions.add(Widgets.action("Replace", () -> replace(entry)));
        actions.add(Shelf.rename(entry.name(), name -> rename(entry, name), changed));
        actions.add(Widgets.action("Delete", () -> delete(entry)));
        return Shelf.row(
                entry.name(),
                Prose.significant(entry.bytes() / 1000.0, 3) + " kB · added " + Shelf.time(entry.updated())
                        + (releases == 0 ? "" : " · " + Prose.count(releases, "earlier release")),
                gone
                        ? "Its file is gone. Upload it again with Replace, and its analyses will open."
                        : suspect ? "May hold personal data. Reduce or delete it." : "",
                actions.toArray(Component[]::new));
    }

    private void use(Datasets.Entry entry) {
        Dataset dataset = datasets.open(owner, entry.id());
        workspace.goTo(Page.CORRECT);
        new DroppedFile(workspace, Page.CORRECT, dataset).take();
    }

    private Component download(Datasets.Entry entry) {
        return Transfers.download(
                "Download",
                entry.name().replaceAll("[^\\p{L}\\p{N}. ()_-]", "_"),
                "application/octet-stream",
                new Transfers.Writer() {
                    private volatile String extension = "";

                    @Override
                    public void write(OutputStream out) throws IOException {
                        DataFile file = datasets.open(owner, entry.id()).file();
                        try (InputStream in = file.open()) {
                            extension = Screening.extension(file);
                            in.transferTo(out);
                        } finally {
                            file.discard();
                        }
                    }

                    @Override
                    public String name(String proposed) {
                        return proposed.endsWith(extension) ? proposed : proposed + extension;
                    }
                });
    }

    private void replace(Datasets.Entry entry) {
        new UploadDialog(
                        "Replace " + entry.name(),
                        "Saved analyses will read the new file, with the same column choices. The earlier counts are kept as a release. Links that follow updates are republished; frozen ones stay as they are.",
                        (name, in, stopIfCancelled) -> ScreenedUpload.take(DataFile.read(name, in), stored -> {
                            Releases.Updated updated = workspace
                                    .documents()
                                    .releases()
                                    .replace(owner, entry.id(), stored.as(entry.id(), entry.name()), stopIfCancelled);
                            DataFile file = updated.file();
                            return () -> {
                                workspace.documents().swap(entry.id(), old -> file);
                                Widgets.toast(Prose.quote(entry.name()) + " was replaced. " + Screening.summary(file)
                                        + " " + updated.outcome());
                                workspace.documents().followDataset(entry.id(), changed);
                                changed.run();
                            };
                        }),
                        () -> {})
                .open();
    }

    private void reduce(Datasets.Entry entry) {
        new ReduceDialog(entry.name(), answers -> reductions.plan(owner, entry.id(), answers), plan -> {
                    reductions.apply(owner, plan);
                    workspace.documents().revise(entry.id(), plan::applyTo);
                    Widgets.toast(Prose.quote(entry.name()) + " was reduced.");
                    changed.run();
                })
                .open();
    }

    private void rename(Datasets.Entry entry, String name) {
        datasets.rename(owner, entry.id(), name);
        workspace.documents().swap(entry.id(), file -> file.as(entry.id(), name.strip()));
    }

    private void delete(Datasets.Entry entry) {
        datasets.requireUnneeded(owner, entry.id());
        Shelf.confirm(
                "Delete",
                entry.name(),
                "This cannot be undone. Share links stay as they are.",
                () -> datasets.delete(owner, entry.id()),
                changed);
    }
}
