package org.ascertain.analysis.late;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.setting.Setting;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.testing.TestTable;
import org.ascertain.estimate.trend.Growth;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.Internal;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.ascertain.series.ReportHistory;
import org.jspecify.annotations.Nullable;

/**
 * One place's cases and tests as they are expected to end up. Every method and trend computes on {@link #expected}, and
 * every figure that is called reported comes from {@link #reported}. Without a nowcast the two are the same.
 */
@Internal
public final class LateReports {
    /** A series without a history is judged only if the other lacks over this much of its last week, as a log. */
    private static final double NEGLIGIBLE = 0.02;

    private final Inputs reported;
    private final boolean wanted;
    private final @Nullable Integer maxDelay;
    private final List<Note> assumptions = new ArrayList<>();
    private final @Nullable LateCounts ofCases;
    private final @Nullable LateCounts ofTests;
    private final Inputs expected;

    /** How far positivity's log could be higher or, if negative, lower, were the guess about a series wrong. */
    private double doubt;

    private LateReports(Inputs reported, Settings settings) {
        this.reported = reported;
        wanted = settings.values().get(Setting.NOWCAST);
        maxDelay = settings.values().find(Setting.MAX_DELAY);
        ofCases = nowcast(reported.histories().cases()).orElse(null);
        ofTests = reported.tests().stream()
                .flatMap(table -> nowcast(table).stream())
                .findFirst()
                .orElse(null);
        expected = lead().map(this::complete).orElse(reported);
    }

    public static LateReports of(Inputs inputs, Settings settings) {
        return new LateReports(inputs, settings);
    }

    public Inputs reported() {
        return reported;
    }

    public Inputs expected() {
        return expected;
    }

    /** The nowcast of the cases, else of the tests; empty if there is none. */
    public Optional<LateCounts> lead() {
        return Optional.ofNullable(ofCases != null ? ofCases : ofTests);
    }

    /** The nowcast, if it changes any of these days. */
    public Optional<LateCounts> within(DateRange window) {
        return lead().filter(counts -> counts.open().overlap(window).isPresent());
    }

    /** What {@link #lead} counts: "cases" or "tests". */
    public String noun() {
        return ofCases != null ? "cases" : "tests";
    }

    /** The history of the cases, else of the tests, whether or not it gives a nowcast. */
    public Optional<ReportHistory> history() {
        return Stream.concat(
                        Stream.ofNullable(reported.histories().cases()),
                        reported.tests().stream()
                                .flatMap(table -> Stream.ofNullable(
                                        reported.histories().tests().get(table.name()))))
                .findFirst();
    }

    /** Whether the settings ask for a nowcast. */
    public boolean isWanted() {
        return wanted;
    }

    /** Says what was done to the window's last days, or why nothing could be. Empty unless there is a history. */
    public List<Note> notes(DateRange window) {
        if (lead().isEmpty()) {
            return history().filter(history -> wanted).map(LateCounts::lack).stream()
                    .toList();
        }
        return within(window).stream()
                .flatMap(counts -> Stream.concat(
                        Stream.of(Note.info(
                                "late_reports_allowed_for",
                                "Late reports are allowed for from "
                                        + counts.open().from() + ", with delays of up to "
                                        + Prose.count(counts.nowcast().maxDelayDays(), "day") + " learnt from "
                                        + Prose.count(counts.nowcast().releases(), "release")
                                        + ". Reported figures are as known on "
                                        + counts.nowcast().asOf() + ".")),
                        assumptions.stream()))
                .toList();
    }

    /** Gives the growth of cases up to a day the wider of its own margin and the nowcast's, on each side. */
    public Growth widenCases(Growth growth, LocalDate last) {
        return lead().map(counts -> counts.widen(growth, last)).orElse(growth);
    }

    /** As {@link #widenCases}, by the tests' own nowcast if they have one. */
    public Growth widenTests(Growth growth, LocalDate last) {
        return ofTests == null ? widenCases(growth, last) : ofTests.widen(growth, last);
    }

    /** As {@link #widenCases}, for what rests on both series. It also holds the other guess about one without a history. */
    public Growth widenBoth(Growth growth, LocalDate last) {
        Growth wide = widenCases(growth, last);
        return within(new DateRange(last, last)).isEmpty() ? wide : wide.including(wide.centredOn(wide.rate() + doubt));
    }

