package org.ascertain.report;

import static java.util.Objects.requireNonNull;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascertain.analysis.Correction;
import org.ascertain.analysis.CrossChecks;
import org.ascertain.analysis.Method;
import org.ascertain.analysis.wording.CorrectionSentences;
import org.ascertain.estimate.serology.Interval;
import org.ascertain.estimate.serology.SerologyCheck;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;

/** Says how far a correction's headline can be trusted: against its surveys, the other methods, and scarce testing. */
public final class Trust {
    /** Missing up to this share of the surveys casts no doubt, unless the latest is among them. */
    private static final double FEW_MISSED = 0.25;

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);

    private Trust() {}

    /**
     * Returns a warning if the plain result is probably too low, quoting the estimate that allows for scarce testing.
     */
    public static Optional<String> lacksScarcity(Correction correction) {
        return new CrossChecks(correction)
                .withScarcity()
                .map(other -> "Tests were scarce, so this is probably too low. Allowing for that gives about "
                        + Prose.roughly(other.corrected().central().total()) + " infections ("
                        + Prose.roughly(other.limits().lower(), other.limits().upper()) + ").");
    }

    /**
     * Returns the remarks on a correction, the most important first. If there are none, the summary block shows a
     * warning instead.
     */
    static List<Remark> on(Correction correction, List<CrossChecks.Alternative> alternatives) {
        List<Remark> remarks = new ArrayList<>();
        correction.graveNotes().stream().limit(1).map(Block::doubt).forEach(remarks::add);
        Stream.of(
                        onBorrowing(correction),
                        onSurveys(correction),
                        onMethods(correction, alternatives),
                        onScarcity(correction))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(remark -> remark.tone() != Remark.Tone.DOUBT))
                .forEach(remarks::add);
        if (correction.isRelative()) {
            remarks.add(new Remark("relative_only", Remark.Tone.PLAIN, correction.range(), null));
        } else if (remarks.isEmpty() && correction.notesInWindow().stream().noneMatch(Note::warns)) {
            remarks.add(new Remark(
                    "basis",
                    Remark.Tone.PLAIN,
                    correction.fit() == null
                            ? "This rests on assumptions (" + new CorrectionSentences(correction).assumedInBrief()
                                    + "). The range comes from varying them."
                            : "Fitted to "
                                    + Prose.count(correction.evidence().rounds().size(), "survey")
                                    + ". The range is a 95% interval.",
                    null));
        }
        return remarks;
    }

    static Optional<Remark> onBorrowing(Correction correction) {
        return Optional.ofNullable(correction.inputs().borrowed())
                .filter(level -> correction.borrows())
                .map(level -> new Remark(
                        "borrowed_level",
                        Remark.Tone.DOUBT,
                        "This place has no survey of its own, so it borrows from those of "
                                + Prose.count(level.regions(), "other region") + ", with a wider interval.",
                        null));
    }

    static Optional<Remark> onScarcity(Correction correction) {
        if (correction.fit() == null && correction.solution().allowsForScarcity()) {
            return Optional.of(new Remark(
                    "scarcity_allowed_for",
                    Remark.Tone.PLAIN,
                    "This allows for scarce testing. The paper's plain formula gives "
                            + Prose.roughly(new CrossChecks(correction).plain().total()) + ".",
                    Remedy.SHOW_PLAIN));
        }
        return lacksScarcity(correction)
                .map(text -> new Remark("scarce_testing", Remark.Tone.DOUBT, text, Remedy.ALLOW_FOR_SCARCITY));
    }

    /**
     * Returns a remark on all the surveys, by the rule of {@link SerologyCheck#agrees}. It names the one furthest off. A
     * fit gets a remark only if it misses one, since agreement with its own surveys is expected.
     */
    static Optional<Remark> onSurveys(Correction correction) {
        List<SerologyCheck> checks = correction.serology().stream()
                .filter(SerologyCheck::comparable)
                .sorted(Comparator.comparing(SerologyCheck::date))
                .toList();
        List<SerologyCheck> missed =
                checks.stream().filter(check -> !check.agrees()).toList();
        boolean fitted = correction.fit() != null;
        if (checks.isEmpty() || (fitted && missed.isEmpty())) {
            return Optional.empty();
        }
        SerologyCheck latest = checks.get(checks.size() - 1);
        String all = checks.size() == 1
                ? "the survey of " + month(latest)
                : checks.size() == 2 ? "both surveys" : "all " + checks.size() + " surveys";
        if (missed.isEmpty()) {
            String text = "Agrees with " + all
                    + (checks.size() == 1 ? ": " : ". The latest, of " + month(latest) + ", found ")
                    + latest.point().describe() + ".";
            return Optional.of(new Remark("survey_agrees", Remark.Tone.AGREES, text, null));
        }
        SerologyCheck worst = Collections.max(
                missed,
                Comparator.comparingDouble(
                        check -> Math.abs(check.estimated() - check.point().share())));
        String text = (missed.size() == checks.size()
                        ? "Disagrees with " + all
                        : "Agrees with " + (checks.size() - missed.size()) + " of " + checks.size() + " surveys")
                + (checks.size() == 1
                        ? ": it"
                        : missed.size() == 1
                                ? ", but not with that of " + month(worst) + ": it"
                                : ". The furthest off, of " + month(worst) + ",")
                + " found " + worst.point().describe() + " where this estimate has " + Prose.percent(worst.estimated())
                + "."
                + (!fitted
                                && correction.evidence().reachesBack()
                                && worst.point().share() > worst.estimated()
                        ? " The estimate leaves out infections before the window."
                        : "");
        boolean doubtful = !latest.agrees() || missed.size() > FEW_MISSED * checks.size();
        return Optional.of(new Remark(
                "survey_differs", doubtful ? Remark.Tone.DOUBT : Remark.Tone.PLAIN, text, fitted ? null : Remedy.FIT));
    }

    /** Returns a remark if other fitted methods give totals outside the headline's interval. */
    static Optional<Remark> onMethods(Correction correction, List<CrossChecks.Alternative> alternatives) {
        Interval limits = correction.limits();
        String others = alternatives.stream()
                .filter(other -> correction.fit() != null
                        && other.fitted() != null
                        && other.fitted() != correction.method()
                        && !limits.contains(other.infections()))
                .map(other -> requireNonNull(other.fitted()).label().toLowerCase(Locale.ROOT) + " gives "
                        + Prose.roughly(other.infections()))
                .collect(Collectors.joining(", and "));
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of(new Remark(
                        "methods_disagree",
                        Remark.Tone.DOUBT,
                        "Methods fitted to the same surveys disagree beyond this interval: " + others + ".",
                        correction.method() == Method.BEST_FITTED ? null : Remedy.USE_BEST));
    }

    private static String month(SerologyCheck check) {
        return MONTH.format(check.point().sampled().middle());
    }
}
