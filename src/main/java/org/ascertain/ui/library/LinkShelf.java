package org.ascertain.ui.library;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.ascertain.library.Analyses;
import org.ascertain.library.Publisher;
import org.ascertain.library.Shares;
import org.ascertain.report.HelpTopic;
import org.ascertain.series.Prose;
import org.ascertain.ui.document.Documents;
import org.ascertain.ui.widgets.Widgets;

/** A person's share links. */
final class LinkShelf extends Composite<Shelf> {
    private static final long serialVersionUID = 1L;

    private final transient Documents documents;
    private final transient Runnable changed;

    LinkShelf(Documents documents, Runnable changed) {
        this.documents = documents;
        this.changed = changed;
    }

    @Override
    protected Shelf initContent() {
        return new Shelf("shares", "Share links", "None yet. Choose Share above any result.", HelpTopic.SHARING);
    }

    void refresh() {
        Map<UUID, String> analyses =
                documents.list().stream().collect(Collectors.toMap(Analyses.Entry::id, Analyses.Entry::name));
        getContent()
                .show(
                        documents.publisher().list(documents.owner()),
                        link -> link.entry().name() + " " + link.entry().path() + " "
                                + analyses.getOrDefault(link.analysis(), ""),
                        link -> row(link, analyses));
    }

    void search(String typed) {
        getContent().search(typed);
    }

    private Component row(Publisher.Link link, Map<UUID, String> analyses) {
        Shares.Entry entry = link.entry();
        Anchor open = Widgets.styled(new Anchor(entry.path().substring(1), "Open", AnchorTarget.BLANK), "download");
        open.setRouterIgnore(true);
        List<Component> actions = new ArrayList<>(List.of(open));
        String analysis = link.analysis() == null ? null : analyses.get(link.analysis());
        if (analysis != null && !link.expired()) {
            String shows = "The link and its embeds will show the analysis " + Prose.quote(analysis)
                    + " as it is today, with its present place and settings.";
            actions.add(confirmed("Republish", entry, shows, () -> republish(entry, link.follows())));
            actions.add(
                    link.follows()
                            ? Widgets.action("Freeze", () -> {
                                documents.publisher().freeze(documents.owner(), entry.token());
                                changed.run();
                            })
                            : Widgets.action(
                                    "Follow updates",
                                    () -> Widgets.confirm(
                                            "Let " + Prose.quote(entry.name()) + " follow updates?",
                                            shows + " Each update of its files will then be published at once.",
                                            "Follow",
                                            () -> {
                                                republish(entry, true);
                                                changed.run();
                                            })));
        }
        actions.add(confirmed(
                "Revoke",
                entry,
                "The link stops working for everyone.",
                () -> documents.library().shares().revoke(documents.owner(), entry.token())));
        String made = Shelf.time(entry.created());
        String published = Shelf.time(link.published());
        return Shelf.row(
                entry.name(),
                "Made " + made
                        + (link.published() - entry.created() < 1000 ? "" : " · republished " + published)
                        + (link.follows() && analysis != null ? " · follows updates" : " · frozen")
                        + (analysis == null && !link.expired() ? " · to renew it, choose Share above a result" : "")
                        + (entry.expires() == null
                                ? ""
                                : (link.expired() ? " · expired " : " · expires ") + Shelf.time(entry.expires())),
                link.problem() == null
                        ? ""
                        : "This link still shows the data from before the last update. " + link.problem(),
                actions.toArray(Component[]::new));
    }

    private void republish(Shares.Entry entry, boolean follows) {
        Widgets.toast(documents
                .publisher()
                .republish(documents.owner(), entry.token(), follows)
                .message());
    }

    private Component confirmed(String verb, Shares.Entry entry, String consequence, Runnable action) {
        return Widgets.action(verb, () -> Shelf.confirm(verb, entry.name(), consequence, action, changed));
    }
}
