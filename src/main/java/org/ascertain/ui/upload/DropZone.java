package org.ascertain.ui.upload;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.upload.Upload;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ascertain.analysis.sources.OwidDownload;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.ui.widgets.Callout;
import org.ascertain.ui.widgets.InputFields;
import org.ascertain.ui.widgets.Transfers;
import org.ascertain.ui.widgets.Widgets;

/** Takes files: dropped or picked, pasted from a spreadsheet, or fetched from Our World in Data. */
public final class DropZone extends Div {
    private static final long serialVersionUID = 1L;
    private final Callout problem = new Callout();

    /**
     * Creates the zone. Uploads and downloads are prepared without the session lock; the receiver runs with it held.
     */
    public DropZone(OwidDownload owid, UnaryOperator<DataFile> prepare, Consumer<DataFile> receiver) {
        Consumer<DataFile> accept = file -> {
            problem.show(null);
            receiver.accept(file);
        };
        Upload upload = Transfers.upload(problem, (name, in, stopIfCancelled) -> {
            return ScreenedUpload.take(DataFile.read(name, in), stored -> {
                DataFile file = prepare.apply(stored);
                stopIfCancelled.run();
                return () -> accept.accept(file);
            });
        });
        Div others = Widgets.box(
                "row",
                Widgets.action("Paste a table", () -> paste(file -> accept.accept(prepare.apply(file)))),
                Widgets.action("Get data from Our World in Data", () -> new OwidDialog(owid, prepare, accept).open()));
        addClassName("drop-zone");
        add(
                upload,
                others,
                Widgets.hint(
                        "Only dates, numbers and labels of places and groups are kept. From a list of people, only counts are kept."),
                problem);
    }

    private static void paste(Consumer<DataFile> accept) {
        TextArea text = new TextArea("Table");
        text.setHelperText("Copy the cells in your spreadsheet, with their header row, and paste them here.");
        text.setWidthFull();
        text.setHeight("18rem");
        text.setAutofocus(true);
        Dialog dialog = Widgets.dialog("Paste a table", text);
        dialog.setWidth("40rem");
        dialog.getFooter().add(Widgets.action("Cancel", dialog::close), Widgets.primary("Add", () -> {
            if (text.getValue().isBlank()) {
                InputFields.refuse(text, "Paste some cells first.");
            } else {
                try {
                    ScreenedUpload.take(DataFile.of("Pasted table", text.getValue()), file -> () -> {
                                accept.accept(file);
                                text.clear();
                                dialog.close();
                            })
                            .run();
                } catch (FileException e) {
                    InputFields.refuse(text, requireNonNull(e.getMessage()));
                }
            }
        }));
        dialog.open();
    }
}
