package org.ascertain.ui.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ascertain.library.Publisher;
import org.ascertain.library.Shares;
import org.ascertain.report.HelpTopic;
import org.ascertain.report.ReportOutline;
import org.ascertain.report.ReportPage;
import org.ascertain.report.Snapshot;
import org.ascertain.series.InputException;
import org.ascertain.series.Prose;
import org.ascertain.ui.document.Documents;
import org.ascertain.ui.widgets.Callout;
import org.ascertain.ui.widgets.CopyField;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.Transfers;
import org.ascertain.ui.widgets.Widgets;
import org.springframework.web.util.HtmlUtils;

/** Turns the result on screen into a link, new or republished, or into one file to send. */
final class ShareDialog extends Dialog {
    private static final long serialVersionUID = 1L;
    private static final String WHOLE = "*";

    ShareDialog(Documents keeper, boolean team, String origin, String suggestedName, Publisher.Edition edition) {
        Snapshot snapshot = edition.snapshot();
        setHeaderTitle("Share");
        setWidth("38rem");
        setCloseOnOutsideClick(false);
        TextField name = new TextField("Title");
        name.setValue(suggestedName);
        name.setMaxLength(200);
        name.setManualValidation(true);
        Select<Integer> expiry = InputFields.select(
                "The link expires",
                List.of(0, 1, 7, 30, 365),
                days -> days == 0 ? "Never" : "After " + Prose.count(days, "day"),
                days -> {});
        expiry.setValue(0);
        Checkbox follow = new Checkbox("Follow every update of the files");
        follow.setHelperText("Each update is published at once, with this place and these settings.");
        Div links = new Div();
        Consumer<Shares.Entry> show = entry -> {
            links.removeAll();
            links.add(addresses(origin + entry.path(), new ReportOutline(snapshot.report()).charts()));
        };
        Callout local = new Callout();
        local.show(
                team
                        ? null
                        : "Ascertain runs on this machine alone, so a link works only here. To reach someone else, send them the HTML file.");
        Anchor file = Transfers.download(
                "Download as one HTML file",
                "ascertain-report.html",
                "text/html;charset=UTF-8",
                () -> ReportPage.standalone(name.getValue(), snapshot).getBytes(UTF_8));
        add(
                Widgets.hint(
                        "Readers need no account. They see these numbers and this view, and nothing else of your files. A link stays frozen unless you republish it or let it follow updates. You can revoke a link in the Library."),
                local,
                Widgets.box("pair", name, expiry),
                follow,
                renewal(keeper, edition, show),
                links,
                new HelpLink("How sharing works", HelpTopic.SHARING));
        Button create = Widgets.primary(
                "Create link",
                () -> InputFields.attempt(
                        name,
                        () -> show.accept(keeper.publisher()
                                .create(
                                        keeper.owner(),
                                        name.getValue(),
                                        edition,
                                        expiry.getValue() == 0 ? null : Duration.ofDays(expiry.getValue()),
                                        follow.getValue()))));
        create.addClickListener(event -> {
            if (!name.isInvalid()) {
                create.setText("Create another link");
                create.removeThemeVariants(ButtonVariant.LUMO_PRIMARY);
            }
        });
        getFooter().add(file, Widgets.action("Close", this::close), create);
    }

    /** Offers to put the result at the address of an earlier link. Those of this analysis and page come first. */
    private static Div renewal(Documents keeper, Publisher.Edition edition, Consumer<Shares.Entry> show) {
        Predicate<Publisher.Link> own = link -> edition.id().equals(link.analysis())
                && link.page() == edition.snapshot().page();
        List<Publisher.Link> earlier = keeper.publisher().list(keeper.owner()).stream()
                .filter(link -> !link.expired())
                .sorted(Comparator.comparing(link -> !own.test(link)))
                .toList();
        if (earlier.isEmpty()) {
            return new Div();
        }
        Select<Publisher.Link> choice = InputFields.select(
                "Or put this result at an earlier address",
                earlier,
                link -> link.entry().name() + " · "
                        + LocalDate.ofInstant(Instant.ofEpochMilli(link.published()), ZoneOffset.UTC)
                        + (link.follows() ? " · follows updates" : "")
                        + (own.test(link) || link.analysis() == null ? "" : " · of another result"),
                link -> {});
        choice.setWidthFull();
        choice.setManualValidation(true);
        earlier.stream().filter(own).findFirst().ifPresent(choice::setValue);
        Paragraph outcome = Widgets.hint("");
        outcome.getElement().setAttribute("role", "status");
        Button republish = Widgets.action(
                "Republish",
                () -> InputFields.attempt(choice, () -> {
                    Publisher.Link link = choice.getOptionalValue()
                            .orElseThrow(() -> new InputException("no_link", "Choose the link to replace."));
                    outcome.setText(keeper.publisher()
                            .republish(keeper.owner(), link.entry().token(), edition, link.follows())
                            .message());
                    show.accept(link.entry());
                }));
        return new Div(choice, republish, outcome);
    }

    /** The link and the code for a frame, for the whole report or for the chart that the user picks. */
    private static Div addresses(String url, Map<String, String> charts) {
        Div fields = new Div();
        Consumer<String> show = id -> {
            String query = id.equals(WHOLE) ? "" : "?chart=" + URLEncoder.encode(id, UTF_8);
            String title =
                    charts.getOrDefault(id, charts.values().stream().findFirst().orElse("Ascertain"));
            fields.removeAll();
            fields.add(
                    new CopyField("Link", url + query),
                    new CopyField(
                            id.equals(WHOLE) ? "To embed the main chart in a web page" : "To embed it in a web page",
                            "<iframe src=\"%s/embed%s\" width=\"100%%\" height=\"480\" title=\"%s\" style=\"border:0\"></iframe>"
                                    .formatted(url, query, HtmlUtils.htmlEscape(title, "UTF-8"))));
        };
        Select<String> choice = InputFields.select(
                "What to show",
                Stream.concat(Stream.of(WHOLE), charts.keySet().stream()).toList(),
                id -> charts.getOrDefault(id, "The whole report"),
                show);
        choice.setWidthFull();
        choice.setValue(WHOLE);
        show.accept(WHOLE);
        return new Div(choice, fields);
    }
}
