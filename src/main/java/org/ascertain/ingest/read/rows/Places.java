package org.ascertain.ingest.read.rows;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.Countries;
import org.ascertain.ingest.cell.Country;
import org.ascertain.ingest.cell.Header;
import org.ascertain.ingest.cell.NameIndex;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.cell.Word;
import org.ascertain.ingest.read.time.TimeAxis;
import org.ascertain.ingest.table.Column;
import org.ascertain.ingest.table.Labels;
import org.ascertain.series.DateRange;
import org.ascertain.series.Internal;
import org.ascertain.series.Note;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/** Finds the columns that name places, and the rows of the place to read. */
public final class Places {
    /** The code of the note that names the place whose rows were used. */
    @Internal
    public static final String ONE_PLACE = "one_place_used";

    public static final String LABEL = "Place";
    public static final String SUM_LABEL = "All places together";

    /** Official codes such as S08000015 and DE212. */
    private static final Pattern AREA_CODE = Pattern.compile("[A-Z]\\d{8}|[A-Z]{2}\\d{2,3}");

    private final BitSet dated;
    private final @Nullable LabelVariants variants;
    private final List<Column> labels;
    private final List<Column> columns;
    private final List<String> names;
    private final boolean several;
    private final boolean countries;
    private final Map<String, String> options;

    /**
     * The rows of a place.
     *
     * @param name null if the file names no place, or if all its places are taken together
     * @param column the column in which the chosen place was found; null if none was chosen
     */
    public record Selection(
            BitSet rows, @Nullable String name, @Nullable Column column) {}

    public Places(List<Column> labels, BitSet dated) {
        this(labels, dated, null);
    }

    /** Finds the places, taking the spellings of each for one. */
    @Internal
    public Places(List<Column> labels, BitSet dated, @Nullable LabelVariants variants) {
        this.variants = variants;
        this.labels = labels;
        this.dated = dated;

        List<Column> named = labels.stream().filter(Places::namesPlaces).toList();
        columns = labels.stream()
                .filter(column -> named.contains(column)
                        || named.stream().anyMatch(codes -> isCode(codes) && spellsOut(column, codes)))
                .sorted(Comparator.comparing(Places::isCode)
                        .thenComparing(column -> !holdsCountries(column))
                        .thenComparing(column -> -column.labels().values().size()))
                .toList();
        names = findNames();
        several =
                columns.stream().anyMatch(column -> spelt(column).values(dated).size() > 1);
        countries = columns.stream().anyMatch(this::holdsCountries);
        options = findOptions();
    }

    public List<Column> columns() {
        return columns;
    }

    /** The places in one of the columns, each in its usual spelling. */
    @Internal
    public Labels spelt(Column column) {
        return variants == null ? column.labels() : variants.labels(column);
    }

    /** Every place that can be chosen. */
    public List<String> names() {
        return names;
    }

    private List<String> findNames() {
        Set<String> found = new LinkedHashSet<>();
        for (Column column : columns) {
            if (found.isEmpty()
                    || (!isCode(column) && spelt(column).values(dated).size() > 1)) {
                spelt(column).values(dated).stream()
                        .filter(name -> !Text.isMissing(name))
                        .map(name -> Map.entry(Text.fold(name), name))
                        .sorted(Map.Entry.comparingByKey())
                        .forEach(entry -> found.add(entry.getValue()));
            }
        }
        return List.copyOf(found);
    }

    /** Builds the options for the place. The sum of all places is not offered if they are countries. */
    private Map<String, String> findOptions() {
        Map<String, String> found =
                several && !countries ? Decision.labelled(Choices.SUM, SUM_LABEL) : new LinkedHashMap<>();
        boolean coded = names.size() == 1 ? CountryOfRows.of(columns, dated).isPresent() : areCountries(names);
        names.forEach(name -> found.put(
                name,
                coded
                        ? Country.named(name)
                                .map(country -> country.spellOut(name))
                                .orElse(name)
                        : name));
        return Collections.unmodifiableMap(found);
    }

    private Map<String, String> optionsWith(String name, String label) {
        if (options.containsKey(name)) {
            return options;
        }
        Map<String, String> more = new LinkedHashMap<>(options);
        more.put(name, label);
        return more;
    }

    /**
     * Selects the chosen place's rows. With no choice it selects all rows, or asks if the file holds several countries.
     */
    public Selection select(Journal journal) {
        String wanted = journal.chosen(Choices.PLACE);
        if (wanted == null || wanted.equals(Choices.SUM)) {
            if (wanted == null && countries) {
                throw journal.ask(Choices.PLACE, LABEL, options, "The file holds several countries.");
            }
            if (several) {
                journal.record(Choices.PLACE, LABEL, optionsWith(Choices.SUM, SUM_LABEL), Choices.SUM);
            }
            return new Selection(dated, several || names.isEmpty() ? null : names.get(0), null);
        }
        Selection found = find(wanted, journal);
        if (found != null) {
            String name = requireNonNull(found.name());
            journal.record(Choices.PLACE, LABEL, optionsWith(name, name), name);
            if (variants != null) {
                variants.note(requireNonNull(found.column()), found.rows(), journal);
            }
            if (several) {
                String column = requireNonNull(found.column()).name();
                journal.note(Note.info(ONE_PLACE, "Only the rows of " + name + " in column " + column + " were used.")
                        .naming(name));
            }
            if (!Text.key(name).equals(Text.key(wanted))) {
                journal.info("place_matched", Prose.quote(name) + " was taken for " + Prose.quote(wanted) + ".");
            }
            return found;
        }
        if (!names.isEmpty()) {
            throw journal.ask(
                    Choices.PLACE,
                    LABEL,
                    options,
                    "The place " + Prose.quote(wanted) + " is not in the file, or is spelled differently there.");
        }
        return new Selection(dated, null, null);
    }

