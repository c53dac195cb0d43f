package org.ascertain.analysis.reasons;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.FileReport;
import org.ascertain.analysis.Imported;
import org.ascertain.analysis.ReasonSettings;
import org.ascertain.analysis.ResultTable;
import org.ascertain.analysis.Role;
import org.ascertain.analysis.Settings;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.reasons.Reason;
import org.ascertain.estimate.reasons.Spline;
import org.ascertain.estimate.reasons.Symptoms;
import org.ascertain.estimate.reasons.Tally;
import org.ascertain.estimate.serology.SerologyCheck;
import org.ascertain.estimate.serology.SerologyPoint;
import org.ascertain.estimate.testing.TestTable;
import org.ascertain.estimate.testing.TestingIntensity;
import org.ascertain.model.Roots;
import org.ascertain.series.BadSettingException;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.InputException;
import org.ascertain.series.Internal;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the Test reasons page computes.
 *
 * @param selection the selection g (infection risk of the untested relative to the tested); NaN if not fixed
 * @param fixedBy how the selection was fixed, in words
 * @param anchor what fixed it
 */
public record ReasonStudy(
        ReasonData data,
        Symptoms symptoms,
        Settings general,
        List<SerologyPoint> serology,
        double selection,
        String fixedBy,
        ReasonSettings.Anchor anchor) {
    /** Counts below this are hidden in everything shown or shared. */
    public static final int SMALL = 5;

    private static final double LEAST_SELECTION = 1e-5;
    private static final double MOST_SELECTION = 10;

    /** @deprecated Use {@link #of}. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // Callers should name the anchor.
    public ReasonStudy(
            ReasonData data,
            Symptoms symptoms,
            Settings general,
            List<SerologyPoint> serology,
            double selection,
            String fixedBy) {
        this(data, symptoms, general, serology, selection, fixedBy, ReasonSettings.Anchor.HAND);
    }

    /** Reads the analysis's file of test reasons. */
    public static ReasonData read(Analysis analysis, Imported imported) {
        FileReport file = imported.files().stream()
                .filter(report -> report.role() == Role.REASONS)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "no_reasons",
                        "No file gives tests by their reason yet. Add one, or set a file's use to Test reasons."));
        if (file.problem() != null) {
            throw file.problem();
        }
        return ReasonData.of(file.answers(), analysis.reasons(), file.dataset().name(), file.notes());
    }

    /** Creates the study, with the selection fixed by the anchor that the settings name. */
    public static ReasonStudy of(
            ReasonData data, ReasonSettings settings, Settings general, List<SerologyPoint> serology) {
        ReasonStudy open =
                new ReasonStudy(data, settings.symptoms(), general, serology, Double.NaN, "", settings.anchor());
        return switch (settings.anchor()) {
            case NONE -> open;
            case HAND -> open.fixed(settings.selection(), "by hand");
            case SEROLOGY -> open.matchSerology(settings.anchorDay());
            case TESTING -> open.matchTesting(settings.anchorDay());
        };
    }

    public boolean isFixed() {
        return !Double.isNaN(selection);
    }

    public ReasonStudy assuming(Symptoms other) {
        return new ReasonStudy(data, other, general, serology, selection, fixedBy, anchor);
    }

    public double upperBound(Tally tally) {
        return tally.obstacle().isPresent()
                ? Double.NaN
                : tally.detection(symptoms).upperBound();
    }

    /** Returns the share of infections detected; NaN if the selection is not fixed or the tally allows no estimate. */
    public double detected(Tally tally) {
        return tally.obstacle().isPresent() || !isFixed()
                ? Double.NaN
                : tally.detection(symptoms).at(selection);
    }

    /** Why a result is absent or doubtful; empty if it is neither. */
    public String flag(Tally tally) {
        double detected = detected(tally);
        return tally.obstacle()
                .map(obstacle -> "no estimate: " + obstacle)
                .orElse(
                        isExtreme(tally)
                                ? "outside 0.05 to 0.95"
                                : detected == upperBound(tally)
                                        ? "at the upper bound"
                                        : tally.answeredPositive() < 20 ? "few answers" : "");
    }

    /** Whether a tally has an estimate, but one so near 0 or 1 that the smooth curve leaves it out. */
    @Internal
    public boolean isExtreme(Tally tally) {
        return tally.obstacle().isEmpty() && (detected(tally) < 0.05 || detected(tally) > 0.95);
    }

    /** Returns a spline through a group's detected shares, leaving out those outside 0.05 to 0.95. */
    public Optional<Estimate> spline(String group) {
        NavigableMap<LocalDate, Double> points = new TreeMap<>();
        data.tallies().stream()
                .filter(tally -> tally.group().equals(group) && detected(tally) >= 0.05 && detected(tally) <= 0.95)
                .forEach(tally -> points.put(tally.period().middle(), detected(tally)));
        return Spline.through(points);
    }

    /** Returns daily infections: cases divided by the detected share, summed over the groups that have an estimate. */
    public DailySeries corrected() {
        return data.cases(tally -> 1 / detected(tally));
    }

    /** The share of infections detected, over the tallies that have a value. */
    public double overall(ToDoubleFunction<Tally> detection, DateRange days) {
        return data.cases(tally -> Double.isNaN(detection.applyAsDouble(tally)) ? Double.NaN : 1)
                        .over(days)
                        .total()
                / data.cases(tally -> 1 / detection.applyAsDouble(tally))
                        .over(days)
                        .total();
    }

    public DailySeries everInfected() {
        return shareReached(corrected(), general.baseline());
    }

    /** The share of the population that daily counts reached so far, allowing for reinfections over several waves. */
    public DailySeries shareReached(DailySeries counts, double before) {
        Waves waves = requireNonNullElse(general.waves(), Waves.suiting(data.days()));
        double population = data.population();
        return counts.cumulative().map(total -> waves.everInfected(total / population, before));
    }

    /** Returns the survey rounds whose midpoint, moved back by the serology lag, falls within the data. */
    public List<SerologyPoint> usableSerology() {
        return serology.stream()
                .filter(point -> data.days()
                        .contains(point.reflects(general.seroLagDays()).middle()))
                .toList();
    }

    public SerologyCheck check(SerologyPoint point) {
        return SerologyCheck.of(point, everInfected(), general.seroLagDays());
    }

    /** Returns every symptomatic share at which the estimate matches the survey round, at the current selection. */
    public List<Double> symptomaticSharesFor(SerologyPoint point) {
        return Roots.all(
                share -> assuming(symptoms.withShare(share)).check(point).estimated() - point.share(), 0.02, 0.98);
    }

    private ReasonStudy fixed(double value, String how) {
        return new ReasonStudy(data, symptoms, general, serology, value, how, anchor);
    }

    private ReasonStudy matchSerology(@Nullable LocalDate day) {
        SerologyPoint point = usableSerology().stream()
                .reduce((earlier, later) -> day != null && earlier.sampled().contains(day) ? earlier : later)
                .orElseThrow(() -> new BadSettingException(
                        "anchor",
                        "No antibody survey reflects a day of these data (" + data.days()
                                + "). Add one, check the lag, or choose another outside fact."));
        return solve(
                study -> study.check(point).estimated(),
                point.share(),
                "by the survey of " + point.sampled(),
                "the share infected");
    }

    private ReasonStudy matchTesting(@Nullable LocalDate day) {
        DateRange period = data.tallies().stream()
                .filter(tally -> tally.obstacle().isEmpty())
                .map(Tally::period)
                .reduce((earlier, later) -> day != null && earlier.contains(day) ? earlier : later)
                .orElseThrow(
                        () -> new BadSettingException("anchor", "No period has an estimate that could be matched."));
        DailySeries cases = data.cases(tally -> 1);
        TestingIntensity testing = TestingIntensity.of(
                cases,
                List.of(new TestTable(data.source(), data.tests(), cases, 1)),
                data.population(),
                data.days(),
                requireNonNullElse(general.waves(), Waves.suiting(data.days())));
        double found = cases.over(period).total()
                / testing.corrected(general.assumptions()).over(period).total();
        return solve(
                study -> study.overall(study::detected, period),
                found,
                "by the correction for testing (" + general.assumptions() + ") in " + period,
                "the share detected");
    }

    /** Fixes the selection at the value where the outcome equals the target. Throws if the target is out of reach. */
    private ReasonStudy solve(ToDoubleFunction<ReasonStudy> outcome, double target, String how, String what) {
        DoubleUnaryOperator at = log -> outcome.applyAsDouble(fixed(Math.exp(log), how));
        double first = at.applyAsDouble(Math.log(LEAST_SELECTION));
        double last = at.applyAsDouble(Math.log(MOST_SELECTION));
        if (!((first - target) * (last - target) < 0)) {
            throw new BadSettingException(
                    "anchor",
                    "The reasons given do not fit this outside fact. Judged " + how + ", " + what + " is "
                            + Prose.percent(target)
                            + ", but the reasons allow only " + Prose.percent(Math.min(first, last)) + " to "
                            + Prose.percent(Math.max(first, last))
                            + ". Match another period or survey, change the share with symptoms, or choose another outside fact.");
        }
        return fixed(
                Math.exp(Roots.between(
                        log -> at.applyAsDouble(log) - target, Math.log(LEAST_SELECTION), Math.log(MOST_SELECTION))),
                how);
    }

    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        PeriodNames periods = new PeriodNames(data);
        List<String> parts = data.periods().stream()
                .filter(periods::isPart)
                .map(periods::label)
                .toList();
        if (!parts.isEmpty()) {
            notes.add(Note.info(
                    "partial_periods",
                    "The file does not cover all of " + Prose.list(parts)
                            + ". That by itself makes the counts there lower."));
        }
        data.tallies().stream()
                .filter(tally -> !flag(tally).isEmpty())
                .collect(Collectors.groupingBy(this::flag, TreeMap::new, Collectors.toList()))
                .forEach((flag, tallies) -> {
                    Tally first = tallies.get(0);
                    String text = (isExtreme(first)
                                    ? "Under 5% or over 95% detected"
                                    : Character.toUpperCase(flag.charAt(0)) + flag.substring(1))
                            + ", in "
                            + Prose.list(tallies.stream()
                                    .map(tally -> (data.groups().size() > 1 ? tally.group() + " in " : "")
                                            + periods.label(tally.period()))
                                    .toList())
                            + ".";
                    notes.add(
                            first.obstacle().isPresent()
                                    ? Note.warning("periods_without_estimate", text + " Totals lack these periods.")
                                    : isExtreme(first)
                                            ? Note.warning(
                                                    "periods_extreme",
                                                    text
                                                            + " These are left out of the smooth curve, but are in the totals.")
                                            : Note.info("periods_flagged", text));
                });
        if (isFixed() && corrected().total() > data.population()) {
            notes.add(Note.warning(
                    "exceeds_population",
                    "Infections exceed the population, so the risk of the untested is probably set too high."));
        }
        notes.add(
                Note.info("small_counts_hidden", "Counts below " + SMALL + " are hidden, and still used in the sums."));
        data.notes().forEach(note -> notes.add(note.about(data.source())));
        return notes;
    }

    /** One row for each period and group. Small counts are hidden. */
    public ResultTable table() {
        List<String> columns = new ArrayList<>(List.of(
                "period_start",
                "period_end",
                "group",
                "detected",
                "upper_bound",
                "flag",
                "selection",
                "symptomatic_share"));
        Stream.of("positive_", "negative_")
                .forEach(prefix -> Stream.of(Reason.values()).forEach(reason -> columns.add(prefix + reason.key())));
        return new ResultTable(
                columns,
                data.tallies().stream()
                        .map(tally -> {
                            List<@Nullable Object> row = new ArrayList<>(Arrays.asList(
                                    tally.period().from().toString(),
                                    tally.period().to().toString(),
                                    tally.group(),
                                    ResultTable.number(detected(tally)),
                                    ResultTable.number(upperBound(tally)),
                                    flag(tally),
                                    ResultTable.number(selection),
                                    symptoms.share()));
                            Stream.<ToDoubleFunction<Reason>>of(tally::positive, tally::negative)
                                    .forEach(count -> Arrays.stream(hidingSmall(count))
                                            .forEach(value -> row.add(ResultTable.number(value))));
                            return row;
                        })
                        .toList());
    }

    /**
     * Returns the counts by reason, with NaN for those below 5. If only one nonzero count is hidden, the next smallest
     * is hidden too, since the total would otherwise reveal it.
     */
    public static double[] hidingSmall(ToDoubleFunction<Reason> count) {
        double[] counts = Stream.of(Reason.values()).mapToDouble(count).toArray();
        double limit = Arrays.stream(counts)
                                .filter(value -> value > 0 && value < SMALL)
                                .count()
                        == 1
                ? Arrays.stream(counts).filter(value -> value >= SMALL).min().orElse(0)
                : 0;
        return Arrays.stream(counts)
                .map(value -> value < SMALL || value <= limit ? Double.NaN : value)
                .toArray();
    }
}
