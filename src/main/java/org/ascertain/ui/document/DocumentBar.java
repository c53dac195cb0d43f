package org.ascertain.ui.document;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import org.ascertain.report.Page;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.Widgets;

/** The top of a result page: the document's name, its place and window, whether it is saved, and what can be done with it. */
public final class DocumentBar extends Div {
    private static final long serialVersionUID = 1L;
    private final Div places = Widgets.box("places");
    private final Div window = Widgets.box("window");
    private final Div views = Widgets.box("row");

    public DocumentBar(Workspace workspace, Component actions) {
        TextField name = Widgets.named(new TextField(), "name");
        name.setAriaLabel("Name of the analysis");
        name.setMaxLength(200);
        name.setSuffixComponent(Widgets.styled(new Span("✎"), "pencil"));
        InputFields.onChange(name, (String typed) -> workspace.document().rename(requireNonNullElse(typed, "")));
        Span status = Widgets.named(Widgets.styled(new Span(), "hint"), "saved");
        Button undo = Widgets.action("Undo", () -> workspace.document().undo());
        Button redo = Widgets.action("Redo", () -> workspace.document().redo());
        Button fresh = Widgets.action("New", () -> UI.getCurrent().navigate(Page.CORRECT.route()));
        fresh.setAriaLabel("New analysis");
        addClassName("doc-bar");
        add(
                Widgets.box("row heading", name, Widgets.box("row tools", status, undo, redo, fresh, actions)),
                Widgets.box("subject", places, window, views));
        workspace.watchStatus(this, () -> {
            Document document = workspace.document();
            InputFields.show(name, document.name());
            name.setTitle(document.name());
            status.setText(document.problem() != null ? "Not saved" : document.isSaved() ? "Saved" : "Saving…");
            undo.setEnabled(document.canUndo());
            redo.setVisible(document.canRedo());
        });
    }

    /** Shows a field that picks a place. Its label is for screen readers only. */
    public void addPlace(Component picker) {
        places.add(picker);
    }

    /** Shows the fields for the first and last day. Their labels are for screen readers only. */
    public void setWindow(Component dates) {
        window.add(dates);
    }

    public void addView(Component button) {
        views.add(button);
    }
}
