package org.ascertain.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ascertain.analysis.ReasonSettings;
import org.ascertain.analysis.reasons.PeriodNames;
import org.ascertain.analysis.reasons.ReasonData;
import org.ascertain.analysis.reasons.ReasonStudy;
import org.ascertain.estimate.reasons.PaperSearch;
import org.ascertain.estimate.reasons.Symptoms;
import org.ascertain.estimate.reasons.Tally;
import org.ascertain.estimate.serology.SerologyPoint;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;

/** Lays out the Test reasons result: an upper bound on detection, and an estimate once the selection is fixed. */
record ReasonReport(ReasonStudy study, PeriodNames periods) {
    static final String CITATION = "Mielke and Christiansen (2023)";
    private static final int MOST_ROWS = 36;

    ReasonReport(ReasonStudy study) {
        this(study, new PeriodNames(study.data()));
    }

    Report report() {
        ReasonData data = study.data();
        List<Note> notes = study.notes();
        List<Block> blocks = new ArrayList<>();
        ReasonCharts charts = new ReasonCharts(study, periods);
        blocks.add(Block.summary(
                data.days() + " · " + Prose.count(data.periods().size(), periods.unit())
                        + (data.groups().size() > 1
                                ? " · " + Prose.count(data.groups().size(), "group")
                                : ""),
                headline(),
                List.of(trust()),
                "",
                notes));
        for (String group : data.groups()) {
            List<Tally> tallies = data.tallies().stream()
                    .filter(tally -> tally.group().equals(group))
                    .toList();
            blocks.add(Block.major("detection-" + data.groups().indexOf(group), charts.detection(group, tallies)));
            blocks.add(Block.major("curves-" + data.groups().indexOf(group), charts.curves(group, tallies)));
        }
        blocks.add(explanation());
        if (study.isFixed() && study.corrected().total() > 0) {
            Symptoms assumed = study.symptoms();
            blocks.add(Block.major(
                    "cumulative",
                    charts.cumulative(
                            "If more or fewer infections bring symptoms",
                            DoubleStream.of(assumed.share(), 0.4, 0.5, 0.6)
                                    .distinct()
                                    .mapToObj(assumed::withShare)
                                    .toList(),
                            symptoms -> Prose.significant(100 * symptoms.share(), 3) + "% with symptoms")));
            blocks.add(Block.major(
                    "durations",
                    charts.cumulative(
                            "If people test positive for longer",
                            Stream.of(
                                            assumed,
                                            new Symptoms(
                                                    assumed.share(),
                                                    Math.min(60, 2 * assumed.days()),
                                                    assumed.daysBefore()),
                                            new Symptoms(
                                                    assumed.share(),
                                                    assumed.days(),
                                                    Math.min(60, assumed.daysBefore() + 2)))
                                    .distinct()
                                    .toList(),
                            symptoms -> "Days: " + Prose.number(symptoms.daysBefore()) + " before symptoms, "
                                    + Prose.number(symptoms.days()) + " with")));
            if (!study.usableSerology().isEmpty()) {
                blocks.add(CorrectionReport.verdicts(
                        study.usableSerology().stream().map(this::verdict).toList()));
            }
        }
        blocks.add(Block.minor("positives", charts.counts("Positives by reason", tally -> tally::positive)));
        blocks.add(Block.minor("tests", charts.counts("Negatives by reason", tally -> tally::negative)));
        blocks.add(Block.minor("answered", charts.answered()));
        if (data.groups().size() == 1 && data.periods().size() <= MOST_ROWS) {
            blocks.add(byPeriod());
        }
        blocks.add(Block.notes(notes));
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put("Parameters", parameters());
        parameters.put("Data", data.source());
        parameters.put("Method", CITATION + ", solved for the curve of detection against selection");
        return new Report(
                "Test reasons: " + data.days(),
                blocks,
                parameters,
                notes,
                Names.of("Test reasons in " + data.source(), data.days()));
    }

