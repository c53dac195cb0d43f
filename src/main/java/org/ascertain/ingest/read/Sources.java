package org.ascertain.ingest.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.Countries;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.table.Column;
import org.ascertain.series.Words;
import org.jspecify.annotations.Nullable;

/** Picks the column, or the columns to add up, that hold a measure. */
final class Sources {
    static final String PLUS = " + ";
    /** So many columns with unknown names are taken for places. */
    private static final int SURELY_PLACES = 8;

    private final Sheet sheet;
    private final List<Source> all = new ArrayList<>();
    private final List<Source> unnamed;
    private final boolean wide;

    /** What was picked. The place is given where a column stands for one. */
    record Pick(List<Source> sources, @Nullable String place) {
        Source first() {
            return sources.get(0);
        }

        String name() {
            return sources.size() > 3
                    ? "Sum of " + sources.size() + " columns"
                    : sources.stream().map(Source::name).collect(Collectors.joining(PLUS));
        }
    }

    Sources(Sheet sheet) {
        this.sheet = sheet;
        List<Column> numbers = sheet.numberColumns();
        List<Column> counts = numbers.stream()
                .filter(column -> !column.isEmpty()
                        && !EnumSet.of(Quantity.OTHER, Quantity.POPULATION).contains(Quantity.of(column.header())))
                .toList();
        if (counts.size() == 1) {
            addIndicators(counts.get(0));
        }
        boolean byIndicator = !all.isEmpty() && Quantity.of(counts.get(0).header()) == Quantity.UNNAMED;
        numbers.stream()
                .filter(column -> !(byIndicator && counts.contains(column)))
                .map(Source::of)
                .forEach(all::add);
        unnamed = all.stream()
                .filter(source -> source.quantity() == Quantity.UNNAMED
                        && !source.column().isEmpty()
                        && !isIndex(source))
                .toList();
        boolean plainlyNamed = all.stream()
                .anyMatch(source -> source.header().unknown().isEmpty()
                        && source.indicator() == null
                        && EnumSet.range(Quantity.CASES, Quantity.DEATHS).contains(source.quantity()));
        wide = unnamed.size() > 1 && !plainlyNamed && 5 * unnamed.size() >= 4 * counts.size();
    }

    List<Source> all() {
        return all;
    }
    /** The sources that count the same thing as one: in a table with a column for each place, many. */
    List<Source> alike(Source source) {
        return wide && unnamed.contains(source) ? unnamed.subList(0, Math.min(100, unnamed.size())) : List.of(source);
    }

    /** Whether the counts have no name that says what they are. */
    boolean nameless() {
        return wide
                || (unnamed.size() == 1
                        && all.stream()
                                .noneMatch(source -> EnumSet.range(Quantity.CASES, Quantity.DEATHS)
                                        .contains(source.quantity())));
    }

    /** The sources that name the measure and have values for the place, the most suitable first. */
    List<Source> ranked(Measure measure) {
        return wide
                ? List.of()
                : all.stream()
                        .filter(source -> measure.isNamedBy(source.header()) && source.hasValues(sheet.rows()))
                        .sorted(Comparator.comparingDouble(source -> -score(measure, source)))
                        .toList();
    }

    Pick pick(Measure measure, Journal journal) {
        String chosen = journal.chosen(measure.columnKey());
        List<Source> ranked = ranked(measure);
        Map<String, String> options = Decision.named(
                Stream.concat(ranked.stream(), all.stream()).map(Source::name).toList());
        List<Source> tied = ranked.stream()
                .filter(source -> score(measure, source) == score(measure, ranked.get(0)))
                .toList();
        String sum = tied.stream().map(Source::name).collect(Collectors.joining(PLUS));
        if (tied.size() > 1) {
            options.put(sum, sum);
        }
        Pick pick;
        if (chosen != null) {
            pick = new Pick(resolve(chosen), null);
            if (pick.sources().isEmpty()) {
                throw journal.ask(
                        measure.columnKey(),
                        measure.label(),
                        options,
                        "There is no column of numbers named " + Words.quote(chosen) + ".");
            }
        } else if (wide) {
            return pickPlace(journal);
        } else if (ranked.isEmpty()) {
            pick = new Pick(List.of(fallback(measure, options, journal)), null);
        } else {
            pick = breakTie(measure, ranked, tied, options, journal);
        }
        options.putIfAbsent(pick.name(), pick.name());
        journal.record(measure.columnKey(), measure.label(), options, pick.name());
        return pick;
    }

    private Pick breakTie(
            Measure measure, List<Source> ranked, List<Source> tied, Map<String, String> options, Journal journal) {
        String place = journal.chosen(Choices.PLACE);
        if (place != null && sheet.place() == null) {
            List<Source> ofPlace = ranked.stream()
                    .filter(source ->
                            Text.key(String.join("", source.header().unknown())).equals(Text.key(place)))
                    .toList();
            if (!ofPlace.isEmpty()) {
                return new Pick(ofPlace.subList(0, 1), place);
            }
        }
        if (tied.size() > 1
                && !(measure != Measure.CASES
                        && tied.size() == 2
                        && tied.stream()
                                .allMatch(source -> source.header().has(Word.TEST_TYPE)
                                        && source.header().unknown().isEmpty()))) {
            throw journal.ask(
                    measure.columnKey(),
                    measure.label(),
                    options,
                    "Several columns could hold the " + measure.key() + ".");
        }
        return new Pick(tied, null);
    }

