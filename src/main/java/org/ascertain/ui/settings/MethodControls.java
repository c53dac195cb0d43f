package org.ascertain.ui.settings;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.Set;
import java.util.function.Consumer;
import org.ascertain.analysis.Method;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.method.Control;
import org.ascertain.analysis.method.Estimator;
import org.ascertain.analysis.method.Scarcity;
import org.ascertain.analysis.setting.Setting;
import org.ascertain.report.HelpTopic;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.Widgets;

/** The choice of method: whether to allow for scarce testing, whether to fit to serology, and how. */
public final class MethodControls extends Div {
    private static final long serialVersionUID = 1L;
    private final Checkbox scarcity = new Checkbox(Setting.SCARCITY.label());
    private final Checkbox fit = new Checkbox(Setting.CALIBRATE.label());
    private final HelpLink help = new HelpLink("How this method works", HelpTopic.TESTING);
    private final Select<Method> method;
    private final SettingFields exponent;

    public MethodControls(Consumer<Consumer<Settings.Draft>> edit) {
        InputFields.onChange(
                scarcity,
                (Boolean on) ->
                        edit.accept(draft -> draft.scarcity = Boolean.TRUE.equals(on) ? Scarcity.ON : Scarcity.OFF));
        scarcity.setHelperText(
                "Not everyone with symptoms gets tested. Default: on where it changes the total by over a quarter.");
        InputFields.onChange(
                fit,
                (Boolean on) -> edit.accept(draft -> {
                    draft.calibrate = Boolean.TRUE.equals(on);
                    draft.method = draft.calibrate ? Method.BEST_FITTED : Method.UNFITTED;
                }));
        fit.setHelperText("Scales the estimate to match the surveys, by the best validated method. Default off.");
        method = Widgets.named(
                InputFields.select(
                        Setting.METHOD.label(),
                        Setting.METHOD.options(),
                        Setting.METHOD::name,
                        chosen -> edit.accept(draft -> {
                            draft.calibrate |=
                                    draft.method.estimator().withoutSurvey() == Estimator.WithoutSurvey.NOTHING
                                            || chosen.estimator().withoutSurvey() != Estimator.WithoutSurvey.INFECTIONS;
                            draft.method = chosen;
                        })),
                "method");
        exponent = new SettingFields(edit, Setting.EXPONENT);

        add(scarcity, fit, method, help, exponent);
    }

    public void show(Settings settings) {
        method.setValue(settings.method());
        help.setHref(HelpTopic.of(settings.method()).address());
        fit.setValue(settings.fits());

        exponent.show(settings);
    }

    /** Shows whether the result allowed for scarce testing, and hides the controls that its method does not use. */
    public void offer(Set<Control> controls, Scarcity settled) {
        scarcity.setValue(settled == Scarcity.ON);
        scarcity.setVisible(controls.contains(Control.SCARCITY));
        exponent.setVisible(controls.contains(Control.EXPONENT));
    }
}
