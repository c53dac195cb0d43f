package org.ascertain.ui.upload;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.ascertain.ingest.Admission;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.Question;
import org.ascertain.ingest.intake.Screening;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.report.HelpTopic;
import org.ascertain.ui.widgets.Callout;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.Widgets;

/** Reduces an upload to what may be stored, and first asks what its rows are where the file does not show it. */
public final class ScreenedUpload {
    private ScreenedUpload() {}

    /**
     * Screens the upload, and returns an action to run with the session lock held.
     *
     * @param receiver gets the file that may be stored, and returns such an action itself
     */
    public static Runnable take(DataFile upload, Function<DataFile, Runnable> receiver) {
        DataFile stored;
        try {
            stored = Screening.of(upload, Choices.NONE);
        } catch (Question question) {
            return () -> ask(question, upload, receiver);
        } catch (RuntimeException e) {
            upload.discard();
            throw e;
        }
        return receiver.apply(stored);
    }

    /** Asks the question that screening threw. The upload is discarded if the user cancels. */
    public static void ask(Question question, DataFile upload, Function<DataFile, Runnable> receiver) {
        Callout problem = new Callout();
        Dialog dialog = Widgets.dialog(
                "What are the rows of " + upload.name() + "?", new Paragraph(question.problem()), problem);
        dialog.setWidth("42rem");
        dialog.setCloseOnEsc(false);
        dialog.add(new HelpLink("People or counts: what is kept of each", HelpTopic.ROWS));
        AtomicBoolean answered = new AtomicBoolean();
        Div buttons = Widgets.box("row", Widgets.action("Cancel", () -> {
            if (!answered.get()) {
                upload.discard();
            }
            dialog.close();
        }));
        question.decision()
                .options()
                .forEach((answer, label) -> buttons.add(Widgets.primary(label, () -> {
                    try {
                        DataFile stored = Admission.HEAP.inTurn(() -> Screening.of(
                                upload, Choices.NONE.with(question.decision().key(), answer)));
                        answered.set(true);
                        dialog.close();
                        receiver.apply(stored).run();
                    } catch (FileException e) {
                        if (answered.get()) {
                            throw e;
                        }
                        problem.show(e.getMessage());
                    }
                })));
        dialog.getFooter().add(buttons);
        dialog.open();
    }
}
