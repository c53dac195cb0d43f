package org.ascertain.report;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascertain.analysis.SurveySettings;
import org.ascertain.analysis.survey.StratumFit;
import org.ascertain.analysis.survey.SurveyStudy;
import org.ascertain.chartjs.Axis;
import org.ascertain.chartjs.Chart;
import org.ascertain.chartjs.Hue;
import org.ascertain.chartjs.Trace;
import org.ascertain.estimate.Estimate;
import org.ascertain.estimate.Progress;
import org.ascertain.estimate.prevalence.Kernels;
import org.ascertain.estimate.prevalence.Quantiles;
import org.ascertain.estimate.prevalence.Scenario;
import org.ascertain.estimate.serology.SerologyCheck;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.Prose;
import org.ascertain.series.Smoothing;

/** Lays out the results of a prevalence survey. */
record SurveyReport(SurveyStudy study) {
    static final String CITATION = "Colman et al. (2023)";
    static final String BAND = "95% interval";
    private static final double MANY_WEAK_DAYS = 0.25;

    Report report() {
        if (study.overview()) {
            return new StrataReport(study).overview();
        }
        StratumFit focus = study.focus();
        Quantiles overall = focus.overall();
        String scope = scope(study.names().label(focus.stratum().name()), focus.informed());
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.summary(
                scope,
                roughly(overall) + " of infections were reported" + (name().isEmpty() ? "" : " in " + name()),
                List.of(trust(List.of(focus))),
                "About " + Prose.roughly(infected(focus, overall.median())) + " infections"
                        + (Double.isNaN(overall.lower())
                                ? ""
                                : " ("
                                        + Prose.roughly(
                                                infected(focus, overall.upper()), infected(focus, overall.lower()))
                                        + ")")
                        + ", " + Prose.decimals(1 / overall.median(), 1) + " for each reported case.",
                study.notes()));
        blocks.add(Block.major("ascertainment", ascertainment()));
        blocks.add(Block.major("infections", infections()));
        blocks.add(Block.minor("prevalence", prevalence()));
        blocks.add(Block.minor("scenarios", scenarios()));
        study.closestRho().ifPresent(rho -> blocks.add(Block.minor("testing", testing(rho))));
        if (focus.stratum().vaccinated() != null) {
            blocks.add(Block.minor("vaccination", vaccination()));
        }
        if (!focus.fatality().isEmpty()) {
            blocks.add(Block.minor("fatality", fatality(focus.fatality())));
        }
        blocks.add(Block.minor("kernels", kernels()));
        if (!study.variantRates().isEmpty()) {
            blocks.add(variants());
        }
        blocks.addAll(new StrataReport(study).sideBySide());
        blocks.add(Block.notes(study.notes()));
        return new Report(
                "Prevalence survey: " + scope,
                blocks,
                parameters(focus),
                study.notes(),
                analysisName(study.names().label(focus.stratum().name()), focus.informed()));
    }

    /** A survey whose place is not named goes by its file. */
    String analysisName(String place, DateRange days) {
        return Names.of(
                "Prevalence survey: " + (place.isEmpty() ? study.sources().get(0) : place), days);
    }

    String scope(String subject, DateRange days) {
        Scenario scenario = study.focus().settings().scenario();
        return (subject.isEmpty() ? "Infections of " : subject + " · infections of ")
                + days
                + (scenario == Scenario.BASELINE ? "" : " · scenario: " + scenario.label());
    }

    /** Returns the most important caveat about these fits, as the remark under the headline. */
    static Remark trust(List<StratumFit> fits) {
        if (fits.stream().anyMatch(fit -> Double.isNaN(fit.overall().lower()))) {
            return new Remark(
                    "no_interval",
                    Remark.Tone.DOUBT,
                    "There is no interval. Raise the number of resamples to get one.",
                    null);
        }
        double weak = fits.stream()
                .flatMapToInt(fit -> IntStream.rangeClosed(
                                fit.days().indexOf(fit.informed().from()),
                                fit.days().indexOf(fit.informed().to()))
                        .map(day -> fit.flag(day).isEmpty() ? 0 : 1))
                .average()
                .orElse(0);
        return weak > MANY_WEAK_DAYS
                ? new Remark(
                        "survey_often_weak",
                        Remark.Tone.DOUBT,
                        "On " + Prose.roughPercent(weak)
                                + " of days the survey is too imprecise or too far off in time, or implies fewer infections than reported cases. The 95% intervals cover its sampling error only.",
                        null)
                : new Remark(
                        "sampling_error_only",
                        Remark.Tone.PLAIN,
                        "The 95% intervals cover the survey's sampling error only, not doubt about how long a swab stays positive.",
                        null);
    }

    /** Formats a share with its interval, such as "25% (22 to 28)". */
    static String roughly(Quantiles share) {
        return Prose.roughPercent(share.median())
                + (Double.isNaN(share.lower())
                        ? ""
                        : " ("
                                + (Prose.roughPercent(share.lower()) + " to " + Prose.roughPercent(share.upper()))
                                        .replace("%", "")
                                + ")");
    }

    /** Returns the infections on the days that the survey covers, given the share of them that was reported. */
    static double infected(StratumFit fit, double share) {
        return fit.reported().over(fit.informed()).total() / share;
    }

    Map<String, String> parameters(StratumFit focus) {
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put(
                "Parameters",
                method(focus.settings()) + ", " + Prose.count(focus.settings().resamples(), "resample")
                        + (study.overview()
                                ? ""
                                : ", population " + Prose.count(focus.stratum().population())));
        parameters.put("Data", String.join(", ", study.sources()));
        parameters.put(
                "Method",
                CITATION + ", with test sensitivity "
                        + (focus.stratum().kernels() == Kernels.DEFAULT
                                ? "after Hellewell et al. (2021)"
                                : "from the uploaded file"));
        return parameters;
    }

    private Chart ascertainment() {
        Chart chart = chart(
                        "Share of infections reported",
                        "By day of exposure. Dotted where the estimate is weak",
                        Axis.percent("").range(0, 1))
                .explainingDots();
        for (StratumFit fit : List.of(study.focus(), study.otherMethod())) {
            boolean leads = fit == study.focus();
            String method = fit.settings().fitted() ? "Fitted" : "Ratio";
            Trace line = flagged(
                    method,
                    leads ? Hue.BLUE : Hue.ORANGE,
                    fit,
                    fit.ascertainment().central());
            chart.add(leads ? line.strong() : line)
                    .add(Traces.band(
                            method + ", " + BAND, leads ? Hue.BLUE : Hue.ORANGE, fit.ascertainment(), Smoothing.DAILY));
        }
        return chart;
    }

    private Chart infections() {
        StratumFit focus = study.focus();
        Chart chart = chart(
                        "Infections",
                        "People a day, by day of exposure. The last fortnight is underestimated",
                        Axis.number(""))
                .add(flagged("Infections", Hue.BLUE, focus, focus.infections().central())
                        .strong())
                .add(Traces.plain("Reported", Hue.GREY, focus.reported(), Smoothing.DAILY)
                        .strong())
                .add(Traces.band(BAND, Hue.BLUE, focus.infections(), Smoothing.DAILY));
        return focus.stratum().truth() == null
                ? chart
                : chart.add(Traces.plain("True", Hue.GREEN, focus.stratum().truth(), Smoothing.DAILY)
                        .dashed());
    }

    private Chart prevalence() {
        Estimate modelled = study.focus().prevalence();
        List<SerologyCheck> rounds = study.focus().stratum().rounds().stream()
                .filter(round -> study.focus().days().contains(round.sampled().middle()))
                .map(round -> new SerologyCheck(round, round.sampled().middle(), 0))
                .toList();
        return chart("Modelled against surveyed prevalence", "Share who would test positive", Axis.percent(""))
                .add(Traces.plain("Modelled", Hue.BLUE, modelled.central(), Smoothing.DAILY)
                        .strong())
                .add(Traces.band(BAND, Hue.BLUE, modelled, Smoothing.DAILY))
                .add(Traces.rounds("Survey", rounds));
    }

    private Chart scenarios() {
        Chart chart = chart(
                "If the assumptions were different",
                "Share of infections reported, without resampling",
                Axis.percent(""));
        List<Scenario> scenarios = List.of(Scenario.values());
        scenarios.forEach(scenario -> chart.add(Traces.plain(
                scenario.label(),
                ComparisonReport.hue(scenarios.indexOf(scenario)),
                informed(study.focus().once(draft -> draft.scenario = scenario)),
                Smoothing.DAILY)));
        return chart;
    }

    private Chart vaccination() {
        return chart(
                        "Adjusting for vaccination",
                        "Share of infections reported, if the vaccinated test negative from day 10",
                        Axis.percent(""))
                .add(Traces.plain(
                        "Adjusted",
                        Hue.BLUE,
                        informed(study.focus().once(draft -> draft.adjusted = true)),
                        Smoothing.DAILY))
                .add(Traces.plain(
                        "Not adjusted",
                        Hue.ORANGE,
                        informed(study.focus().once(draft -> draft.adjusted = false)),
                        Smoothing.DAILY));
    }

    private Chart testing(double closest) {
        return chart(
                        "Beside the estimate from testing intensity",
                        "Share of infections reported. ρ = " + Prose.significant(closest, 2)
                                + " brings the two closest",
                        Axis.percent(""))
                .add(Traces.plain("From the survey", Hue.BLUE, informed(study.focus()), Smoothing.DAILY)
                        .strong())
                .add(Traces.plain(
                        "Testing, chosen ρ = "
                                + Prose.significant(study.assumptions().rho(), 2),
                        Hue.PURPLE,
                        study.byTesting(study.assumptions().rho()),
                        Smoothing.DAILY))
                .add(Traces.plain("Testing, closest ρ", Hue.PURPLE, study.byTesting(closest), Smoothing.DAILY)
                        .dashed());
    }

    private Chart fatality(Map<YearMonth, Quantiles> months) {
        Function<ToDoubleFunction<Quantiles>, double[]> values =
                part -> months.values().stream().mapToDouble(part).toArray();
        return chart(
                        "Infection fatality ratio",
                        "Each month's deaths over the infections 21 days earlier",
                        Axis.percent(""))
                .add(Trace.points("Monthly ratio", Hue.BLUE, values.apply(Quantiles::median))
                        .bars(values.apply(Quantiles::lower), values.apply(Quantiles::upper))
                        .at(months.keySet().stream()
                                .mapToDouble(month -> (double) month.atDay(15).toEpochDay())
                                .toArray()));
    }

    private Chart kernels() {
        Kernels kernels = study.focus()
                .settings()
                .scenario()
                .apply(study.focus().stratum().kernels());
        return new Chart(
                        "The curves in use",
                        "Chance of testing positive, and the day on which a reported case was tested",
                        Axis.number("Days since exposure").range(0, Kernels.DAYS - 1),
                        Axis.percent(""))
                .caption(caption())
                .add(Trace.line("PCR positive", Hue.BLUE, kernels.pcr()).every(0, 1))
                .add(Trace.line("Lateral flow positive", Hue.ORANGE, kernels.lateralFlow())
                        .every(0, 1))
                .add(Trace.line("PCR taken", Hue.BLUE, kernels.pcrTaken())
                        .every(0, 1)
                        .dashed())
                .add(Trace.line("Lateral flow taken", Hue.ORANGE, kernels.lateralFlowTaken())
                        .every(0, 1)
                        .dashed())
                .add(Trace.line("Onset", Hue.GREY, Kernels.incubation()).every(0, 1));
    }

    private Block variants() {
        List<Scenario> others = Stream.of(Scenario.values())
                .filter(scenario -> scenario != study.focus().settings().scenario())
                .toList();
        List<Map<String, Quantiles>> columns = Stream.concat(
                        Stream.of(study.variantRates()),
                        others.stream()
                                .map(scenario -> study.focus()
                                        .once(draft -> draft.scenario = scenario)
                                        .variantRates(Progress.NONE)))
                .toList();
        List<List<String>> rows = study.variantRates().keySet().stream()
                .map(variant -> Stream.concat(
                                Stream.of(variant),
                                columns.stream()
                                        .map(rates -> requireNonNull(rates.get(variant)))
                                        .map(rate -> (Double.isNaN(rate.median()) ? "–" : roughly(rate))
                                                + (rate.median() > 0.9999 ? ", capped" : "")))
                        .toList())
                .toList();
        return Block.table(
                "variants",
                "Share reported, by variant",
                Stream.concat(
                                Stream.of(
                                        "Variant",
                                        study.focus().settings().scenario().label()),
                                others.stream().map(Scenario::label))
                        .toList(),
                rows,
                "One rate for each variant, fitted to all rounds. A dash: the variant never reached 5% on a survey day.");
    }

    private static DailySeries informed(StratumFit fit) {
        return fit.ascertainment().central().over(fit.informed());
    }

    private static Trace flagged(String label, Hue hue, StratumFit fit, DailySeries series) {
        return Traces.plain(label, hue, series, Smoothing.DAILY)
                .remarks(IntStream.range(0, series.size())
                        .filter(day -> !fit.flag(day).isEmpty())
                        .boxed()
                        .collect(Collectors.toMap(day -> day, fit::flag)));
    }

    private Chart chart(String title, String subtitle, Axis y) {
        String name = name();
        return new Chart(
                        name.isEmpty() ? title : title + ": " + name,
                        subtitle,
                        Traces.dates(study.focus().days()),
                        y)
                .caption(caption());
    }

    private String name() {
        return study.names().phrase(study.focus().stratum().name());
    }

    private String caption() {
        return method(study.focus().settings()) + ". After " + CITATION + ".";
    }

    private String method(SurveySettings settings) {
        return (settings.fitted() ? "Fitted" : "Ratio") + " method"
                + (settings.from() == null ? "" : ", surveys from " + settings.from())
                + (settings.scenario() == Scenario.BASELINE
                        ? ""
                        : ", scenario: " + settings.scenario().label())
                + (settings.adjusted() && study.focus().stratum().vaccinated() != null
                        ? ", adjusted for a vaccine " + Prose.percent(settings.effectiveness()) + " effective"
                        : "");
    }
}
