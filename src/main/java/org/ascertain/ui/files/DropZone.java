package org.ascertain.ui.files;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.upload.Upload;
import java.io.InputStream;
import java.util.function.Consumer;
import org.ascertain.ingest.Limits;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.series.InputException;
import org.ascertain.ui.common.Callout;
import org.ascertain.ui.common.Controls;
import org.ascertain.ui.common.Parts;

/** Takes files: dropped or picked, pasted from a spreadsheet, or fetched from Our World in Data. */
public final class DropZone extends Div {
    private static final long serialVersionUID = 1L;
    private final Callout problem = new Callout();

    /** The receiver is called with the page's lock held, once a file has been parsed. */
    public DropZone(FileTools tools, Consumer<DataFile> receiver) {
        Consumer<DataFile> accept = file -> {
            problem.show(null);
            receiver.accept(file);
        };
        Upload upload = new Upload(event -> {
            try (InputStream in = event.getInputStream()) {
                DataFile file = DataFile.read(event.getFileName(), in);
                tools.importer().prepare(file);
                event.getUI().accessSynchronously(() -> accept.accept(file));
            } catch (InputException e) {
                event.getUI().accessSynchronously(() -> problem.show(e.getMessage()));
            }
        });
        upload.setMaxFileSize((int) Limits.BYTES);
        upload.setUploadButton(new Button("Choose files"));
        upload.setDropLabel(new Span("or drop them here"));
        upload.addFileRejectedListener(event -> problem.show(event.getFileName()
                + ": The file is larger than the limit of 300 MB. Keep only the places and columns that you need."));
        // A finished file moves to the list below. One that failed stays, with its retry button.
        upload.getElement()
                .executeJs(
                        "this.addEventListener('upload-success', e => { this.files = this.files.filter(f => f !== e.detail.file); })");
        Div others = Parts.box(
                "row",
                Parts.action("Paste a table", () -> paste(accept)),
                Parts.action("Get data from Our World in Data", () -> new OwidDialog(tools, accept).open()));
        addClassName("drop-zone");
        add(upload, others, problem);
    }

    private static void paste(Consumer<DataFile> accept) {
        TextArea text = new TextArea("Table");
        text.setHelperText("Copy the cells in your spreadsheet, with their header row, and paste them here.");
        text.setWidthFull();
        text.setHeight("18rem");
        text.setAutofocus(true);
        Dialog dialog = Parts.dialog("Paste a table", text);
        dialog.setWidth("40rem");
        dialog.getFooter().add(Parts.action("Cancel", dialog::close), Parts.primary("Add", () -> {
            if (text.getValue().isBlank()) {
                Controls.refuse(text, "Paste some cells first.");
            } else {
                accept.accept(DataFile.of("Pasted table", text.getValue()));
                dialog.close();
            }
        }));
        dialog.open();
    }
}
