package org.ascertain.analysis.season;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ascertain.analysis.Analysis;
import org.ascertain.analysis.Dataset;
import org.ascertain.analysis.FileReport;
import org.ascertain.analysis.Imported;
import org.ascertain.analysis.Importer;
import org.ascertain.analysis.Inputs;
import org.ascertain.analysis.Role;
import org.ascertain.analysis.ranking.AllPlaces;
import org.ascertain.analysis.ranking.Territories;
import org.ascertain.estimate.Progress;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.Question;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.read.Measure;
import org.ascertain.ingest.read.Sheet;
import org.ascertain.ingest.read.rows.Grouping;
import org.ascertain.ingest.table.Column;
import org.ascertain.series.InputException;
import org.ascertain.series.Internal;
import org.ascertain.series.Note;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a file of cases falls into series.
 *
 * @param key the choice that picks one of the parts
 * @param notes warnings about files that are left out for every part
 */
@Internal
public record Split(Kind kind, String key, List<Part> parts, List<Note> notes) {
    private static final Importer IMPORTER = new Importer();

    /** Lives as long as the page's own reading, so that a change of settings reads nothing again. */
    private static final Cache<Imported, List<Split>> WITHIN_PLACE = Caffeine.newBuilder()
            .weakKeys()
            .softValues()
            .executor(Runnable::run)
            .build();

    /** What the parts are. */
    @Internal
    public enum Kind {
        PLACES,
        AGES,
        PATHOGENS
    }

    /**
     * One place, age band or pathogen.
     *
     * @param inputs null if it could not be read
     * @param problem why not; otherwise empty
     * @param total whether it is the total of others
     * @param chosen whether it is the series of the headline
     */
    @Internal
    public record Part(String name, @Nullable Inputs inputs, String problem, boolean total, boolean chosen) {}

    /** The file's places, then the age bands and the pathogens of the chosen place, as far as it has several. */
    static List<Split> of(Analysis analysis, Imported imported, Progress progress) {
        List<Split> splits = new ArrayList<>();
        if (!AllPlaces.names(casesFile(imported).dataset()).isEmpty()) {
            splits.add(places(analysis, imported, progress));
        }
        List<Split> within = WITHIN_PLACE.getIfPresent(imported);
        if (within == null) {
            within = withinPlace(analysis, imported);
            WITHIN_PLACE.put(imported, within);
        }
        within.stream()
                .filter(split -> splits.stream().noneMatch(other -> other.kind == split.kind))
                .forEach(splits::add);
        return splits;
    }

    static FileReport casesFile(Imported imported) {
        return imported.files().stream()
                .filter(file -> file.role().givesCases())
                .findFirst()
                .orElseThrow();
    }

    /** The place of the headline. For all places together it is the row that was taken for their total, if any was. */
    static @Nullable String place(Imported imported) {
        FileReport file = casesFile(imported);
        if (file.place() != null) {
            return file.place();
        }
        List<String> places = AllPlaces.names(file.dataset());
        return file.decisions().stream()
                .filter(decision -> decision.key().startsWith(Choices.ROWS))
                .flatMap(decision -> Stream.ofNullable(decision.value()))
                .filter(places::contains)
                .findFirst()
                .orElse(null);
    }

    private static Split places(Analysis analysis, Imported imported, Progress progress) {
        String chosen = place(imported);
        AllPlaces all = AllPlaces.read(analysis, progress);
        Territories territories = new Territories(all, analysis);
        return new Split(
                all.areAges() ? Kind.AGES : Kind.PLACES,
                Choices.PLACE,
                all.places().stream()
                        .map(place -> new Part(
                                place.name(),
                                place.inputs(),
                                place.inputs() == null ? reason(requireNonNull(place.problem())) : "",
                                territories.isAggregate(place.name()),
                                place.name().equals(chosen)))
                        .toList(),
                all.notes());
    }

