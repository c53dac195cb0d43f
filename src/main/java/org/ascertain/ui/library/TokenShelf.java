package org.ascertain.ui.library;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.dialog.Dialog;
import org.ascertain.access.ApiTokens;
import org.ascertain.report.HelpTopic;
import org.ascertain.series.Prose;
import org.ascertain.ui.widgets.CopyField;
import org.ascertain.ui.widgets.NameDialog;
import org.ascertain.ui.widgets.Widgets;

/** A person's API tokens: making, listing and revoking them. */
final class TokenShelf extends Composite<Shelf> {
    private static final long serialVersionUID = 1L;
    private final transient ApiTokens tokens;
    private final String owner;

    TokenShelf(ApiTokens tokens, String owner) {
        this.tokens = tokens;
        this.owner = owner;
    }

    @Override
    protected Shelf initContent() {
        return new Shelf(
                "tokens",
                "API tokens",
                "None yet. A script sends one as 'Authorization: Bearer TOKEN'.",
                HelpTopic.TOKENS,
                Widgets.action("New token", this::create));
    }

    void refresh() {
        getContent()
                .show(
                        tokens.list(owner),
                        entry -> Shelf.row(
                                entry.name(),
                                "Made " + Shelf.time(entry.created())
                                        + (entry.expires() <= System.currentTimeMillis()
                                                ? " · expired "
                                                : " · expires ")
                                        + Shelf.time(entry.expires()),
                                Widgets.action("Revoke", () -> revoke(entry))));
    }

    private void revoke(ApiTokens.Entry entry) {
        Widgets.confirm(
                "Revoke " + Prose.quote(entry.name()) + "?", "Scripts that use it stop working.", "Revoke", () -> {
                    tokens.revoke(owner, entry.id());
                    refresh();
                });
    }

    private void create() {
        new NameDialog("New API token", "My script")
                .offer("Create", true, name -> {
                    Dialog dialog = Widgets.dialog(
                            "Your new token",
                            Widgets.hint("Copy it now: it is not shown again."),
                            new CopyField("Token", tokens.create(owner, name)));
                    dialog.setWidth("36rem");
                    dialog.getFooter().add(Widgets.primary("Done", dialog::close));
                    dialog.open();
                    refresh();
                })
                .open();
    }
}
