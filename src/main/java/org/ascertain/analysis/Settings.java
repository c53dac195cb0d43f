package org.ascertain.analysis;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.deaths.AssumedFatality;
import org.ascertain.estimate.testing.Assumptions;
import org.ascertain.estimate.testing.PlausibleRange;
import org.ascertain.series.BadSettingException;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a correction. Where one is null, the data decide.
 *
 * @param seroLagDays how many days earlier the cases were reported that a survey's antibodies reflect
 * @param baseline the share of the population infected before the window
 * @param exponent β of the power law
 */
public record Settings(
        @Nullable Double population,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        Assumptions assumptions,
        PlausibleRange plausible,
        @Nullable Waves waves,
        int seroLagDays,
        double baseline,
        Method method,
        boolean calibrate,
        double exponent,
        AssumedFatality fatality) {
    public static final Settings DEFAULT = new Settings(
            null,
            null,
            null,
            Assumptions.DEFAULT,
            PlausibleRange.DEFAULT,
            null,
            14,
            0,
            Method.TESTING,
            false,
            0.5,
            AssumedFatality.DEFAULT);

    /** Refuses values out of range. */
    public Settings {
        if (population != null) {
            BadSettingException.requireBetween("population", "The population", population, 1, 2e10);
        }
        if (from != null && to != null && to.isBefore(from)) {
            throw new BadSettingException(
                    "to",
                    "The window ends (to: " + to + ") before it starts (from: " + from
                            + "). Choose a later last day or an earlier first one.");
        }
        BadSettingException.requireBetween("seroLagDays", "The serology lag (seroLagDays)", seroLagDays, 0, 365);
        BadSettingException.requireBetween(
                "baseline", "The share infected before the window (baseline)", baseline, 0, 0.99);
        BadSettingException.requireBetween("exponent", "The exponent", exponent, 0, 1);
    }

    /** Whether to fit to serology. The combined method is nothing without it. */
    public boolean fits() {
        return calibrate || method == Method.COMBINED;
    }
    /** A changed copy. */
    public Settings edit(Consumer<Draft> change) {
        Draft draft = new Draft(this);
        change.accept(draft);
        return new Settings(
                draft.population,
                draft.from,
                draft.to,
                new Assumptions(draft.rho, draft.gamma),
                draft.plausible,
                draft.waves,
                draft.seroLagDays,
                draft.baseline,
                draft.method,
                draft.calibrate,
                draft.exponent,
                draft.fatality);
    }

    /** Settings while they are being changed. They are checked together at the end. */
    public static final class Draft {
        public @Nullable Double population;
        public @Nullable LocalDate from;
        public @Nullable LocalDate to;
        public double rho;
        public double gamma;
        public PlausibleRange plausible;
        public @Nullable Waves waves;
        public int seroLagDays;
        public double baseline;
        public Method method;
        public boolean calibrate;
        public double exponent;
        public AssumedFatality fatality;

        private Draft(Settings settings) {
            population = settings.population;
            from = settings.from;
            to = settings.to;
            rho = settings.assumptions.rho();
            gamma = settings.assumptions.gamma();
            plausible = settings.plausible;
            waves = settings.waves;
            seroLagDays = settings.seroLagDays;
            baseline = settings.baseline;
            method = settings.method;
            calibrate = settings.calibrate;
            exponent = settings.exponent;
            fatality = settings.fatality;
        }
    }
}
