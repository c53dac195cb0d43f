package org.ascertain.ui.library;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.text.Normalizer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ascertain.report.HelpTopic;
import org.ascertain.series.Prose;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.NameDialog;
import org.ascertain.ui.widgets.Widgets;

/** A titled list of stored things, each with a line about it and its actions. */
final class Shelf extends Div {
    private static final long serialVersionUID = 1L;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int PAGE = 25;
    private final Div items = new Div();
    private final String whenEmpty;
    private String query = "";
    private transient Runnable redraw = () -> {};

    Shelf(String id, String title, String whenEmpty, HelpTopic help, Component... tools) {
        this.whenEmpty = whenEmpty;
        setId(id);
        addClassName("card");
        Div actions = HelpLink.after(Widgets.box("row", tools), help);
        add(Widgets.box("row spread", new H2(title), actions), items);
    }

    <T> void show(List<T> entries, Function<T, Component> row) {
        show(entries, entry -> "", row);
    }

    /** Lists the entries that match the search, given the words by which each can be found. */
    <T> void show(List<T> entries, Function<T, String> words, Function<T, Component> row) {
        redraw = () -> {
            List<T> found = entries.stream()
                    .filter(entry -> matches(words.apply(entry)))
                    .toList();
            items.removeAll();
            if (found.isEmpty()) {
                items.add(Widgets.hint(entries.isEmpty() ? whenEmpty : "None matches your search."));
            }
            append(found, row);
        };
        redraw.run();
    }

    /** Keeps to the entries that hold every one of these words, whatever their case and accents. */
    void search(String typed) {
        query = plain(typed);
        redraw.run();
    }

    private boolean matches(String words) {
        return Stream.of(query.split(" ", -1)).allMatch(plain(words)::contains);
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    private <T> void append(List<T> entries, Function<T, Component> row) {
        entries.stream().limit(PAGE).map(row).forEach(items::add);
        if (entries.size() > PAGE) {
            Button more = Widgets.action("Show more", () -> append(entries.subList(PAGE, entries.size()), row));
            more.addClickListener(event -> more.removeFromParent());
            items.add(more);
        }
    }

    /** Adds a notice between the title and the list. */
    void head(Component notice) {
        addComponentAtIndex(indexOf(items), notice);
    }

    static Button rename(String name, Consumer<String> action, Runnable afterwards) {
        return Widgets.action(
                "Rename",
                () -> new NameDialog("Rename", name)
                        .offer("Rename", true, action.andThen(changed -> afterwards.run()))
                        .open());
    }

    static void confirm(String verb, String name, String consequence, Runnable action, Runnable afterwards) {
        Widgets.confirm(verb + " " + Prose.quote(name) + "?", consequence, verb, () -> {
            action.run();
            afterwards.run();
        });
    }

    static Component row(String name, String about, Component... actions) {
        return row(name, about, "", actions);
    }

    /** A row with a flag, which says what needs attention unless it is empty. */
    static Component row(String name, String about, String flag, Component... actions) {
        Div text = Widgets.box("about", Widgets.styled(new Div(name), "file-name"), Widgets.hint(about));
        if (!flag.isEmpty()) {
            text.add(Widgets.styled(new Div(flag), "flag"));
        }
        return row(name, text, actions);
    }

    /** A row with a further line under its name. */
    static Component row(String name, Component line, String about, Component... actions) {
        return row(
                name,
                Widgets.box("about", Widgets.styled(new Div(name), "file-name"), line, Widgets.hint(about)),
                actions);
    }

    private static Component row(String name, Div text, Component[] actions) {
        Div row = Widgets.box("row spread item", text, Widgets.box("row", actions));
        row.getElement().setAttribute("role", "group").setAttribute("aria-label", name);
        return row;
    }

    static String time(long millis) {
        return TIME.format(Instant.ofEpochMilli(millis));
    }
}
