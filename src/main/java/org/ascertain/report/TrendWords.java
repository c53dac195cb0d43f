package org.ascertain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.disease.Pathogen;
import org.ascertain.analysis.setting.Setting;
import org.ascertain.analysis.trend.Trend;
import org.ascertain.estimate.trend.Growth;
import org.ascertain.estimate.trend.SerialInterval;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.springframework.util.StringUtils;

/** Puts a trend into words. */
public record TrendWords(Trend trend) {
    static final String WITHOUT_TESTS =
            "Without the number of tests, a rise in cases could mean more infections or just more testing. Add a file of tests to separate the two and to estimate all infections.";

    /** Returns the verdict, such as "Cases fell 15% in a week, but tests fell 19%: no clear change in infections". */
    public String sentence() {
        String found = finding();
        return trend.late().within(trend.period()).isEmpty()
                ? found
                : "With late reports, " + StringUtils.uncapitalize(found);
    }

    private String finding() {
        Growth cases = trend.growth(Trend.Quantity.CASES);
        if (cases.obstacle() != null) {
            return "Cannot tell whether cases are rising or falling: " + reason(cases.obstacle());
        }
        boolean clear = cases.direction().isClear();
        if (trend.subject() == Trend.Quantity.CASES) {
            return clear
                    ? "Cases " + moved(cases) + perWeek() + " (" + sizes(cases) + "), " + pace(cases)
                    : "Cases show no clear change: the weekly change may be anything from "
                            + signed(cases.interval().lower()) + " to "
                            + signed(cases.interval().upper());
        }
        Growth subject = trend.growth(trend.subject());
        if (trend.subject() == Trend.Quantity.POSITIVITY && subject.obstacle() == null) {
            return (subject.direction().isClear()
                            ? "Positivity is " + subject.direction().label()
                            : "No clear change in positivity")
                    + ": " + figures(subject);
        }
        Growth tests = trend.growth(Trend.Quantity.TESTS);
        if (subject.obstacle() != null) {
            return (clear ? "Cases " + moved(cases) + perWeek() + ", but" : "Cases show no clear change, and")
                    + " gaps in the tests hide the trend in infections";
        }
        return clear ? afterChange(cases, tests, subject) : withoutChange(tests, subject);
    }

    /** The slope of weekly totals is a mean of two changes, and must not read as the last week's own. */
    private String perWeek() {
        return trend.isWeekly() ? " a week" : " in a week";
    }

    /** The verdict where the cases clearly rose or fell. */
    private String afterChange(Growth cases, Growth tests, Growth infections) {
        String opening = "Cases " + moved(cases) + perWeek();
        boolean follow = cases.direction() == infections.direction();
        if (!tests.direction().isClear()) {
            return opening + (follow ? ", and" : ", but") + " allowing for testing "
                    + (infections.direction().isClear() ? "" : "there is ") + conclusion(infections);
        }
        return opening + (follow ? ", and" : ", but") + " tests " + moved(tests) + ": " + conclusion(infections);
    }

    /** The verdict where the cases show no clear change. */
    private String withoutChange(Growth tests, Growth infections) {
        if (!infections.direction().isClear()) {
            return tests.direction().isClear()
                    ? "No clear change in cases or infections, though tests " + moved(tests) + perWeek()
                    : "No clear change in cases" + (tests.obstacle() == null ? ", tests" : "") + " or infections";
        }
        return tests.direction().isClear()
                ? "Tests " + moved(tests) + perWeek() + " with no clear change in cases: " + conclusion(infections)
                : "Allowing for testing, " + conclusion(infections) + ", though cases alone do not show it";
    }

