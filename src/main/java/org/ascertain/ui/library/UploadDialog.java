package org.ascertain.ui.library;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.upload.Upload;
import java.io.IOException;
import java.io.InputStream;
import org.ascertain.ui.common.Callout;
import org.ascertain.ui.common.Parts;

/** Takes one file, and closes once it has been dealt with. */
final class UploadDialog extends Dialog {
    private static final long serialVersionUID = 1L;

    /** Deals with the file away from the page, and returns what to do on the page afterwards. */
    interface Receiver {
        Runnable take(String name, InputStream in) throws IOException;
    }

    UploadDialog(String title, String help, Receiver receiver, Runnable afterwards) {
        Callout problem = new Callout();
        Upload upload = Parts.upload(problem, event -> {
            try (InputStream in = event.getInputStream()) {
                Runnable done = receiver.take(event.getFileName(), in);
                return () -> {
                    done.run();
                    afterwards.run();
                    close();
                };
            }
        });
        upload.setMaxFiles(1);
        setHeaderTitle(title);
        setWidth("32rem");
        add(Parts.hint(help), upload, problem);
        getFooter().add(Parts.action("Cancel", this::close));
    }
}
