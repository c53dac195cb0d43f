package org.ascertain.ui.settings;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.function.Consumer;
import org.ascertain.analysis.SerologyRows;
import org.ascertain.estimate.serology.SerologyPoint;
import org.ascertain.ingest.read.SurveyRow;
import org.ascertain.report.HelpTopic;
import org.ascertain.series.DateRange;
import org.ascertain.series.InputException;
import org.ascertain.ui.widgets.Callout;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.Widgets;

/** A dialog for typing in one survey round. */
final class SerologyDialog extends Dialog {
    private static final long serialVersionUID = 1L;
    private final DatePicker from = InputFields.date("Sampled on, or from");
    private final DatePicker to = InputFields.date("Until (optional)");
    private final NumberField estimate = new NumberField("With antibodies (%)");
    private final NumberField lower = new NumberField("Lower limit (%)");
    private final NumberField upper = new NumberField("Upper limit (%)");
    private final NumberField positive = new NumberField("Number positive");
    private final NumberField tested = new NumberField("Number tested");
    private final NumberField sensitivity = new NumberField("Sensitivity (%)");
    private final NumberField specificity = new NumberField("Specificity (%)");
    private final TextField label = new TextField("Name, and who was sampled");

    SerologyDialog(Consumer<SerologyPoint> accept) {
        setHeaderTitle("Type in a survey");
        setWidth("38rem");
        setCloseOnOutsideClick(false);
        label.setMaxLength(200);
        Callout problem = new Callout();
        add(
                Widgets.box("fields", from, to, label),
                new H3("Its result"),
                Widgets.hint("An estimate with its 95% interval if there is one, or else the counts."),
                Widgets.box("fields", estimate, lower, upper),
                Widgets.box("fields", positive, tested),
                new H3("Its assay"),
                Widgets.hint("Leave these empty if the result is already adjusted."),
                Widgets.box("fields", sensitivity, specificity),
                problem);
        HelpLink.after(this, HelpTopic.SEROLOGY);
        getFooter().add(Widgets.action("Cancel", this::close), Widgets.primary("Add", () -> {
            try {
                accept.accept(point());
                close();
            } catch (InputException e) {
                problem.show(e.getMessage());
                problem.scrollIntoView();
            }
        }));
    }

    private SerologyPoint point() {
        InputFields.requireUnderstood(from, to, estimate, lower, upper, positive, tested, sensitivity, specificity);
        if (from.isEmpty()) {
            throw new InputException("bad_entry", "Enter the date on which the samples were taken.");
        }
        DateRange days = new DateRange(from.getValue(), to.getOptionalValue().orElse(from.getValue()));
        return SerologyRows.point(new SurveyRow(
                0,
                days,
                value(estimate) / 100,
                value(lower) / 100,
                value(upper) / 100,
                value(positive),
                value(tested),
                value(sensitivity) / 100,
                value(specificity) / 100,
                label.getValue()));
    }

    private static double value(NumberField field) {
        return field.getOptionalValue().orElse(Double.NaN);
    }
}
