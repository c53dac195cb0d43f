package org.ascertain.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.read.Content;
import org.ascertain.ingest.read.Measure;
import org.ascertain.ingest.read.Sheet;
import org.jspecify.annotations.Nullable;

/** Proposes a use for each file that has none, from what the files hold and whatever their order. */
final class Roles {
    private static final Map<Content, Role> SINGLE_USES = Map.of(
            Content.SEROLOGY,
            Role.SEROLOGY,
            Content.VARIANT_SHARE,
            Role.VARIANT_SHARE,
            Content.PREVALENCE,
            Role.PREVALENCE,
            Content.SENSITIVITY,
            Role.SENSITIVITY,
            Content.VACCINATED,
            Role.VACCINATED,
            Content.POPULATIONS,
            Role.POPULATIONS,
            Content.REASONS,
            Role.REASONS);

    private Roles() {}

    /** What a file holds, and the sum of what would be its cases: NaN if they cannot be read yet. */
    private record Profile(Dataset dataset, Set<Content> contents, double total, boolean readable) {
        boolean has(Content content) {
            return contents.contains(content);
        }
        /** Lower is likelier to be the cases file. */
        int rank() {
            return (has(Content.CASES) ? (has(Content.TESTS) ? 1 : 0) : has(Content.POSITIVES) ? 2 : 3)
                    + (Double.isNaN(total) ? 4 : 0)
                    + (readable ? 0 : 8);
        }
    }

    static Map<UUID, Role> propose(List<Dataset> datasets, @Nullable String place) {
        Map<UUID, Role> roles = new HashMap<>();
        List<Profile> open = new ArrayList<>();
        for (Dataset dataset : datasets) {
            if (dataset.role() == null) {
                open.add(profile(dataset, place, datasets.size() > 1));
            } else {
                roles.put(dataset.id(), dataset.role());
            }
        }
        if (roles.values().stream().noneMatch(Role::givesCases)) {
            // Of two test files the one with more positives holds the cases; of two nameless tables, the smaller.
            open.stream()
                    .filter(file -> file.contents.isEmpty() || file.has(Content.CASES) || file.has(Content.POSITIVES))
                    .min(Comparator.comparingInt(Profile::rank)
                            .thenComparingDouble(file ->
                                    file.has(Content.CASES) ? 0 : file.contents.isEmpty() ? file.total : -file.total))
                    .ifPresent(file ->
                            roles.put(file.dataset.id(), file.has(Content.TESTS) ? Role.CASES_AND_TESTS : Role.CASES));
        }
        boolean complete = roles.containsValue(Role.CASES_AND_TESTS);
        open.forEach(file -> roles.putIfAbsent(file.dataset.id(), beside(file, complete)));
        return roles;
    }

    /** A second file with both cases and tests is taken for another place's, and is not added to the first. */
    private static Role beside(Profile file, boolean complete) {
        Optional<Role> single = file.contents.stream()
                .map(SINGLE_USES::get)
                .filter(Objects::nonNull)
                .findFirst();
        if (single.isPresent()) {
            return single.get();
        }
        boolean tests = file.has(Content.TESTS)
                ? !(complete && file.has(Content.CASES))
                : file.contents.isEmpty() && (!complete || !file.readable);
        return tests
                ? Role.TESTS
                : file.has(Content.CASES) || file.has(Content.POSITIVES)
                        ? Role.OTHER_PLACE
                        : file.has(Content.DEATHS) ? Role.DEATHS : Role.UNUSED;
    }

    private static Profile profile(Dataset dataset, @Nullable String place, boolean hasRivals) {
        Journal journal = new Journal(dataset.name(), dataset.choices().orElse(Choices.PLACE, place));
        Set<Content> contents = null;
        try {
            contents = Content.of(Sheet.table(dataset.file(), journal));
            return new Profile(
                    dataset,
                    contents,
                    hasRivals
                            ? Sheet.open(dataset.file(), journal)
                                    .read(Measure.CASES)
                                    .series()
                                    .total()
                            : 0,
                    true);
        } catch (FileException e) {
            // The reading proper meets the same fault, and reports it.
            return new Profile(dataset, requireNonNullElse(contents, Set.of()), Double.NaN, contents != null);
        }
    }
}
