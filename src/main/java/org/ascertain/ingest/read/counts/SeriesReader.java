package org.ascertain.ingest.read.counts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.NumberText;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.read.Measure;
import org.ascertain.ingest.read.Proportions;
import org.ascertain.ingest.read.Reading;
import org.ascertain.ingest.read.Sheet;
import org.ascertain.ingest.read.columns.Candidate;
import org.ascertain.ingest.read.columns.ColumnChooser;
import org.ascertain.ingest.read.columns.Quantity;
import org.ascertain.ingest.read.revisions.AsOf;
import org.ascertain.ingest.read.revisions.Revisions;
import org.ascertain.ingest.read.rows.OmittedZeros;
import org.ascertain.ingest.read.rows.PeriodValues;
import org.ascertain.ingest.read.rows.RowReducer;
import org.ascertain.ingest.read.time.Periods;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.DayStatus;
import org.ascertain.series.Prose;
import org.ascertain.series.ReportHistory;
import org.jspecify.annotations.Nullable;

/** Reads a measure from a sheet: picks its column, and converts the published values to new counts for each day. */
public final class SeriesReader {
    private final Sheet sheet;
    private final Journal journal;

    /** The history of the counts that were read last. */
    private @Nullable ReportHistory history;

    private List<DateRange> periods = List.of();

    public SeriesReader(Sheet sheet, Journal journal) {
        this.sheet = sheet;
        this.journal = journal;
    }

    public Reading read(Measure measure) {
        ColumnChooser.Pick chosen = sheet.sources().pick(measure, journal);
        Revisions revisions = sheet.outline().revisions();
        ColumnChooser.Pick pick =
                revisions == null ? chosen : new ColumnChooser.Pick(revisions.merge(chosen.sources()), chosen.place());
        Quantity quantity = measure == Measure.TESTS
                        && pick.sources().stream()
                                .allMatch(source ->
                                        source.quantity() == pick.first().quantity())
                ? pick.first().quantity()
                : Quantity.UNNAMED;
        DailySeries series = switch (quantity) {
            case NEGATIVES -> derived(counts(measure, pick), "negatives plus positives", Double::sum);
            case POSITIVITY ->
                derived(
                        Proportions.read(sheet, pick.first(), journal),
                        "positives divided by the positivity",
                        (share, positive) -> positive / share);
            case TESTS_PER_CASE ->
                derived(
                        Proportions.rates(sheet, pick.first(), journal),
                        "cases times tests per case",
                        (ratio, cases) -> ratio * cases);
            default -> counts(measure, pick);
        };
        DateRange known = series.knownRange().orElseThrow(() -> noValues(pick));
        if (measure != Measure.POSITIVES && measure != Measure.TRUTH) {
            PlausibilityChecks doubts = new PlausibilityChecks(sheet, measure, pick, journal);
            doubts.noteColumns();
            if (measure == Measure.TESTS && sheet.offers(Measure.CASES)) {
                doubts.compareWithCases(series, sheet::cases);
            }
            SeriesNotes.note(pick.name(), series, journal);
            if (known.to().isBefore(series.range().to())) {
                journal.info("column_ends_early", pick.name() + " has no values after " + known.to() + ".");
            }
        }
        return new Reading(
                series,
                pick.name(),
                pick.place() == null ? sheet.place() : pick.place(),
                measure == Measure.TESTS ? unit(pick.first()) : null,
                history,
                periods);
    }

    private DailySeries derived(DailySeries given, String how, DoubleBinaryOperator tests) {
        if (!sheet.offers(Measure.POSITIVES)) {
            throw journal.fail(
                    "no_column",
                    "The tests can only be worked out as " + how
                            + ", but the file has no column of positives or cases. Add one.");
        }
        journal.info("tests_derived", "The file has no count of tests, so it was worked out as " + how + ".");
        DailySeries positives = read(Measure.POSITIVES).series();
        history = null;
        return given.with(positives, tests);
    }

