package org.ascertain.ui.survey;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.FileReport;
import org.ascertain.analysis.Role;
import org.ascertain.analysis.SurveySettings;
import org.ascertain.analysis.survey.StratumNames;
import org.ascertain.analysis.survey.SurveyFiles;
import org.ascertain.analysis.survey.SurveyStudy;
import org.ascertain.estimate.prevalence.Scenario;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.cell.Text;
import org.ascertain.report.HelpTopic;
import org.ascertain.report.Page;
import org.ascertain.report.Result;
import org.ascertain.series.BadSettingException;
import org.ascertain.series.InputException;
import org.ascertain.series.Prose;
import org.ascertain.ui.document.Workspace;
import org.ascertain.ui.page.DataPage;
import org.ascertain.ui.page.PageServices;
import org.ascertain.ui.page.StartOffers;
import org.ascertain.ui.widgets.DecisionField;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Ascertainment measured by a survey that swabs a random sample. */
@Route("survey")
@PageTitle("Prevalence survey · Ascertain")
public class SurveyView extends DataPage {
    private static final long serialVersionUID = 1L;
    private final DecisionField focus = Widgets.named(new DecisionField(this::focusOn), "place");
    private final MultiSelectComboBox<String> strata = new MultiSelectComboBox<>("Side by side");
    private final TextField population =
            Widgets.named(InputFields.people("Population", this::setPopulation), "population");
    private final DatePicker from = Widgets.named(InputFields.date("First survey date used"), "from");
    private final RadioButtonGroup<Boolean> method = InputFields.radios(
            "Method",
            List.of(false, true),
            fitted -> fitted ? "Fitted" : "Ratio",
            fitted -> edit(draft -> draft.fitted = fitted));
    private final Select<Scenario> scenario = InputFields.select(
            "Scenario", List.of(Scenario.values()), Scenario::label, chosen -> edit(draft -> draft.scenario = chosen));
    private final NumberField resamples = InputFields.number(
            "Resamples",
            "For the intervals. Default 200.",
            count -> edit(draft -> draft.resamples = (int) Math.round(count)));
    private final Checkbox adjusted = new Checkbox("Adjust for vaccination");
    private final NumberField effectiveness = InputFields.number(
            "Vaccine effectiveness",
            "Against infection. Default 0.56.",
            share -> edit(draft -> draft.effectiveness = share));
    private final Button windows = Widgets.action(
            "S-gene windows of the variants",
            () -> new WindowsDialog(
                            workspace().analysis().survey().windows(),
                            changed -> edit(draft -> draft.windows = changed))
                    .open());
    private final Button useRho = Widgets.action("", this::useRho);
    private transient List<String> names = List.of();
    private transient StratumNames labels = new StratumNames(Map.of());
    private String shown = "";
    private double closestRho;

    public SurveyView(Workspace workspace, PageServices tools) {
        super(
                Page.SURVEY,
                workspace,
                tools,
                "What share of infections was reported?",
                "Where a country swabs a random sample, this can be measured instead of assumed. Add daily cases and the survey's estimates with their intervals.");
        InputFields.onChange(
                strata,
                (Set<String> chosen) -> edit(draft -> draft.strata = Set.copyOf(requireNonNullElse(chosen, Set.of()))));
        strata.setItemLabelGenerator(name -> labels.label(name));
        InputFields.onChange(from, (LocalDate day) -> edit(draft -> draft.from = day));
        InputFields.onChange(adjusted, (Boolean on) -> edit(draft -> draft.adjusted = Boolean.TRUE.equals(on)));

        from.setHelperText("Default: all rounds. The UK study used 2020-08-24 for variants.");
        method.setHelperText("The ratio method follows every survey round; the fit is smoother. Default: ratio.");
        scenario.setHelperText("Other assumptions about tests. Default: as assumed.");
        adjusted.setHelperText("Assumes that the vaccinated clear the virus by day 10. Default off.");
        useRho.setVisible(false);
        display().setVisible(false);
        files().leavePlacesToPage();
        build(
                StartOffers.one(
                        "Surveyland (simulated)",
                        "A made-up country with two regions and a weekly survey. Its true infections are known and drawn.",
                        () -> StartOffers.open(
                                workspace,
                                () -> tools.examples().open(tools.examples().forPage("survey"))),
                        StartOffers.templates(
                                tools.examples(),
                                "cases",
                                "prevalence-survey",
                                "populations",
                                "test-sensitivity",
                                "variant-share",
                                "deaths",
                                "vaccinated")),
                HelpLink.after(Widgets.box("card first", focus, population, method, scenario), HelpTopic.SURVEY),
                HelpLink.after(
                        Widgets.box("card", strata, from, resamples, adjusted, effectiveness, windows, useRho),
                        HelpTopic.SURVEY_METHOD));
    }

