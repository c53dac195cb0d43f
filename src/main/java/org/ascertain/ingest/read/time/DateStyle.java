package org.ascertain.ingest.read.time;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.DateText;
import org.ascertain.ingest.cell.Word;
import org.ascertain.series.DateRange;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Decides from a whole column what single cells leave ambiguous: the order of day and month, and whether 2021-03 is a
 * week or a month.
 */
final class DateStyle {
    private static final Map<String, String> ORDERS = Decision.labelled(
            "dmy", "Day first (31/01/2021)", "mdy", "Month first (01/31/2021)", "ymd", "Year first (21/01/31)");
    private final Map<String, String> orderBySpelling = new HashMap<>();
    private final Map<DateText, LocalDate> repairs;
    private final Weeks weeks;
    private final boolean partsAreWeeks;

    DateStyle(DateSource source, WeekEvidence evidence, Journal journal) {
        Map<DateText, String> cells = new LinkedHashMap<>();
        source.labels().values().stream()
                .flatMap(cell -> DateText.ends(cell).stream())
                .forEach(cell -> {
                    DateText text = DateText.parse(cell);
                    if (text != null) {
                        cells.putIfAbsent(text, cell);
                    }
                });

        List<DateText> parts = ofKind(cells.keySet(), DateText.Kind.YEAR_PART);
        partsAreWeeks = source.header().has(Word.WEEK) || parts.stream().anyMatch(part -> part.second() > 12);
        if (!parts.isEmpty()
                && !partsAreWeeks
                && !source.header().has(Word.MONTH)
                && parts.stream().map(DateText::first).distinct().count() < 2
                && ofKind(cells.keySet(), DateText.Kind.DAY).isEmpty()) {
            String example = requireNonNull(cells.get(parts.get(0)));
            if (!source.header().has(Word.PERIOD) || !example.matches("\\d{6}")) {
                throw journal.fail(
                        "bad_date",
                        "Column " + source.name() + ": values such as " + Prose.quote(example)
                                + " could be weeks or months. Put 'week' or 'month' in the column's name.");
            }
            journal.warn(
                    "months_assumed",
                    "Periods such as " + Prose.quote(example)
                            + " were read as months, as DHIS2 writes them. If they are weeks, put 'week' in the column's name.");
        }
        weeks = Weeks.settle(
                source,
                Stream.concat(
                                ofKind(cells.keySet(), DateText.Kind.WEEK).stream(),
                                parts.stream().filter(part -> partsAreWeeks))
                        .toList(),
                evidence,
                journal);
        List<DateText> open = ofKind(cells.keySet(), DateText.Kind.UNORDERED);
        if (!open.isEmpty()) {
            settleOrder(source, open, cells, journal);
        }
        Map<DateText, LocalDate> days = new LinkedHashMap<>();
        cells.keySet().stream()
                .filter(text -> text.kind() == DateText.Kind.DAY || text.kind() == DateText.Kind.UNORDERED)
                .forEach(text -> day(text, orderBySpelling.getOrDefault(text.spelling(), "dmy"))
                        .ifPresent(day -> days.put(text, day)));
        repairs = SwappedDates.repairs(source.name(), days, journal);
    }

    /** The days that a cell stands for; null if it is no date, or one that does not exist. */
    @Nullable
    DateRange period(String cell) {
        List<String> ends = DateText.ends(cell);
        DateRange first = period(DateText.parse(ends.get(0)));
        DateRange last = period(DateText.parse(ends.get(ends.size() - 1)));
        return first == null || last == null || last.to().isBefore(first.from()) ? null : first.span(last);
    }

    private @Nullable DateRange period(@Nullable DateText text) {
        if (text == null) {
            return null;
        }
        return switch (text.kind()) {
            case DAY, UNORDERED ->
                day(text, orderBySpelling.getOrDefault(text.spelling(), "dmy"))
                        .map(day -> DateRange.of(repairs.getOrDefault(text, day)))
                        .orElse(null);
            case WEEK -> weeks.days(text);
            case QUARTER ->
                date(text.first(), 3 * text.second() - 2, 1)
                        .map(first -> new DateRange(first, first.plusMonths(3).minusDays(1)))
                        .orElse(null);
            case MONTH -> month(text);
            case YEAR_PART -> partsAreWeeks ? weeks.days(text) : month(text);
        };
    }

