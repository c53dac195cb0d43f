package org.ascertain.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ascertain.analysis.Correction;
import org.ascertain.analysis.Display;
import org.ascertain.analysis.Method;
import org.ascertain.series.Note;
import org.ascertain.series.Words;

/** Lays out a correction: the headline, the charts, the surveys and the notes. */
public final class CorrectionReport {
    private CorrectionReport() {}

    public static Report of(Correction correction, Display display) {
        String place = correction.inputs().place();

        CorrectionCharts charts = new CorrectionCharts(correction, display.suiting(correction.window()), place);
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.summary(
                scope(correction) + " · " + Words.count(correction.reported().total()) + " reported cases",
                correction.headline(),
                correction.range(),
                correction.notes()));
        blocks.add(Block.major("incidence", charts.incidence()));
        if (!correction.isRelative()) {
            blocks.add(Block.major("cumulative", charts.cumulative()));
        }
        if (!correction.serology().isEmpty()) {
            blocks.add(verdicts(verdicts(correction)));
        }
        blocks.add(Block.minor("testing", charts.testing()));
        if (!correction.isRelative()) {
            blocks.add(Block.minor("ascertainment", charts.ascertainment()));
        }
        CalibrationBlocks.likelihood(Map.of("Likelihood", correction), correction.caption())
                .ifPresent(blocks::add);
        blocks.addAll(new CalibrationBlocks(correction).blocks());
        blocks.add(Block.notes(correction.notes()));
        return new Report(title(correction), blocks, parameters(correction), correction.notes());
    }

    static List<Note> verdicts(Correction correction) {
        return correction.serology().stream()
                .map(check -> check.point().label().isEmpty()
                        ? Note.info(check.verdict())
                        : Note.info(check.verdict()).about(check.point().label()))
                .toList();
    }

    static Block verdicts(List<Note> verdicts) {
        return Block.list(
                "verdicts",
                "Against serology",
                verdicts,
                "The estimate is for everyone, while a survey often samples one group, such as adult blood donors. Anti-spike antibodies count the vaccinated too, and some assays miss old infections.");
    }

    static Map<String, String> parameters(Correction correction) {
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put("Window", correction.window().toString());
        parameters.put("Parameters", correction.parameters());
        parameters.put("Range", correction.range());
        parameters.put("Serology lag", Words.count(correction.settings().seroLagDays(), "day"));
        parameters.put("Data", String.join(", ", correction.inputs().sources()));
        parameters.put(
                "Method",
                correction.method() != Method.TESTING
                        ? correction.credit()
                        : Correction.CITATION
                                + ", \"What you saw is what you got? Correcting reported incidence data for testing intensity\"");
        return parameters;
    }

    public static String title(Correction correction) {
        return "Corrected incidence: " + scope(correction);
    }

    private static String scope(Correction correction) {
        return (correction.inputs().place() == null ? "" : correction.inputs().place() + " · ") + correction.window();
    }
}
