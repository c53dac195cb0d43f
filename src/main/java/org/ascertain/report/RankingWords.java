package org.ascertain.report;

import java.util.ArrayList;
import java.util.List;
import org.ascertain.analysis.method.Scarcity;
import org.ascertain.analysis.ranking.Ranking;
import org.ascertain.analysis.ranking.Standing;
import org.ascertain.analysis.survey.StratumNames;
import org.ascertain.analysis.wording.Share;
import org.ascertain.analysis.wording.Wording;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;

/** Puts a ranking into words. */
public record RankingWords(Ranking ranking, Wording wording) {
    /** The warning on a ranking by the paper's plain formula. */
    public static final String SCARCE =
            "Tests were scarce in some places, so the paper's plain formula is probably too low there.";

    /** Returns the headline: the worst-hit place if its interval sets it apart, and otherwise that none does. */
    public String headline() {
        List<Standing> ranked = ranking.ranked();
        if (ranked.size() < 2) {
            return (ranked.isEmpty() ? "No " : "Only one ") + noun()
                    + " can be ranked. The table says what the others lack";
        }
        String first = name(ranked.get(0));
        String all = Prose.count(ranked.size(), noun());
        List<Standing> rivals = rivals();
        if (rivals.isEmpty()) {
            Share infected = RankingTable.infected(ranked.get(0));
            return first + " was hit hardest of " + all + ": about " + infected.percent() + " were infected "
                    + infected.range();
        }
        String others = rivals.size() == 1 ? name(rivals.get(0)) : "any of " + Prose.count(rivals.size()) + " others";
        return "The data cannot tell which of " + all + " was hit hardest"
                + (rivals.size() == ranked.size() - 1 ? "" : ": it may be " + first + " or " + others);
    }

    /** Says how many places are ranked, such as "100 of 219 places ranked". */
    String extent() {
        int ranked = ranking.ranked().size();
        int listed = ranking.standings().size();
        return (ranked == listed ? "" : Prose.count(ranked) + " of ") + Prose.count(listed, noun()) + " ranked";
    }

    /** Returns the remarks under the headline, the most serious first. */
    List<Remark> remarks() {
        List<Remark> remarks = new ArrayList<>();
        if (ranking.lacksScarcity()) {
            remarks.add(new Remark("scarce_testing", Remark.Tone.DOUBT, SCARCE, Remedy.ALLOW_FOR_SCARCITY));
        }
        if (!rivals().isEmpty()) {
            remarks.add(new Remark(
                    "no_clear_first",
                    Remark.Tone.DOUBT,
                    name(ranking.ranked().get(0)) + " has the highest estimate, "
                            + RankingTable.infected(ranking.ranked().get(0)).text()
                            + " infected, but its interval mostly overlaps with "
                            + (rivals().size() == 1 ? "another's" : Prose.count(rivals().size()) + " others'")
                            + ". Read the ranks as rough.",
                    null));
        } else if (ranking.ranked().size() > 1) {
            remarks.add(new Remark(
                    "ranks_rough",
                    Remark.Tone.PLAIN,
                    "Further down, read the ranks as rough wherever intervals mostly overlap.",
                    null));
        }
        if (ranking.settings().fits() && !with(Standing.Basis.ASSUMED).isEmpty()) {
            remarks.add(
                    0,
                    new Remark(
                            "places_assumed",
                            Remark.Tone.DOUBT,
                            "These have no survey of their own, and cannot use other regions' surveys, so they rest on the assumed ρ: "
                                    + Prose.list(with(Standing.Basis.ASSUMED)) + ".",
                            null));
        }
        if (ranking.settings().scarcity() == Scarcity.ON && !ranking.settings().fits()) {
            remarks.add(new Remark(
                    "scarcity_allowed_for",
                    Remark.Tone.PLAIN,
                    "This allows for scarce testing in every " + noun() + ".",
                    Remedy.SHOW_PLAIN));
        }
        return remarks;
    }

    /** The warnings on files and places, without the remarks. */
    List<Note> warnings() {
        List<Note> notes = new ArrayList<>(ranking.notes());
        List<String> apart = ranking.standings().stream()
                .filter(standing -> !standing.isRanked() && !standing.aggregate())
                .map(this::name)
                .toList();
        if (!apart.isEmpty()) {
            notes.add(Note.warning(
                    "places_not_ranked", "Not ranked, each with its reason in the table: " + Prose.list(apart) + "."));
        }
        if (!with(Standing.Basis.BORROWED).isEmpty()) {
            notes.add(Note.warning(
                    "places_borrow",
                    "These have no survey, so they use the other regions' surveys and have wider intervals: "
                            + Prose.list(with(Standing.Basis.BORROWED)) + "."));
        }
        List<String> warned = ranking.ranked().stream()
                .filter(standing -> standing.requireFigures().warnings() > 0)
                .map(this::name)
                .toList();
        if (!warned.isEmpty()) {
            notes.add(Note.warning(
                    "places_warned",
                    "These have warnings on their data; open a place to read them: " + Prose.list(warned) + "."));
        }
        return notes;
    }

    /** Returns the notes for an export: the doubting remarks and the warnings. */
    public List<Note> notes() {
        return CorrectionReport.withRemarks(remarks(), warnings());
    }

    String name(Standing standing) {
        return wording.places()
                .getOrDefault(
                        standing.name(), ranking.isOfAges() ? StratumNames.plain(standing.place()) : standing.name());
    }

    String noun() {
        return ranking.isOfAges() ? "age band" : "place";
    }

    /** Returns the places whose intervals mostly overlap that of the top-ranked place. */
    private List<Standing> rivals() {
        List<Standing> ranked = ranking.ranked();
        return ranked.stream()
                .skip(1)
                .filter(other -> Ranking.mostlyOverlap(ranked.get(0), other))
                .toList();
    }

    private List<String> with(Standing.Basis basis) {
        return ranking.ranked().stream()
                .filter(standing -> standing.requireFigures().basis() == basis)
                .map(this::name)
                .toList();
    }
}
