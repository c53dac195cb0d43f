package org.ascertain.analysis.survey;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ascertain.analysis.ResultTable;
import org.ascertain.analysis.SurveySettings;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.Progress;
import org.ascertain.estimate.prevalence.Forward;
import org.ascertain.estimate.prevalence.Quantiles;
import org.ascertain.estimate.prevalence.SurveyFit;
import org.ascertain.estimate.serology.SerologyPoint;
import org.ascertain.series.BadSettingException;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.DayStatus;
import org.ascertain.series.InputException;
import org.ascertain.series.Internal;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/** One stratum fitted to its survey. Everything is dated by the day of exposure. */
public final class StratumFit {
    /** The code of the note on days with more cases than the survey allows for. */
    @Internal
    public static final String CAPPED = "ascertainment_capped";

    /** @deprecated Compare a note's code with {@link #CAPPED}. */
    @Deprecated
    public static final String CAPPED_NOTE = "Ascertainment is capped at 100%";

    /**
     * Rounds this early in the case series are skipped: they would include infections from before the series starts.
     */
    private static final int RUN_IN_DAYS = 14;

    private static final int DEATH_DELAY = 21;
    private static final int FAR_FROM_SURVEY = 14;
    private final Stratum stratum;
    private final SurveySettings settings;
    private final SurveyFit fit;
    private final List<double[]> draws;
    private final Estimate ascertainment;

    /**
     * Fits by the method that the settings name.
     *
     * @throws InputException if no round can be used
     */
    public StratumFit(Stratum stratum, SurveySettings settings, Progress progress) {
        this.stratum = stratum;
        this.settings = settings;
        DailySeries cases = stratum.cases();
        if (stratum.population() <= cases.knownValues().max().orElse(0) * 10) {
            throw new BadSettingException(
                    "population",
                    "The population (" + Prose.count(stratum.population())
                            + ") is too small for the reported cases. Enter the number of people, not thousands or millions.");
        }
        DailySeries vaccinated = settings.adjusted() && stratum.vaccinated() != null
                ? stratum.vaccinated()
                : DailySeries.compute(cases.range(), day -> 0);
        Forward forward = new Forward(
                cases,
                stratum.lateralFlowShare(),
                vaccinated.map(share -> Forward.amongVaccinated(share, settings.effectiveness())),
                stratum.kernels(),
                settings.scenario());
        fit = new SurveyFit(forward, rounds(stratum, settings, forward));
        draws = fit.resample(settings.resamples(), settings.fitted() ? fit.bySmoothFit() : fit::byRatio, progress);
        ascertainment = Quantiles.daily(draws, cases.range());
    }

    private static List<SurveyFit.Round> rounds(Stratum stratum, SurveySettings settings, Forward forward) {
        List<SurveyFit.Round> rounds = new ArrayList<>();
        for (SerologyPoint point : stratum.rounds()) {
            LocalDate date = point.sampled().middle();
            int day = forward.days().indexOf(date);
            if (day >= RUN_IN_DAYS
                    && forward.days().contains(date)
                    && (settings.from() == null || !date.isBefore(settings.from()))
                    && forward.positiveAndReported(day) > 0) {
                double error = Math.max(1e-6, requireNonNull(point.interval()).width() / 3.92);
                rounds.add(
                        new SurveyFit.Round(day, stratum.population() * point.share(), stratum.population() * error));
            }
        }
        if (rounds.stream().noneMatch(round -> round.positive() > 0)) {
            DateRange surveyed = stratum.rounds()
                    .get(0)
                    .sampled()
                    .span(stratum.rounds().get(stratum.rounds().size() - 1).sampled());
            throw new InputException(
                    "no_overlap",
                    "The survey (" + surveyed + ") does not overlap the cases (" + forward.days() + ")"
                            + (settings.from() == null ? "" : " from " + settings.from())
                            + ". It needs a round with positives at least " + RUN_IN_DAYS
                            + " days after the cases begin. Use files for the same period.");
        }
        return rounds;
    }

