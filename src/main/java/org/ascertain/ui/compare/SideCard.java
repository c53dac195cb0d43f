package org.ascertain.ui.compare;

import static java.util.Objects.requireNonNullElse;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascertain.analysis.Corrections;
import org.ascertain.analysis.FileReport;
import org.ascertain.analysis.Imported;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.Side;
import org.ascertain.analysis.Sides;
import org.ascertain.analysis.answer.Answer;
import org.ascertain.analysis.method.Control;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Question;
import org.ascertain.series.BadSettingException;
import org.ascertain.series.InputException;
import org.ascertain.series.Prose;
import org.ascertain.ui.document.Workspace;
import org.ascertain.ui.settings.AssumptionControls;
import org.ascertain.ui.settings.CountryControls;
import org.ascertain.ui.settings.TypedSurveys;
import org.ascertain.ui.settings.WindowControls;
import org.ascertain.ui.widgets.Callout;
import org.ascertain.ui.widgets.DecisionField;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.Widgets;

/** The card for one side of a comparison: its files, its place and, optionally, its own window and parameters. */
final class SideCard extends Div {
    private static final long serialVersionUID = 1L;
    private final transient Workspace workspace;
    private final DecisionField file;
    private final DecisionField place;
    private final MultiSelectComboBox<UUID> others = new MultiSelectComboBox<>("Tests and serology from");
    private final TextField population;
    private final Checkbox own = new Checkbox("Own window and parameters");
    private final CountryControls country;
    private final WindowControls window;
    private final AssumptionControls assumptions;
    private final Div pairings = new Div();
    private final Callout problem = new Callout();
    private final Paragraph unnamed =
            Widgets.hint("The file names no place, so the file's name is used. Change it under Edit labels.");
    private final Button remove;
    private final TypedSurveys typed;
    private final int number;
    private final H2 title = new H2();
    private boolean lacksPopulation;
    private transient Map<UUID, String> otherNames = Map.of();

    SideCard(int number, Workspace workspace, Consumer<UnaryOperator<Side>> change, Runnable removal) {
        this.workspace = workspace;
        this.number = number;
        String id = "side" + number + "-";
        // A typed survey is stored under a place name, so the side takes that name in case it had none.
        typed = new TypedSurveys(
                workspace,
                place -> change.accept(side -> new Side(
                        side.casesFile(), place, side.otherFiles(), side.population(), side.own(), side.economy())));
        file = Widgets.named(
                new DecisionField(
                        chosen -> change.accept(side -> chosen == null ? side : side.from(UUID.fromString(chosen)))),
                id + "file");
        place = Widgets.named(new DecisionField(name -> change.accept(side -> side.at(name))), id + "place");
        others.setItemLabelGenerator(key -> otherNames.getOrDefault(key, ""));
        others.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        InputFields.onChange(
                others, (Set<UUID> chosen) -> change.accept(side -> side.with(requireNonNullElse(chosen, Set.of()))));
        population = Widgets.named(
                InputFields.people("Population", people -> change.accept(side -> side.populated(people))),
                id + "population");
        InputFields.onChange(
                own,
                (Boolean on) -> change.accept(side -> side.setting(
                        Boolean.TRUE.equals(on) ? workspace.analysis().settings() : null)));
        Consumer<Consumer<Settings.Draft>> edit = draft -> change.accept(side -> side.setting(
                requireNonNullElse(side.own(), workspace.analysis().settings()).edit(draft)));
        country = new CountryControls(
                id,
                economy -> change.accept(side -> side.within(economy)),
                people -> change.accept(side -> side.populated(people)));
        window = new WindowControls(id, edit);
        assumptions = new AssumptionControls(id, edit);
        remove = Widgets.action("Remove", removal);
        addClassName("card");
        setId("side" + number);
        add(
                Widgets.box("row spread", title, remove),
                file,
                problem,
                unnamed,
                others,
                pairings,
                population,
                country,
                typed,
                own,
                window,
                assumptions);
    }

