package org.ascertain.analysis.season;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ascertain.estimate.season.BaseSeasons;
import org.ascertain.estimate.season.Indicator;
import org.ascertain.estimate.season.Level;
import org.ascertain.estimate.season.Season;
import org.ascertain.estimate.season.SeasonCalendar;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;

/** What the reader of a level should know. */
record SeasonNotes(SeasonCalendar calendar, BaseSeasons base, Levels lead, Optional<Levels> beside) {
    private static final int WANTED = 5;

    List<Note> all() {
        List<Note> notes = new ArrayList<>(List.of(basis()));
        if (lead.basis() != Levels.Basis.GIVEN) {
            for (BaseSeasons.Reason reason : BaseSeasons.Reason.values()) {
                List<String> names = base.leftOut().stream()
                        .filter(left -> left.reason() == reason)
                        .map(left -> calendar.label(left.year()))
                        .toList();
                if (!names.isEmpty()) {
                    notes.add(Note.info(
                            "season_left_out", "Left out, " + reason.words() + ": " + Prose.list(names) + "."));
                }
            }
        }
        List<String> gapped =
                base.used().stream().filter(Season::hasGaps).map(Season::label).toList();
        if (lead.basis() == Levels.Basis.EARLIER_SEASONS && !gapped.isEmpty()) {
            notes.add(Note.info(
                    "season_gaps",
                    "For the thresholds, missing weeks were interpolated in " + Prose.list(gapped) + "."));
        }
        if (lead.indicator() == Indicator.CASES && lead.thresholds().isPresent()) {
            notes.add(Note.warning(
                    "level_by_cases", "The level is based on cases, so it is too high if testing has grown."));
        }
        beside.flatMap(this::disagreement).ifPresent(notes::add);
        return notes;
    }

    private Note basis() {
        int count = base.used().size();
        String names = String.join(", ", base.used().stream().map(Season::label).toList());
        return switch (lead.basis()) {
            case GIVEN -> Note.info("thresholds_given", "The thresholds were entered, not estimated from these data.");
            case EARLIER_SEASONS ->
                Note.of(
                        count < WANTED ? Note.Level.WARNING : Note.Level.INFO,
                        count < WANTED ? "few_seasons" : "base_seasons",
                        "Levels compare " + lead.indicator() + " with " + names + ", from week " + calendar.start()
                                + " to week " + calendar.end() + "."
                                + (count < WANTED ? " With fewer than five seasons they are rough." : ""));
            case TOO_FEW_SEASONS ->
                Note.warning(
                        "too_few_seasons",
                        "A level needs three earlier seasons with an epidemic, and there "
                                + (count == 0 ? "are none" : count == 1 ? "is one" : "are two")
                                + " to compare with. Add earlier years, or enter your agency's thresholds.");
            case NO_SEASON ->
                Note.warning(
                        "no_season",
                        "These data do not show one wave a year at about the same time, so there is no level for the "
                                + "season. Choose seasons that are alike, or enter your agency's thresholds.");
            case NO_BASELINE ->
                Note.warning(
                        "no_baseline",
                        "The epidemics are already under way when the season starts in week " + calendar.start()
                                + ", so there is no level. Choose an earlier first week.");
        };
    }

    private Optional<Note> disagreement(Levels cases) {
        return lead.latest()
                .flatMap(week -> contrast("Week " + week.number(), cases.level(week.end()), lead.level(week.value())))
                .or(() -> lead.current()
                        .flatMap(season -> contrast(
                                "The highest week of " + season.label(),
                                cases.peakLevel(season.year()),
                                lead.peakLevel(season.year()))));
    }

    private Optional<Note> contrast(String subject, Optional<Level> byCases, Optional<Level> byPositivity) {
        if (byCases.isEmpty() || byPositivity.isEmpty() || byCases.equals(byPositivity)) {
            return Optional.empty();
        }
        return Optional.of(
                Note.warning(
                        "levels_disagree",
                        subject + " is " + byCases.get().label() + " by cases, but "
                                + byPositivity.get().label()
                                + " by positivity. Cases also follow the number of tests, so the level is that of positivity."));
    }
}
