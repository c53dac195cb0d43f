package org.ascertain.ui.settings;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.util.List;
import java.util.function.Consumer;
import org.ascertain.analysis.Display;
import org.ascertain.report.HelpTopic;
import org.ascertain.series.Smoothing;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.InputFields;

/** The switches between daily, mean and weekly, and between counts and rates. */
public final class DisplayControls extends Div {
    private static final long serialVersionUID = 1L;
    private final RadioButtonGroup<Smoothing> smoothing;
    private final RadioButtonGroup<Boolean> scale;
    private transient Display shown = Display.DEFAULT;

    public DisplayControls(Consumer<Display> action) {
        smoothing = InputFields.radios(
                "", List.of(Smoothing.values()), DisplayControls::name, value -> action.accept(shown.smoothed(value)));
        scale = InputFields.radios(
                "",
                List.of(false, true),
                rate -> rate ? "Per 100,000" : "Counts",
                value -> action.accept(shown.scaled(value)));
        smoothing.setAriaLabel("Smoothing");
        scale.setAriaLabel("Scale");
        addClassNames("row", "switches");
        add(smoothing, scale);
        HelpLink.after(this, HelpTopic.DISPLAY);
    }

    public void show(Display display) {
        shown = display;
        InputFields.show(smoothing, display.smoothing());
        InputFields.show(scale, display.perHundredThousand());
    }

    private static String name(Smoothing smoothing) {
        return switch (smoothing) {
            case DAILY -> "Daily";
            case MEAN -> "7-day mean";
            case WEEKLY -> "Weekly";
        };
    }

    /** Hides the switch between counts and rates, for a page that always shows rates. */
    public void hideScale() {
        scale.setVisible(false);
    }
}