    private Source fallback(Measure measure, Map<String, String> options, Journal journal) {
        for (Column column : sheet.table().columns()) {
            if (measure.isNamedBy(column.header())
                    && column.header().unknown().isEmpty()
                    && !column.header().has(Word.GROUP, Word.REMARK)
                    && !sheet.axis().holdsDates(column)) {
                if (Source.of(column).hasValues(sheet.rows())) {
                    return Source.of(column);
                }
                throw journal.fail("Column " + column.name() + " has no values"
                        + (sheet.place() == null ? "" : " for " + sheet.place())
                        + ". Choose another place, or add a file that has the " + measure.key() + ".");
            }
        }
        if (nameless()) {
            journal.info("The header does not say what "
                    + Words.quote(unnamed.get(0).name()) + " counts. It was read as " + measure.key() + ".");
            return unnamed.get(0);
        }
        if (options.isEmpty()) {
            throw journal.fail("No column of " + measure.key()
                    + " was found: the file has dates but no counts. Add a column named '" + measure.key() + "'.");
        }
        throw journal.ask(
                measure.columnKey(),
                measure.label(),
                options,
                "No column of " + measure.key() + " was found. Add one, or a file that has them.");
    }

    /** One column for each place: the chosen one, else the total, else their sum. */
    private Pick pickPlace(Journal journal) {
        Map<String, Source> places = new LinkedHashMap<>();
        all.stream()
                .filter(source -> source.quantity() != Quantity.POPULATION
                        && !isIndex(source)
                        && !source.column().isEmpty()
                        && (!source.header().has(Word.CUMULATIVE, Word.PERCENT, Word.RATE)
                                || !source.header().unknown().isEmpty()))
                .forEach(source -> places.put(source.name(), source));
        Map<String, String> options = Decision.labelled(Choices.SUM, Places.SUM_LABEL);
        options.putAll(Decision.named(places.keySet()));
        String wanted = sheet.place() == null ? journal.chosen(Choices.PLACE) : null;
        String name = wanted == null ? null : Countries.find(places.keySet(), wanted);
        if (name == null && wanted != null && !wanted.equals(Choices.SUM)) {
            throw journal.ask(
                    Choices.PLACE,
                    Places.LABEL,
                    options,
                    "The place " + Words.quote(wanted) + " is not among the columns, or is spelled differently there.");
        }
        if (name == null) {
            if (wanted == null && Places.areCountries(List.copyOf(places.keySet()))) {
                throw journal.ask(Choices.PLACE, Places.LABEL, options, "The file holds several countries.");
            }
            Map<String, Points> columns = new LinkedHashMap<>();
            places.forEach((place, source) ->
                    columns.put(place, Splits.read(sheet, source, Splits.Kind.COUNT, journal.scratch())));
            name = Totals.among(columns, true);
            if (name == null && wanted == null && places.size() < SURELY_PLACES) {
                throw journal.ask(
                        Choices.PLACE,
                        Places.LABEL,
                        options,
                        "The headers do not say what the columns count. They may be places to add up, or one of them may be the series.");
            }
            journal.info(
                    name == null
                            ? "The file has a column for each place. The sum of all " + places.size() + " was used."
                            : "The file has a column for each place. " + Words.quote(name)
                                    + " was taken for the total.");
        }
        if (sheet.place() == null) {
            journal.record(Choices.PLACE, Places.LABEL, options, name == null ? Choices.SUM : name);
        }
        return name == null
                ? new Pick(List.copyOf(places.values()), null)
                : new Pick(List.of(requireNonNull(places.get(name))), wanted == null ? null : name);
    }

    private List<Source> resolve(String chosen) {
        Map<String, Source> byName = new LinkedHashMap<>();
        sheet.table().columns().stream()
                .filter(column -> !sheet.axis().holdsDates(column))
                .forEach(column -> byName.put(column.name(), Source.of(column)));
        all.forEach(source -> byName.put(source.name(), source));
        List<Source> sources = new ArrayList<>();
        for (String part :
                Text.find(byName.keySet(), chosen) != null ? List.of(chosen) : List.of(chosen.split(" \\+ ", -1))) {
            Source source = byName.get(Text.find(byName.keySet(), part));
            if (source == null) {
                return List.of();
            }
            sources.add(source);
        }
        return sources;
    }
    /** A long table may name its measures in a column, with all their values in another. */
    private void addIndicators(Column values) {
        for (Column labels : sheet.labelColumns()) {
            List<String> names = sheet.placeColumns().contains(labels)
                    ? List.of()
                    : labels.labels().values(sheet.rows());
            if (names.size() <= 60
                    && names.stream()
                            .map(Header::of)
                            .anyMatch(header ->
                                    header.has(Word.CASES, Word.TESTS, Word.POSITIVE, Word.NEGATIVE, Word.DEATHS))) {
                names.forEach(name -> all.add(new Source(name, Header.of(name), values, labels)));
                return;
            }
        }
    }

    private static boolean isIndex(Source source) {
        return (source.header().has(Word.CODE, Word.YEAR, Word.MONTH, Word.DAY, Word.REMARK)
                        && source.header().unknown().isEmpty())
                || (source.name().matches("Row|Column 1|Unnamed: 0|X|[Ww]eek")
                        && source.column().cell(0).matches("\\d\\d?"));
    }

    private static double score(Measure measure, Source source) {
        return measure.score(source.header()) - (source.indicator() == null ? 0 : 0.75);
    }
}
