package org.ascertain.ui.reasons;

import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Imported;
import org.ascertain.analysis.ReasonSettings;
import org.ascertain.analysis.Role;
import org.ascertain.analysis.reasons.PeriodNames;
import org.ascertain.analysis.reasons.ReasonStudy;
import org.ascertain.estimate.reasons.Symptoms;
import org.ascertain.estimate.reasons.Tally;
import org.ascertain.ingest.Decision;
import org.ascertain.report.HelpTopic;
import org.ascertain.report.Page;
import org.ascertain.series.DateRange;
import org.ascertain.series.InputException;
import org.ascertain.ui.document.Workspace;
import org.ascertain.ui.page.DataPage;
import org.ascertain.ui.page.PageServices;
import org.ascertain.ui.page.StartOffers;
import org.ascertain.ui.settings.AssumptionControls;
import org.ascertain.ui.settings.SerologyControls;
import org.ascertain.ui.widgets.DecisionField;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.NumberGroup;
import org.ascertain.ui.widgets.Slider;
import org.ascertain.ui.widgets.Widgets;

/** Ascertainment from why people got tested. */
@Route("reasons")
@PageTitle("Test reasons · Ascertain")
public class ReasonsView extends DataPage {
    private static final long serialVersionUID = 1L;
    private static final Map<ReasonSettings.Anchor, String> ANCHORS = Map.of(
            ReasonSettings.Anchor.NONE,
            "None: show the ceiling only",
            ReasonSettings.Anchor.HAND,
            "My own figure",
            ReasonSettings.Anchor.SEROLOGY,
            "An antibody survey",
            ReasonSettings.Anchor.TESTING,
            "The correction for testing");
    private final Select<ReasonSettings.Anchor> anchor = InputFields.select(
            "Outside fact",
            List.of(ReasonSettings.Anchor.values()),
            key -> ANCHORS.getOrDefault(key, ""),
            this::chooseFact);
    private final Slider selection = new Slider(
            "selection",
            "Risk of the untested, relative to the tested",
            "Among people without symptoms. At 0.1, the default, the untested are infected a tenth as often.",
            0.005,
            1,
            0.005,
            value -> edit(settings -> settings.selecting(value)));
    private final DecisionField anchorDay = new DecisionField(
            day -> edit(settings -> settings.anchored(settings.anchor(), day == null ? null : LocalDate.parse(day))));
    private final Slider share = new Slider(
            "share",
            "Share of infections with symptoms",
            "From studies of the disease, not from your file. Default 0.5.",
            0.05,
            0.95,
            0.01,
            value -> edit(settings -> settings.assuming(settings.symptoms().withShare(value))));
    private final NumberGroup durations = new NumberGroup(
            List.of("Before symptoms", "With symptoms"),
            days -> edit(settings ->
                    settings.assuming(new Symptoms(settings.symptoms().share(), days.get(1), days.get(0)))));
    private final RadioButtonGroup<Boolean> period = InputFields.radios(
            "Show results by",
            List.of(false, true),
            weekly -> weekly ? "Week" : "Month",
            weekly -> edit(settings -> settings.byWeek(weekly)));
    private final AssumptionControls assumptions;
    private final SerologyControls serology;
    private final FileControls file;

    public ReasonsView(Workspace workspace, PageServices tools) {
        super(
                Page.REASONS,
                workspace,
                tools,
                "What do reasons for testing reveal?",
                "Many booking systems ask why a person is tested. Add positives and negatives by answer, to see how many infections can at most have been found and how that changed.");
        assumptions = new AssumptionControls("", workspace::edit);
        serology = new SerologyControls(workspace);
        file = new FileControls(workspace);
        anchor.setId("anchor");

        period.setHelperText("For a file with daily rows. Default: month.");
        display().setVisible(false);
        build(
                StartOffers.one(
                        "Askland (simulated)",
                        "A made-up country that asks why people are tested, with an antibody survey.",
                        () -> StartOffers.open(
                                workspace,
                                () -> tools.examples().open(tools.examples().forPage("reasons"))),
                        StartOffers.templates(tools.examples(), "test-reasons", "serology")),
                HelpLink.after(
                        Widgets.box("card first", new H2("1. Enter the population"), file.people()), HelpTopic.REASONS),
                HelpLink.after(Widgets.box("card", new H2("2. Check what each reason means"), file), HelpTopic.REASONS),
                HelpLink.after(
                        Widgets.box("card", new H2("3. Say how many get symptoms"), share), HelpTopic.REASONS_LIMITS),
                Widgets.box(
                        "card",
                        new H2("4. Turn the ceiling into an estimate"),
                        anchor,
                        selection,
                        anchorDay,
                        assumptions,
                        serology,
                        new HelpLink("Explain these", HelpTopic.REASONS_LIMITS)));
        addBelow(Widgets.styled(
                Widgets.section(
                        "More settings",
                        false,
                        period,
                        Widgets.hint("Days for which a person tests positive. Default 1 and 4."),
                        durations,
                        new HelpLink("Explain these", HelpTopic.REASONS)),
                "card"));
    }