    /** The same data fitted once, without resampling, under changed settings. */
    public StratumFit once(Consumer<SurveySettings.Draft> change) {
        return new StratumFit(stratum, settings.edit(change.andThen(draft -> draft.resamples = 0)), Progress.NONE);
    }

    public Stratum stratum() {
        return stratum;
    }

    public SurveySettings settings() {
        return settings;
    }

    public DateRange days() {
        return stratum.cases().range();
    }

    public Estimate ascertainment() {
        return ascertainment;
    }

    public DailySeries reported() {
        return fit.forward().reported();
    }

    public Estimate infections() {
        UnaryOperator<DailySeries> divide = theta -> reported().with(theta, (found, share) -> found / share);
        return new Estimate(
                divide.apply(ascertainment.central()),
                divide.apply(ascertainment.upper()),
                divide.apply(ascertainment.lower()));
    }

    /** The share of people who would test positive, given the infections. */
    public Estimate prevalence() {
        return infections()
                .map(infections -> DailySeries.compute(
                        days(), day -> fit.forward().positive(day, infections::value) / stratum.population()));
    }

    /**
     * Returns the days of exposure that the survey rounds cover. The incomplete last fortnight is left out, unless that
     * would leave no day.
     */
    public DateRange informed() {
        int first = Math.max(0, fit.rounds().get(0).day() - SurveyFit.LAG);
        return new DateRange(
                days().day(first),
                days().day(Math.max(
                        first,
                        Math.min(
                                fit.rounds().get(fit.rounds().size() - 1).day() - SurveyFit.LAG,
                                days().days() - Forward.INCOMPLETE_DAYS - 1))));
    }

    /** Returns the share of infections that were reported, over the days of {@link #informed}. */
    public Quantiles overall() {
        return Quantiles.of(
                draws, theta -> reported().over(informed()).total() / infectionsIn(informed(), theta, false));
    }

    /** Why a day's estimate is weak; empty if it is not. */
    public String flag(int day) {
        return switch (flagOf(day)) {
            case INCOMPLETE -> "incomplete";
            case CAPPED -> "capped at 100%";
            case WEAK -> "little survey information";
            case NONE -> "";
        };
    }

    private enum Flag {
        INCOMPLETE,
        CAPPED,
        WEAK,
        NONE
    }

    private Optional<String> flagged(Flag flag) {
        return Optional.of(reported().daysWhere(day -> flagOf(day) == flag))
                .filter(days -> !days.isEmpty())
                .map(Prose::days);
    }

    private Flag flagOf(int day) {
        if (day >= days().days() - Forward.INCOMPLETE_DAYS) {
            return Flag.INCOMPLETE;
        }
        if (ascertainment.central().value(day) > 0.9999) {
            return Flag.CAPPED;
        }
        boolean far = fit.rounds().stream()
                .noneMatch(round -> Math.abs(round.day() - SurveyFit.LAG - day) <= FAR_FROM_SURVEY);
        return far
                        || ascertainment.upper().value(day)
                                > 4 * ascertainment.lower().value(day)
                ? Flag.WEAK
                : Flag.NONE;
    }

    public Map<String, Quantiles> variantRates(Progress progress) {
        List<String> names = List.copyOf(stratum.variants().keySet());
        List<double[]> rates = names.isEmpty()
                ? List.of()
                : fit.resample(
                        settings.resamples(),
                        fit.byVariant(List.copyOf(stratum.variants().values())),
                        progress);
        Map<String, Quantiles> byName = new LinkedHashMap<>();
        names.forEach(name -> byName.put(name, Quantiles.of(rates, rate -> rate[names.indexOf(name)])));
        return byName;
    }