    /** Refuses a table with one row for each place, where the rows are totals and cannot be the dates of one series. */
    void requireSeries(TimeAxis axis, Column counts, Journal journal) {
        int rows = dated.cardinality();
        if (rows < 3
                || columns.stream()
                        .filter(column -> column.labels().values().size() >= rows)
                        .noneMatch(column -> column.labels().values(dated).size() == rows)) {
            return;
        }
        List<DateRange> periods = axis.periods();
        if (countries
                || counts.header().has(Word.TOTAL, Word.CUMULATIVE)
                || periods.stream().anyMatch(period -> period.days() > 31)) {
            throw journal.fail(
                    "no_series",
                    "Column " + counts.name() + " holds one total for each of " + Prose.count(rows, "place")
                            + ", so the counts cannot be placed in time. Use a file with a row for each day, week or month.");
        }
    }

    /** Finds a place's rows by name, trying the place columns before other labels; null if it is not found. */
    private @Nullable Selection find(String wanted, Journal journal) {
        for (BiFunction<NameIndex, String, @Nullable String> match :
                List.<BiFunction<NameIndex, String, @Nullable String>>of(NameIndex::find, NameIndex::findPlace)) {
            for (List<Column> candidates : List.of(columns, labels)) {
                Selection best = null;
                for (Column column : candidates) {
                    String name = match.apply(spelt(column).names(), wanted);
                    BitSet rows = name == null ? new BitSet() : spelt(column).rowsWith(name, dated);
                    if (!rows.isEmpty()) {
                        Selection here = new Selection(rows, name, column);
                        best = best == null ? here : likelier(best, here, journal);
                    }
                }
                if (best != null) {
                    return best;
                }
            }
        }
        return null;
    }

    /**
     * Chooses between two matches of one name. If one's rows lie within the other's, it takes the fewer: a country's
     * own rows, without its regions. Otherwise it takes the place at the wider level, and warns.
     */
    private static Selection likelier(Selection first, Selection second, Journal journal) {
        boolean secondFewer = second.rows().cardinality() < first.rows().cardinality();
        Selection fewer = secondFewer ? second : first;
        BitSet outside = (BitSet) fewer.rows().clone();
        outside.andNot((secondFewer ? first : second).rows());
        if (outside.isEmpty()) {
            return fewer;
        }
        Column one = requireNonNull(first.column());
        Column other = requireNonNull(second.column());
        boolean firstWider =
                one.labels().values().size() <= other.labels().values().size();
        journal.warn(
                "place_ambiguous",
                Prose.quote(requireNonNull(first.name())) + " names different places in the columns " + one.name()
                        + " and " + other.name() + ". The one in " + (firstWider ? one : other).name() + " was read.");
        return firstWider ? first : second;
    }

    private static boolean namesPlaces(Column column) {
        Header header = column.header();
        if (header.has(Word.GROUP, Word.AGE, Word.DISEASE)) {
            return false;
        }
        return header.has(Word.PLACE, Word.COUNTRY)
                || column.share(cell -> Countries.code(cell) != null) > 0.6
                || column.share(cell -> AREA_CODE.matcher(cell).matches()) > 0.6
                // A column of regions may include a row for the whole country.
                || (!column.isNumeric()
                        && !header.has(Word.LABEL, Word.REMARK)
                        && column.share(cell -> cell.length() > 3 && Countries.code(cell) != null) > 0);
    }

    /** Whether a column gives one name for each code in another. */
    private boolean spellsOut(Column names, Column codes) {
        int count = codes.labels().values().size();
        if (names.isNumeric()
                || count < 2
                || names.labels().values().size() != count
                || Grouping.of(names) != Grouping.UNKNOWN) {
            return false;
        }
        return dated.stream()
                .allMatch(row -> names.labels().code(row) == codes.labels().code(row));
    }

    private boolean holdsCountries(Column column) {
        List<String> named = spelt(column).values(dated).stream()
                .filter(name -> !Text.isMissing(name) && !Totals.isLabel(name))
                .toList();
        return named.size() > 1 && (column.header().has(Word.COUNTRY) || areCountries(named));
    }

    public static boolean areCountries(List<String> names) {
        long countries =
                names.stream().filter(name -> Countries.code(name) != null).count();
        return countries > 1 && 2 * countries > names.size();
    }

    public static boolean isCode(Column column) {
        return column.header().has(Word.CODE)
                || column.isNumeric()
                || column.memo()
                        .get(
                                AREA_CODE,
                                () -> column.share(
                                                cell -> AREA_CODE.matcher(cell).matches())
                                        > 0.6);
    }
}
