package org.ascertain.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascertain.analysis.answer.Answer;
import org.ascertain.analysis.disease.Pathogen;
import org.ascertain.analysis.trend.Trend;
import org.ascertain.estimate.season.Indicator;
import org.ascertain.estimate.season.Level;
import org.ascertain.estimate.trend.Direction;
import org.ascertain.series.DateRange;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.springframework.util.StringUtils;

/** Puts a bulletin into words. */
record WeekWords(Bulletin bulletin) {
    private static final List<String> ON_SEASONS =
            List.of("base_seasons", "few_seasons", "thresholds_given", "season_left_out");

    /** Such as "Influenza in Chile is rising, and medium for the season: 14% of tests were positive in week 51 of 2024". */
    String headline() {
        boolean plural = !bulletin.hasTests();
        String is = plural ? "are " : "is ";
        Direction verdict = bulletin.trend().verdict();
        Optional<String> level = bulletin.level()
                .map(found ->
                        found == Level.BASELINE ? "below the epidemic threshold" : found.label() + " for the season");
        String finding;
        if (verdict.isClear()) {
            finding =
                    is + verdict.label() + level.map(words -> ", and " + words).orElse("");
        } else if (verdict == Direction.UNCLEAR) {
            finding = level.map(words -> is + words + ", with").orElse(plural ? "show" : "shows") + " no clear change";
        } else {
            finding = level.map(words -> is + words + ", with").orElse(plural ? "have" : "has")
                    + " too little data for a trend";
        }
        return subject() + " " + finding + ": " + figure() + " in " + week();
    }

    /** Such as "week 51 of 2024". */
    String week() {
        return "week " + bulletin.week().number() + " of " + bulletin.week().year();
    }

    DateRange days() {
        return new DateRange(bulletin.week().end().minusDays(6), bulletin.week().end());
    }

    /** Which seasons the level rests on, and which were left out. */
    String seasons() {
        return bulletin.seasons().notes().stream()
                .filter(WeekWords::isOnSeasons)
                .map(Note::text)
                .collect(Collectors.joining(" "));
    }

    /** How far to trust the headline, the gravest first. Only that one is in view. */
    List<Remark> remarks() {
        List<Note> doubts = new ArrayList<>();
        List<Note> onLevel = bulletin.seasons().notes().stream()
                .filter(note -> note.warns() && !isOnSeasons(note))
                .toList();
        onLevel.stream().filter(note -> !note.is("level_by_cases")).forEach(doubts::add);
        opposedTrends().ifPresent(doubts::add);
        List<Remark> remarks = new ArrayList<>(
                doubts.stream().map(note -> remark(Remark.Tone.DOUBT, note)).toList());
        LateWords late = new LateWords(bulletin.trend());
        late.fall().ifPresent(note -> remarks.add(remark(Remark.Tone.DOUBT, note)));
        late.completeness().ifPresent(remarks::add);
        if (bulletin.hasTests()) {
            onLevel.stream()
                    .filter(note -> note.is("level_by_cases"))
                    .forEach(note -> remarks.add(remark(Remark.Tone.DOUBT, note)));
        } else {
            remarks.add(new Remark(
                    "not_corrected",
                    Remark.Tone.PLAIN,
                    "These are reported cases. Without the number of tests, a rise could mean more illness or just more testing.",
                    null));
        }
        return remarks;
    }

    /** The bulletin as paragraphs that stand alone in an email, the headline first. */
    List<String> paragraphs() {
        TrendWords trend = new TrendWords(bulletin.trend());
        String omitted = trend.notes().stream()
                .filter(note -> note.is("trend_omits_recent") || note.is("trend_omits_backlog"))
                .map(note -> " " + note.text())
                .collect(Collectors.joining());
        String source = bulletin.trend().window().to() + ": "
                + String.join(", ", bulletin.found().inputs().sources());
        return Stream.of(
                        headline() + ".",
                        counts() + " " + trend.sentence() + "." + omitted,
                        (thresholds() + " " + seasons()).strip(),
                        Stream.concat(remarks().stream().map(Remark::text), warnings())
                                .collect(Collectors.joining(" ")),
                        "Data up to " + source + ".")
                .filter(text -> !text.isEmpty())
                .toList();
    }

