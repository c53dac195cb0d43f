package org.ascertain.ui.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.Uses;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import elemental.json.JsonArray;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ascertain.chartjs.ChartJs;
import org.ascertain.report.Block;
import org.ascertain.report.Remedy;
import org.ascertain.series.DateRange;
import org.ascertain.ui.widgets.Slider;
import org.ascertain.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Shows a report's blocks. Each is updated in place, and only those that changed are sent. */
@Uses(ChartJs.class)
@Uses(ReportPanel.TabStrip.class)
@Uses(ReportPanel.Passage.class)
public final class ReportPanel extends Div {
    private static final long serialVersionUID = 1L;
    private static final int REST_MS = 150;
    private final Map<String, Component> shown = new LinkedHashMap<>();
    private final TabStrip tabs = new TabStrip();

    /** Charts behind closed tabs that are sent once a slider rests, or when a tab is opened. */
    private final Map<ChartJs, String> heldBack = new LinkedHashMap<>();

    private String openTab = "";
    private @Nullable ResultGrid table;
    private @Nullable Component questions;

    /** A passage of text or a small table. */
    @Tag("ascertain-block")
    @JavaScript("context://static/report/ranking.js")
    @JavaScript("context://static/report/block.js")
    @JavaScript("context://static/report/print.js")
    static final class Passage extends Component {
        private static final long serialVersionUID = 1L;
    }

    /** The tabs, whose children name their tab as their slot. */
    @Tag("ascertain-tabs")
    @JavaScript("context://static/report/tabs.js")
    static final class TabStrip extends Component {
        private static final long serialVersionUID = 1L;
    }

    public ReportPanel() {
        addClassName("report");
        getElement().addEventListener("rest", event -> sendHeldBack());
        tabs.getElement()
                .addEventListener("tab", event -> {
                    openTab = event.getEventData().getString("event.detail");
                    sendHeldBack();
                    if (table != null) {
                        table.setOpened(openTab.equals(Block.TABLE));
                    }
                })
                .addEventData("event.detail");
    }

    /** Adds the table of numbers: behind its own tab, which opens it, or at the end of a report without tabs. */
    public void setTable(ResultGrid numbers) {
        table = numbers;
    }

    /** Adds questions that do not hold back the result. They stand below its headline. */
    public void setQuestions(Component asked) {
        questions = asked;
    }

    /** Lets a chart offer its zoomed range as the window. */
    public void onWindow(Consumer<DateRange> action) {
        addClassName("sets-window");
        getElement()
                .addEventListener(
                        "window",
                        event -> action.accept(new DateRange(
                                LocalDate.parse(event.getEventData().getString("event.detail.from")),
                                LocalDate.parse(event.getEventData().getString("event.detail.to")))))
                .addEventData("event.detail.from")
                .addEventData("event.detail.to");
    }

    /** Shows the buttons that remarks offer, and calls the action when one is pressed. */
    public void onRemedy(Consumer<Remedy> action) {
        addClassName("editable");
        getElement()
                .addEventListener(
                        "remedy",
                        event -> action.accept(
                                Remedy.valueOf(event.getEventData().getString("event.detail"))))
                .addEventData("event.detail");
    }

    /** Calls the action with the place that was clicked in a ranking, or the two that were ticked. */
    public void onPlaces(Consumer<List<String>> action) {
        getElement()
                .addEventListener("places", event -> {
                    JsonArray names = event.getEventData().getArray("event.detail");
                    action.accept(IntStream.range(0, names.length())
                            .mapToObj(names::getString)
                            .toList());
                })
                .addEventData("event.detail");
    }

    public void show(List<Block> blocks) {
        shown.keySet().retainAll(blocks.stream().map(Block::id).collect(Collectors.toSet()));
        heldBack.clear();
        List<Element> main = new ArrayList<>();
        List<Element> behind = new ArrayList<>();
        for (Block block : blocks) {
            (block.tab().isEmpty() ? main : behind).add(slotted(updated(block), block.tab()));
            if (questions != null && block.id().equals(Block.SUMMARY)) {
                main.add(questions.getElement());
            }
        }
        boolean tabbed = !behind.isEmpty();
        if (table != null && tabbed) {
            int beforeNotes = (int) behind.stream()
                    .takeWhile(part -> !Block.NOTES.equals(part.getAttribute("slot")))
                    .count();
            behind.add(beforeNotes, slotted(table, Block.TABLE));
        } else if (table != null) {
            main.add(slotted(table, ""));
        }
        if (tabbed) {
            main.add(tabs.getElement());
        }
        arrange(getElement(), main);
        arrange(tabs.getElement(), behind);
        if (!heldBack.isEmpty()) {
            getElement()
                    .executeJs(
                            "clearTimeout(this.resting); this.resting = setTimeout(() => this.dispatchEvent(new Event('rest')), $0)",
                            REST_MS);
        }
    }

    private void sendHeldBack() {
        heldBack.forEach(ChartJs::show);
        heldBack.clear();
    }

    private Component updated(Block block) {
        boolean mayWait = Slider.isMoving()
                && shown.containsKey(block.id())
                && !block.tab().isEmpty()
                && !block.tab().equals(openTab);
        Component component = shown.computeIfAbsent(
                block.id(), id -> Widgets.named(block.chart() ? new ChartJs() : new Passage(), id));
        component.setClassName(block.style());
        if (component instanceof ChartJs chart && mayWait) {
            heldBack.put(chart, block.spec());
        } else if (component instanceof ChartJs chart) {
            chart.show(block.spec());
        } else {
            component.getElement().setProperty("spec", block.spec());
        }
        return component;
    }

    private static Element slotted(Component component, String tab) {
        return tab.isEmpty()
                ? component.getElement().removeAttribute("slot")
                : component.getElement().setAttribute("slot", tab);
    }

    /** Makes these the parent's children, and leaves alone those that are already in place. */
    private static void arrange(Element parent, List<Element> children) {
        parent.getChildren().filter(child -> !children.contains(child)).toList().forEach(Element::removeFromParent);
        for (int index = 0; index < children.size(); index++) {
            if (index == parent.getChildCount() || !parent.getChild(index).equals(children.get(index))) {
                parent.insertChild(index, children.get(index));
            }
        }
    }
}