    private static @Nullable DateRange month(DateText text) {
        return date(text.first(), text.second(), 1)
                .map(first -> new DateRange(first, first.plusMonths(1).minusDays(1)))
                .orElse(null);
    }

    private void settleOrder(DateSource source, List<DateText> open, Map<DateText, String> cells, Journal journal) {
        Map<String, String> options = new LinkedHashMap<>(ORDERS);
        if (open.stream().anyMatch(text -> text.third() > 99)) {
            options.remove("ymd");
        }
        String guess = guess(open, ofKind(cells.keySet(), DateText.Kind.DAY), options.keySet());
        String example = Prose.quote(requireNonNull(cells.get(open.stream()
                .filter(text -> text.first() != text.second())
                .findFirst()
                .orElse(open.get(0)))));
        String order = journal.decide(
                Choices.DATE_ORDER,
                "Date order",
                options,
                guess,
                "Column " + source.name() + ": dates such as " + example
                        + " can be read day first or month first, and the column does not settle which.");
        journal.info(
                "date_order",
                "Dates such as " + example + " were read as: "
                        + requireNonNull(ORDERS.get(order))
                                .replaceFirst(" \\(.*", "")
                                .toLowerCase(Locale.ROOT) + ".");
        // Each spelling uses the column's order, unless its dates are all valid only in the other order.
        open.stream().collect(Collectors.groupingBy(DateText::spelling)).forEach((spelling, texts) -> {
            String other = order.equals("dmy") ? "mdy" : "dmy";
            boolean differs = texts.size() < open.size()
                    && valid(texts, order) < texts.size()
                    && valid(texts, other) == texts.size();
            orderBySpelling.put(spelling, differs ? other : order);
            if (differs) {
                journal.warn(
                        "dates_reversed",
                        "Dates such as " + Prose.quote(requireNonNull(cells.get(texts.get(0))))
                                + " have day and month the other way round, and were read in that order.");
            }
        });
    }

    private static @Nullable String guess(List<DateText> open, List<DateText> fixed, Set<String> orders) {
        long most = orders.stream().mapToLong(order -> valid(open, order)).max().orElse(0);
        List<String> possible = new ArrayList<>(
                orders.stream().filter(order -> valid(open, order) == most).toList());
        if (possible.size() > 1 && possible.remove("ymd")) {
            long shortest = possible.stream()
                    .mapToLong(order -> span(open, order))
                    .min()
                    .orElse(0);
            if (5 * span(open, "ymd") < shortest && shortest > 366) {
                return "ymd";
            }
        }
        if (possible.size() == 1 || open.stream().allMatch(text -> text.first() == text.second())) {
            return possible.get(0);
        }
        if (fixed.isEmpty()) {
            return null;
        }
        // If the column also has unambiguous dates, pick the order that leaves no gaps among all dates.
        List<DateText> all = Stream.concat(open.stream(), fixed.stream()).toList();
        List<String> gapless = possible.stream()
                .filter(order -> span(all, order) == all.size())
                .toList();
        return gapless.size() == 1 ? gapless.get(0) : null;
    }

    private static long valid(List<DateText> texts, String order) {
        return texts.stream().filter(text -> day(text, order).isPresent()).count();
    }

    private static long span(List<DateText> texts, String order) {
        LongSummaryStatistics days = texts.stream()
                .flatMap(text -> day(text, order).stream())
                .mapToLong(LocalDate::toEpochDay)
                .summaryStatistics();
        return days.getCount() == 0 ? 0 : days.getMax() - days.getMin() + 1;
    }

    private static Optional<LocalDate> day(DateText text, String order) {
        if (text.kind() == DateText.Kind.DAY || order.equals("ymd")) {
            return date(text.first(), text.second(), text.third());
        }
        return order.equals("dmy")
                ? date(text.third(), text.second(), text.first())
                : date(text.third(), text.first(), text.second());
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        boolean exists = month >= 1
                && month <= 12
                && day >= 1
                && YearMonth.of(DateText.fullYear(year), month).isValidDay(day);
        return exists ? Optional.of(LocalDate.of(DateText.fullYear(year), month, day)) : Optional.empty();
    }

    private static List<DateText> ofKind(Collection<DateText> texts, DateText.Kind kind) {
        return texts.stream().filter(text -> text.kind() == kind).toList();
    }
}
