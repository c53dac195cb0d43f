package org.ascertain.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascertain.analysis.survey.StratumFit;
import org.ascertain.analysis.survey.SurveyStudy;
import org.ascertain.chartjs.Axis;
import org.ascertain.chartjs.Chart;
import org.ascertain.chartjs.Hue;
import org.ascertain.estimate.Estimate;
import org.ascertain.ingest.read.rows.Places;
import org.ascertain.series.DateRange;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.ascertain.series.Smoothing;

/** Lays out a survey's regions and age bands together. They may overlap, so they are never added up. */
record StrataReport(SurveyStudy study) {
    /** Builds the overview, which is shown while no single region or age band is chosen. */
    Report overview() {
        List<StratumFit> ranked = study.strata().stream()
                .sorted(Comparator.comparingDouble(fit -> fit.overall().median()))
                .toList();
        StratumFit lowest = ranked.get(0);
        StratumFit highest = ranked.get(ranked.size() - 1);
        SurveyReport texts = new SurveyReport(study);
        String scope = texts.scope(
                "Overview of "
                        + (ranked.size() == 1 ? "1 region or age band" : ranked.size() + " regions or age bands"),
                span());
        List<Note> notes = notes();
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.summary(
                scope,
                ranked.size() == 1
                        ? share(lowest) + " of infections were reported in " + name(lowest)
                        : "From " + Prose.roughPercent(lowest.overall().median()) + " to "
                                + Prose.roughPercent(highest.overall().median())
                                + " of infections were reported, by region or age band",
                List.of(SurveyReport.trust(ranked)),
                (ranked.size() == 1
                                ? ""
                                : "Lowest: " + name(lowest) + ", " + share(lowest) + ". Highest: " + name(highest)
                                        + ", " + share(highest) + ". ")
                        + "Choose a region or age band to see it in full.",
                notes));
        blocks.add(Block.table(
                "overview",
                "Share of infections reported",
                List.of("Region or age band", "Reported (95% interval)", "Infections", "Infected from", "To"),
                study.strata().stream()
                        .map(fit -> List.of(
                                label(fit),
                                share(fit),
                                Prose.roughly(
                                        SurveyReport.infected(fit, fit.overall().median())),
                                fit.informed().from().toString(),
                                fit.informed().to().toString()))
                        .toList(),
                "Infections include reinfections. Rows may overlap, so they are not added up."));
        blocks.addAll(sideBySide());
        blocks.add(Block.notes(notes));
        return new Report(
                "Prevalence survey: " + scope, blocks, texts.parameters(lowest), notes, texts.analysisName("", span()));
    }

    List<Block> sideBySide() {
        List<StratumFit> strata = study.strata();
        List<Block> blocks = new ArrayList<>();
        if (strata.size() < 2) {
            return blocks;
        }
        DateRange span = span();
        blocks.add(Block.list(
                "strata",
                "Regions and age bands over time",
                List.of(),
                "Share of infections reported, by the ratio method, with its 95% interval."));
        for (StratumFit fit : strata) {
            Estimate weekly = fit.ascertainment().map(series -> series.over(fit.informed()));
            blocks.add(Block.small(
                    "stratum-" + strata.indexOf(fit),
                    new Chart(
                                    label(fit),
                                    "Share reported: " + share(fit),
                                    Traces.dates(span),
                                    Axis.percent("").range(0, 1))
                            .caption("Ratio method of " + SurveyReport.CITATION + ".")
                            .withoutLegend()
                            .add(Traces.plain("Share reported", Hue.BLUE, weekly.central(), Smoothing.WEEKLY))
                            .add(Traces.band(SurveyReport.BAND, Hue.BLUE, weekly, Smoothing.WEEKLY))));
        }
        List<String> header = Stream.concat(
                        Stream.of(""), IntStream.rangeClosed(1, strata.size()).mapToObj(String::valueOf))
                .toList();
        List<List<String>> rows = strata.stream()
                .map(row -> Stream.concat(
                                Stream.of((strata.indexOf(row) + 1) + ". " + label(row)),
                                strata.stream()
                                        .map(column -> SurveyStudy.correlation(row, column))
                                        .map(r -> Double.isNaN(r) ? "–" : Prose.decimals(r, 2)))
                        .toList())
                .toList();
        blocks.add(Block.table(
                "correlation",
                "Do they move together?",
                header,
                rows,
                "Pearson's correlation between their weekly shares reported."));
        return blocks;
    }

    /** Returns the study's notes, then the strata's notes once each, prefixed by the strata that they apply to. */
    private List<Note> notes() {
        Map<Note, Set<String>> about = new LinkedHashMap<>();
        List<String> capped = new ArrayList<>();
        for (StratumFit fit : study.strata()) {
            for (Note note : fit.notes()) {
                if (note.is(StratumFit.CAPPED)) {
                    capped.add(name(fit));
                } else if (!note.is(Places.ONE_PLACE)
                        || !note.subjects().contains(fit.stratum().name())) {
                    about.computeIfAbsent(note, key -> new LinkedHashSet<>()).add(name(fit));
                }
            }
        }
        List<Note> notes = new ArrayList<>(study.notes());
        if (!capped.isEmpty()) {
            notes.add(Note.warning(
                    StratumFit.CAPPED,
                    "On some days more cases were reported than the survey implies, and the share is capped at 100%: "
                            + Prose.list(capped) + "."));
        }
        about.forEach((note, names) ->
                notes.add(names.size() == study.strata().size() ? note : note.about("For " + Prose.list(names))));
        return notes;
    }

    private DateRange span() {
        return study.strata().stream()
                .map(StratumFit::informed)
                .reduce(DateRange::span)
                .orElseThrow();
    }

    private static String share(StratumFit fit) {
        return SurveyReport.roughly(fit.overall());
    }

    private String label(StratumFit fit) {
        return study.names().label(fit.stratum().name());
    }

    private String name(StratumFit fit) {
        return study.names().phrase(fit.stratum().name());
    }
}
