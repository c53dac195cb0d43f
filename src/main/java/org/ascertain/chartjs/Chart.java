package org.ascertain.chartjs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;

/** All that a chart shows. With its title, units and caption, an exported image stands alone. */
public final class Chart extends Json {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private final List<Trace> traces = new ArrayList<>();

    public Chart(String title, String subtitle, Axis x, Axis y) {
        put("title", title);
        put("subtitle", subtitle);
        put("x", x);
        put("y", y);
        put("traces", traces);
    }
    /** Parameters and sources, below the chart. */
    public Chart caption(String caption) {
        put("caption", caption);
        return this;
    }

    public Chart add(Trace trace) {
        traces.add(trace);
        return this;
    }

    public String json() {
        try {
            return MAPPER.writeValueAsString(this);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
