package org.ascertain.analysis.survey;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ascertain.analysis.Dataset;
import org.ascertain.analysis.Imported;
import org.ascertain.analysis.Role;
import org.ascertain.analysis.SerologyRows;
import org.ascertain.analysis.SurveySettings;
import org.ascertain.estimate.prevalence.Kernels;
import org.ascertain.estimate.prevalence.VariantWindow;
import org.ascertain.estimate.serology.SerologyPoint;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.AgeBand;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.read.Lookups;
import org.ascertain.ingest.read.Measure;
import org.ascertain.ingest.read.Proportions;
import org.ascertain.ingest.read.Sheet;
import org.ascertain.ingest.read.SurveyRow;
import org.ascertain.ingest.read.Surveys;
import org.ascertain.series.BadSettingException;
import org.ascertain.series.DailySeries;
import org.ascertain.series.DateRange;
import org.ascertain.series.InputException;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.ascertain.series.Repairs;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files of a prevalence survey, stratum by stratum.
 *
 * @param datasets the files, each with its role resolved
 * @param strict whether an optional file that fails is an error, and not just a warning
 */
public record SurveyFiles(List<Dataset> datasets, SurveySettings settings, boolean strict) {
    /** Takes the analysis's files, each with its chosen or proposed role. */
    public static SurveyFiles of(Imported imported, SurveySettings settings) {
        return new SurveyFiles(
                imported.files().stream()
                        .map(file -> file.dataset().as(file.role()))
                        .toList(),
                settings,
                false);
    }

    /** The survey's regions or age bands; one empty name where it has none. */
    public List<String> strata() {
        List<String> names =
                Sheet.open(survey().file(), journal(survey(), Choices.SUM)).strata();
        return names.isEmpty() ? List.of("") : names;
    }

    public List<String> sources() {
        return datasets.stream()
                .filter(dataset -> !EnumSet.of(Role.UNUSED, Role.OTHER_PLACE, Role.SEROLOGY, Role.REASONS)
                        .contains(dataset.role()))
                .map(Dataset::name)
                .toList();
    }

    /**
     * Trial-reads a file (its first stratum, if it has several), so that its guesses reach the journal and its errors
     * are thrown.
     */
    public static void rehearse(Dataset file, Role role, Journal journal) {
        switch (role) {
            case POPULATIONS -> Lookups.populations(Sheet.table(file.file(), journal), journal);
            case SENSITIVITY -> Lookups.sensitivities(Sheet.table(file.file(), journal), journal);
            case PREVALENCE, VACCINATED -> {
                Journal whole = journal.with(Choices.PLACE, Choices.SUM);
                Journal first = journal.with(
                        Choices.PLACE,
                        Sheet.open(file.file(), whole).strata().stream()
                                .findFirst()
                                .orElse(null));
                Sheet sheet = Sheet.open(file.file(), first);
                if (role == Role.VACCINATED) {
                    Proportions.vaccinated(sheet, 1);
                } else {
                    Surveys.read(sheet).forEach(row -> round(row, first));
                }
            }
            default -> {}
        }
    }

    public Stratum read(String name) {
        List<Note> notes = new ArrayList<>();
        Dataset casesFile = first(Role::givesCases)
                .orElseThrow(() -> new InputException(
                        "no_cases", "No file gives the daily cases yet. Add one, or set a file's use to Cases."));
        List<SerologyPoint> rounds = read(
                survey(),
                name,
                notes,
                (sheet, journal) -> Surveys.read(sheet).stream()
                        .map(row -> round(row, journal))
                        .toList());
        DailySeries published = counts(
                casesFile,
                name,
                notes,
                (sheet, journal) ->
                        Repairs.absorbRevisions(sheet.read(Measure.CASES).series(), journal::note));
        DailySeries cases = Repairs.fillShortGaps(
                published.over(published.knownRange().orElseThrow()), note -> notes.add(note.about("Cases")));
        DailySeries lateral = counts(
                        casesFile,
                        name,
                        new ArrayList<>(),
                        (sheet, journal) -> Proportions.lateralFlow(sheet)
                                .orElse(DailySeries.compute(cases.range(), day -> Double.NaN))
                                .with(
                                        sheet.read(Measure.CASES).series().map(count -> Math.max(1e-9, count)),
                                        (share, count) -> share * count))
                .with(cases, (part, all) -> all > 0 ? Math.min(1, part / all) : Double.NaN);
        if (lateral.knownRange().isEmpty()) {
            notes.add(Note.info(
                    "all_found_by_pcr", "The cases have no lateral-flow share, so all are taken to be found by PCR."));
        }
        double population = population(name, casesFile);
        DailySeries vaccinated = optional(
                Role.VACCINATED,
                name,
                notes,
                file -> held(
                                counts(
                                        file,
                                        name,
                                        notes,
                                        (sheet, journal) -> Proportions.vaccinated(sheet, population)),
                                cases.range(),
                                true)
                        .map(people -> Math.min(1, people / population)));
        BiFunction<Sheet, Journal, DailySeries> readDeaths = (sheet, journal) ->
                Repairs.absorbRevisions(sheet.read(Measure.DEATHS).series(), journal::note);
        DailySeries deaths = first(Role.DEATHS::equals).isPresent()
                ? optional(Role.DEATHS, name, notes, file -> counts(file, name, notes, readDeaths))
                : aside(casesFile, name, Measure.DEATHS);
        Map<String, DailySeries> variants =
                optional(Role.VARIANT_SHARE, name, notes, file -> read(file, name, notes, this::variants));
        Kernels kernels = optional(Role.SENSITIVITY, name, notes, file -> kernels(file, notes));
        return new Stratum(
                name,
                population,
                cases,
                held(lateral, cases.range(), false),
                rounds,
                requireNonNullElse(kernels, Kernels.DEFAULT),
                requireNonNullElse(variants, Map.of()),
                deaths,
                vaccinated,
                aside(casesFile, name, Measure.TRUTH),
                notes);
    }

