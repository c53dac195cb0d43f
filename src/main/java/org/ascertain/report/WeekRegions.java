package org.ascertain.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.ResultTable;
import org.ascertain.analysis.season.Breakdown;
import org.ascertain.analysis.season.Breakdown.Basis;
import org.ascertain.analysis.season.Breakdown.Row;
import org.ascertain.analysis.season.PartWeek;
import org.ascertain.analysis.season.Split;
import org.ascertain.analysis.wording.Wording;
import org.ascertain.estimate.season.Indicator;
import org.ascertain.estimate.season.Level;
import org.ascertain.estimate.season.Week;
import org.ascertain.estimate.trend.Direction;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/** The bulletin's tables of places, age bands and pathogens, which the ranking's element draws. */
record WeekRegions(Breakdown table, Wording wording) {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final String NONE = "–";

    /** The rows that all tables together may take on the printed page. */
    private static final int PRINTED = 10;

    /** A column. Its mark is the CSS class of a cell. */
    private record Heading(
            String label, Function<Row, String> text, ToDoubleFunction<Row> sort, Function<Row, String> mark) {
        Heading(String label, Function<Row, String> text, ToDoubleFunction<Row> sort) {
            this(label, text, sort, row -> "");
        }
    }

    /** A small chart, with the words that stand for it. */
    record Spark(List<@Nullable Double> values, String label) {}

    /** As {@link RankingTable.Line}. */
    record Line(
            String place,
            String name,
            int group,
            List<String> cells,
            List<@Nullable Double> values,
            List<String> marks,
            @Nullable Spark spark,
            String problem) {}

    /**
     * What {@code ranking.js} draws.
     *
     * @param ranks how many columns at the start sort upwards first
     * @param opens 1 if a click on a name opens that place; otherwise 0
     */
    record Spec(
            String title,
            String noun,
            List<String> columns,
            List<Line> lines,
            int ranks,
            int sparkColumn,
            int opens,
            int printed,
            String below) {}

    static List<Block> blocks(List<Breakdown> tables, Wording wording) {
        return tables.stream()
                .map(table -> new WeekRegions(table, wording).block(PRINTED / tables.size()))
                .toList();
    }

    private Block block(int printed) {
        List<Heading> headings = headings();
        Split.Kind kind = table.split().kind();
        String noun = switch (kind) {
            case PLACES -> "Place";
            case AGES -> "Age band";
            case PATHOGENS -> "Pathogen";
        };
        Spec spec = new Spec(
                noun + "s in week " + Week.ending(table.week().to(), 0).number() + ", ranked by " + basis(),
                noun,
                headings.stream().map(Heading::label).toList(),
                table.rows().stream().map(row -> line(row, headings)).toList(),
                1,
                headings.size() - 1,
                kind == Split.Kind.PLACES ? 1 : 0,
                printed,
                below());
        return new Block(
                kind.name().toLowerCase(Locale.ROOT),
                false,
                "card ranking",
                MAPPER.valueToTree(spec).toString());
    }

    private Line line(Row row, List<Heading> headings) {
        List<Heading> filled = row.problem().isEmpty() ? headings : List.of();
        return new Line(
                row.part().name(),
                name(row.part()),
                row.rank() != null ? 0 : row.part().total() ? 1 : 2,
                filled.stream().map(heading -> heading.text.apply(row)).toList(),
                filled.stream()
                        .<@Nullable Double>map(heading -> ResultTable.number((float) heading.sort.applyAsDouble(row)))
                        .toList(),
                filled.stream().map(heading -> heading.mark.apply(row)).toList(),
                filled.isEmpty() ? null : spark(figures(row)),
                row.problem());
    }

    private String name(Split.Part part) {
        Inputs inputs = part.inputs();
        return table.split().kind() == Split.Kind.PLACES && inputs != null && inputs.place() != null
                ? wording.name(inputs)
                : part.name();
    }

    private String basis() {
        return switch (table.basis()) {
            case POSITIVITY -> "positivity";
            case INCIDENCE -> "the file's own incidence";
            case CASES_PER_100000 -> "cases per head";
            case CASES -> "cases";
        };
    }

