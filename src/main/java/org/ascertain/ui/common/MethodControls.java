package org.ascertain.ui.common;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.List;
import java.util.function.Consumer;
import org.ascertain.analysis.Method;
import org.ascertain.analysis.Settings;

/** The choice of method, and whether to fit it to serology. */
public final class MethodControls extends Div {
    private static final long serialVersionUID = 1L;
    private final Select<Method> method;
    private final Checkbox fit = new Checkbox("Fit to serology");
    private final NumberField exponent;

    public MethodControls(Consumer<Consumer<Settings.Draft>> edit) {
        method = Parts.named(
                Controls.select(
                        "Method",
                        List.of(Method.values()),
                        Method::label,
                        chosen -> edit.accept(draft -> {
                            draft.method = chosen;
                            draft.calibrate |= chosen == Method.POWER;
                        })),
                "method");
        method.setHelperText("Default: testing intensity. The others need a survey.");
        Controls.onChange(fit, (Boolean on) -> edit.accept(draft -> draft.calibrate = Boolean.TRUE.equals(on)));
        fit.setHelperText("Lets the surveys set the scale, with 95% bands. Default off.");
        exponent = Controls.number(
                "Exponent (β)",
                "How strongly cases follow tests. Default 0.5.",
                value -> edit.accept(draft -> draft.exponent = value));
        add(fit, method, exponent);
    }

    public void show(Settings settings) {
        method.setValue(settings.method());
        fit.setValue(settings.fits());
        fit.setEnabled(settings.method() != Method.COMBINED);
        exponent.setVisible(settings.method() == Method.POWER);
        Controls.show(exponent, settings.exponent());
    }
}
