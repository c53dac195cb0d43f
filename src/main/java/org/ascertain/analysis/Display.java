package org.ascertain.analysis;

import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.Smoothing;

/** How counts are shown. It changes no estimate. */
public record Display(Smoothing smoothing, boolean perHundredThousand) {
    public static final Display DEFAULT = new Display(Smoothing.MEAN, false);

    /** Daily values where the window is too short to show a mean or a week. */
    public Display suiting(DateRange window) {
        return window.days() < 14 ? new Display(Smoothing.DAILY, perHundredThousand) : this;
    }

    public DailySeries counts(DailySeries series, double population) {
        return smoothing.counts(perHundredThousand ? series.map(count -> count * 1e5 / population) : series);
    }
    /** "Per 100,000 people a day, 7-day mean". */
    public String units() {
        return (perHundredThousand ? "Per 100,000 people" : "People")
                + (smoothing == Smoothing.WEEKLY ? " a week, Monday to Sunday" : " a day" + averaging());
    }
    /** What follows the unit of a rate. */
    public String averaging() {
        return switch (smoothing) {
            case DAILY -> "";
            case MEAN -> ", 7-day mean";
            case WEEKLY -> ", weekly mean";
        };
    }
}
