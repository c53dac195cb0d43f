package org.ascertain.chartjs;

import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** One thing drawn in a chart: a line, an area, a band or points. NaN leaves a gap. */
public final class Trace extends Json {
    private double highest;

    private Trace(String kind, String label, Hue hue) {
        put("kind", kind);
        put("label", label);
        put("hue", hue.name().toLowerCase(Locale.ROOT));
    }

    public static Trace line(String label, Hue hue, double[] y) {
        return new Trace("line", label, hue).values("y", y);
    }

    /** An area, stacked on the areas before it. They all need the same x values. */
    public static Trace area(String label, Hue hue, double[] y) {
        return new Trace("area", label, hue).values("y", y);
    }

    public static Trace band(String label, Hue hue, double[] lower, double[] upper) {
        return new Trace("band", label, hue).bars(lower, upper);
    }

    public static Trace points(String label, Hue hue, double[] y) {
        return new Trace("points", label, hue).values("y", y);
    }

    public Trace at(double... x) {
        return values("x", x);
    }

    /** Evenly spaced x values. */
    public Trace every(double first, double step) {
        put("x0", first);
        put("step", step);
        return this;
    }

    /** Error bars on points. */
    public Trace bars(double[] lower, double[] upper) {
        return values("lower", lower).values("upper", upper);
    }

    public Trace dashed() {
        return flag("dashed");
    }

    /** A heavier line, for the chart's main subject. */
    public Trace strong() {
        return flag("strong");
    }

    /** Writes the label at the line's end where there is room, and leaves it out of the legend. */
    public Trace labelledAtEnd() {
        return flag("endLabel");
    }

    /**
     * Attaches remarks to values, by index. Tooltips show them, and a line is dotted at those values unless most have
     * one.
     */
    public Trace remarks(Map<Integer, String> remarks) {
        if (!remarks.isEmpty()) {
            put("remarks", remarks);
        }
        return this;
    }

    /** Leaves this trace out of the legend, as for one of many similar lines. */
    public Trace outOfLegend() {
        return flag("unlisted");
    }

    /** Writes each point's remark beside it. */
    public Trace captioned() {
        return flag("captioned");
    }

    private Trace flag(String name) {
        put(name, true);
        return this;
    }

    private Trace values(String name, double[] values) {
        put(name, new RawValue(JsonNumbers.of(values)));
        if (!name.equals("x")) {
            highest = Math.max(
                    highest,
                    Arrays.stream(values).filter(Double::isFinite).max().orElse(0));
        }
        return this;
    }

    boolean isBand() {
        return "band".equals(fields().get("kind"));
    }

    double highest() {
        return highest;
    }
}
