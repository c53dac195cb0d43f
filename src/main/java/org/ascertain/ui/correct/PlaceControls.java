package org.ascertain.ui.correct;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ascertain.analysis.Imported;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.answer.Answer;
import org.ascertain.analysis.answer.Proposal;
import org.ascertain.analysis.method.Control;
import org.ascertain.analysis.setting.Setting;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.testing.TestingIntensity;
import org.ascertain.ingest.Decision;
import org.ascertain.report.HelpTopic;
import org.ascertain.series.BadSettingException;
import org.ascertain.series.DateRange;
import org.ascertain.series.InputException;
import org.ascertain.series.Prose;
import org.ascertain.ui.document.Workspace;
import org.ascertain.ui.settings.CountryControls;
import org.ascertain.ui.settings.WindowControls;
import org.ascertain.ui.widgets.DecisionField;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The controls for the place, its population and country, the window and the waves. */
final class PlaceControls extends Div {
    private static final long serialVersionUID = 1L;
    private final transient Workspace workspace;
    private final DecisionField place;
    private final TextField population;
    private final CountryControls country;
    private final WindowControls window;
    private final RadioButtonGroup<Waves> waves;
    private boolean populationWanted;

    PlaceControls(Workspace workspace) {
        this.workspace = workspace;
        place = Widgets.named(
                new DecisionField(name -> workspace.change(analysis -> analysis.switchingTo(name))), "place");
        population = Widgets.named(
                InputFields.people(
                        Setting.POPULATION.label(), people -> workspace.edit(draft -> draft.population = people)),
                "population");
        population.setHelperText(Setting.POPULATION.help());
        window = new WindowControls("", workspace::edit);
        waves = InputFields.radios(
                Setting.WAVES.label(),
                Setting.WAVES.options(),
                Setting.WAVES::name,
                kind -> workspace.edit(draft -> draft.waves = kind));
        waves.setHelperText(Setting.WAVES.help());
        country = new CountryControls(
                "",
                economy -> workspace.edit(draft -> draft.economy = economy),
                people -> workspace.edit(draft -> draft.population = people));
        add(place, population, country, window, waves);
        HelpLink.after(this, HelpTopic.CONTROLS);
    }

    void offer(Set<Control> controls) {
        country.offer(controls);
    }

    void show(@Nullable TestingIntensity testing, @Nullable InputException failure) {
        Settings settings = workspace.analysis().settings();
        Optional<Decision> places = workspace.imported().places().filter(decision -> decision.value() != null);
        place.setVisible(places.isPresent());
        places.ifPresent(place::show);
        Inputs inputs = workspace.imported().found();
        country.show(settings, inputs);
        boolean wantedBefore = populationWanted;
        if (wantedBefore) {
            population.setInvalid(false);
        }
        InputFields.show(population, settings.population() == null ? "" : Prose.count(settings.population()));
        population.setPlaceholder(
                inputs == null || inputs.population() == null ? "" : Prose.count(inputs.population()));
        DateRange trendOnly = windowWithoutTotal();
        Stream.of(population, country, waves).forEach(field -> field.setVisible(trendOnly == null));
        populationWanted = trendOnly == null
                && !population.isInvalid()
                && failure instanceof BadSettingException bad
                && bad.setting().equals("population");

        if (populationWanted) {
            InputFields.refuse(
                    population,
                    settings.population() == null ? "Needed for the correction." : "Must be above the reported cases.");
        }
        window.show(settings, testing == null ? trendOnly : testing.window());
        InputFields.show(waves, testing == null ? settings.waves() : testing.waves());
    }

    /** Returns the window if the data give a trend but no total, and so need no population; otherwise null. */
    private @Nullable DateRange windowWithoutTotal() {
        Imported imported = workspace.imported();
        Settings settings = Proposal.of(imported).appliedTo(workspace.analysis().settings());
        try {
            return Answer.of(imported, settings).withholdsTotal() ? Answer.window(imported.inputs(), settings) : null;
        } catch (InputException e) {
            return null;
        }
    }
}