    /** Each whole month's deaths over the infections 21 days earlier, for the months that the survey reaches. */
    public Map<YearMonth, Quantiles> fatality() {
        Map<YearMonth, Quantiles> months = new TreeMap<>();
        DailySeries deaths = stratum.deaths();
        for (YearMonth month = YearMonth.from(days().from());
                deaths != null && !month.atDay(1).isAfter(days().to());
                month = month.plusMonths(1)) {
            DailySeries died = deaths.over(new DateRange(month.atDay(1), month.atEndOfMonth()));
            DateRange exposed = died.shift(-DEATH_DELAY).range();
            boolean complete = days().contains(exposed.from())
                    && days().contains(exposed.to().plusDays(Forward.INCOMPLETE_DAYS))
                    && died.daysWith(DayStatus.MISSING).isEmpty();
            if (complete && exposed.overlap(informed()).isPresent()) {
                months.put(month, Quantiles.of(draws, theta -> died.total() / infectionsIn(exposed, theta, true)));
            }
        }
        return months;
    }

    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        flagged(Flag.CAPPED)
                .map(days -> Note.warning(
                        CAPPED,
                        "Ascertainment is capped at 100% on " + days
                                + ": more cases were reported than the survey implies."))
                .ifPresent(notes::add);
        flagged(Flag.INCOMPLETE)
                .map(days -> Note.info(
                        "last_days_incomplete",
                        "Infections are too low on the last " + days + ", whose cases are not all reported yet."))
                .ifPresent(notes::add);
        flagged(Flag.WEAK)
                .map(
                        days -> Note.info(
                                "survey_weak",
                                "The survey says little about " + days
                                        + ": no round lies within 14 days, or the interval's upper limit is over four times its lower."))
                .ifPresent(notes::add);
        if (!reported().daysWith(DayStatus.MISSING).isEmpty()) {
            notes.add(Note.warning(
                    "cases_unknown",
                    "Gaps in the cases leave no infections for "
                            + Prose.days(reported().daysWith(DayStatus.MISSING)) + ". Totals lack them."));
        }
        if (infections().central().total() > stratum.population()) {
            notes.add(
                    Note.warning(
                            "exceeds_population",
                            "Infections exceed the population. Over a long time reinfections can explain this; otherwise check the population and the curves."));
        }
        int unused = stratum.rounds().size() - fit.rounds().size();
        if (unused > 0) {
            notes.add(
                    Note.info(
                            "rounds_unused",
                            Prose.count(unused, "survey round")
                                    + " not used. A round must not precede the first date to use, and needs two weeks of cases before it."));
        }
        notes.addAll(stratum.notes());
        return notes;
    }

    public ResultTable dailyTable() {
        ResultTable.Builder table = ResultTable.daily(days())
                .add("ascertainment", ascertainment.central())
                .add("lower", ascertainment.lower())
                .add("upper", ascertainment.upper())
                .add("infections", infections().central())
                .add("infections_lower", infections().lower())
                .add("infections_upper", infections().upper())
                .add("reported_by_exposure", reported())
                .add("modelled_prevalence", prevalence().central())
                .addText("flag", this::flag);
        return table.constant("method", settings.fitted() ? "fitted" : "ratio")
                .constant("scenario", settings.scenario().name().toLowerCase(Locale.ROOT))
                .constant(
                        "vaccine_effectiveness",
                        settings.adjusted() && stratum.vaccinated() != null ? settings.effectiveness() : null)
                .constant("population", stratum.population())
                .build();
    }

    /** A table of named values with their ranges. */
    public static ResultTable table(String key, String value, Map<?, Quantiles> rows) {
        return new ResultTable(
                List.of(key, value, "lower", "upper"),
                rows.entrySet().stream()
                        .map(row -> Arrays.<@Nullable Object>asList(
                                row.getKey().toString(),
                                ResultTable.number(row.getValue().median()),
                                ResultTable.number(row.getValue().lower()),
                                ResultTable.number(row.getValue().upper())))
                        .toList());
    }

    private double infectionsIn(DateRange range, double[] theta, boolean whole) {
        return IntStream.rangeClosed(days().indexOf(range.from()), days().indexOf(range.to()))
                .filter(day -> whole || reported().known(day))
                .mapToDouble(day -> reported().value(day) / theta[day])
                .sum();
    }
}