    @Override
    protected boolean takesLong() {
        return true;
    }

    @Override
    protected boolean needs(Role role) {
        return role == Role.PREVALENCE;
    }

    @Override
    protected void showControls(Analysis analysis) {
        SurveySettings settings = analysis.survey();
        SurveyFiles files = SurveyFiles.of(workspace().imported(), settings);
        List<String> found;
        try {
            found = files.strata();
        } catch (InputException e) {
            found = List.of("");
        }
        StratumNames written = StratumNames.of(files, found);
        if (!found.equals(names) || !written.equals(labels)) {
            names = found;
            labels = written;
            strata.setItems(names);
        }
        boolean overview = SurveyStudy.isOverview(analysis, names);
        shown = SurveyStudy.focusOf(analysis, names);
        Stream.<Component>of(focus, strata).forEach(field -> field.setVisible(names.size() > 1));
        Map<String, String> options = new LinkedHashMap<>();
        if (SurveyStudy.shownOf(settings, names).size() > 1) {
            options.put(SurveyStudy.OVERVIEW, "Overview of all");
        }
        options.putAll(labels.labels());
        focus.show(new Decision(Choices.PLACE, "Region or age band", options, overview ? SurveyStudy.OVERVIEW : shown));
        method.setVisible(!overview);
        strata.setValue(new LinkedHashSet<>(SurveyStudy.shownOf(settings, names)));
        strata.setHelperText("Comparing " + strata.getValue().size() + " of " + names.size()
                + " regions or age bands. Default: all.");
        Double people = settings.populations().get(shown);
        population.setVisible(!overview || people != null || lacksPopulation(files));
        population.setHelperText(
                (shown.isEmpty() ? "" : "Of " + labels.phrase(shown) + ". ") + "Default: from the files.");
        InputFields.show(population, people == null ? "" : Prose.count(people));
        InputFields.show(from, settings.from());
        method.setValue(settings.fitted());
        scenario.setValue(settings.scenario());
        InputFields.show(resamples, (double) settings.resamples());
        Set<Role> roles =
                workspace().imported().files().stream().map(FileReport::role).collect(Collectors.toSet());
        Stream.<Component>of(adjusted, effectiveness)
                .forEach(field -> field.setVisible(roles.contains(Role.VACCINATED)));
        adjusted.setValue(settings.adjusted());
        InputFields.show(effectiveness, settings.effectiveness());
        windows.setVisible(roles.contains(Role.VARIANT_SHARE));
        useRho.setVisible(false);
    }

    @Override
    protected void showResult(Result result) {
        if (result.suggestedRho() != null) {
            closestRho = Math.max(0.01, Math.round(100 * result.suggestedRho()) / 100.0);
            useRho.setText("Use the closest ρ, " + Prose.number(closestRho) + ", on all pages");
            useRho.setVisible(true);
        }
    }

    private boolean lacksPopulation(SurveyFiles files) {
        try {
            files.read(shown);
            return false;
        } catch (InputException e) {
            return e instanceof BadSettingException;
        }
    }

    private void useRho() {
        workspace().edit(draft -> draft.rho = closestRho);
        Widgets.toast("ρ is now " + Prose.number(closestRho) + " on all pages.");
    }

    /** Focuses on a region or age band. If the cases file has that place, the other pages switch to it too. */
    private void focusOn(@Nullable String name) {
        Optional<String> place = workspace()
                .imported()
                .places()
                .map(decision ->
                        name == null ? null : Text.find(decision.options().keySet(), name));
        workspace()
                .change(analysis ->
                        place.map(analysis::switchingTo).orElse(analysis).editingSurvey(draft -> draft.focus = name));
    }

    private void setPopulation(@Nullable Double people) {
        edit(draft -> draft.populations.compute(shown, (name, before) -> people));
    }

    private void edit(Consumer<SurveySettings.Draft> change) {
        workspace().change(analysis -> analysis.editingSurvey(change));
    }
}