    @Override
    protected boolean needs(Role role) {
        return role == Role.REASONS;
    }

    @Override
    protected void showControls(Analysis analysis) {
        ReasonSettings settings = analysis.reasons();
        anchor.setValue(settings.anchor());
        anchor.setHelperText(
                switch (settings.anchor()) {
                    case NONE ->
                        "The file cannot say how often untested people are infected. Choose an outside fact that can.";
                    case HAND -> "Your judgement of how often untested people are infected.";
                    case SEROLOGY -> "The estimate is made to match the survey. Type one in below, or add its file.";
                    case TESTING -> "The estimate is made to agree with the Correct page's method in one period.";
                });
        selection.setVisible(settings.anchor() == ReasonSettings.Anchor.HAND);
        selection.show(settings.selection());
        assumptions.setVisible(settings.anchor() == ReasonSettings.Anchor.TESTING);
        assumptions.show(analysis.settings());
        share.show(settings.symptoms().share());
        durations.show(settings.symptoms().daysBefore(), settings.symptoms().days());
        InputFields.show(period, settings.weekly());
        serology.show();
        serology.setVisible(settings.anchor() != ReasonSettings.Anchor.NONE);
        file.show();
        Map<String, String> options = anchors(analysis);
        anchorDay.setVisible(!options.isEmpty());
        String chosen = options.keySet().stream()
                .reduce((earlier, later) -> earlier.equals(String.valueOf(settings.anchorDay())) ? earlier : later)
                .orElse(null);
        anchorDay.show(new Decision(
                "anchor",
                settings.anchor() == ReasonSettings.Anchor.SEROLOGY ? "Survey to match" : "Period to match",
                options,
                chosen));
    }

    /** The labels of the surveys or periods that could fix the selection, by their first days. */
    private Map<String, String> anchors(Analysis analysis) {
        Map<String, String> options = new LinkedHashMap<>();
        study(analysis).ifPresent(open -> {
            PeriodNames periods = new PeriodNames(open.data());
            if (analysis.reasons().anchor() == ReasonSettings.Anchor.SEROLOGY) {
                open.usableSerology()
                        .forEach(point -> options.put(
                                point.sampled().from().toString(),
                                point.sampled().toString()));
            } else if (analysis.reasons().anchor() == ReasonSettings.Anchor.TESTING) {
                usable(open).forEach(days -> options.put(days.from().toString(), periods.label(days)));
            }
        });
        return options;
    }

    /**
     * Sets the source that anchors the estimate. The correction for testing is matched in the last complete period,
     * since a partial one may have few cases.
     */
    private void chooseFact(ReasonSettings.Anchor fact) {
        Optional<LocalDate> day = study(workspace().analysis())
                .filter(open -> fact == ReasonSettings.Anchor.TESTING)
                .flatMap(open -> usable(open)
                        .filter(Predicate.not(new PeriodNames(open.data())::isPart))
                        .reduce((earlier, later) -> later))
                .map(DateRange::from);
        edit(settings -> settings.anchored(fact, day.orElse(null)));
    }

    private static Stream<DateRange> usable(ReasonStudy study) {
        return study.data().tallies().stream()
                .filter(tally -> tally.obstacle().isEmpty())
                .map(Tally::period);
    }

    /** Runs the study without an anchor; empty if its input is incomplete. */
    private Optional<ReasonStudy> study(Analysis analysis) {
        try {
            Imported imported = workspace().imported();
            return Optional.of(ReasonStudy.of(
                    ReasonStudy.read(analysis, imported),
                    analysis.reasons().anchored(ReasonSettings.Anchor.NONE, null),
                    analysis.settings(),
                    imported.serology()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private void edit(UnaryOperator<ReasonSettings> change) {
        workspace().change(analysis -> analysis.editingReasons(change));
    }
}
