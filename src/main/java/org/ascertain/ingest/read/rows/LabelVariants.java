package org.ascertain.ingest.read.rows;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ascertain.ingest.Choices;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.Journal;
import org.ascertain.ingest.cell.Countries;
import org.ascertain.ingest.cell.Text;
import org.ascertain.ingest.read.time.TimeAxis;
import org.ascertain.ingest.table.Column;
import org.ascertain.ingest.table.Labels;
import org.ascertain.series.Internal;
import org.ascertain.series.Prose;

/**
 * Joins the spellings of one label, such as 06 and 6, or North and Nort. Looking alike is not enough: the one must have
 * its rows just where the other lacks them.
 */
@Internal
public final class LabelVariants {
    private static final String KEY = Choices.ROWS + "spellings";
    private static final String JOIN = "join";
    private static final String APART = "apart";
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");
    private static final Pattern WORD_GAP = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** Among more labels than this, many differ by one letter, and slips are not looked for. */
    private static final int MOST_COMPARED = 500;

    private static final int MOST_LABELS = 20_000;
    private static final int MOST_PAIRS = 1_000;

    private final TimeAxis axis;
    private final boolean apart;

    /** A column's labels in one spelling each, and the spelling that was given to each variant. */
    private record Joined(Labels labels, Map<String, String> variants) {}

    /** The codes of two labels that look alike, and whether they differ by a letter rather than in form alone. */
    private record Pair(int usual, int variant, boolean slip) {}

    public LabelVariants(TimeAxis axis, Journal journal) {
        this.axis = axis;
        apart = APART.equalsIgnoreCase(journal.chosen(KEY));
    }

    /** The column's labels, with each variant replaced by the usual spelling. */
    Labels labels(Column column) {
        return apart ? column.labels() : joined(column).labels;
    }

    /** Shows which of the column's spellings were joined in these rows, and offers to keep them apart. */
    void note(Column column, BitSet rows, Journal journal) {
        Map<String, String> variants = joined(column).variants;
        if (variants.isEmpty()) {
            return;
        }
        List<String> met = column.labels().values(rows).stream()
                .filter(variants::containsKey)
                .map(variant -> Prose.quote(variant) + " as " + Prose.quote(requireNonNull(variants.get(variant))))
                .toList();
        if (met.isEmpty()) {
            return;
        }
        Map<String, String> options = Decision.labelled(JOIN, "Read as one", APART, "Keep apart");
        if (journal.decide(KEY, "Labels spelt alike", options, JOIN).equals(JOIN)) {
            journal.warn(
                    "labels_joined",
                    "Column " + column.name() + ": read " + Prose.list(met)
                            + ", since each spelling fills the gaps in the other's rows. If they mean different things, keep them apart.");
        }
    }

    private Joined joined(Column column) {
        return column.memo().get(List.of(LabelVariants.class, axis), () -> join(column.labels()));
    }

    private Joined join(Labels labels) {
        List<String> names = labels.values();
        Map<String, String> variants = new LinkedHashMap<>();
        if (names.size() < 2 || names.size() > MOST_LABELS) {
            return new Joined(labels, variants);
        }
        BitSet dated = axis.rows();
        int[] sizes = new int[names.size()];
        dated.stream().forEach(row -> sizes[labels.code(row)]++);
        Map<Integer, int[]> rowsPerPeriod = new HashMap<>();
        for (Pair pair : alike(names, sizes)) {
            for (int code : new int[] {pair.usual, pair.variant}) {
                rowsPerPeriod.computeIfAbsent(code, key -> {
                    int[] counts = new int[axis.periods().size()];
                    labels.rowsWith(names.get(key), dated).stream().forEach(row -> counts[axis.period(row)]++);
                    return counts;
                });
            }
            String usual = names.get(pair.usual);
            String variant = names.get(pair.variant);
            int[] own = requireNonNull(rowsPerPeriod.get(pair.usual));
            int[] other = requireNonNull(rowsPerPeriod.get(pair.variant));
            if (!variants.containsKey(usual)
                    && !variants.containsKey(variant)
                    && !variants.containsValue(variant)
                    && fillsGaps(own, other, pair.slip)) {
                variants.put(variant, usual);
                Arrays.setAll(own, period -> own[period] + other[period]);
            }
        }
        if (variants.isEmpty()) {
            return new Joined(labels, variants);
        }
        return new Joined(
                Labels.compute(dated.length(), row -> variants.getOrDefault(labels.value(row), labels.value(row))),
                variants);
    }

