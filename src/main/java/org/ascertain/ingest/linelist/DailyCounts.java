package org.ascertain.ingest.linelist;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.table.KeptText;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/** Turns a line list's counts into an ordinary table, with a row for each day, by the user's choices. */
final class DailyCounts {
    static final String TESTS = "new tests";
    static final String REPORTED = "report date";
    static final String ROW_LABEL = "Each row is";
    static final Map<String, String> ROW_KINDS =
            Decision.labelled("case", "A case", "test", "A test", "death", "A death");

    private DailyCounts() {}

    /** Returns the table of daily counts as CSV text. */
    static String of(Counts counts, Journal journal) {
        journal.info(
                "line_list",
                "This is a line list. Its rows are personal data, so only counts are kept: by date, result, place, age band and sex. IDs, names and other columns are not kept.");
        String date = pick(
                journal,
                Choices.DATE_COLUMN,
                "Count rows by",
                counts.names(Counts.Breakdown::date),
                "This line list has several dates for each row. Only its counts are kept, never its rows. The date of the sample or the report is usually the one to count by.");
        List<String> results = counts.names(Counts.Breakdown::result);
        String result = results.equals(List.of(""))
                ? ""
                : pick(
                        journal,
                        LineLists.RESULT_COLUMN,
                        "Results",
                        results,
                        "Several columns of this line list hold results.");
        ChosenGroups selection = new ChosenGroups(counts, journal);
        String ids = onceBy(counts, date, result, journal);
        List<Counts.Cell> selected = selection.cells(date, result, ids);
        List<Counts.Cell> all = counts.cells.getOrDefault(new Counts.Breakdown(date, result, "", "", ids), selected);
        Map<String, String> days = DateColumn.resolve(
                date, all.stream().map(Counts.Cell::date).distinct().toList(), journal);
        if (days.isEmpty()) {
            throw journal.fail(
                    "bad_date", "Column " + date + " holds no date that exists. Choose another column or date order.");
        }
        Set<String> strays = StrayDates.among(date, all, days, journal);
        List<Counts.Cell> chosen = selected.stream()
                .filter(cell -> !strays.contains(days.getOrDefault(cell.date(), "")))
                .toList();
        days.values().removeAll(strays);
        Map<String, TestResult> outcomes = result.isEmpty() ? Map.of() : outcomes(result, all, journal);
        String kind = outcomes.containsValue(TestResult.NEGATIVE) && counts.certain && !marksCases(result)
                ? "test"
                : rowKind(counts, date, outcomes, journal);
        Optional<Counts.Breakdown> byDelay = selection.byDelay(date, result, ids);
        CountedRows rows = new CountedRows();
        List<Counts.Cell> dated = byDelay.map(selection::cells).orElse(chosen).stream()
                .filter(cell -> days.containsKey(cell.date()))
                .toList();
        for (Counts.Cell cell : dated) {
            rows.add(
                    requireNonNull(days.get(cell.date())),
                    byDelay.isEmpty() || cell.second().equals(Counts.BLANK) ? 0 : Integer.parseInt(cell.second()),
                    cell.rows(),
                    result.isEmpty() || outcomes.get(cell.result()) == TestResult.POSITIVE);
        }
        byDelay.ifPresent(by -> noteDelays(by, dated, journal));
        journal.info(
                "rows_counted",
                Prose.count(sum(chosen, cell -> days.containsKey(cell.date())), "row") + " counted by " + date
                        + ". Days without a row are zero."
                        + (result.isEmpty()
                                ? " Each row was taken for a " + kind + "."
                                : " Rows that are positive in " + result + " are the "
                                        + (kind.equals("death") ? "deaths" : "cases")
                                        + (kind.equals("test") ? ", and all rows the tests." : ".")));
        noteLeftOut(date, chosen, days, journal);
        int neither =
                sum(chosen, cell -> days.containsKey(cell.date()) && outcomes.get(cell.result()) == TestResult.NEITHER);
        if (neither > 0) {
            journal.info(
                    "results_unclear",
                    "Neither positive nor negative, and so not among the cases: " + Prose.count(neither, "row") + ".");
        }
        Map<String, Function<CountedRows.Row, String>> columns =
                columns(date, byDelay.isPresent(), selection.place(), kind, result);
        return DateColumn.calendar(date, days.values(), journal).stream()
                .flatMap(rows::on)
                .map(row -> KeptText.line(columns.values().stream()
                        .map(column -> column.apply(row))
                        .toList()))
                .collect(Collectors.joining("", KeptText.line(List.copyOf(columns.keySet())), ""));
    }

    private static Map<String, Function<CountedRows.Row, String>> columns(
            String date, boolean delayed, @Nullable String place, String kind, String result) {
        Map<String, Function<CountedRows.Row, String>> columns = new LinkedHashMap<>();
        columns.put(periodName(date), CountedRows.Row::date);
        if (delayed) {
            columns.put(REPORTED, CountedRows.Row::reported);
        }
        if (place != null) {
            columns.put("place", row -> place);
        }
        if (!kind.equals("test") || !result.isEmpty()) {
            columns.put(kind.equals("death") ? "new deaths" : "new cases", row -> String.valueOf(row.positives()));
        }
        if (kind.equals("test")) {
            columns.put(TESTS, row -> String.valueOf(row.rows()));
        }
        return columns;
    }

