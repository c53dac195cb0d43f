package org.ascertain.ui.settings;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.method.Control;
import org.ascertain.analysis.method.Economy;
import org.ascertain.analysis.setting.Setting;
import org.ascertain.estimate.scarcity.Omicron;
import org.ascertain.ingest.cell.Country;
import org.ascertain.series.Prose;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** A place's country, income and age, and the offer of that country's population. */
public final class CountryControls extends Div {
    private static final long serialVersionUID = 1L;
    private final Button population;
    private final ComboBox<Country> country = new ComboBox<>("Country");
    private final NumberField income = InputFields.number(Setting.GDP_PER_HEAD.label(), Setting.GDP_PER_HEAD.help());
    private final NumberField aged = InputFields.number(Setting.SHARE_65.label() + " (%)", Setting.SHARE_65.help());
    private transient Economy chosen = Economy.UNKNOWN;
    private double offered;
    private boolean ageMatters;

    public CountryControls(String idPrefix, Consumer<Economy> change, Consumer<Double> populate) {
        population = Widgets.styled(Widgets.action("", () -> populate.accept(offered)), "wrapping");
        population.setId(idPrefix + "population-offer");
        country.setId(idPrefix + "country");
        country.setItems(Country.all());
        country.setItemLabelGenerator(Country::name);
        country.setClearButtonVisible(true);
        country.setHelperText("Its income is used to allow for scarce testing. For a region, choose its country.");
        InputFields.onChange(
                country, (Country picked) -> change.accept(chosen.in(picked == null ? null : picked.code())));
        income.setId(idPrefix + "income");
        InputFields.onChange(income, (Double dollars) -> change.accept(chosen.earning(dollars)));
        aged.setId(idPrefix + "share65");
        InputFields.onChange(
                aged, (Double percent) -> change.accept(chosen.aged(percent == null ? null : percent / 100)));
        add(population, country, income, aged);
    }

    /** Shows what the user has chosen, with what the files say in the empty fields. */
    public void show(Settings settings, @Nullable Inputs inputs) {
        chosen = settings.economy();
        Economy used = inputs == null ? chosen : chosen.orElse(inputs.economy());
        InputFields.show(country, chosen.knownCountry().orElse(null));
        country.setPlaceholder(used.knownCountry().map(Country::name).orElse("Unknown"));
        InputFields.show(income, chosen.gdpPerHead());
        Double dollars = used.income();
        income.setPlaceholder(dollars == null ? "Unknown" : Prose.count(dollars));
        Double share = chosen.share65();
        InputFields.show(aged, share == null ? null : InputFields.tidy(100 * share));
        aged.setPlaceholder(Prose.significant(100 * used.assumedShare65(), 3));
        ageMatters = inputs == null
                || (inputs.deaths() != null && Omicron.reaches(inputs.cases().range()));
        aged.setVisible(ageMatters && income.isVisible());
        Optional<Country> whole = inputs == null || inputs.population() != null || settings.population() != null
                ? Optional.empty()
                : inputs.wholeCountry(chosen);
        population.setVisible(whole.isPresent());
        whole.ifPresent(known -> {
            offered = known.population();
            population.setText("Use " + Prose.count(offered) + ", a recent figure for all of " + known.name());
        });
    }

    /** Hides the country and the income while no method uses them. */
    public void offer(Set<Control> controls) {
        country.setVisible(controls.contains(Control.INCOME));
        income.setVisible(controls.contains(Control.INCOME));
        aged.setVisible(ageMatters && income.isVisible());
    }
}
