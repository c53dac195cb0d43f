package org.ascertain.chartjs;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.Map;

/** A part of a chart's description, which the element reads as a JSON object. */
abstract class Json {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    @JsonValue
    final Map<String, Object> fields() {
        return fields;
    }

    final void put(String name, Object value) {
        fields.put(name, value);
    }
}