    private static void noteDelays(Counts.Breakdown by, List<Counts.Cell> cells, Journal journal) {
        int unknown = sum(cells, cell -> cell.second().equals(Counts.BLANK));
        journal.info(
                "delays_counted",
                "The rows were also counted by the " + by.second() + ", which shows how late reports come."
                        + (unknown == 0
                                ? ""
                                : " Counted with no delay, since that date is missing, before the row's main date or over a year after it: "
                                        + Prose.count(unknown, "row") + "."));
    }

    private static String periodName(String date) {
        Header header = Header.of(date);
        if (header.has(Word.EPIWEEK)) {
            return "epiweek";
        }
        return header.has(Word.WEEK) ? date : header.has(Word.MONTH) ? "month" : "date";
    }

    /** Tells of repeated IDs. Returns their column if each is to count once, and otherwise an empty name. */
    private static String onceBy(Counts counts, String date, String result, Journal journal) {
        String ids = counts.names(Counts.Breakdown::ids).stream()
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
        ToIntFunction<String> rows = by ->
                sum(counts.cells.getOrDefault(new Counts.Breakdown(date, result, "", "", by), List.of()), cell -> true);
        int all = rows.applyAsInt("");
        int once = rows.applyAsInt(ids);
        if (once == all) {
            return "";
        }
        String found = "IDs repeat in column " + ids + ": the list's " + Prose.count(all, "row") + " hold "
                + Prose.count(once) + (result.isEmpty() ? " different IDs. " : " different pairs of ID and result. ");
        Map<String, String> options = Decision.labelled("all", "Count every row", "once", "Count each ID once");
        if (journal.decide(LineLists.REPEATED_IDS, "Rows that share an ID", options, "all")
                .equals("once")) {
            journal.info("ids_counted_once", found + "Each was counted once, on its earliest date.");
            return ids;
        }
        journal.warn(
                "ids_repeated",
                found + "Every row was counted. If the repeats are copies or retests, choose to count each ID once.");
        return "";
    }

    /** Whether a column of results is a flag such as "Confirmed". The rows that it does not mark need not be tests. */
    private static boolean marksCases(String column) {
        Header header = Header.of(column);
        return header.has(Word.CASES) && header.unknown().isEmpty() && !header.has(Word.POSITIVE, Word.GROUP);
    }

    private static String pick(Journal journal, String key, String label, List<String> names, String doubt) {
        return journal.decide(key, label, Decision.named(names), names.size() == 1 ? names.get(0) : null, doubt);
    }

    /**
     * Decides whether a row is a case, a test or a death. The default is a case; the user is asked if the table may not
     * be a line list, or if its date column is about deaths or vaccination.
     */
    private static String rowKind(Counts counts, String date, Map<String, TestResult> outcomes, Journal journal) {
        Header header = Header.of(date);
        boolean doubtful = !counts.certain || header.has(Word.DEATHS, Word.VACCINATED);
        return journal.decide(
                LineLists.ROW_COUNTS,
                ROW_LABEL,
                ROW_KINDS,
                doubtful ? null : "case",
                "The file has no column that is named as a count, so its rows were counted. Say what one row is"
                        + (outcomes.isEmpty() ? "" : ", whatever its result")
                        + ". If a column does hold counts, name it 'cases' or 'tests' and add the file again.");
    }

    private static Map<String, TestResult> outcomes(String column, List<Counts.Cell> cells, Journal journal) {
        Map<String, TestResult> outcomes = new HashMap<>();
        Map<String, String> options =
                Decision.labelled("positive", "Positive", "negative", "Negative", "neither", "Neither");
        for (String label :
                cells.stream().map(Counts.Cell::result).distinct().sorted().toList()) {
            String flag = !Header.of(column).has(Word.POSITIVE) && !marksCases(column)
                    ? null
                    : label.matches("(?i)1(\\.0+)?|y|yes|true")
                            ? "positive"
                            : label.matches("(?i)0(\\.0+)?|n|no|false") ? "negative" : null;
            String guess = TestResult.of(label).map(TestResult::key).orElse(flag);
            String meaning = label.isEmpty()
                    ? "neither"
                    : journal.decide(
                            LineLists.ANSWER + label,
                            "The result " + Prose.quote(label),
                            options,
                            guess,
                            label.equals(RareLabels.RESULT)
                                    ? "Column " + column + " holds text that is not a result in "
                                            + Prose.count(
                                                    sum(
                                                            cells,
                                                            cell -> cell.result()
                                                                    .equals(label)),
                                                    "row")
                                            + ". That text is not kept, since it may be about a person. Say what those rows count as, or correct them and add the list again."
                                    : "Column " + column + " holds the result " + Prose.quote(label)
                                            + ", whose meaning is not known.");
            outcomes.put(label, TestResult.valueOf(meaning.toUpperCase(Locale.ROOT)));
        }
        return outcomes;
    }

    private static void noteLeftOut(String date, List<Counts.Cell> chosen, Map<String, String> days, Journal journal) {
        int blank = sum(chosen, cell -> cell.date().isEmpty());
        int bad = sum(chosen, cell -> !cell.date().isEmpty() && !days.containsKey(cell.date()));
        if (blank > 0) {
            journal.warn(
                    "rows_undated",
                    "Left out, with no date in " + date + ": " + Prose.count(blank, "row") + " of "
                            + Prose.count(sum(chosen, cell -> true)) + ".");
        }
        if (bad > 0) {
            journal.warn(
                    "rows_misdated",
                    "Left out, with something in " + date + " that is not a date: " + Prose.count(bad, "row")
                            + ". Correct those cells, or check the date order.");
        }
    }

    private static int sum(List<Counts.Cell> cells, Predicate<Counts.Cell> test) {
        return cells.stream().filter(test).mapToInt(Counts.Cell::rows).sum();
    }
}
