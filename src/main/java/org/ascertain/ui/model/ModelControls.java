package org.ascertain.ui.model;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ascertain.analysis.ModelSetting;
import org.ascertain.analysis.ModelSettings;
import org.ascertain.report.HelpTopic;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.Slider;
import org.ascertain.ui.widgets.Widgets;

/** A field for each setting of the model. A view shows those that it uses. */
final class ModelControls extends Div {
    private static final long serialVersionUID = 1L;
    private final Map<ModelSetting, Slider> sliders = new EnumMap<>(ModelSetting.class);
    private final Map<ModelSetting, NumberField> numbers = new EnumMap<>(ModelSetting.class);
    private final transient Consumer<UnaryOperator<ModelSettings>> change;
    private final Details ranges = Widgets.styled(Widgets.section("Ranges, μ and η", true), "card");
    private final Details advanced = Widgets.styled(Widgets.section("Advanced", false), "card");

    ModelControls(Consumer<UnaryOperator<ModelSettings>> change) {
        this.change = change;
        Div main = Widgets.box(
                "card first",
                slider(ModelSetting.RHO, 0.01, 1, 0.01),
                slider(ModelSetting.DAYS, 0.5, 10, 0.1),
                slider(ModelSetting.R0, 0.5, 8, 0.05),
                slider(ModelSetting.TESTS, 0, 40, 0.1),
                slider(ModelSetting.OBSERVED, 0.5, 100, 0.5),
                slider(ModelSetting.TARGET, 0, 100, 1));
        for (ModelSetting setting : EnumSet.complementOf(EnumSet.copyOf(sliders.keySet()))) {
            NumberField field = InputFields.onChange(
                    InputFields.number(setting.label(), setting.help()),
                    (Double value) -> change.accept(settings -> settings.with(setting, value)));
            numbers.put(setting, Widgets.named(field, setting.key()));
            (Topic.CONTOURS.uses(setting) ? ranges : advanced).add(field);
        }
        addClassName("side");
        add(
                HelpLink.after(main, HelpTopic.MODEL),
                HelpLink.after(ranges, HelpTopic.MODEL_RANGES),
                HelpLink.after(advanced, HelpTopic.MODEL_ADVANCED),
                Widgets.hint(
                        "The page's address holds these settings, so a copy of it shares this view. They do not change the other pages."));
    }

    private Slider slider(ModelSetting setting, double min, double max, double step) {
        Slider slider = new Slider(
                setting.key(),
                setting.label(),
                setting.help(),
                min,
                max,
                step,
                value -> change.accept(settings -> settings.with(setting, value)));
        sliders.put(setting, slider);
        return slider;
    }

    void show(Topic topic, ModelSettings settings) {
        sliders.forEach((setting, slider) -> {
            slider.setVisible(topic.uses(setting));
            slider.show(settings.get(setting));
        });
        numbers.forEach((setting, field) -> {
            field.setVisible(topic.uses(setting));
            InputFields.show(field, Double.isNaN(settings.get(setting)) ? null : settings.get(setting));
        });
        ranges.setVisible(topic == Topic.CONTOURS);
        advanced.setVisible(topic.uses(ModelSetting.FIXED_SIZE));
    }

    void refuse(ModelSetting setting, String message) {
        Slider slider = sliders.get(setting);
        InputFields.refuse(slider == null ? requireNonNull(numbers.get(setting)) : slider.field(), message);
        advanced.setOpened(advanced.isOpened() || slider == null);
    }
}