    /** What the verdict covers, and what it leaves out. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        trend.incomplete()
                .ifPresent(days -> notes.add(Note.info(
                        "trend_omits_recent",
                        "The trend leaves out the last " + (days.days() == 1 ? "day" : days.days() + " days") + " ("
                                + days + ")" + omission())));
        if (!trend.backlogDays().isEmpty()) {
            notes.add(Note.info(
                    "trend_omits_backlog",
                    "The trend leaves out a backlog on " + Prose.days(trend.backlogDays()) + "."));
        }
        if (trend.isWeekly()) {
            notes.add(Note.info(
                    "trend_weekly",
                    "The data are totals for several days, so the trend is the slope over the last three weeks."));
        }
        LateWords late = new LateWords(trend);
        late.completenessNote().or(late::fall).ifPresent(notes::add);
        notes.addAll(aboutDisease());
        if (trend.subject() == Trend.Quantity.CASES) {
            notes.add(Note.warning("not_corrected", WITHOUT_TESTS));
        }
        return notes;
    }

    private String omission() {
        return switch (trend.omission()) {
            case INCOMPLETE -> trend.isWeekly() ? " as an incomplete week." : " as incomplete.";
            case CHOSEN -> ", as set under Incomplete last days.";
            case PART_WEEK -> ", since the window ends inside a weekly total.";
        };
    }

    /** Says which figures the disease lacks. */
    private List<Note> aboutDisease() {
        Settings settings = trend.allSettings();
        Pathogen disease = settings.disease();
        List<Note> notes = new ArrayList<>();
        if (!settings.givesRt()) {
            notes.add(Note.info(
                    "no_serial_interval",
                    "There is no Rt for " + disease.noun() + ". " + disease.serialSource()
                            + ". To get one anyway, enter a serial interval and its SD (serialMean, serialSd)."));
        } else if (disease.equals(Pathogen.OTHER) && entered() < 2) {
            notes.add(
                    Note.info(
                            "borrowed_serial_interval",
                            "Rt rests on COVID-19's serial interval, which may be far from your disease's. Enter its mean and SD (serialMean, serialSd)."));
        }
        if (disease.deathDelay() == null && trend.hasDeaths()) {
            notes.add(Note.info(
                    "no_fatality",
                    "There is no estimate from deaths, since Ascertain has no delay to death or fatality ratio for "
                            + disease.noun() + "."));
        }
        return notes;
    }

    /** Gives the serial interval and its source, as a sentence. */
    String serialInterval() {
        SerialInterval serial = trend.settings().serial();
        return "Serial interval " + Prose.number(serial.mean()) + " days (SD " + Prose.number(serial.sd()) + "): "
                + (entered() == 2
                        ? "as entered"
                        : (entered() == 1 ? "one figure as entered, the other " : "")
                                + trend.allSettings().disease().serialSource())
                + ".";
    }

    private long entered() {
        return Stream.of(Setting.SERIAL_MEAN, Setting.SERIAL_SD)
                .filter(trend.allSettings().values()::isChosen)
                .count();
    }

    Block.Tile tile() {
        Growth growth = trend.growth(trend.subject());
        return new Block.Tile(
                trend.isWeekly() ? "Last three weeks" : "Last two weeks",
                StringUtils.capitalize(growth.direction().label()),
                growth.obstacle() != null ? "" : signed(growth.change()) + " a week (" + range(growth) + ")");
    }

    /** Formats a growth, such as "+12% a week (+3 to +22), doubling every 43 days". */
    static String figures(Growth growth) {
        return growth.obstacle() != null
                ? "Cannot tell: " + reason(growth.obstacle())
                : signed(growth.change()) + " a week (" + range(growth) + ")"
                        + (growth.direction().isClear() ? ", " + pace(growth) : "");
    }

    private static String conclusion(Growth infections) {
        return infections.direction().isClear()
                ? "infections are " + infections.direction().label() + ", " + pace(infections)
                : "no clear change in infections";
    }

    private static String moved(Growth growth) {
        return (growth.rate() > 0 ? "rose " : "fell ") + percent(growth.change()) + "%";
    }

    /** Formats the limits of a clear rise or fall without signs, the smaller first. */
    private static String sizes(Growth growth) {
        double lower = Math.abs(growth.interval().lower());
        double upper = Math.abs(growth.interval().upper());
        return percent(Math.min(lower, upper)) + " to " + percent(Math.max(lower, upper));
    }

    private static String pace(Growth growth) {
        return (growth.rate() > 0 ? "doubling" : "halving") + " every " + Prose.significant(growth.doublingDays(), 2)
                + " days";
    }

    private static String range(Growth growth) {
        return signed(growth.interval().lower()).replace("%", "") + " to "
                + signed(growth.interval().upper()).replace("%", "");
    }

    private static String signed(double change) {
        return (change < 0 ? "−" : "+") + percent(change) + "%";
    }

    private static String percent(double change) {
        double size = 100 * Math.abs(change);
        return size < 0.95 ? Prose.decimals(size, 1) : Prose.roughly(size);
    }

    private static String reason(Growth.Obstacle obstacle) {
        return switch (obstacle) {
            case FEW_CASES -> "there are too few in the last two weeks";
            case GAPS -> "too many of the last 14 days lack a usable report";
            case FEW_WEEKS -> "weekly totals need four weeks in a row";
            case LONG_PERIODS -> "the reports cover more than a week each";
        };
    }
}
