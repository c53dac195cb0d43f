package org.ascertain.ingest.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.read.columns.ColumnChooser;
import org.ascertain.ingest.read.columns.Numbers;
import org.ascertain.ingest.read.columns.Quantity;
import org.ascertain.ingest.read.rows.PeriodValues;
import org.ascertain.ingest.read.rows.Totals;
import org.ascertain.ingest.read.time.Periods;
import org.ascertain.ingest.table.Column;
import org.ascertain.ingest.table.Table;
import org.ascertain.series.DateRange;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Reads test counts by the reason given for testing (the "answer"). The answers are either the values of a column, or
 * each has its own pair of count columns.
 */
public final class AnswerReader {
    /** Choice key prefix for the risk level of an answer. The answer follows it. */
    public static final String LEVEL = "answer.";

    private static final String IGNORED = "ignore";
    private static final Map<String, String> LEVELS = Decision.labelled(
            "symptoms",
            "Symptoms",
            "confirmatory",
            "Confirming a rapid test",
            "suspicion",
            "Suspicion or contact",
            "screening",
            "Screening",
            "unanswered",
            "Unanswered",
            IGNORED,
            "Leave out");
    private static final Set<String> YES = Set.of("1", "true", "yes", "ja", "oui", "si");
    private static final int MOST_ANSWERS = 200;
    private static final int MOST_ROWS = 500_000;
    private final Sheet sheet;
    private final Journal journal;
    private final Map<String, @Nullable String> presets = new LinkedHashMap<>();

    /**
     * A column of positives and its matching column of negatives or of all tests. A wide table has one pair for each
     * answer, and a long table one for all.
     */
    private record Pair(Column positive, Column other) {}

    private AnswerReader(Sheet sheet) {
        this.sheet = sheet;
        journal = sheet.journal();
    }

    public static List<AnswerRow> read(Sheet sheet) {
        return new AnswerReader(sheet).rows();
    }

    /**
     * Whether a table holds counts by reason: in a column of reasons, or in column pairs for two or more known answers.
     */
    static boolean areIn(Table table) {
        List<Column> numbers =
                table.columns().stream().filter(Column::isNumeric).toList();
        Map<String, Pair> pairs = pairs(numbers);
        return pairs.keySet().stream().filter(answer -> preset(answer) != null).count() > 1
                || (!pairs.isEmpty()
                        && table.columns().stream()
                                .anyMatch(
                                        column -> !column.isNumeric() && !column.hasDates() && isAnswerColumn(column)));
    }

    private static boolean isAnswerColumn(Column column) {
        return column.header().has(Word.REASON)
                || (!column.isNumeric()
                        && !column.header().has(Word.PLACE, Word.COUNTRY)
                        && column.labels().values().stream()
                                        .limit(MOST_ANSWERS)
                                        .map(AnswerReader::preset)
                                        .filter(level ->
                                                level != null && !level.equals("unanswered") && !level.equals(IGNORED))
                                        .distinct()
                                        .count()
                                > 1);
    }

