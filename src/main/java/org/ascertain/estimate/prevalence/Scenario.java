package org.ascertain.estimate.prevalence;

/** The paper's three checks of its assumptions, and the assumptions themselves. */
public enum Scenario {
    BASELINE("As assumed"),
    LONGER_DELAY("PCR two days after onset"),
    ALL_LFD("All cases by lateral flow"),
    HIGHER_SENSITIVITY("More sensitive tests");

    private final String label;

    Scenario(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public Kernels apply(Kernels kernels) {
        return this == LONGER_DELAY
                ? kernels.withPcrDelay(2)
                : this == HIGHER_SENSITIVITY ? kernels.atFullSensitivity() : kernels;
    }
}
