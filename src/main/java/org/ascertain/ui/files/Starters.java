package org.ascertain.ui.files;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.function.Supplier;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.sources.Examples;
import org.ascertain.ui.common.Parts;
import org.ascertain.ui.common.Workspace;

/** What an empty page offers besides an upload: examples to open, and templates to fill in. */
public final class Starters {
    private Starters() {}

    /** Every example of a correction. */
    public static Div all(Examples examples, Workspace workspace) {
        Div list = Parts.box("examples");
        examples.list()
                .forEach(example -> list.add(button(
                        example.title(), example.description(), () -> open(workspace, () -> examples.open(example)))));
        return Parts.box(
                "starters",
                new H2("Or open an example"),
                list,
                templates(examples, "cases", "tests", "cases-and-tests", "serology", "variant-share", "deaths"));
    }

    /** Opens an example, and asks first if that would replace unsaved work. */
    public static void open(Workspace workspace, Supplier<Analysis> example) {
        workspace.replaceWork(() -> workspace.open(example.get(), null));
    }

    /** A single example, and perhaps templates. */
    public static Div one(String title, String description, Runnable open, Component... below) {
        Div starters = Parts.box(
                "starters", new H2("Or open an example"), Parts.box("examples", button(title, description, open)));
        starters.add(below);
        return starters;
    }
    /** Links to templates, by their names. */
    public static Div templates(Examples examples, String... names) {
        Div links = Parts.box("row templates", Parts.styled(new Span("Templates:"), "hint"));
        for (String name : names) {
            links.add(Parts.download(
                    name.replace('-', ' '), name + ".csv", "text/csv", () -> examples.template(name + ".csv")));
        }
        return links;
    }

    private static NativeButton button(String title, String description, Runnable open) {
        NativeButton button = new NativeButton();
        button.add(Parts.styled(new Span(title), "title"), Parts.styled(new Span(description), "hint"));
        button.addClickListener(event -> open.run());
        return button;
    }
}
