package org.ascertain.ui.correct;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import org.ascertain.analysis.Correction;
import org.ascertain.analysis.Display;
import org.ascertain.chartjs.ChartJs;
import org.ascertain.series.Note;
import org.ascertain.series.Words;
import org.ascertain.ui.common.NoteList;
import org.ascertain.ui.common.Parts;
import org.ascertain.ui.common.ResultGrid;

/** A correction as the reader sees it: the headline, its warnings, the charts, the surveys, the table and the notes. */
public final class CorrectionReport extends Div {
    private static final long serialVersionUID = 1L;
    private final Paragraph scope = Parts.hint("");
    private final H1 headline = Parts.named(new H1(), "headline");
    private final Paragraph range = Parts.hint("");
    private final NoteList warnings = Parts.named(new NoteList(), "warnings");
    private final Div tools = Parts.box("row spread tools");
    private final ChartJs incidence = new ChartJs("incidence");
    private final ChartJs cumulative = new ChartJs("cumulative");
    private final ChartJs testing = new ChartJs("testing");
    private final ChartJs ascertainment = new ChartJs("ascertainment");
    private final NoteList verdicts = Parts.named(new NoteList(), "verdicts");
    private final Div surveys = Parts.box(
            "card",
            new H2("Against serology"),
            verdicts,
            Parts.hint(
                    "The estimate is for everyone, while a survey often samples one group, such as adult blood donors. Anti-spike antibodies count the vaccinated too, and some assays miss old infections."));
    private final ResultGrid table = new ResultGrid(
            "The numbers, day by day",
            "Shares are fractions, and a dash is unknown. With a variant share, reported and corrected are the variant's.");
    private final NoteList notes = Parts.named(new NoteList(), "notes");
    private final Details notesSection = Parts.styled(Parts.section("Notes on the data", true, notes), "card");

    public CorrectionReport() {
        addClassName("report");
        tools.add(table.download("corrected"));
        add(
                Parts.box("summary", scope, headline, range, warnings),
                tools,
                Parts.box("charts main", incidence, cumulative),
                surveys,
                Parts.box("charts", testing, ascertainment),
                table,
                notesSection);
    }
    /** Puts controls in the bar above the charts. */
    public void addTools(Component controls) {
        tools.addComponentAsFirst(controls);
    }

    public void show(Correction correction, Display display) {
        String place = correction.inputs().place();
        scope.setText((place == null ? "" : place + " · ") + correction.window() + " · "
                + Words.count(correction.reported().total()) + " reported cases");
        headline.setText(correction.headline());
        range.setText(correction.range());
        warnings.show(correction.notes().stream().filter(Note::warns).toList());
        CorrectionCharts charts = new CorrectionCharts(correction, display.suiting(correction.window()));
        incidence.show(charts.incidence());
        cumulative.show(charts.cumulative());
        testing.show(charts.testing());
        ascertainment.show(charts.ascertainment());
        surveys.setVisible(!correction.inputs().serology().isEmpty());
        verdicts.show(correction.serology().stream()
                .map(check -> check.point().label().isEmpty()
                        ? Note.info(check.verdict())
                        : Note.info(check.verdict()).about(check.point().label()))
                .toList());
        table.show(correction::table);
        notes.show(correction.notes().stream().filter(note -> !note.warns()).toList());
        notesSection.setVisible(notes.isVisible());
    }
}
