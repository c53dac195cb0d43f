package org.ascertain.ui.compare;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.Side;
import org.ascertain.analysis.Sides;
import org.ascertain.ingest.read.Sheet;
import org.ascertain.report.HelpTopic;
import org.ascertain.report.Page;
import org.ascertain.report.Result;
import org.ascertain.series.DateRange;
import org.ascertain.ui.document.Workspace;
import org.ascertain.ui.page.DataPage;
import org.ascertain.ui.page.PageServices;
import org.ascertain.ui.page.StartOffers;
import org.ascertain.ui.settings.AssumptionControls;
import org.ascertain.ui.settings.CountryControls;
import org.ascertain.ui.settings.MethodControls;
import org.ascertain.ui.settings.SerologyControls;
import org.ascertain.ui.settings.TrendControls;
import org.ascertain.ui.settings.WindowControls;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Every place of a file, ranked. */
@Route("compare/all")
@PageTitle("All places · Ascertain")
public class RankingView extends DataPage {
    private static final long serialVersionUID = 1L;

    /** Up to this many places, the ranking is computed at once; with more, in the background. */
    private static final int MOST_AT_ONCE = 40;

    private final AssumptionControls assumptions;
    private final WindowControls window;
    private final MethodControls method;
    private final CountryControls country;
    private final TrendControls trend;
    private final SerologyControls serology;
    private transient @Nullable Function<String, Settings> settled;

    public RankingView(Workspace workspace, PageServices tools) {
        super(
                Page.RANKING,
                workspace,
                tools,
                "Which places were hit hardest?",
                "Add a file with cases and tests for many places or age bands, to rank them all: as reported, and corrected for how much each tested.");
        assumptions = new AssumptionControls("", workspace::edit);
        window = new WindowControls("", workspace::edit);
        method = new MethodControls(workspace::edit);
        country = new CountryControls("", economy -> workspace.edit(draft -> draft.economy = economy), people -> {});
        trend = new TrendControls(workspace::edit);
        serology = new SerologyControls(workspace);
        serology.hideTyping();
        build(
                StartOffers.templates(tools.examples(), "cases-and-tests", "populations", "serology"),
                HelpLink.after(Widgets.box("card first", assumptions, window, method), HelpTopic.RANKING));
        addBelow(Widgets.styled(serology, "card"));
        addMore(HelpLink.after(country, HelpTopic.INCOME), trend);
        addView(Widgets.action("Two side by side", () -> workspace.goTo(Page.COMPARE)));
        display().hideScale();
        files().leavePlacesToPage();
        letChartsSetWindow();
        onPlaces(this::open);
    }

    @Override
    protected boolean takesLong() {
        return places().size() > MOST_AT_ONCE;
    }

    @Override
    protected void showControls(Analysis analysis) {
        Settings settings = analysis.settings();
        assumptions.show(settings);
        window.show(settings, null);
        method.show(settings);
        country.show(settings, null);
        country.setVisible(!Sheet.areCountries(places()));
        trend.show(settings);
        serology.show();
    }

    @Override
    protected void showResult(Result shown) {
        settled = shown.placeSettings();
        Settings used = requireNonNull(settled).apply("");
        window.show(
                workspace().analysis().settings(),
                new DateRange(requireNonNull(used.from()), requireNonNull(used.to())));
        assumptions.offer(shown.controls());
        method.offer(shown.controls(), used.scarcity());
    }

    /**
     * Opens one place on Correct, or two on Compare, with the ranking's window and method so that the numbers agree.
     */
    private void open(List<String> names) {
        Function<String, Settings> settings = settled;
        if (settings == null || names.isEmpty() || !places().containsAll(names)) {
            return;
        }
        Settings first = settings.apply(names.get(0));
        workspace().change(analysis -> {
            Analysis moved = analysis.switchingTo(names.get(0)).editing(draft -> {
                draft.from = first.from();
                draft.to = first.to();
                draft.scarcity = first.scarcity();
                draft.economy = first.economy();
                draft.population = first.population();
            });
            UUID file = new Sides(analysis, workspace()::read)
                    .casesFiles()
                    .get(0)
                    .dataset()
                    .id();
            return names.size() == 1
                    ? moved
                    : moved.comparing(names.stream()
                            .limit(2)
                            .map(name -> new Side(
                                    file,
                                    name,
                                    null,
                                    settings.apply(name).population(),
                                    null,
                                    settings.apply(name).economy()))
                            .toList());
        });
        workspace().goTo(names.size() == 1 ? Page.CORRECT : Page.COMPARE);
    }
}
