package org.ascertain.ui.reasons;

import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Imported;
import org.ascertain.analysis.ReasonSettings;
import org.ascertain.analysis.Role;
import org.ascertain.analysis.reasons.ReasonStudy;
import org.ascertain.estimate.reasons.Symptoms;
import org.ascertain.estimate.reasons.Tally;
import org.ascertain.estimate.serology.SerologyPoint;
import org.ascertain.ingest.Decision;
import org.ascertain.report.Page;
import org.ascertain.series.DateRange;
import org.ascertain.series.InputException;
import org.ascertain.ui.common.AssumptionControls;
import org.ascertain.ui.common.Controls;
import org.ascertain.ui.common.NumberGroup;
import org.ascertain.ui.common.Parts;
import org.ascertain.ui.common.SerologyControls;
import org.ascertain.ui.common.Slider;
import org.ascertain.ui.common.Workspace;
import org.ascertain.ui.files.DataPage;
import org.ascertain.ui.files.DecisionField;
import org.ascertain.ui.files.PageTools;
import org.ascertain.ui.files.Starters;

/** Ascertainment from why people got tested. */
@Route("reasons")
@PageTitle("Test reasons · Ascertain")
public class ReasonsView extends DataPage {
    private static final long serialVersionUID = 1L;
    private static final Map<ReasonSettings.Anchor, String> ANCHORS = Map.of(
            ReasonSettings.Anchor.NONE,
            "Not yet",
            ReasonSettings.Anchor.HAND,
            "By hand",
            ReasonSettings.Anchor.SEROLOGY,
            "By an antibody survey",
            ReasonSettings.Anchor.TESTING,
            "By the correction for testing");
    private final Select<ReasonSettings.Anchor> anchor = Controls.select(
            "Fix the selection",
            List.of(ReasonSettings.Anchor.values()),
            key -> ANCHORS.getOrDefault(key, ""),
            chosen -> edit(settings -> settings.anchored(chosen, null)));
    private final Slider selection = new Slider(
            "selection",
            "Selection",
            "Positivity among the untested over that among the tested, without symptoms. Default 0.1.",
            0.005,
            1,
            0.005,
            value -> edit(settings -> settings.selecting(value)));
    private final DecisionField anchorDay = new DecisionField(
            day -> edit(settings -> settings.anchored(settings.anchor(), day == null ? null : LocalDate.parse(day))));
    private final Slider share = new Slider(
            "share",
            "Share with symptoms (σ)",
            "Of all infections. Default 0.5.",
            0.05,
            0.95,
            0.01,
            value -> edit(settings -> settings.assuming(settings.symptoms().withShare(value))));
    private final NumberGroup durations = new NumberGroup(
            List.of("Days before", "Days with them"),
            days -> edit(settings ->
                    settings.assuming(new Symptoms(settings.symptoms().share(), days.get(1), days.get(0)))));
    private final RadioButtonGroup<Boolean> period = Controls.radios(
            "Sum daily rows by",
            List.of(false, true),
            weekly -> weekly ? "Week" : "Month",
            weekly -> edit(settings -> settings.byWeek(weekly)));
    private final AssumptionControls assumptions;
    private final SerologyControls serology;
    private final FileControls file;

    public ReasonsView(Workspace workspace, PageTools tools) {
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
        anchor.setHelperText(
                "Selection is how often the untested are infected, next to the tested. The answers cannot tell, so an outside fact must. Default: not yet.");
        period.setHelperText("Default: month.");
        display().setVisible(false);
        build(
                Starters.one(
                        "Askland (simulated)",
                        "A made-up country that asks why people are tested, with an antibody survey.",
                        () -> Starters.open(
                                workspace,
                                () -> tools.examples().open(tools.examples().forPage("reasons"))),
                        Starters.templates(tools.examples(), "test-reasons", "serology")),
                Parts.box("card first", anchor, selection, anchorDay, assumptions, share),
                Parts.styled(file, "card"),
                Parts.box(
                        "card",
                        period,
                        durations,
                        Parts.hint(
                                "How long a person tests positive before symptoms, and with them. Default 1 and 4.")));
        addBelow(Parts.styled(serology, "card"));
    }

    @Override
    protected boolean needs(Role role) {
        return role == Role.REASONS;
    }

    @Override
    protected void showControls(Analysis analysis) {
        ReasonSettings settings = analysis.reasons();
        anchor.setValue(settings.anchor());
        selection.setVisible(settings.anchor() == ReasonSettings.Anchor.HAND);
        selection.show(settings.selection());
        assumptions.setVisible(settings.anchor() == ReasonSettings.Anchor.TESTING);
        assumptions.show(analysis.settings());
        share.show(settings.symptoms().share());
        durations.show(settings.symptoms().daysBefore(), settings.symptoms().days());
        Controls.show(period, settings.weekly());
        serology.show();
        file.show();
        Map<String, String> options = new LinkedHashMap<>();
        anchors(analysis).forEach(days -> options.put(days.from().toString(), days.toString()));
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

    /** The surveys or periods that could fix the selection. */
    private List<DateRange> anchors(Analysis analysis) {
        try {
            Imported imported = workspace().imported();
            ReasonStudy open = ReasonStudy.of(
                    ReasonStudy.read(analysis, imported),
                    analysis.reasons().anchored(ReasonSettings.Anchor.NONE, null),
                    analysis.settings(),
                    imported.serology());
            return switch (analysis.reasons().anchor()) {
                case SEROLOGY ->
                    open.usableSerology().stream().map(SerologyPoint::sampled).toList();
                case TESTING ->
                    open.data().tallies().stream()
                            .filter(tally -> tally.obstacle().isEmpty())
                            .map(Tally::period)
                            .toList();
                default -> List.of();
            };
        } catch (InputException e) {
            return List.of();
        }
    }

    private void edit(UnaryOperator<ReasonSettings> change) {
        workspace().change(analysis -> analysis.reasoning(change));
    }
}
