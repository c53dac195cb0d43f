package org.ascertain.ui.model;

import java.util.Locale;
import org.ascertain.analysis.ModelSetting;

/** The views of the Model page. */
enum Topic {
    SIZE("Final size"),
    CONTOURS("Contours"),
    SIMULATION("Simulation"),
    PLANNER("Planner");

    private final String label;

    Topic(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the view depends on a setting. */
    boolean uses(ModelSetting setting) {
        return switch (setting) {
            case RHO, DAYS -> true;
            case R0 -> this != CONTOURS;
            case OBSERVED -> this == SIZE;
            case TARGET -> this == PLANNER;
            case TESTS, DURATION -> this == SIMULATION;
            case MAX_INTENSITY, MIN_R0, MAX_R0, MAX_TAU, MAX_BETA, MU, ETA -> this == CONTOURS;
            default -> this == SIMULATION || this == PLANNER;
        };
    }
}
