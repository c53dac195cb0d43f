package org.ascertain.ui.files;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import org.ascertain.analysis.sources.Examples;
import org.ascertain.ui.common.Parts;
import org.ascertain.ui.common.Workspace;

/** What an empty page offers besides an upload: examples to open, and templates to fill in. */
public final class Starters extends Div {
    private static final long serialVersionUID = 1L;

    public Starters(Examples examples, Workspace workspace) {
        Div list = Parts.box("examples");
        for (Examples.Example example : examples.list()) {
            NativeButton button = new NativeButton();
            button.add(
                    Parts.styled(new Span(example.title()), "title"),
                    Parts.styled(new Span(example.description()), "hint"));
            button.addClickListener(event -> workspace.change(current -> examples.open(example)));
            list.add(button);
        }
        addClassName("starters");
        add(
                new H2("Or open an example"),
                list,
                templates(examples, "cases", "tests", "cases-and-tests", "serology", "variant-share"));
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
}
