package org.ascertain.analysis;

import org.ascertain.series.BadSettingException;
import org.ascertain.series.Prose;

/** The settings of the Model page. Each is a number with a range, under its name in the URL. */
public enum ModelSetting {
    RHO("rho", "Share found through symptoms (ρ)", "Of all infections, if nobody tested voluntarily.", 0.5, 0.001, 1),
    DAYS("days", "Days per disease stage (1/γ)", "Longer stages give tests more time to find people.", 3, 0.1, 100),
    R0("r0", "Reproduction number (R0)", "Without voluntary testing.", 2.5, 0.1, 30),
    TESTS("tests", "Tests per 100 people a day", "Voluntary tests, 100·τ.", 4, 0, 100),
    OBSERVED("observed", "Observed size (%)", "Reported cases, as a share of the population.", 47, 0.001, 100),
    TARGET("target", "Share of infections to find (%)", "", 80, 0, 100),
    MAX_INTENSITY("aMax", "Highest testing intensity (a)", "", 1, 0.001, 20),
    MIN_R0("r0Min", "Lowest R0", "", 1, 0, 30),
    MAX_R0("r0Max", "Highest R0", "", 4, 0.1, 30),
    MAX_TAU("tauMax", "Highest testing rate (τ)", "Per person and day.", 0.5, 0.001, 5),
    MAX_BETA("betaMax", "Highest transmission rate (β)", "Per day.", 1.5, 0.01, 20),
    MU("mu", "Share with symptoms (μ)", "", 0.5, 0.001, 1),
    ETA("eta", "Share who get tested (η)", "Of those with symptoms.", 0.5, 0.001, 1),
    DURATION("duration", "Days to simulate", "", 250, 10, 2000),
    FIXED_SIZE(
            "size",
            "Fixed final size (%)",
            "Chooses β to give this size. Default: β follows from R0.",
            Double.NaN,
            0.01,
            99.99),
    EXPOSED_DAYS("daysE", "Days exposed", "Default 1/γ.", Double.NaN, 0.1, 100),
    LATENT_DAYS("daysL", "Days latent", "Default 1/γ.", Double.NaN, 0.1, 100),
    PRESYMPTOMATIC_DAYS("daysP", "Days presymptomatic", "Default 1/γ.", Double.NaN, 0.1, 100),
    RECOVERY_DAYS("daysR", "Days to recover (1/ν)", "Default 1/γ.", Double.NaN, 0.1, 100),
    LATENT_DETECTION("findL", "Test sensitivity when latent", "", 1, 0, 1),
    PRESYMPTOMATIC_DETECTION("findP", "Test sensitivity when presymptomatic", "", 1, 0, 1),
    ASYMPTOMATIC_DETECTION("findA", "Test sensitivity when asymptomatic", "", 1, 0, 1),
    SYMPTOMATIC_LEAK("leakI", "Transmission left with symptoms", "0 is full isolation, and 1 is none.", 0, 0, 1),
    QUARANTINE_LEAK("leakQ", "Transmission left in quarantine", "0 is full isolation, and 1 is none.", 0, 0, 1),
    IMMUNE_DAYS("immune", "Days of immunity (1/ε)", "Default: for life.", Double.NaN, 1, 36500),
    SYMPTOMATIC_SHARE("symptomatic", "Share with symptoms (μ)", "Default ρ.", Double.NaN, 0, 1),
    CONFIRMED_SHARE("confirmed", "Share who get tested (η)", "Of those with symptoms.", 1, 0, 1);

    private final String key;
    private final String label;
    private final String help;
    private final double initial;
    private final double least;
    private final double most;

    ModelSetting(String key, String label, String help, double initial, double least, double most) {
        this.key = key;
        this.label = label;
        this.help = help;
        this.initial = initial;
        this.least = least;
        this.most = most;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String help() {
        return Double.isNaN(initial) ? help : (help + " Default " + Prose.number(initial) + ".").strip();
    }

    /** Returns the default value; NaN if the default follows from other settings. */
    public double initial() {
        return initial;
    }

    void check(double value) {
        BadSettingException.requireBetween(key, "This", value, least, most);
    }
}