    /** Widens the limits of a daily quantity that rises with the cases, to at least the nowcast's for the week up to each day. */
    public Estimate widen(Estimate estimate) {
        return lead().map(counts -> {
                    Estimate factors = counts.factors(estimate.central().range());
                    DailySeries central = estimate.central();
                    return new Estimate(
                            central,
                            estimate.lower().with(central.with(factors.lower(), (mid, by) -> mid * by), Math::min),
                            estimate.upper().with(central.with(factors.upper(), (mid, by) -> mid * by), Math::max));
                })
                .orElse(estimate);
    }

    private Optional<LateCounts> nowcast(TestTable table) {
        return nowcast(reported.histories().tests().get(table.name()));
    }

    private Optional<LateCounts> nowcast(@Nullable ReportHistory history) {
        return history == null || !wanted ? Optional.empty() : LateCounts.of(history, maxDelay);
    }

    private Inputs complete(LateCounts lead) {
        DailySeries known = reported.cases();
        DailySeries cases = ofCases != null ? ofCases.addedTo(known) : guess(known, lead, "The cases", 1);
        DailySeries added = cases.with(known, (all, part) -> all - part);
        List<TestTable> tests = new ArrayList<>();
        for (TestTable table : reported.tests()) {
            DailySeries own = table.tests();
            DailySeries all = nowcast(table)
                    .map(counts -> counts.addedTo(own))
                    .orElseGet(() -> guess(own, lead, "The tests in " + table.name(), -1));
            DailySeries positives = table.positives();
            tests.add(new TestTable(
                    table.name(),
                    reported.tests().size() == 1 ? holding(all, own, added) : all,
                    positives == null ? null : scaled(positives, cases, known),
                    table.weight()));
        }
        return reported.counting(cases, tests);
    }

    /** Late cases must not come to outnumber the tests, where the known ones do not. */
    private DailySeries holding(DailySeries tests, DailySeries known, DailySeries addedCases) {
        DailySeries.Builder enough = tests.toBuilder();
        for (int day = 0; day < tests.size(); day++) {
            LocalDate date = tests.range().day(day);
            double cases = reported.cases().value(date);
            if (cases <= known.value(day) && cases + addedCases.value(date) > tests.value(day)) {
                enough.set(day, cases + addedCases.value(date), tests.status(day));
            }
        }
        return enough.build();
    }

    private static DailySeries scaled(DailySeries series, DailySeries expected, DailySeries known) {
        return series.with(
                DailySeries.compute(series.range(), day -> {
                    LocalDate date = series.range().day(day);
                    double factor = expected.value(date) / known.value(date);
                    return Double.isFinite(factor) ? factor : 1;
                }),
                (count, factor) -> count * factor);
    }

    /**
     * Treats a series without a history as either complete or as late as the other, whichever keeps its last week closer
     * to the week before. The other guess goes into {@link #doubt}.
     *
     * @param sign 1 if the series raises positivity, and -1 if it lowers it
     */
    private DailySeries guess(DailySeries counts, LateCounts lead, String subject, int sign) {
        DailySeries late = lead.appliedTo(counts);
        LocalDate last = counts.knownRange().orElse(counts.range()).to();
        double lacking = Math.log(weekTo(late, last) / weekTo(counts, last));
        if (!(lacking > NEGLIGIBLE)) {
            return counts;
        }
        double asItIs = Math.log(weekTo(counts, last) / weekTo(counts, last.minusDays(7)));
        double asLate = Math.log(weekTo(late, last) / weekTo(late, last.minusDays(7)));
        boolean complete = Math.abs(asItIs) < Math.abs(asLate);
        double other = sign * (complete ? 1 : -1) * (Double.isFinite(asLate - asItIs) ? asLate - asItIs : lacking);
        doubt = Math.abs(other) > Math.abs(doubt) ? other : doubt;
        assumptions.add(Note.warning(
                "lateness_assumed",
                subject + " have no history of reports that can be used. "
                        + (complete
                                ? "Their last week looks complete, so nothing was added to them."
                                : "Their last week looks low, so they are assumed to have the same delays as the "
                                        + noun() + ".")
                        + " The trend's interval allows both for such delays and for none."));
        return complete ? counts : late;
    }

    private static double weekTo(DailySeries counts, LocalDate last) {
        return counts.over(new DateRange(last.minusDays(6), last)).mean();
    }
}