    private DailySeries counts(Measure measure, ColumnChooser.Pick pick) {
        Header header = pick.first().header();
        double perPeople = Quantity.perPeople(header);
        List<PeriodValues> parts = pick.sources().stream()
                .map(source -> RowReducer.read(
                        sheet, source, perPeople > 0 ? RowReducer.Kind.RATE : RowReducer.Kind.COUNT, measure, journal))
                .toList();
        boolean moved = parts.size() > 1 && pick.sources().size() <= 3 && handOver(parts);
        if (moved || (parts.size() > 1 && header.has(Word.TEST_TYPE, Word.TESTS))) {
            for (int part = 0; part < parts.size(); part++) {
                startLater(pick.sources().get(part), parts.get(part));
            }
        }
        PeriodValues points = parts.size() == 1 ? parts.get(0) : PeriodValues.sum(parts);
        AsOf.cut(sheet.axis(), parts, points, journal);
        if (points.knownValues().findAny().isEmpty()) {
            throw noValues(pick);
        }
        new PlausibilityChecks(sheet, measure, pick, journal).check(points);
        List<DateRange> dates =
                points.present.stream().mapToObj(sheet.axis().periods()::get).toList();
        boolean daily = dates.stream().allMatch(range -> range.days() == 1)
                && Periods.step(dates, sheet.axis().words()) == 1;
        boolean cumulative = RunningTotals.decide(
                measure,
                pick.name(),
                header,
                points,
                daily,
                () -> sheet.table()
                        .memo()
                        .get(
                                List.of(
                                        RunningTotalEvidence.class,
                                        sheet.axis(),
                                        sheet.sources().alike(pick.first())),
                                () -> new RunningTotalEvidence(
                                                sheet.axis(),
                                                sheet.labelColumns(),
                                                sheet.sources().alike(pick.first()))
                                        .accumulates()),
                journal);
        if (!cumulative && points.unused() > 0.02 * points.published()) {
            journal.warn(
                    "counts_unused",
                    pick.name() + " holds " + Prose.count(points.published()) + ", of which only "
                            + Prose.count(points.published() - points.unused())
                            + " were used. On the other dates a large part has no count, so their sum is unknown. Choose one place or group, or complete the file.");
        }
        List<Periods.Entry> entries = Periods.of(sheet.axis(), points, cumulative || header.has(Word.ROLLING), journal);
        periods = entries.stream().map(Periods.Entry::days).toList();
        history = cumulative || header.has(Word.ROLLING, Word.AVERAGE)
                ? null
                : AsOf.history(sheet.axis(), parts, points, entries);
        DailySeries series = cumulative
                ? RunningTotals.differences(pick.name(), entries, journal)
                : Periods.daily(entries, header.has(Word.AVERAGE));
        if (!cumulative && measure == Measure.TESTS && pick.sources().size() == 1 && perPeople == 0) {
            series = fillFromTotals(pick.first(), series);
        }
        boolean sparse = !cumulative && OmittedZeros.explainGaps(points, entries);
        series = daily
                ? ReportingSchedule.apply(measure, pick.name(), header, series, sparse, arePartWeeks(entries), journal)
                : ReportingSchedule.applyToPeriods(measure, pick.name(), series, sparse, journal);
        if (perPeople == 0) {
            return series;
        }
        double population = population(pick.name());
        journal.info(
                "rate_scaled",
                pick.name() + " is given per " + Prose.count(perPeople) + " people, and was scaled to a population of "
                        + Prose.count(population) + ".");
        return series.map(rate -> rate * population / perPeople);
    }

    /**
     * If the first part ends before the others begin, the series has moved to them, and it adds nothing from then on.
     * Returns whether that is so.
     */
    private static boolean handOver(List<PeriodValues> parts) {
        PeriodValues old = parts.get(0);
        int next = IntStream.range(0, old.values.length)
                .filter(period -> parts.stream().skip(1).anyMatch(part -> part.values[period] > 0))
                .findFirst()
                .orElse(0);
        if (next == 0 || IntStream.range(next, old.values.length).anyMatch(period -> old.values[period] > 0)) {
            return false;
        }
        IntStream.range(next, old.values.length)
                .filter(period -> parts.stream().anyMatch(part -> part.known(period)))
                .forEach(period -> old.add(period, 0));
        return true;
    }

