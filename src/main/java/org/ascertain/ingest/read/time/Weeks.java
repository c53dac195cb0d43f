package org.ascertain.ingest.read.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.DateText;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.cell.Word;
import org.ascertain.series.DateRange;
import org.jspecify.annotations.Nullable;

/** Settles whether numbered weeks are ISO or MMWR weeks. The two calendars give a week 53 to different years. */
final class Weeks {
    static final WeekFields FROM_SUNDAY = WeekFields.of(DayOfWeek.SUNDAY, 4);
    private static final String ISO = "iso";
    private static final String MMWR = "mmwr";
    private static final Map<String, String> CALENDARS =
            Decision.labelled(ISO, "ISO weeks, Monday to Sunday", MMWR, "MMWR weeks, Sunday to Saturday");

    /** The weeks in the file, each encoded as year × 100 + week. */
    private final Set<Integer> written;

    private final WeekFields calendar;

    /** A file with a week 0 counts weeks within calendar years: week 0 is the days of January before week 1. */
    private final boolean cutAtNewYear;

    /** Whether week 1 is the first whole week, as a week 0 shows in a year that would otherwise have no room for it. */
    private final boolean firstWeekIsWhole;

    private Weeks(Set<Integer> written, String name) {
        this.written = written;
        calendar = name.equals(MMWR) ? FROM_SUNDAY : WeekFields.ISO;
        cutAtNewYear = years().anyMatch(year -> has(year, 0));
        firstWeekIsWhole =
                years().anyMatch(year -> has(year, 0) && start(year, 1).getYear() < year);
    }

    static Weeks settle(DateSource source, List<DateText> texts, WeekEvidence evidence, Journal journal) {
        Set<Integer> written = texts.stream()
                .map(text -> 100 * text.first() + text.second())
                .collect(Collectors.toCollection(TreeSet::new));
        if (written.isEmpty()) {
            return new Weeks(written, ISO);
        }
        int lean = new Weeks(written, ISO).misfit() - new Weeks(written, MMWR).misfit();
        String name = Text.key(source.name());
        boolean named = name.contains(ISO) || name.contains(MMWR);
        boolean dated = evidence == WeekEvidence.SUNDAY || evidence == WeekEvidence.MONDAY;
        boolean american = named
                ? name.contains(MMWR)
                : dated
                        ? evidence == WeekEvidence.SUNDAY
                        : lean == 0 ? source.header().has(Word.EPIWEEK) : lean > 0;
        String chosen = journal.decide(Choices.WEEKS, "Weeks are", CALENDARS, american ? MMWR : ISO);
        String note = "Weeks were read as " + CALENDARS.get(chosen) + ".";
        if (lean != 0 && (lean > 0) != chosen.equals(MMWR)) {
            journal.warn(
                    "week_calendar_doubtful", note + " The years that have a week 53 suit the other calendar better.");
        } else if (named || journal.chosen(Choices.WEEKS) != null) {
            journal.info("week_calendar", note);
        } else if (dated) {
            journal.info("week_calendar", note + " The dates beside them show this.");
        } else {
            journal.info(
                    "week_calendar",
                    note
                            + (lean == 0
                                    ? " This is assumed, as the file does not show it. Change it if it is wrong (weeks: iso or mmwr)."
                                    : " The years that have a week 53 show this."));
        }
        Weeks weeks = new Weeks(written, chosen);
        if (weeks.cutAtNewYear) {
            journal.info(
                    "week_zero",
                    "Week 0 was read as the days of January before week 1, and a year's last week as ending on 31 December.");
            return weeks;
        }
        weeks.years()
                .filter(year -> weeks.has(year, 53) && weeks.yearOf53(year) != year)
                .forEach(year -> journal.warn(
                        "no_week_53",
                        year + " has no week 53, so that week was read as the last of " + (year - 1)
                                + ", which ends in January " + year + "."));
        return weeks;
    }

    /** Returns the days of a week; null if the year has no such week. */
    @Nullable
    DateRange days(DateText text) {
        if (cutAtNewYear) {
            return withinYear(text.first(), text.second());
        }
        int year = text.second() == 53 ? yearOf53(text.first()) : text.first();
        LocalDate first = start(year, text.second());
        return first.get(calendar.weekBasedYear()) == year ? new DateRange(first, first.plusDays(6)) : null;
    }

    private @Nullable DateRange withinYear(int year, int week) {
        LocalDate first = start(year, firstWeekIsWhole && start(year, 1).getYear() < year ? week + 1 : week);
        LocalDate last = first.plusDays(6);
        return first.getYear() > year || last.getYear() < year
                ? null
                : new DateRange(
                        first.getYear() < year ? LocalDate.of(year, 1, 1) : first,
                        last.getYear() > year ? LocalDate.of(year, 12, 31) : last);
    }

    /**
     * Scores how badly the file's weeks around New Year fit this calendar. A week that cannot exist outweighs all else.
     */
    private int misfit() {
        return cutAtNewYear
                ? 0
                : years().map(year -> {
                            boolean moved = has(year + 1, 53) && yearOf53(year + 1) == year;
                            if (!has(year, 53)) {
                                return isLong(year) && has(year, 52) && has(year + 1, 1) && !moved ? 2 : 0;
                            }
                            if (yearOf53(year) != year) {
                                return has(year, 52) ? 3 : 1;
                            }
                            if (!isLong(year)) {
                                return 100;
                            }
                            return !has(year, 52) && has(year - 1, 52) ? 3 : 0;
                        })
                        .sum();
    }

    /** Returns the year that a week 53 belongs to. Files often label it with the next year, in which it ends. */
    private int yearOf53(int year) {
        return !isLong(year) && isLong(year - 1) && (has(year - 1, 52) || (has(year, 1) && !has(year, 52)))
                ? year - 1
                : year;
    }

    private IntStream years() {
        return written.stream().mapToInt(week -> week / 100).distinct();
    }

    private boolean has(int year, int week) {
        return written.contains(100 * year + week);
    }

    private boolean isLong(int year) {
        return start(year, 53).get(calendar.weekBasedYear()) == year;
    }

    private LocalDate start(int year, int week) {
        return LocalDate.of(year, 1, 4).with(calendar.dayOfWeek(), 1).plusWeeks(week - 1L);
    }
}