    private List<AnswerRow> rows() {
        Map<String, Pair> pairs = pairs(sheet.numberColumns());
        if (pairs.isEmpty()) {
            throw journal.fail(
                    "no_column",
                    "No counts by reason were found. Give the columns 'reason', 'positive' and 'negative' (or 'tests'), or a column of positives and one of tests for each answer.");
        }
        if ((long) sheet.rows().cardinality() * pairs.size() > MOST_ROWS) {
            throw journal.pastLimit(
                    "The file has more than the limit of 500,000 counts by reason. Add the rows up by week or month first.");
        }
        if (pairs.size() > 1) {
            pairs.remove("");
        }
        List<Column> answers = pairs.size() > 1 ? List.of() : answerColumns();
        List<Column> groups = sheet.labelColumns().stream()
                .filter(column -> !answers.contains(column)
                        && !column.header().has(Word.CODE)
                        && column.labels().values(sheet.rows()).size()
                                > (column.header().has(Word.GROUP, Word.AGE) ? 0 : 1))
                .toList();
        BitSet rows = withoutTotals(groups);
        Map<Integer, DateRange> periods = periods();
        Map<Integer, Double> people = sheet.numberColumns().stream()
                .filter(column -> Quantity.of(column.header()) == Quantity.POPULATION)
                .findFirst()
                .map(column -> values(column, rows))
                .orElse(Map.of());
        Map<List<Object>, Integer> seen = new HashMap<>();
        List<AnswerRow> read = new ArrayList<>();
        pairs.forEach((heading, pair) -> {
            Map<Integer, Double> positives = values(pair.positive, rows);
            Map<Integer, Double> others = values(pair.other, rows);
            rows.stream().forEach(row -> {
                String answer = answers.isEmpty()
                        ? heading
                        : answers.stream()
                                .map(column -> (column.isNumeric() ? column.name() + " " : "")
                                        + column.labels().value(row))
                                .collect(Collectors.joining(", "));
                if (!presets.containsKey(answer)) {
                    presets.put(answer, answers.isEmpty() ? preset(heading) : preset(answers, row));
                }
                String group = groups.isEmpty()
                        ? "All"
                        : groups.stream()
                                .map(column -> column.labels().value(row))
                                .collect(Collectors.joining(", "));
                DateRange days = requireNonNull(periods.get(sheet.axis().period(row)));
                Integer earlier = seen.putIfAbsent(List.of(days, group, answer), row);
                if (earlier != null) {
                    throw journal.fail(
                            "rows_conflict",
                            "Lines " + sheet.table().line(earlier) + " and "
                                    + sheet.table().line(row) + " both hold " + Prose.quote(answer) + " for " + days
                                    + ", and nothing tells them apart. Remove one, or add them up.");
                }
                double positive = positives.getOrDefault(row, Double.NaN);
                read.add(new AnswerRow(
                        days,
                        group,
                        answer,
                        positive,
                        others.getOrDefault(row, Double.NaN)
                                - (Quantity.of(pair.other.header()) == Quantity.TESTS ? positive : 0),
                        people.getOrDefault(row, Double.NaN)));
            });
        });
        Map<String, String> levels = levels();
        return read.stream()
                .filter(row -> !IGNORED.equals(levels.get(row.level())))
                .map(row -> new AnswerRow(
                        row.days(),
                        row.group(),
                        requireNonNull(levels.get(row.level())),
                        row.positive(),
                        row.negative(),
                        row.population()))
                .toList();
    }

    /**
     * Maps each answer to its risk level. All decisions are recorded before any question is thrown, so that the user
     * can map every answer at once.
     */
    private Map<String, String> levels() {
        if (presets.size() > MOST_ANSWERS) {
            throw journal.pastLimit("The file has more than the limit of 200 different answers. Merge them first.");
        }
        presets.forEach((answer, preset) -> journal.record(
                LEVEL + answer,
                shown(answer),
                LEVELS,
                journal.chosen(LEVEL + answer) == null ? preset : journal.chosen(LEVEL + answer)));
        Map<String, String> levels = new LinkedHashMap<>();
        presets.forEach((answer, preset) -> levels.put(
                answer,
                journal.decide(
                        LEVEL + answer,
                        shown(answer),
                        LEVELS,
                        preset,
                        "The answer " + Prose.quote(answer) + " has no risk level yet.")));
        journal.info(
                "answers_mapped",
                "Answers were given these risk levels: "
                        + levels.entrySet().stream()
                                .map(entry -> shown(entry.getKey()) + " → " + entry.getValue())
                                .collect(Collectors.joining("; "))
                        + ".");
        return levels;
    }

    private static String shown(String answer) {
        return answer.isEmpty() ? "(blank)" : answer;
    }

    /**
     * Returns an answer's default risk level from its words, after Table I of Mielke and Christiansen (2023); null if
     * the answer is not recognised.
     */
    private static @Nullable String preset(String answer) {
        Header words = Header.of(answer);
        if (Text.isMissing(answer) || words.has(Word.NO_ANSWER)) {
            return "unanswered";
        }
        if (words.has(Word.NO_SUSPICION)) {
            return "screening";
        }
        if (words.has(Word.CONFIRMING)) {
            return "confirmatory";
        }
        if (words.has(Word.SYMPTOMS)) {
            return "symptoms";
        }
        return words.has(Word.SUSPICION)
                ? "suspicion"
                : words.has(Word.SCREENING) ? "screening" : Totals.isLabel(answer) ? IGNORED : null;
    }

