package org.ascertain.ui.common;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.spring.annotation.SpringComponent;
import com.vaadin.flow.spring.annotation.VaadinSessionScope;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Imported;
import org.ascertain.analysis.Importer;
import org.ascertain.analysis.Settings;
import org.ascertain.analysis.Sides;

/** The analysis that one browser is working on. All its pages and tabs show the same one. */
@SpringComponent
@VaadinSessionScope
public class Workspace {
    private final Importer importer;
    private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
    private Analysis analysis = Analysis.EMPTY;
    private final Cache<Analysis, Imported> readings = Caffeine.newBuilder()
            .maximumSize(3L * Sides.MOST)
            .executor(Runnable::run)
            .build();

    Workspace(Importer importer) {
        this.importer = importer;
    }

    public Analysis analysis() {
        return analysis;
    }

    public Imported imported() {
        return read(analysis);
    }

    /** Reads an analysis's files, unless they were lately read in just that way. */
    public Imported read(Analysis wanted) {
        return requireNonNull(readings.get(wanted.forReading(), importer::read));
    }

    /** Applies a change. If it throws, nothing has changed. */
    public void change(UnaryOperator<Analysis> change) {
        Analysis next = change.apply(analysis);
        if (!next.datasets().equals(analysis.datasets())) {
            readings.invalidateAll();
        }
        analysis = next;
        watchers.forEach(Runnable::run);
    }

    public void edit(Consumer<Settings.Draft> change) {
        change(current -> current.editing(change));
    }

    /** Runs the refresh whenever the component is attached, and after each change for as long as it is. */
    public void watch(Component component, Runnable refresh) {
        component.addAttachListener(attached -> {
            UI ui = attached.getUI();
            Runnable watcher = () -> {
                if (ui.equals(UI.getCurrent())) {
                    refresh.run();
                } else {
                    ui.accessSynchronously(refresh::run);
                }
            };
            watchers.add(watcher);
            component.addDetachListener(detached -> {
                watchers.remove(watcher);
                detached.unregisterListener();
            });
            refresh.run();
        });
    }
}
