package org.ascertain.ui.result;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.ascertain.analysis.Display;
import org.ascertain.analysis.wording.Wording;
import org.ascertain.ingest.cell.Text;
import org.ascertain.report.EditableLabels;
import org.ascertain.report.HelpTopic;
import org.ascertain.report.Result;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.Widgets;

/** Lets the user reword a result's places, chart titles and source line. An empty field keeps the usual words. */
public final class LabelsDialog extends Dialog {
    private static final long serialVersionUID = 1L;

    public LabelsDialog(Result result, Display display, Consumer<Display> action) {
        Wording wording = display.wording();
        setHeaderTitle("Edit labels");
        setWidth("36rem");
        setCloseOnOutsideClick(false);
        add(
                Widgets.hint(
                        "Your words appear on the page, in links and in downloads. Leave a field empty to keep the usual ones."));
        Map<String, String> names = new LinkedHashMap<>();
        EditableLabels.places(result).forEach(place -> names.put(place, place));
        Map<String, TextField> places = section("Places", names, wording.places());
        TextField source = field("Source of the data", wording.source());
        source.setHelperText("Replaces the file names below each chart.");
        add(new H3("Source line"), source);
        Map<String, TextField> titles = section("Chart titles", EditableLabels.titles(result), wording.titles());
        HelpLink.after(this, HelpTopic.CHARTS);
        getFooter().add(Widgets.action("Cancel", this::close), Widgets.primary("Apply", () -> {
            action.accept(display.worded(
                    new Wording(edited(wording.places(), places), edited(wording.titles(), titles), text(source))));
            close();
        }));
    }

    private Map<String, TextField> section(String heading, Map<String, String> usual, Map<String, String> own) {
        Map<String, TextField> fields = new LinkedHashMap<>();
        usual.forEach((key, words) -> fields.put(key, field(words, own.getOrDefault(key, ""))));
        if (!fields.isEmpty()) {
            add(new H3(heading));
            fields.values().forEach(this::add);
        }
        return fields;
    }

    private static TextField field(String label, String value) {
        TextField field = new TextField(label);
        field.setValue(value);
        field.setMaxLength(Wording.LONGEST);
        field.setClearButtonVisible(true);
        field.setWidthFull();
        return field;
    }

    /**
     * Merges the fields into the earlier wording, keeping the entries for places and charts that this dialog does not
     * show.
     */
    private static Map<String, String> edited(Map<String, String> before, Map<String, TextField> fields) {
        Map<String, String> after = new HashMap<>(before);
        fields.forEach((key, field) -> after.put(key, text(field)));
        after.values().removeIf(String::isEmpty);
        return after;
    }

    private static String text(TextField field) {
        String text = Text.clean(field.getValue());
        return text.substring(0, Math.min(Wording.LONGEST, text.length()));
    }
}
