package org.ascertain.ui.widgets;

import com.vaadin.flow.component.html.Div;
import org.ascertain.series.DailySeries;
import org.ascertain.series.Prose;

/** A small plot of a series, so that a misread file shows at a glance. */
public final class Sparkline extends Div {
    private static final long serialVersionUID = 1L;
    private static final int HEIGHT = 30;

    public Sparkline(DailySeries series) {
        double top = Math.max(series.knownValues().max().orElse(0), Double.MIN_NORMAL);
        StringBuilder path = new StringBuilder();
        int run;
        for (int day = 0; day < series.size(); day += run) {
            run = 1;
            if (series.known(day)) {
                // Equal days, as of a weekly total, make one step.
                while (series.known(day + run) && series.value(day + run) == series.value(day)) {
                    run++;
                }
                String y = Prose.decimals(HEIGHT - HEIGHT * Math.max(0, series.value(day)) / top, 1);
                path.append(series.known(day - 1) ? "L" : "M")
                        .append(day)
                        .append(' ')
                        .append(y)
                        .append('h')
                        .append(run);
            }
        }
        addClassName("sparkline");
        getElement()
                .setAttribute("role", "img")
                .setAttribute("aria-label", "The series, peaking at " + Prose.number(top));
        // Made of numbers alone, so it is safe as markup.
        getElement()
                .setProperty(
                        "innerHTML",
                        "<svg viewBox='0 -1 " + series.size() + " " + (HEIGHT + 2)
                                + "' preserveAspectRatio='none'><path d='" + path + "'/></svg>");
    }
}
