package org.ascertain.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ascertain.analysis.late.LateCounts;
import org.ascertain.analysis.late.LateReports;
import org.ascertain.analysis.trend.Trend;
import org.ascertain.estimate.nowcast.Forecast;
import org.ascertain.estimate.trend.Direction;
import org.ascertain.estimate.trend.Growth;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;

/** Says how complete the last week is or, where that is unknown, that late reports could explain a fall. */
record LateWords(Trend trend) {
    /** Returns the remarks with this one's in front, for a headline that is the trend. */
    List<Remark> before(List<Remark> others) {
        List<Remark> all = new ArrayList<>(others);
        completeness().ifPresent(remark -> all.add(0, remark));
        fall().ifPresent(note -> leadWith("Late reports could explain this fall.", note, all));
        return all;
    }

    /** Only the first remark is in view, so a caution joins it and does not push it out. */
    private static void leadWith(String caution, Note whole, List<Remark> remarks) {
        if (remarks.isEmpty()) {
            remarks.add(new Remark(Remark.Tone.DOUBT, whole.text(), null, whole));
        } else {
            Remark first = remarks.get(0);
            remarks.set(0, new Remark(Remark.Tone.DOUBT, caution + " " + first.text(), first.remedy(), first.note()));
        }
    }

    /** Returns the remarks with the completeness behind those that doubt, for a headline that is a total. */
    List<Remark> among(List<Remark> others) {
        List<Remark> all = new ArrayList<>(others);
        long doubts = others.stream()
                .takeWhile(remark -> remark.tone() == Remark.Tone.DOUBT)
                .count();
        completeness().ifPresent(remark -> all.add((int) doubts, remark));
        return all;
    }

    /** As {@link #before}, for several places: in how many late reports are allowed for, or could explain a fall. */
    static List<Remark> across(List<Trend> trends, List<Remark> others) {
        List<Remark> all = new ArrayList<>(others);
        List<Double> shares = trends.stream()
                .flatMap(trend -> new LateWords(trend).lastWeek().stream())
                .map(LateCounts.Week::total)
                .map(total -> total.expected() > total.reported() ? total.reported() / total.expected() : 1)
                .sorted()
                .toList();
        if (!shares.isEmpty()) {
            String least = Prose.roughPercent(shares.get(0));
            String most = Prose.roughPercent(shares.get(shares.size() - 1));
            String text = "Late reports are allowed for in "
                    + (shares.size() == trends.size()
                            ? "every place"
                            : shares.size() + " of " + trends.size() + " places")
                    + ". The last week is about " + (least.equals(most) ? least : least + " to " + most) + " complete.";
            all.add(0, new Remark(Remark.Tone.PLAIN, text, null, Note.info("last_week_completeness", text)));
        }
        long falls = trends.stream()
                .filter(trend -> new LateWords(trend).fall().isPresent())
                .count();
        if (falls > 0) {
            String caution = "Late reports could explain the fall in " + Prose.count((int) falls, "place") + ".";
            leadWith(caution, Note.info("fall_may_be_late_reports", caution), all);
        }
        return all;
    }

    private Optional<LateCounts.Week> lastWeek() {
        return trend.late()
                .within(trend.window())
                .flatMap(counts -> counts.weekUpTo(trend.window().to()));
    }

    Optional<Remark> completeness() {
        return completenessNote().map(note -> new Remark(Remark.Tone.PLAIN, note.text(), null, note));
    }

    Optional<Note> completenessNote() {
        return lastWeek().map(week -> Note.info("last_week_completeness", completeness(week)));
    }

    private String completeness(LateCounts.Week week) {
        Forecast total = week.total();
        String expected = Prose.count(total.expected()) + " expected"
                + (total.hasInterval()
                        ? " (" + Prose.count(total.lower()) + " to " + Prose.count(total.upper()) + ")"
                        : ", with too few releases for an interval");
        String counts = Prose.count(total.reported()) + " " + trend.late().noun() + " so far, " + expected
                + ". The result allows for that.";
        return "The week to " + week.end()
                + (total.reported() > total.expected()
                        ? " will probably be revised down: "
                        : total.expected() > 0
                                ? " is about " + Prose.roughPercent(total.reported() / total.expected()) + " complete: "
                                : " has ")
                + counts;
    }

    /** A caution where the verdict is a fall at the end of the data, and nothing allows for late reports. */
    Optional<Note> fall() {
        LateReports late = trend.late();
        LocalDate end = late.reported().cases().knownRange().orElseThrow().to();
        if (late.lead().isPresent()
                || trend.subject() == Trend.Quantity.POSITIVITY
                || trend.period().to().isBefore(end.minusDays(Growth.DAYS))
                || trend.verdict() != Direction.FALLING
                || trend.growth(Trend.Quantity.CASES).direction() != Direction.FALLING) {
            return Optional.empty();
        }
        return Optional.of(Note.info(
                "fall_may_be_late_reports",
                "Late reports could explain this fall, if "
                        + Prose.roughPercent(-trend.growth(Trend.Quantity.CASES).change())
                        + " of the last week's cases are still to come. "
                        + (late.history().isEmpty()
                                ? "To find out, add report dates, or update this file for a few weeks."
                                : late.isWanted()
                                        ? "There are too few releases to tell yet."
                                        : "To find out, allow for late reports (nowcast).")));
    }
}