    /** Returns the field that picks this side's place. The page shows it in its top bar. */
    DecisionField place() {
        return place;
    }

    boolean lacksPopulation() {
        return lacksPopulation;
    }

    void offer(Set<Control> controls) {
        country.offer(controls);
        assumptions.offer(controls);
    }

    /** Updates the card's fields, and shows any problem that keeps the side from being computed. */
    void show(Sides sides, Side side, boolean removable, Corrections corrections) {
        Imported imported = sides.read(side);
        Settings settings = sides.settings(side);
        Map<String, String> files = new LinkedHashMap<>();
        sides.casesFiles()
                .forEach(report -> files.put(
                        report.dataset().id().toString(), report.dataset().name()));
        file.show(new Decision("file", "Cases from", files, String.valueOf(side.casesFile())))
                .setVisible(files.size() > 1);
        place.setVisible(imported.places().isPresent());
        imported.places().ifPresent(place::show);
        place.setLabel("Place " + number);
        showOthers(sides.companions(side), imported, side);
        InputFields.show(population, side.population() == null ? "" : Prose.count(side.population()));
        Inputs inputs = imported.found();
        unnamed.setVisible(inputs != null && inputs.place() == null);
        String name = inputs == null ? null : inputs.placeName();
        title.setText(requireNonNullElse(name, "Place " + number));
        population.setLabel(name == null ? "Population of place " + number : "Population of " + name);
        typed.setVisible(inputs != null);
        if (inputs != null) {
            boolean home = side.casesFile() != null
                    && side.casesFile()
                            .equals(sides.casesFiles().get(0).dataset().id());
            typed.show(
                    side.place() != null || home
                            ? side.place()
                            : requireNonNullElse(
                                    inputs.place(), inputs.sources().get(0)));
        }
        lacksPopulation = false;
        population.setPlaceholder(
                inputs == null || inputs.population() == null ? "" : Prose.count(inputs.population()));
        country.show(settings, inputs);
        own.setValue(side.own() != null);
        Stream.of(window, assumptions).forEach(part -> part.setVisible(side.own() != null));
        remove.setVisible(removable);
        assumptions.show(settings);
        try {
            boolean trendOnly = Answer.of(imported, settings).withholdsTotal();
            population.setVisible(!trendOnly);
            country.setVisible(!trendOnly);
            window.show(
                    settings,
                    trendOnly
                            ? Answer.window(imported.inputs(), settings)
                            : corrections.testing(imported.inputs(), settings).window());
            problem.show(null);
        } catch (InputException e) {
            lacksPopulation =
                    e instanceof BadSettingException bad && bad.setting().equals("population");
            window.show(settings, null);
            problem.show(e instanceof Question question ? question.problem() + " Choose one." : e.getMessage());
        }
    }

    private void showOthers(List<FileReport> available, Imported imported, Side side) {
        Map<UUID, String> names = new LinkedHashMap<>();
        available.forEach(
                report -> names.put(report.dataset().id(), report.dataset().name()));
        if (!names.equals(otherNames)) {
            otherNames = names;
            others.setItems(List.copyOf(names.keySet()));
        }
        others.setVisible(!names.isEmpty());
        others.setValue(imported.files().stream()
                .map(report -> report.dataset().id())
                .filter(names::containsKey)
                .collect(Collectors.toSet()));
        pairings.removeAll();
        for (FileReport report : imported.files()) {
            if (!report.role().givesCases() && report.problem() instanceof Question question && report.asksForPlace()) {
                DecisionField pairing = new DecisionField(name -> workspace.change(analysis -> analysis.changing(
                                report.dataset().id(), dataset -> dataset.pairing(side.place(), name))))
                        .show(question.decision());
                pairing.setLabel("Its name in " + report.dataset().name());
                pairings.add(pairing);
            }
        }
    }
}
