package org.ascertain.ui.survey;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ascertain.estimate.prevalence.VariantWindow;
import org.ascertain.report.HelpTopic;
import org.ascertain.series.InputException;
import org.ascertain.ui.widgets.Callout;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Edits the windows of time in which S-gene failure tells the variants apart. */
final class WindowsDialog extends Dialog {
    private static final long serialVersionUID = 1L;
    private final transient List<Supplier<Optional<VariantWindow>>> rows = new ArrayList<>();
    private final Div list = new Div();

    WindowsDialog(List<VariantWindow> windows, Consumer<List<VariantWindow>> accept) {
        setHeaderTitle("S-gene windows");
        setWidth("52rem");
        setCloseOnOutsideClick(false);
        Callout problem = new Callout();
        windows.forEach(this::addRow);
        add(
                Widgets.hint(
                        "These apply if the variant file has one column of S-gene failure. The preset is the UK's. A window ends the day before its end date; clear a name to drop that variant."),
                list,
                Widgets.action("Add a variant", () -> addRow(null)),
                problem,
                new HelpLink("Explain these", HelpTopic.SURVEY_FILES));
        getFooter().add(Widgets.action("Cancel", this::close), Widgets.primary("Apply", () -> {
            try {
                accept.accept(rows.stream().flatMap(row -> row.get().stream()).toList());
                close();
            } catch (InputException e) {
                problem.show(e.getMessage());
            }
        }));
    }

    private void addRow(@Nullable VariantWindow window) {
        TextField name = new TextField("Variant");
        DatePicker from = InputFields.date("From");
        DatePicker until = InputFields.date("End");
        Select<Boolean> failing =
                InputFields.select("S gene", List.of(true, false), fails -> fails ? "Fails" : "Is found", fails -> {});
        failing.setValue(window != null && window.failing());
        if (window != null) {
            name.setValue(window.name());
            from.setValue(window.from());
            until.setValue(window.until());
        }
        list.add(Widgets.box("fields", name, failing, from, until));
        rows.add(() -> {
            InputFields.requireUnderstood(from, until);
            return name.getValue().isBlank()
                    ? Optional.empty()
                    : Optional.of(new VariantWindow(
                            name.getValue().strip(), failing.getValue(), from.getValue(), until.getValue()));
        });
    }
}
