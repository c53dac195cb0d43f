package org.ascertain.analysis.answer;

import java.time.LocalDate;
import java.util.Optional;
import org.ascertain.analysis.Corrections;
import org.ascertain.analysis.Imported;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.Role;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.disease.Pathogen;
import org.ascertain.analysis.disease.Sampling;
import org.ascertain.analysis.setting.Setting;
import org.ascertain.analysis.trend.Trend;
import org.ascertain.estimate.trend.PublishedReports;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.DayStatus;
import org.ascertain.series.InputException;
import org.ascertain.series.Internal;
import org.ascertain.series.Note;

/** What a place's data can answer, and so what every page leads with. Only a total needs a population. */
@Internal
public enum Answer {
    /** Infections with their interval: there is a survey or the user's own ρ, or it is COVID-19 in the surveyed years. */
    TOTAL,

    /** Rising or falling, allowing for testing. */
    TREND,

    /** The positivity of sentinel swabs and its trend, with nothing per head. */
    POSITIVITY,

    /** The trend of cases whose testing is unknown. */
    CASES;

    private static final double MOST_PEOPLE = 2e10;

    /** The years of the surveys against which the defaults for COVID-19 were checked. */
    private static final DateRange SURVEYED_YEARS =
            new DateRange(LocalDate.of(2019, 12, 1), LocalDate.of(2023, 12, 31));

    /**
     * Decides for one place.
     *
     * @param settings with the {@link Proposal} applied
     * @throws InputException if no cases were read, or the window misses the data
     */
    public static Answer of(Imported imported, Settings settings) {
        return of(
                imported.inputs(),
                settings,
                settings.fits() && imported.files().stream().anyMatch(file -> file.role() == Role.SEROLOGY));
    }

    /** Decides for one place, which {@code mayBorrow} from the surveys of others. */
    public static Answer of(Inputs inputs, Settings settings, boolean mayBorrow) {
        if (inputs.tests().isEmpty()) {
            return CASES;
        }
        if (isSentinel(settings)) {
            return POSITIVITY;
        }
        DateRange window = window(inputs, settings);
        boolean surveyed = mayBorrow
                || inputs.serology().stream()
                        .anyMatch(round -> !round.sampled().to().isBefore(window.from()));
        return surveyed
                        || settings.values().isChosen(Setting.RHO)
                        || (hasDefaults(settings) && SURVEYED_YEARS.contains(window.to()))
                ? TOTAL
                : TREND;
    }

    public static boolean isSentinel(Settings settings) {
        return settings.values().get(Setting.SAMPLING) == Sampling.SENTINEL;
    }

    /** Whether there are tests, but no ground for a total. */
    public boolean withholdsTotal() {
        return this == TREND || this == POSITIVITY;
    }

    /**
     * Whether the files call for a weekly bulletin: they hold weekly totals, and give no ground for a total of infections.
     * Cases that a file of tests would turn into a total do not.
     */
    public static boolean callsForBulletin(Imported imported, Settings chosen) {
        Inputs inputs = imported.inputs();
        Settings settings = Proposal.of(imported).appliedTo(chosen);
        DateRange known = inputs.cases().knownRange().orElseThrow();
        Answer answer = of(imported, settings);
        boolean awaitsTests =
                !inputs.serology().isEmpty() || (hasDefaults(settings) && SURVEYED_YEARS.contains(known.to()));
        DailySeries counted = inputs.cases().over(known);
        return (answer.withholdsTotal() || (answer == CASES && !awaitsTests))
                && counted.daysWith(DayStatus.SPREAD).size()
                        > counted.daysWhere(day -> counted.value(day) > 0).size() / 2
                && !PublishedReports.areLongerThanAWeek(counted);
    }

    /** The trend that needs no population. */
    public Trend trend(Inputs inputs, Settings settings) {
        return this == CASES
                ? Trend.ofCases(inputs, settings)
                : Trend.ofTesting(inputs, window(inputs, settings), settings, this == POSITIVITY);
    }

    /** Says in one sentence why a total is withheld, and what would bring one. */
    public Optional<Note> leftOut(Settings settings) {
        return switch (this) {
            case TOTAL, CASES -> Optional.empty();
            case POSITIVITY ->
                Optional.of(
                        Note.warning(
                                "sentinel_sampling",
                                "Sentinel swabs come from a population of unknown size. A total of infections would need the cases and tests of the whole population."));
            case TREND ->
                Optional.of(
                        Note.warning(
                                "total_unsupported",
                                hasDefaults(settings)
                                        ? "The surveys behind the defaults cover 2020 to "
                                                + SURVEYED_YEARS.to().getYear()
                                                + ", so a total of infections needs a window that ends in those years, an antibody survey or your own ρ."
                                        : "These data do not show what share of infections is found, so a total needs an antibody survey or your own ρ."));
        };
    }

    /** The window that a correction would have. It is the same for any population, so the largest stands in. */
    public static DateRange window(Inputs inputs, Settings settings) {
        return Corrections.SHARED
                .testing(inputs, settings.edit(draft -> draft.population = MOST_PEOPLE))
                .window();
    }

    private static boolean hasDefaults(Settings settings) {
        return settings.disease().isValidated(Pathogen.Validated.CORRECTION);
    }
}
