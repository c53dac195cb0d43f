package org.ascertain.analysis;

import java.util.Locale;
import org.ascertain.estimate.calibration.Combined;
import org.ascertain.estimate.calibration.Evidence;
import org.ascertain.estimate.calibration.Fit;
import org.ascertain.estimate.calibration.OneParameter;

/** The ways to get from cases and tests to infections. */
public enum Method {
    TESTING("Testing intensity", "Everyone with symptoms is found, and voluntary tests find others at random."),
    POWER("Power law", "Cases found grow as a fixed power of the tests done, on a scale that surveys set."),
    COMBINED(
            "Combined",
            "More are missed when tests are few and positivity is high, at a level that surveys set and that drifts between them.");

    private final String label;
    private final String assumes;

    Method(String label, String assumes) {
        this.label = label;
        this.assumes = assumes;
    }

    public String label() {
        return label;
    }

    public String assumes() {
        return assumes;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Fits the method to at least one round. */
    public Fit fit(Evidence evidence, Settings settings) {
        return switch (this) {
            case TESTING -> OneParameter.rho(evidence, settings.assumptions().gamma());
            case POWER -> OneParameter.scale(evidence, settings.exponent());
            case COMBINED -> Combined.fit(evidence, settings.assumptions().gamma(), Combined.Tuning.DEFAULT);
        };
    }
}
