package org.ascertain.ui.widgets;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.DoubleConsumer;

/**
 * A slider with a number field beside it. It fires while being dragged; the field also takes values outside its range.
 */
public final class Slider extends Div {
    private static final long serialVersionUID = 1L;
    private static final int REPORT_EVERY_MS = 40;
    private final RangeInput range = new RangeInput();
    private final NumberField number;
    private boolean dragging;

    public Slider(String id, String label, String help, double min, double max, double step, DoubleConsumer action) {
        number = Widgets.named(InputFields.number(label, "", action), id);
        Paragraph hint = Widgets.named(Widgets.hint(help), id + "-help");
        range.getElement().setAttribute("aria-describedby", id + "-help");
        range.setId(id + "-slider");
        range.setAriaLabel(label + ", slider");
        range.setMin(min);
        range.setMax(max);
        range.setStep(step);
        range.setValueChangeMode(ValueChangeMode.TIMEOUT);
        range.setValueChangeTimeout(REPORT_EVERY_MS);
        range.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                dragging = true;
                ComponentUtil.setData(UI.getCurrent(), Slider.class, this);
                number.setValue(event.getValue());
                try {
                    InputFields.attempt(number, () -> action.accept(event.getValue()));
                } finally {
                    dragging = false;
                    ComponentUtil.setData(UI.getCurrent(), Slider.class, null);
                }
            }
        });
        addClassName("slider");
        add(number, range, hint);
    }

    /** Whether the request in hand reports a move of a slider, which others are likely to follow at once. */
    public static boolean isMoving() {
        UI ui = UI.getCurrent();
        return ui != null && ComponentUtil.getData(ui, Slider.class) != null;
    }

    public void show(double value) {
        InputFields.show(number, InputFields.tidy(value));
        // Echoing the value back would pull the handle from under the pointer.
        if (!dragging) {
            range.setValue(Math.max(range.getMin(), Math.min(range.getMax(), value)));
        }
    }

    public NumberField field() {
        return number;
    }
}
