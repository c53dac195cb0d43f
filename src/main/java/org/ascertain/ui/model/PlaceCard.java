package org.ascertain.ui.model;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ascertain.analysis.Comparison;
import org.ascertain.analysis.Correction;
import org.ascertain.analysis.ModelSetting;
import org.ascertain.analysis.ModelSettings;
import org.ascertain.series.BadSettingException;
import org.ascertain.series.Prose;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.Widgets;

/** The place that is loaded on the other pages, with an offer to set the model to its figures. */
final class PlaceCard extends Div {
    private static final long serialVersionUID = 1L;

    PlaceCard(Correction correction, Consumer<UnaryOperator<ModelSettings>> change) {
        String name = requireNonNullElse(
                correction.inputs().placeName(), correction.inputs().sources().get(0));
        Comparison.Entry place = new Comparison.Entry(name, correction);
        double implied = place.impliedReproduction();
        boolean fits = Double.isFinite(implied);
        setId("loaded-place");
        addClassName("card");
        add(
                new H2(name),
                Widgets.hint(correction.window() + ": " + Prose.percent(place.reportedRate())
                        + " of the population were reported as cases, with "
                        + Prose.significant(100 * place.meanNegativeTesting(), 3)
                        + " negative tests per 100 people a day. "
                        + (fits
                                ? "If that was one whole epidemic, its R0 was " + Prose.decimals(implied, 2) + " ("
                                        + place.assumptions() + ")."
                                : "In the model, no single epidemic gives these figures at " + place.assumptions()
                                        + ". Try one wave as the window.")));
        UnaryOperator<ModelSettings> figures = settings -> LastVisit.assuming(settings, place.assumptions())
                .with(ModelSetting.R0, InputFields.tidy(implied))
                .with(ModelSetting.OBSERVED, InputFields.tidy(100 * place.reportedRate()))
                .with(ModelSetting.TESTS, InputFields.tidy(100 * place.meanNegativeTesting()));
        if (fits) {
            add(Widgets.action("Use these figures", () -> {
                try {
                    change.accept(figures);
                } catch (BadSettingException e) {
                    Widgets.toast("These figures are beyond the model's range, and were not used.");
                }
            }));
        }
    }
}