    private List<Heading> headings() {
        List<Heading> headings = new ArrayList<>();
        headings.add(new Heading(
                "Rank",
                row -> Optional.ofNullable(row.rank()).map(String::valueOf).orElse(NONE),
                row -> Optional.ofNullable(row.rank()).map(Double::valueOf).orElse(Double.NaN)));
        if (table.basis() != Basis.CASES) {
            headings.add(new Heading(
                    byPositivity() ? "Positive" : table.basis() == Basis.INCIDENCE ? table.column() : "Per 100,000",
                    row -> Double.isNaN(row.value())
                            ? NONE
                            : byPositivity() ? Prose.roughPercent(row.value()) : Prose.significant(row.value(), 3),
                    Row::value));
        }
        if (any(figures -> figures.level() != null)) {
            headings.add(new Heading(
                    "Level",
                    this::levelText,
                    row -> level(row)
                            .map(level -> (double) List.of(Level.values()).indexOf(level))
                            .orElse(Double.NaN),
                    row -> level(row).map(Level::key).orElse("")));
        }
        headings.add(new Heading(
                "Direction",
                row -> direction(figures(row)),
                row -> directionOrder(figures(row)),
                row -> figures(row).growth().direction().name().toLowerCase(Locale.ROOT)));
        headings.add(new Heading(
                "Cases",
                row -> count(figures(row).reported()),
                row -> figures(row).reported()));
        if (any(PartWeek::awaitsReports)) {
            headings.add(new Heading(
                    "With late reports",
                    row -> count(figures(row).cases()),
                    row -> figures(row).cases()));
        }
        if (byPositivity()) {
            headings.add(new Heading(
                    "Tests",
                    row -> count(figures(row).tests()),
                    row -> figures(row).tests()));
        }
        headings.add(new Heading("Last " + PartWeek.WEEKS + " weeks", row -> "", row -> Double.NaN));
        return headings;
    }

    private String levelText(Row row) {
        Indicator own = figures(row).indicator();
        return level(row)
                .map(level -> StringUtils.capitalize(level.label())
                        + ((own == Indicator.POSITIVITY) == byPositivity() ? "" : " by " + own))
                .orElse(NONE);
    }

    private String direction(PartWeek figures) {
        Direction direction = figures.growth().direction();
        return StringUtils.capitalize(direction.label())
                + (direction != Direction.UNKNOWN
                                && figures.judgedTo().isBefore(table.week().to())
                        ? " to " + figures.judgedTo()
                        : "");
    }

    /** Clear rises come before unclear changes, and those before clear falls; each by their rate. */
    private static double directionOrder(PartWeek figures) {
        double rate = Math.tanh(figures.growth().rate());
        return figures.growth().direction().isClear() ? rate + 2 * Math.signum(rate) : rate;
    }

    private @Nullable Spark spark(PartWeek figures) {

        List<Double> values = byPositivity() ? figures.recentPositivity() : figures.recentCases();
        return values.stream().allMatch(value -> value.isNaN())
                ? null
                : new Spark(
                        values.stream()
                                .<@Nullable Double>map(value -> ResultTable.number(value.floatValue()))
                                .toList(),
                        values.stream()
                                .map(value -> value.isNaN()
                                        ? "unknown"
                                        : byPositivity() ? Prose.roughPercent(value) : Prose.count(value))
                                .collect(Collectors.joining("; ")));
    }

    private String below() {
        List<String> sentences = new ArrayList<>();
        if (table.basis() == Basis.CASES && table.split().kind() != Split.Kind.PATHOGENS) {
            sentences.add("Larger populations have more cases, so compare levels and directions rather than ranks.");
        }
        sentences.add(
                any(figures -> figures.level() != null)
                        ? "Each level compares the row with its own earlier seasons"
                                + (any(figures -> figures.level() == null)
                                        ? "; a dash means that they are too few or differ too much."
                                        : ".")
                        : "No row has enough similar earlier seasons to give a level.");
        if (byPositivity() && any(figures -> figures.tests() < Breakdown.FEWEST_TESTS)) {
            sentences.add("Rows with fewer than " + Breakdown.FEWEST_TESTS + " tests are not ranked.");
        }
        if (any(PartWeek::awaitsReports)) {
            sentences.add("Every column except Cases allows for late reports.");
        }
        sentences.add("The lines show " + (byPositivity() ? "positivity" : "cases") + ", each on its own scale.");
        table.split().notes().forEach(note -> sentences.add(note.text()));
        return String.join(" ", sentences);
    }

    private boolean byPositivity() {
        return table.basis() == Basis.POSITIVITY;
    }

    private boolean any(Predicate<PartWeek> test) {
        return table.rows().stream().anyMatch(row -> row.problem().isEmpty() && test.test(figures(row)));
    }

    private static Optional<Level> level(Row row) {
        return Optional.ofNullable(figures(row).level());
    }

    private static PartWeek figures(Row row) {
        return requireNonNull(row.figures());
    }

    private static String count(double value) {
        return Double.isNaN(value) ? NONE : Prose.count(value);
    }
}