    private Dataset survey() {
        return first(Role.PREVALENCE::equals)
                .orElseThrow(
                        () -> new InputException(
                                "no_prevalence",
                                "No file gives a prevalence survey yet: the share of a random sample who tested positive, with its interval. Add one, or set a file's use to Prevalence survey."));
    }

    private static SerologyPoint round(SurveyRow row, Journal journal) {
        SerologyPoint point = SerologyRows.point(row, journal);
        if (point.interval() == null) {
            throw journal.fail(
                    "no_interval",
                    "Line " + row.line()
                            + " has no interval, which the fit needs. Add the columns 'lower' and 'upper', or the counts 'positive' and 'tested'.");
        }
        return point;
    }

    private Map<String, DailySeries> variants(Sheet sheet, Journal journal) {
        Map<String, DailySeries> shares = Proportions.variants(sheet);
        DailySeries only = shares.values().iterator().next();
        if (shares.size() == 1 && Header.of(shares.keySet().iterator().next()).has(Word.S_GENE)) {
            shares.clear();
            settings.windows().forEach(window -> shares.put(window.name(), window.share(only)));
            journal.info(
                    "variants_from_s_gene",
                    "Variants were inferred from S-gene failure, using "
                            + (settings.windows().equals(VariantWindow.UK)
                                    ? "the dates on which each circulated in the UK."
                                    : "the dates that were set for each."));
        } else {
            DailySeries rest = shares.values().stream()
                    .reduce((first, second) -> first.with(second, Double::sum))
                    .orElseThrow()
                    .map(sum -> Math.max(0, 1 - sum));
            if (rest.knownValues().anyMatch(share -> share > 0.05)) {
                shares.put("Other variants", rest);
            }
        }
        shares.replaceAll((name, share) -> Repairs.interpolate(share, 2 * Repairs.LONGEST_GAP));
        return shares;
    }

    private static Kernels kernels(Dataset file, List<Note> notes) {
        Journal journal = journal(file, null);
        List<double[]> curves = Lookups.sensitivities(Sheet.table(file.file(), journal), journal);
        if (curves.size() == 1) {
            notes.add(Note.info("built_in_curve", "It has no lateral-flow curve, so the built-in one is used.")
                    .about(file.name()));
        }
        return Kernels.of(curves.get(0), curves.size() > 1 ? curves.get(1) : Kernels.DEFAULT.lateralFlow());
    }

    Map<String, Double> populations() {
        return first(Role.POPULATIONS::equals)
                .map(file -> Lookups.populations(Sheet.table(file.file(), journal(file, null)), journal(file, null)))
                .orElseGet(LinkedHashMap::new);
    }

    private double population(String name, Dataset casesFile) {
        return Optional.ofNullable(settings.populations().get(name))
                .or(() -> Optional.of(populations()).map(all -> all.get(Text.find(all.keySet(), name))))
                .or(() -> Stream.of(survey(), casesFile)
                        .map(file -> counts(
                                        file,
                                        name,
                                        new ArrayList<>(),
                                        (sheet, journal) -> DailySeries.of(
                                                LocalDate.EPOCH,
                                                sheet.population().orElse(Double.NaN)))
                                .value(0))
                        .filter(people -> people > 0)
                        .findFirst())
                .orElseThrow(() -> new BadSettingException(
                        "population",
                        "Enter the population" + (name.isEmpty() ? "" : " of " + StratumNames.plain(name))
                                + ", or add a file of populations: the files do not give it."));
    }