    private String headline() {
        double share = study.overall(
                study.isFixed() ? study::detected : study::upperBound,
                study.data().days());
        if (Double.isNaN(share)) {
            return "No estimate: no period has both positives and answers";
        }
        boolean partial = study.data()
                        .cases(tally -> Double.isNaN(study.detected(tally)) ? 1 : 0)
                        .total()
                > 0;
        return study.isFixed()
                ? "About " + Prose.roughly(study.corrected().total()) + " infections"
                        + (partial ? " where there is an estimate" : "") + ", of which " + Prose.roughPercent(share)
                        + " were detected"
                : "At most " + Prose.roughPercent(share) + " of infections were detected, if "
                        + Prose.significant(100 * study.symptoms().share(), 3) + "% of them bring symptoms";
    }

    private Remark trust() {
        return study.isFixed()
                ? new Remark(
                        "no_interval",
                        Remark.Tone.DOUBT,
                        "This has no interval, and rests on one figure: the untested have "
                                + Prose.significant(study.selection(), 2) + " times the risk of the tested, as set "
                                + study.fixedBy() + ".",
                        null)
                : new Remark(
                        "ceiling_only",
                        Remark.Tone.PLAIN,
                        "This is a ceiling, and the truth may be far lower. An estimate needs one outside fact (step 4), such as an antibody survey.",
                        null);
    }

    private Block explanation() {
        return Block.list(
                "explanation",
                "How this works",
                List.of(
                        Note.info(
                                "why_ceiling",
                                "Some infections never bring symptoms. If few of the positives were tested without symptoms, many such infections were missed. That sets the ceiling."),
                        Note.info(
                                "why_unknown",
                                "How far below it the truth lies depends on the people without symptoms who were not tested: are they infected as often as those who were, or far less often?"),
                        Note.info(
                                "why_outside_fact",
                                "Reasons for testing cannot tell. One outside fact sets that relative risk, which is then taken to hold in every "
                                        + periods.unit() + ".")),
                paper());
    }

    /** Shows on the user's own data why the paper's single answer is not offered. */
    private String paper() {
        return study.data().tallies().stream()
                .filter(tally -> tally.obstacle().isEmpty())
                .max(Comparator.comparingDouble(Tally::positive))
                .map(tally -> {
                    DoubleSummaryStatistics ends = new PaperSearch(tally.detection(study.symptoms()))
                            .fromSeveralStarts().stream()
                                    .mapToDouble(PaperSearch.End::detected)
                                    .summaryStatistics();
                    return ends.getCount() < 2
                            ? ""
                            : CITATION
                                    + " give one figure without an outside fact, and call this risk the selection. For "
                                    + (study.data().groups().size() > 1 ? tally.group() + " in " : "")
                                    + periods.label(tally.period()) + " their equations fit the data equally well with "
                                    + Prose.roughPercent(ends.getMin()) + " detected and with "
                                    + Prose.roughPercent(ends.getMax()) + ".";
                })
                .orElse("");
    }

    private Block byPeriod() {
        DoubleFunction<String> cell = share -> Double.isNaN(share) ? "–" : Prose.roughPercent(share);
        int columns = study.isFixed() ? 3 : 2;
        return Block.table(
                        "periods",
                        "Share of infections detected, by " + periods.unit(),
                        List.of("When", "At most", "Estimate").subList(0, columns),
                        study.data().tallies().stream()
                                .map(tally -> List.of(
                                                periods.label(tally.period()),
                                                cell.apply(study.upperBound(tally)),
                                                cell.apply(study.detected(tally)))
                                        .subList(0, columns))
                                .toList(),
                        "")
                .half();
    }

    private Note verdict(SerologyPoint point) {
        List<Double> shares =
                study.anchor() == ReasonSettings.Anchor.SEROLOGY ? List.of() : study.symptomaticSharesFor(point);
        return Note.info(
                "survey_verdict",
                study.check(point).verdict()
                        + (shares.isEmpty()
                                ? ""
                                : " It would match with a symptomatic share of "
                                        + shares.stream()
                                                .map(share -> Prose.significant(share, 2))
                                                .collect(Collectors.joining(" or "))
                                        + "."));
    }

    private String parameters() {
        Symptoms symptoms = study.symptoms();
        return "σ = " + Prose.number(symptoms.share()) + "; days before and with symptoms: "
                + Prose.number(symptoms.daysBefore()) + " and " + Prose.number(symptoms.days())
                + "; population " + Prose.count(study.data().population())
                + (study.isFixed()
                        ? "; selection " + Prose.significant(study.selection(), 3) + ", fixed " + study.fixedBy()
                        : "; selection not fixed");
    }
}