    /** Returns a row's default risk level. A yes in a column about symptoms overrides the other reasons. */
    private static @Nullable String preset(List<Column> answers, int row) {
        if (answers.stream()
                .anyMatch(column -> column.header().has(Word.SYMPTOMS)
                        && YES.contains(Text.key(column.labels().value(row))))) {
            return "symptoms";
        }
        return answers.stream()
                .filter(column -> !column.header().has(Word.SYMPTOMS))
                .findFirst()
                .map(column -> Optional.ofNullable(preset(column.labels().value(row))))
                .orElse(Optional.of("screening"))
                .orElse(null);
    }

    private List<Column> answerColumns() {
        List<Column> candidates = Stream.concat(
                        sheet.labelColumns().stream(),
                        sheet.numberColumns().stream()
                                .filter(column -> column.header().has(Word.REASON)
                                        && Quantity.of(column.header()) == Quantity.UNNAMED))
                .toList();
        String likely = candidates.stream()
                .filter(AnswerReader::isAnswerColumn)
                .map(Column::name)
                .collect(Collectors.joining(ColumnChooser.PLUS));
        Map<String, String> options = Decision.named(
                Stream.concat(Stream.of(likely), candidates.stream().map(Column::name))
                        .filter(name -> !name.isEmpty())
                        .toList());
        if (options.isEmpty()) {
            throw journal.fail("no_column", "No column of reasons was found. Add one named 'reason'.");
        }
        List<String> chosen = List.of(journal.decide(
                        "reasonColumn",
                        "Answers",
                        options,
                        likely.isEmpty() ? null : likely,
                        "It is not clear which column holds the answers.")
                .split(" \\+ ", -1));
        return candidates.stream()
                .filter(column -> chosen.contains(column.name()))
                .toList();
    }

    /** Pairs each column of positives with the column of tests or negatives whose name is otherwise the same. */
    private static Map<String, Pair> pairs(List<Column> numbers) {
        Map<String, Pair> pairs = new LinkedHashMap<>();
        for (Column positive : numbers) {
            if (Quantity.of(positive.header()) == Quantity.POSITIVES) {
                numbers.stream()
                        .filter(other ->
                                EnumSet.of(Quantity.NEGATIVES, Quantity.TESTS).contains(Quantity.of(other.header()))
                                        && rest(other).equals(rest(positive)))
                        .min(Comparator.comparing(other -> Quantity.of(other.header())))
                        .ifPresent(other -> pairs.put(String.join(" ", rest(positive)), new Pair(positive, other)));
            }
        }
        return pairs;
    }

    private static List<String> rest(Column column) {
        return Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})")
                .splitAsStream(column.name())
                .filter(word -> !word.isEmpty()
                        && !Header.of(word).has(Word.POSITIVE, Word.NEGATIVE, Word.TESTS, Word.VALUE, Word.TOTAL))
                .map(Text::fold)
                .toList();
    }

    private BitSet withoutTotals(List<Column> groups) {
        BitSet rows = (BitSet) sheet.rows().clone();
        for (Column column : groups) {
            List<String> labels = column.labels().values(rows);
            labels.stream()
                    .filter(label -> labels.size() > 1 && Totals.isLabel(label))
                    .forEach(label -> {
                        rows.andNot(column.labels().rowsWith(label, rows));
                        journal.info(
                                "total_group_left_out",
                                "The group " + Prose.quote(label) + " was left out, as the total of the others.");
                    });
        }
        return rows;
    }

    private Map<Integer, DateRange> periods() {
        PeriodValues present = new PeriodValues(sheet.axis().periods().size());
        sheet.rows().stream().forEach(row -> present.add(sheet.axis().period(row), 0));
        int[] indexes = present.present.stream().toArray();
        List<DateRange> given =
                Arrays.stream(indexes).mapToObj(sheet.axis().periods()::get).toList();
        List<DateRange> days = given.stream().anyMatch(range -> range.days() > 1)
                ? given
                : Periods.of(sheet.axis(), present, false, journal).stream()
                        .map(Periods.Entry::days)
                        .toList();
        return IntStream.range(0, indexes.length).boxed().collect(Collectors.toMap(index -> indexes[index], days::get));
    }

    private Map<Integer, Double> values(Column column, BitSet rows) {
        return new Numbers(sheet.table(), column, true, journal).values(rows);
    }
}