    List<Block.Tile> tiles() {
        LocalDate end = bulletin.week().end();
        List<Block.Tile> tiles = new ArrayList<>();
        double before = bulletin.expected(end.minusDays(7));
        tiles.add(new Block.Tile(
                "Cases in week " + bulletin.week().number(),
                cases(),
                bulletin.isEstimated()
                        ? "expected; " + Prose.count(bulletin.reported(end)) + " reported so far"
                        : Double.isNaN(before) ? "reported" : "after " + Prose.count(before) + " the week before"));
        if (!Double.isNaN(bulletin.positivity(end))) {
            tiles.add(new Block.Tile("Positive", Prose.roughPercent(bulletin.positivity(end)), "of " + tests()));
        }
        tiles.add(new TrendWords(bulletin.trend()).tile());
        tiles.add(new Block.Tile(
                "Level for the season",
                bulletin.level()
                        .map(level -> StringUtils.capitalize(level.label()))
                        .orElse("Not known"),
                bulletin.level().isEmpty()
                        ? ""
                        : "by " + bulletin.seasons().indicator()
                                + bulletin.seasons()
                                        .beside()
                                        .flatMap(cases -> cases.level(end))
                                        .map(level -> "; " + level.label() + " by cases")
                                        .orElse("")));
        return tiles;
    }

    /** A value of an indicator, as thresholds are written. */
    static String value(Indicator indicator, double value) {
        return indicator == Indicator.POSITIVITY ? Prose.percent(value) : Prose.count(value);
    }

    /** The warnings on the data that bear on the weeks of the trend. */
    private Stream<String> warnings() {
        return bulletin.found().notes().stream()
                .filter(Note::warns)
                .flatMap(note -> note.within(bulletin.trend().period()).stream())
                .map(Note::text)
                .distinct();
    }

    private String subject() {
        String where = bulletin.place() == null ? "" : " in " + bulletin.place();
        boolean named = !bulletin.disease().equals(Pathogen.OTHER);
        if (bulletin.hasTests()) {
            return (named ? bulletin.disease().name() : "The disease") + where;
        }
        return (named ? bulletin.disease().name() + " cases" : "Cases") + where;
    }

    private String figure() {
        double share = bulletin.positivity(bulletin.week().end());
        if (Double.isNaN(share) || bulletin.seasons().indicator() == Indicator.CASES) {
            return (bulletin.isEstimated() ? "about " : "")
                    + cases()
                    + (bulletin.hasTests() ? (bulletin.week().value() == 1 ? " case" : " cases") : "")
                    + (bulletin.isEstimated() ? " expected" : " reported");
        }
        return Prose.roughPercent(share) + " of " + noun() + " were positive";
    }

    private String cases() {
        return Prose.count(bulletin.week().value());
    }

    private String noun() {
        return bulletin.found().answer() == Answer.POSITIVITY ? "sentinel swabs" : "tests";
    }

    private String tests() {
        return Prose.count(bulletin.tests(bulletin.week().end())) + " " + noun();
    }

    private String counts() {
        LocalDate end = bulletin.week().end();
        double before = bulletin.expected(end.minusDays(7));
        return "Week " + bulletin.week().number() + " (" + days() + ") "
                + (bulletin.isEstimated() ? "is expected to have " : "had ")
                + cases() + (bulletin.week().value() == 1 ? " case" : " cases")
                + (Double.isNaN(bulletin.positivity(end)) ? "" : " in " + tests())
                + (Double.isNaN(before) ? "." : ", after " + Prose.count(before) + " the week before.");
    }

    private String thresholds() {
        Indicator indicator = bulletin.seasons().indicator();
        return bulletin.seasons()
                .lead()
                .thresholds()
                .map(limits -> "The epidemic threshold is " + value(indicator, limits.epidemic())
                        + (indicator == Indicator.CASES ? " cases a week" : " positive")
                        + "; medium starts at " + value(indicator, limits.floor(Level.MEDIUM))
                        + ", high at " + value(indicator, limits.floor(Level.HIGH))
                        + " and very high at " + value(indicator, limits.floor(Level.VERY_HIGH)) + ".")
                .orElse("");
    }

    private Optional<Note> opposedTrends() {
        if (!bulletin.hasTests()) {
            return Optional.empty();
        }
        Direction cases = bulletin.trend().growth(Trend.Quantity.CASES).direction();
        Direction positivity =
                bulletin.trend().growth(Trend.Quantity.POSITIVITY).direction();
        return cases.isClear() && positivity.isClear() && cases != positivity
                ? Optional.of(Note.warning(
                        "trends_disagree",
                        "Cases are " + cases.label() + ", but positivity is " + positivity.label()
                                + ": the number of tests has changed more than the cases."))
                : Optional.empty();
    }

    private static boolean isOnSeasons(Note note) {
        return ON_SEASONS.stream().anyMatch(note::is);
    }

    private static Remark remark(Remark.Tone tone, Note note) {
        return new Remark(tone, note.text(), null, note);
    }
}
