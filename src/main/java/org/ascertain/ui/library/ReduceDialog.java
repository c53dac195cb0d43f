package org.ascertain.ui.library;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Question;
import org.ascertain.ingest.intake.Screening;
import org.ascertain.library.Reductions;
import org.ascertain.report.HelpTopic;
import org.ascertain.series.InputException;
import org.ascertain.series.Prose;
import org.ascertain.ui.document.Background;
import org.ascertain.ui.widgets.Callout;
import org.ascertain.ui.widgets.HelpLink;
import org.ascertain.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Shows what reducing a stored file would keep and change, and reduces it if the user agrees. */
final class ReduceDialog extends Dialog {
    private static final long serialVersionUID = 1L;
    private final transient Function<Choices, Reductions.Plan> planner;
    private final Div body = new Div();
    private final Callout caution = new Callout();
    private final Button reduce;
    private transient Reductions.@Nullable Plan pending;

    ReduceDialog(String name, Function<Choices, Reductions.Plan> planner, Consumer<Reductions.Plan> agreed) {
        this.planner = planner;
        reduce = Widgets.primary("Reduce", () -> {
            Reductions.Plan plan = pending;
            if (plan != null) {
                agreed.accept(plan);
                pending = null;
                close();
            }
        });
        setHeaderTitle("Reduce " + Prose.quote(name) + "?");
        setWidth("34rem");
        setCloseOnOutsideClick(false);
        add(body, caution, new HelpLink("What reducing does", HelpTopic.PERSONAL_DATA));
        getFooter().add(Widgets.action("Cancel", this::close), reduce);
        addDetachListener(event -> dropPending());
        plan(Choices.NONE);
    }

    /** Plans without the session's lock, since a large file takes a while. */
    private void plan(Choices answers) {
        UI ui = UI.getCurrent();
        ProgressBar progress = new ProgressBar();
        progress.setIndeterminate(true);
        progress.getElement().setAttribute("aria-label", "Reading the file");
        body.removeAll();
        body.add(Widgets.hint("Reading the file. Nothing is changed yet."), progress);
        reduce.setEnabled(false);
        Background.daemon(() -> {
                    try {
                        Reductions.Plan plan = planner.apply(answers);
                        ui.accessLater(() -> offer(plan), plan.file()::discard).run();
                    } catch (RuntimeException e) {
                        ui.accessLater(() -> explain(e, answers), () -> {}).run();
                    }
                })
                .start();
    }

    private void offer(Reductions.Plan plan) {
        pending = plan;
        if (!isOpened()) {
            dropPending();
            return;
        }
        body.removeAll();
        body.add(
                new Paragraph(Screening.summary(plan.file())),
                Widgets.hint("What is dropped is deleted for good. Share links and earlier exports stay as they are."));
        caution.show(
                plan.altered().isEmpty()
                        ? null
                        : "The reduced file gives other figures in "
                                + Prose.list(plan.altered().stream()
                                        .map(Prose::quote)
                                        .toList())
                                + ". Check " + (plan.altered().size() == 1 ? "that analysis" : "those analyses")
                                + " afterwards.");
        reduce.setEnabled(true);
    }

    private void explain(RuntimeException failure, Choices answers) {
        body.removeAll();
        if (failure instanceof Question question) {
            body.add(new Paragraph("The file does not show what may be kept of it. "
                    + question.decision().label() + ":"));
            Div options = Widgets.box("asked");
            question.decision()
                    .options()
                    .forEach((value, label) -> options.add(new Button(
                            label,
                            event -> plan(answers.with(question.decision().key(), value)))));
            body.add(options);
        } else if (failure instanceof InputException known) {
            caution.show(known.getMessage() + " It cannot be reduced, but you can replace or delete it.");
        } else {
            LoggerFactory.getLogger(ReduceDialog.class)
                    .warn("A file could not be reduced: {}", failure.getClass().getSimpleName());
            caution.show("The server could not read the file just now, and nothing was changed. Try again shortly.");
        }
    }

    private void dropPending() {
        if (pending != null) {
            pending.file().discard();
            pending = null;
        }
    }
}
