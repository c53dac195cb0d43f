package org.ascertain.ui.correct;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.List;
import java.util.stream.Stream;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.Settings;
import org.ascertain.estimate.deaths.AssumedFatality;
import org.ascertain.estimate.testing.PlausibleRange;
import org.ascertain.series.BadSettingException;
import org.ascertain.series.InputException;
import org.ascertain.ui.common.Controls;
import org.ascertain.ui.common.NumberGroup;
import org.ascertain.ui.common.Parts;
import org.ascertain.ui.common.Workspace;

/** The settings for serology, the sensitivity range and deaths. */
final class MoreControls extends Div {
    private static final long serialVersionUID = 1L;
    private final transient Workspace workspace;
    private final NumberField lag;
    private final NumberField baseline;
    private final Div typed = new Div();
    private final NumberGroup range;
    private final NumberGroup fatality;
    private final Details deaths;
    private transient List<Analysis.TypedPoint> typedShown = List.of();

    MoreControls(Workspace workspace) {
        this.workspace = workspace;
        lag = Parts.named(
                Controls.number(
                        "Serology lag in days",
                        "Antibodies reflect cases reported earlier. Default 14; 0 for figures dated \"infected by\".",
                        days -> {
                            if (days % 1 != 0) {
                                throw new InputException("Enter whole days.");
                            }
                            workspace.edit(draft -> draft.seroLagDays = (int) days);
                        }),
                "lag");
        baseline = Controls.number(
                "Infected before the window (%)",
                "Where surveys count earlier infections too. Default 0.", percent -> {
                    BadSettingException.requireBetween("baseline", "The percentage", percent, 0, 99);
                    workspace.edit(draft -> draft.baseline = percent / 100);
                });
        range = new NumberGroup(
                List.of("Lowest ρ", "Highest ρ", "Fewest days", "Most days"),
                values -> workspace.edit(draft -> draft.plausible =
                        new PlausibleRange(values.get(0), values.get(1), values.get(2), values.get(3))));
        fatality = new NumberGroup(
                List.of("Lowest (%)", "Highest (%)", "Likeliest (%)"),
                values -> workspace.edit(draft -> draft.fatality =
                        new AssumedFatality(values.get(2) / 100, values.get(0) / 100, values.get(1) / 100)));
        deaths = Parts.section(
                "Deaths",
                false,
                Parts.hint("The share of infections that you assume to end in death. Default 1% (0.5 to 2)."),
                fatality);
        Button add = Parts.action(
                "Type in a survey",
                () -> new SerologyDialog(point -> workspace.change(analysis -> analysis.withTypedSerology(Stream.concat(
                                        analysis.typedSerology().stream(),
                                        Stream.of(new Analysis.TypedPoint(analysis.place(), point)))
                                .toList())))
                        .open());
        add(
                Parts.section("Serology", true, lag, baseline, typed, add),
                Parts.section(
                        "Sensitivity range",
                        false,
                        Parts.hint(
                                "The band spans these plausible values. Default: ρ 0.3 to 0.7, and 2 to 4 days per stage."),
                        range),
                deaths);
    }

    void show() {
        Settings settings = workspace.analysis().settings();
        Controls.show(lag, (double) settings.seroLagDays());
        Controls.show(baseline, Controls.tidy(100 * settings.baseline()));
        PlausibleRange plausible = settings.plausible();
        range.show(plausible.rhoLow(), plausible.rhoHigh(), plausible.daysLow(), plausible.daysHigh());
        fatality.show(
                100 * settings.fatality().low(),
                100 * settings.fatality().high(),
                100 * settings.fatality().ratio());
        Inputs inputs = workspace.imported().found();
        deaths.setVisible(inputs != null && inputs.deaths() != null);
        if (!typedShown.equals(workspace.analysis().typedHere())) {
            typedShown = workspace.analysis().typedHere();
            typed.removeAll();
            for (Analysis.TypedPoint entry : typedShown) {
                typed.add(Parts.box(
                        "row spread",
                        Parts.hint(
                                entry.point().sampled() + ": " + entry.point().describe()),
                        Parts.action(
                                "Remove",
                                () -> workspace.change(
                                        analysis -> analysis.withTypedSerology(analysis.typedSerology().stream()
                                                .filter(other -> !other.equals(entry))
                                                .toList())))));
            }
        }
    }
}
