package org.ascertain.analysis;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ascertain.estimate.serology.SerologyPoint;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a correction. Screen, export and API answer all derive from this one value.
 *
 * @param place the place in the cases file; null for its only one, its total or its sum
 * @param typedSerology survey rounds that were typed in
 */
public record Analysis(
        List<Dataset> datasets,
        @Nullable String place,
        List<TypedPoint> typedSerology,
        Settings settings,
        Display display) {
    public static final Analysis EMPTY = new Analysis(List.of(), null, List.of(), Settings.DEFAULT, Display.DEFAULT);

    /** A survey round, and the place that was chosen when it was typed. */
    public record TypedPoint(@Nullable String place, SerologyPoint point) {}

    /** Copies the lists. */
    public Analysis {
        datasets = List.copyOf(datasets);
        typedSerology = List.copyOf(typedSerology);
    }

    public Analysis withDatasets(List<Dataset> changed) {
        return new Analysis(changed, place, typedSerology, settings, display);
    }

    public Analysis adding(Dataset dataset) {
        return withDatasets(Stream.concat(datasets.stream(), Stream.of(dataset)).toList());
    }

    public Analysis changing(UUID id, UnaryOperator<Dataset> change) {
        return withDatasets(datasets.stream()
                .map(dataset -> dataset.id().equals(id) ? change.apply(dataset) : dataset)
                .toList());
    }

    public Analysis removing(UUID id) {
        return withDatasets(
                datasets.stream().filter(dataset -> !dataset.id().equals(id)).toList());
    }
    /** Moves to another place. A population that was entered for the last one does not come along. */
    public Analysis at(@Nullable String other) {
        boolean moved = place != null && !place.equals(other);
        return new Analysis(
                datasets,
                other,
                typedSerology,
                moved ? settings.edit(draft -> draft.population = null) : settings,
                display);
    }

    public Analysis editing(Consumer<Settings.Draft> change) {
        return new Analysis(datasets, place, typedSerology, settings.edit(change), display);
    }

    public Analysis showing(Display changed) {
        return new Analysis(datasets, place, typedSerology, settings, changed);
    }

    public Analysis withTypedSerology(List<TypedPoint> changed) {
        return new Analysis(datasets, place, changed, settings, display);
    }
    /** The typed rounds that belong to the chosen place. */
    public List<TypedPoint> typedHere() {
        return typedSerology.stream()
                .filter(typed -> Objects.equals(typed.place(), place))
                .toList();
    }

    /** Whether the files would be read the same way for another analysis. */
    public boolean readsLike(Analysis other) {
        return datasets.equals(other.datasets)
                && Objects.equals(place, other.place)
                && typedSerology.equals(other.typedSerology)
                && Objects.equals(settings.population(), other.settings.population());
    }
}