    /**
     * Drops a test column's periods before its first value. That kind of test was not in use yet, so its empty cells
     * must not make the sum unknown.
     */
    private void startLater(Candidate source, PeriodValues part) {
        int first = IntStream.range(0, part.values.length)
                .filter(part::known)
                .findFirst()
                .orElse(0);
        if (first > part.present.nextSetBit(0)) {
            part.present.clear(0, first);
            journal.info(
                    "column_starts_late",
                    source.name() + " has no values before "
                            + sheet.axis().periods().get(first).from() + ", so the sum leaves it out until then.");
        }
    }

    /** Fills missing days from a column with the running total of the same quantity, if there is one. */
    private DailySeries fillFromTotals(Candidate daily, DailySeries series) {
        if (series.daysWith(DayStatus.MISSING).isEmpty()) {
            return series;
        }
        for (Candidate other : sheet.sources().ranked(Measure.TESTS)) {
            Header header = other.header();
            boolean alike = other.quantity() == daily.quantity()
                    && header.unknown().equals(daily.header().unknown())
                    && Quantity.perPeople(header) == 0;
            if (!other.equals(daily) && alike && header.has(Word.CUMULATIVE, Word.TOTAL)) {
                PeriodValues totals =
                        RowReducer.read(sheet, other, RowReducer.Kind.COUNT, Measure.TESTS, journal.scratch());
                DailySeries filled = RunningTotals.climbs(totals.knownValues().toArray())
                        ? RunningTotals.fillGaps(series, Periods.of(sheet.axis(), totals, true, journal.scratch()))
                        : series;
                if (!filled.equals(series)) {
                    journal.info(
                            "gaps_from_total",
                            "Gaps in " + daily.name() + " were filled from the running total " + other.name() + ".");
                    return filled;
                }
            }
        }
        return series;
    }

    private double population(String column) {
        OptionalDouble inFile = sheet.population();
        NumberText given = NumberText.parse(requireNonNullElse(journal.chosen(Choices.POPULATION), ""));
        if (inFile.isEmpty() && (given == null || !(given.ifDot() > 0))) {
            throw journal.fail(
                    "no_population",
                    "Column " + column
                            + " is a rate, and the file has no population to turn it into counts. Enter the population.");
        }
        return inFile.orElseGet(() -> requireNonNull(given).ifDot());
    }

    private @Nullable String unit(Candidate tests) {
        Set<String> units = new LinkedHashSet<>();
        sheet.table().columns().stream()
                .filter(column -> column.header().has(Word.UNITS) && !column.isNumeric())
                .forEach(column -> column.labels().values(sheet.rows()).stream()
                        .filter(unit -> !Text.isMissing(unit))
                        .limit(3)
                        .forEach(units::add));
        if (units.isEmpty() && tests.header().has(Word.PEOPLE, Word.SAMPLES)) {
            units.add(tests.header().has(Word.PEOPLE) ? "people tested" : "samples tested");
        }
        if (units.isEmpty()) {
            return null;
        }
        String unit = String.join(" or ", units);
        journal.info(
                "test_unit",
                "The file counts tests as " + Prose.quote(unit) + "."
                        + (Header.of(unit).has(Word.PEOPLE)
                                ? " If each person is counted only once, testing is understated and the correction is too large."
                                : ""));
        return unit;
    }

    private FileException noValues(ColumnChooser.Pick pick) {
        return journal.fail(
                "no_values",
                "Column " + pick.name() + " has no values" + (sheet.place() == null ? "" : " for " + sheet.place())
                        + ". Choose another column or place.");
    }

    /** Whether most values were found to cover a few days each, as reports twice a week do. */
    private static boolean arePartWeeks(List<Periods.Entry> entries) {
        return 2
                        * entries.stream()
                                .mapToInt(entry -> entry.days().days())
                                .filter(days -> days > 1 && days < 6)
                                .count()
                > entries.size();
    }
}
