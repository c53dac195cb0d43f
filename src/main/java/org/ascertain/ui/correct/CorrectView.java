package org.ascertain.ui.correct;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.EnumSet;
import java.util.Set;
import java.util.UUID;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Corrections;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.answer.Answer;
import org.ascertain.analysis.answer.Proposal;
import org.ascertain.analysis.method.Control;
import org.ascertain.report.HelpTopic;
import org.ascertain.report.Page;
import org.ascertain.report.Result;
import org.ascertain.series.InputException;
import org.ascertain.ui.document.Workspace;
import org.ascertain.ui.page.DataPage;
import org.ascertain.ui.page.PageServices;
import org.ascertain.ui.page.StartOffers;
import org.ascertain.ui.settings.AssumptionControls;
import org.ascertain.ui.settings.MethodControls;
import org.ascertain.ui.settings.SerologyControls;
import org.ascertain.ui.settings.TrendControls;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The main page: from files of cases and tests to corrected incidence beside serology. */
@Route("")
@PageTitle("Correct · Ascertain")
public class CorrectView extends DataPage {
    private static final long serialVersionUID = 1L;
    private static final String UPLOADS_ENDED = """
            const upload = this.querySelector('.drop-zone vaadin-upload');
            return new Promise(ended => {
              const check = () => upload.files.some(file => !file.complete && !file.error && !file.abort) ? setTimeout(check, 50) : ended(true);
              check();
            })""";
    private final transient Corrections corrections;
    private final PlaceControls place;
    private final AssumptionControls assumptions;
    private final SerologyControls serology;
    private final MoreControls more;
    private final MethodControls method;
    private final TrendControls trend;
    private final Button week;

    /** The document that began with a drop here, until its disease is known and a result decides which page suits it. */
    private @Nullable UUID dropped;

    public CorrectView(Workspace workspace, PageServices tools) {
        super(
                Page.CORRECT,
                workspace,
                tools,
                "How many were really infected?",
                "Reported cases mostly measure how much a country tests. Add your files of cases and tests, as published, to see them corrected for testing and checked against antibody surveys.");
        corrections = tools.corrections();
        place = new PlaceControls(workspace);
        assumptions = new AssumptionControls("", workspace::edit);
        serology = new SerologyControls(workspace);
        more = new MoreControls(workspace);
        method = new MethodControls(workspace::edit);
        assumptions.add(method, new HelpLink("Explain these", HelpTopic.CONTROLS));
        trend = new TrendControls(workspace::edit);
        build(StartOffers.all(tools, workspace), Widgets.styled(assumptions, "card", "first"));
        addBelow(Widgets.styled(serology, "card"));
        addMore(place, trend, more);
        addQuestions(serology.questions());
        letChartsSetWindow();
        week = Widgets.named(Widgets.action("Weekly bulletin", () -> workspace.goTo(Page.WEEK)), "to-week");
        addView(week);
        offerRanking();
    }

    @Override
    protected void beginWithDrop() {
        dropped = workspace().document().id();
    }

    /** Leads to This week if that is what the files can answer, once all that were dropped together have arrived. */
    private void leadOn() {
        if (Proposal.of(workspace().imported())
                .leavesDiseaseOpen(workspace().analysis().settings())) {
            return;
        }
        UUID document = workspace().document().id();
        boolean first = document.equals(dropped);
        dropped = null;
        if (first && callsForBulletin()) {
            getElement().executeJs(UPLOADS_ENDED).then(ended -> {
                if (isAttached() && workspace().document().id().equals(document) && callsForBulletin()) {
                    workspace().goTo(Page.WEEK);
                }
            });
        }
    }

    private boolean callsForBulletin() {
        try {
            return Answer.callsForBulletin(
                    workspace().imported(), workspace().analysis().settings());
        } catch (InputException e) {
            return false;
        }
    }

    @Override
    protected void showControls(Analysis analysis) {
        assumptions.show(analysis.settings());
        week.setVisible(false);
        serology.show();
        more.show();
        trend.show(analysis.settings());
        try {
            Settings settings = analysis.settings();
            Inputs inputs = workspace().imported().inputs();
            method.show(settings);
            place.show(corrections.testing(inputs, settings), null);
            assumptions.setVisible(true);
        } catch (InputException e) {
            assumptions.setVisible(false);
            place.show(null, e);
            place.offer(EnumSet.allOf(Control.class));
        }
    }

    @Override
    protected void showResult(Result shown) {
        leadOn();
        week.setVisible(shown.bases().isEmpty());
        method.setVisible(!shown.bases().isEmpty());
        if (shown.bases().isEmpty()) {
            assumptions.setVisible(!shown.controls().isEmpty());
            assumptions.offer(shown.controls());
            more.offer(Set.of());
            return;
        }
        Set<Control> controls = shown.controls();
        assumptions.offer(controls);
        method.offer(controls, shown.bases().get(0).settings().scarcity());
        place.offer(controls);
        more.offer(controls);
        serology.showEarlier(shown.bases(), corrections);
    }
}