    /**
     * Reads a count for a stratum. If the file uses different age bands, they are regrouped by spreading each evenly
     * over its years of age.
     */
    private static DailySeries counts(
            Dataset file, String name, List<Note> notes, BiFunction<Sheet, Journal, DailySeries> reader) {
        Optional<AgeBand> band = AgeBand.parse(name);
        List<String> own = band.isEmpty()
                ? List.of()
                : Sheet.open(file.file(), journal(file, Choices.SUM)).strata();
        Map<String, Double> parts = Text.find(own, name) != null
                ? Map.of()
                : band.map(wanted -> wanted.madeOf(own)).orElse(Map.of());
        if (parts.isEmpty()) {
            return read(file, name, notes, reader);
        }
        if (!List.copyOf(parts.values()).equals(List.of(1.0))) {
            notes.add(Note.info(
                            "age_bands_regrouped",
                            "Its age bands "
                                    + Prose.list(parts.keySet().stream()
                                            .map(StratumNames::plain)
                                            .toList()) + " were spread evenly over single years, and regrouped.")
                    .about(file.name()));
        }
        return parts.entrySet().stream()
                .map(part -> read(file, part.getKey(), notes, reader).map(count -> count * part.getValue()))
                .reduce((first, second) -> first.with(second, Double::sum))
                .orElseThrow();
    }

    private static <T> T read(Dataset file, String name, List<Note> notes, BiFunction<Sheet, Journal, T> reader) {
        Journal journal = journal(file, requireNonNullElse(file.paired(name), name));
        Sheet sheet = Sheet.open(file.file(), journal);
        if (!name.isEmpty() && sheet.place() == null && !sheet.strata().isEmpty()) {
            throw journal.fail(
                    "place_not_found",
                    "It has no rows for " + Prose.quote(name) + ", only for " + Prose.list(sheet.strata()) + ".");
        }
        if (!name.isEmpty() && sheet.place() == null) {
            journal.info(
                    "place_not_named", "The file does not name " + StratumNames.plain(name) + ", but was used for it.");
        }
        T result = reader.apply(sheet, journal);
        journal.notes().forEach(note -> notes.add(note.about(file.name())));
        return result;
    }

    /** Reads an optional extra series from the cases file; null if it is absent or unreadable. */
    private static @Nullable DailySeries aside(Dataset file, String name, Measure measure) {
        try {
            return read(
                            file,
                            name,
                            new ArrayList<>(),
                            (sheet, journal) -> sheet.offers(measure)
                                    ? Optional.of(sheet.read(measure).series())
                                    : Optional.<DailySeries>empty())
                    .orElse(null);
        } catch (FileException e) {
            return null;
        }
    }

    private <T> @Nullable T optional(Role role, String name, List<Note> notes, Function<Dataset, T> reader) {
        Optional<Dataset> file = first(role::equals);
        if (datasets.stream().filter(dataset -> dataset.role() == role).count() > 1) {
            notes.add(Note.warning(
                    "spare_files",
                    "Of the files with the use " + Prose.quote(role.label()) + ", only "
                            + file.orElseThrow().name() + " is read here. Remove the others."));
        }
        try {
            return file.map(reader).orElse(null);
        } catch (FileException e) {
            if (strict) {
                throw e;
            }
            notes.add(Note.warning(
                    "file_left_out",
                    file.orElseThrow().name()
                            + (name.isEmpty()
                                    ? " could not be read"
                                    : " has nothing that could be read for " + StratumNames.plain(name))
                            + ", and is left out."));
            return null;
        }
    }

    /**
     * Fills a series on every day: gaps are interpolated, and the last value is carried forward. Earlier days get 0 if
     * {@code zeroBefore} is set, else the first value.
     */
    private static DailySeries held(DailySeries series, DateRange days, boolean zeroBefore) {
        DailySeries filled = Repairs.interpolate(series, Integer.MAX_VALUE);
        return filled.knownRange()
                .map(known -> DailySeries.compute(
                        days,
                        day -> days.day(day).isBefore(known.from())
                                ? (zeroBefore ? 0 : filled.value(known.from()))
                                : filled.value(days.day(day).isAfter(known.to()) ? known.to() : days.day(day))))
                .orElseGet(() -> DailySeries.compute(days, day -> 0));
    }

    private Optional<Dataset> first(Predicate<Role> wanted) {
        return datasets.stream()
                .filter(dataset -> dataset.role() != null && wanted.test(dataset.role()))
                .findFirst();
    }

    private static Journal journal(Dataset file, @Nullable String place) {
        return new Journal(file.name(), file.choices().with(Choices.PLACE, place));
    }
}