    /** Pairs each label with those that look like it and are rarer, or have lost its leading zeros. */
    private static List<Pair> alike(List<String> names, int[] sizes) {
        List<Integer> codes = IntStream.range(0, names.size())
                .filter(code -> sizes[code] > 0 && !Text.isMissing(names.get(code)))
                .boxed()
                .sorted(Comparator.comparing((Integer code) ->
                                !LEADING_ZEROS.matcher(names.get(code)).find())
                        .thenComparing(code -> -sizes[code]))
                .toList();
        List<Pair> pairs = new ArrayList<>();
        Map<String, Integer> byForm = new LinkedHashMap<>();
        for (int code : codes) {
            String name = names.get(code);
            // Punctuation matters between digits: 1-4 is not 14.
            String form = name.chars().anyMatch(Character::isDigit)
                    ? LEADING_ZEROS.matcher(name.replace(" ", "")).replaceFirst("")
                    : Text.key(name);
            Integer usual = byForm.putIfAbsent(form, code);
            if (usual != null) {
                pairs.add(new Pair(usual, code, false));
            }
        }
        if (byForm.size() <= MOST_COMPARED) {
            List<Integer> distinct = List.copyOf(byForm.values());
            List<List<String>> words = distinct.stream()
                    .map(code -> List.of(WORD_GAP.split(Text.fold(names.get(code)))))
                    .toList();
            for (int rare = 1; rare < distinct.size(); rare++) {
                for (int usual = 0; usual < rare; usual++) {
                    if (isSlip(words.get(usual), words.get(rare))
                            && !areTwoCountries(names.get(distinct.get(usual)), names.get(distinct.get(rare)))) {
                        pairs.add(new Pair(distinct.get(usual), distinct.get(rare), true));
                    }
                }
            }
        }
        return pairs.subList(0, Math.min(pairs.size(), MOST_PAIRS));
    }

    private static boolean areTwoCountries(String one, String other) {
        String first = Countries.code(one);
        String second = Countries.code(other);
        return first != null && second != null && !Objects.equals(first, second);
    }

    /** Whether two names differ in one word of four letters or more, and there by one slip of the keys. */
    private static boolean isSlip(List<String> usual, List<String> rare) {
        if (usual.size() != rare.size()) {
            return false;
        }
        int slips = 0;
        for (int at = 0; at < usual.size(); at++) {
            String word = usual.get(at);
            String other = rare.get(at);
            if (!word.equals(other)
                    && (++slips > 1
                            || word.length() < 4
                            || !oneEditApart(word, other)
                            || !(word + other).chars().allMatch(Character::isLetter))) {
                return false;
            }
        }
        return slips == 1;
    }

    /** Whether one letter is added, dropped or replaced, or two neighbours are swapped. */
    private static boolean oneEditApart(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int head = 0;
        while (head < shorter && one.charAt(head) == other.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        int left = one.length() - head - tail;
        int right = other.length() - head - tail;
        return Math.max(left, right) == 1
                || (left == 2
                        && right == 2
                        && one.charAt(head) == other.charAt(head + 1)
                        && one.charAt(head + 1) == other.charAt(head));
    }

    /**
     * Whether a variant's rows fit into the usual label's gaps. After a slip, the two must also make a nearly unbroken
     * series, since two places with few rows may never meet by chance.
     */
    private static boolean fillsGaps(int[] usual, int[] variant, boolean slip) {
        int full = Math.max(
                Arrays.stream(usual).max().orElse(0),
                Arrays.stream(variant).max().orElse(0));
        int covered = 0;
        for (int period = 0; period < usual.length; period++) {
            int both = usual[period] + variant[period];
            if (both > full) {
                return false;
            }
            covered += both > 0 ? 1 : 0;
        }
        return !slip || (covered >= 3 && covered >= 0.9 * usual.length);
    }
}