    private static List<Split> withinPlace(Analysis analysis, Imported imported) {
        FileReport file = casesFile(imported);
        Sheet sheet = Sheet.open(
                requireNonNull(file.table()),
                new Journal(file.dataset().name(), file.dataset().choices().with(Choices.PLACE, analysis.place())));
        List<Split> splits = new ArrayList<>();
        rows(file, sheet, column -> column.header().has(Word.AGE))
                .ifPresent(decision -> splits.add(byRows(Kind.AGES, decision, analysis, imported)));
        rows(file, sheet, column -> sheet.grouping(column) == Grouping.DISEASES)
                .map(decision -> byRows(Kind.PATHOGENS, decision, analysis, imported))
                .or(() -> byColumns(sheet, analysis, imported))
                .ifPresent(splits::add);
        return splits.stream().filter(split -> split.parts.size() > 1).toList();
    }

    /** The decision among the rows of the first column of a kind. */
    private static Optional<Decision> rows(FileReport file, Sheet sheet, Predicate<Column> kind) {
        return sheet.labelColumns().stream()
                .filter(kind)
                .flatMap(column -> file.decisions().stream()
                        .filter(decision -> decision.key().equals(Choices.ROWS + column.name())))
                .findFirst();
    }

    /** Another file takes part only if the same column splits it: tests of all ages are not those of one. */
    private static Split byRows(Kind kind, Decision decision, Analysis analysis, Imported imported) {
        String key = decision.key();
        List<Dataset> used = imported.files().stream()
                .filter(file ->
                        file.decisions().stream().anyMatch(own -> own.key().equals(key)))
                .map(file -> file.dataset().as(file.role()))
                .toList();
        boolean guessed = casesFile(imported).dataset().choices().get(key) == null;
        return new Split(
                kind,
                key,
                decision.options().keySet().stream()
                        .filter(label -> !label.equals(Choices.SUM))
                        .map(label -> read(
                                label,
                                analysis,
                                used,
                                dataset -> dataset.choosing(key, label),
                                Sheet.isTotal(label)
                                        || (kind == Kind.AGES && guessed && label.equals(decision.value())),
                                label.equals(decision.value())))
                        .toList(),
                List.of());
    }

    private static Optional<Split> byColumns(Sheet sheet, Analysis analysis, Imported imported) {
        if (sheet.sources().pathogens().isEmpty()) {
            return Optional.empty();
        }
        String current = sheet.columnOf(Measure.CASES);
        return Optional.of(new Split(
                Kind.PATHOGENS,
                Measure.CASES.columnKey(),
                sheet.sources().pathogens().stream()
                        .map(pathogen -> pathogen.cases().equals(current)
                                ? new Part(pathogen.name(), imported.inputs(), "", false, true)
                                : read(
                                        pathogen.name(),
                                        analysis,
                                        List.of(casesFile(imported).dataset()),
                                        dataset -> dataset.as(
                                                        pathogen.tests() == null ? Role.CASES : Role.CASES_AND_TESTS)
                                                .choosing(Measure.CASES.columnKey(), pathogen.cases())
                                                .choosing(Measure.TESTS.columnKey(), pathogen.tests()),
                                        false,
                                        false))
                        .toList(),
                List.of()));
    }

    private static Part read(
            String name,
            Analysis analysis,
            List<Dataset> used,
            UnaryOperator<Dataset> choice,
            boolean total,
            boolean chosen) {
        try {
            Analysis part = analysis.withDatasets(used.stream().map(choice).toList());
            return new Part(name, IMPORTER.read(part.forReading()).inputs(), "", total, chosen);
        } catch (InputException e) {
            return new Part(name, null, reason(e), total, chosen);
        }
    }

    /** The tables appear in share links, and the problem's own message may quote the file. */
    private static String reason(InputException problem) {
        if (problem.code().equals("no_values")) {
            return "The file has no counts for it.";
        }
        return problem instanceof Question
                ? "Reading it needs your answer to a question. Choose it to see the question."
                : "Its cases could not be read. Choose it to see why.";
    }
}
