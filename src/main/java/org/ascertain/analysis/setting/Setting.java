package org.ascertain.analysis.setting;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ascertain.analysis.Fields;
import org.ascertain.analysis.Method;
import org.ascertain.analysis.disease.Pathogen;
import org.ascertain.analysis.disease.Sampling;
import org.ascertain.analysis.method.Scarcity;
import org.ascertain.estimate.Waves;
import org.ascertain.estimate.deaths.AssumedFatality;
import org.ascertain.estimate.season.Indicator;
import org.ascertain.estimate.testing.Assumptions;
import org.ascertain.estimate.testing.PlausibleRange;
import org.ascertain.estimate.trend.SerialInterval;
import org.ascertain.series.BadSettingException;
import org.ascertain.series.Internal;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/**
 * A setting of an analysis. Its API field, OpenAPI entry, simple control and stored form follow from its declaration
 * here. Keys are stored, so never rename one. A setting without a default is left to the data.
 */
@Internal
public final class Setting<T> {
    private static final List<Setting<?>> MADE = new ArrayList<>();

    public static final Setting<Double> POPULATION = number("population", "Population", 1, 2e10)
            .help("Everyone in the place. Default: from the files, if they give it.");
    public static final Setting<LocalDate> FROM =
            date("from", "From").help("Default: the first day with cases and tests.");
    public static final Setting<LocalDate> TO = date("to", "To").help("Default: the last day with cases and tests.");
    public static final Setting<Double> RHO = number("rho", "Share found through symptoms (ρ)", 1e-6, 1)
            .help("Of all infections, if nobody tested voluntarily.")
            .initially(Assumptions.DEFAULT.rho());
    public static final Setting<Double> GAMMA =
            number("gamma", "Progression rate per day (γ)", 1e-3, 100).initially(Assumptions.DEFAULT.gamma());
    public static final Setting<Double> RHO_LOW = number("rhoLow", "Lowest ρ", 0.001, 1)
            .help("Of the sensitivity range.")
            .initially(PlausibleRange.DEFAULT.rhoLow());
    public static final Setting<Double> RHO_HIGH = number("rhoHigh", "Highest ρ", 0.001, 1)
            .help("Of the sensitivity range.")
            .initially(PlausibleRange.DEFAULT.rhoHigh());
    public static final Setting<Double> DAYS_LOW = number("daysLow", "Fewest days", 0.01, 1000)
            .help("Per stage (1/γ), in the sensitivity range.")
            .initially(PlausibleRange.DEFAULT.daysLow());
    public static final Setting<Double> DAYS_HIGH = number("daysHigh", "Most days", 0.01, 1000)
            .help("Per stage (1/γ), in the sensitivity range.")
            .initially(PlausibleRange.DEFAULT.daysHigh());
    public static final Setting<Waves> WAVES = option(
                    "waves",
                    "Waves",
                    Waves.class,
                    List.of(Waves.values()),
                    kind -> kind == Waves.SINGLE ? "Single" : "Several")
            .help("Several waves allow for reinfections. Default: several if the window is over a year.");
    public static final Setting<Integer> SERO_LAG_DAYS = whole("seroLagDays", "Serology lag in days", 0, 365)
            .help("Antibodies reflect cases reported earlier. Use 0 for figures dated \"infected by\".")
            .initially(14);
    public static final Setting<Double> BASELINE = share("baseline", "Infected before the window", 0.99)
            .help("If you know it. Otherwise a fit estimates it from any earlier cases.")
            .initially(0.0);
    public static final Setting<Boolean> SURVEYS_COUNT_EARLIER = flag(
                    "surveysCountEarlier", "Surveys count infections before the window")
            .help(
                    "A fit then estimates those infections from the earlier cases. Default: yes, unless their share is given.");
    public static final Setting<Method> METHOD = option(
                    "method", "Method", Method.class, List.of(Method.values()), Method::label)
            .initially(Method.TESTING)
            .linked();
    public static final Setting<Boolean> CALIBRATE = flag("calibrate", "Fit to serology")
            .help("Scales the estimate to match the surveys. The combined method always does.")
            .initially(false)
            .linked();
    public static final Setting<Double> EXPONENT = number("exponent", "Exponent (β)", 0, 1)
            .help("How strongly cases follow tests, in the power law.")
            .initially(0.5)
            .linked();
    public static final Setting<Scarcity> SCARCITY = new Setting<>(
                    "scarcity",
                    "Allow for scarce testing",
                    Scarcity.class,
                    (fields, key) ->
                            fields.option(key, List.of(true, false)).map(on -> on ? Scarcity.ON : Scarcity.OFF))
            .help("One of true or false. Off unless sent.")
            .following(values -> Scarcity.OFF)
            .linked();
    public static final Setting<String> COUNTRY = new Setting<>("country", "Country", String.class, Fields::text)
            .help("A name or ISO code, for the income. Default: from the place.");
    public static final Setting<Double> GDP_PER_HEAD = number("gdpPerHead", "GDP per head", 100, 500_000)
            .help("In purchasing-power dollars. Default: the file's, else the country's.");

    public static final Setting<Double> SHARE_65 = shareOrPercentage("share65", "Aged 65 or more", 0.005, 0.6)
            .help("For deaths per case, from Omicron on. Default: the file's, else what is usual at this income.");
    public static final Setting<Pathogen> DISEASE = option(
                    "disease", "Disease", Pathogen.class, Pathogen.all(), Pathogen::name)
            .initially(Pathogen.COVID_19)
            .linked();
    public static final Setting<Sampling> SAMPLING = option(
                    "sampling", "The tests are", Sampling.class, List.of(Sampling.values()), Sampling::label)
            .help("Sentinel swabs give positivity, but no rates per person.")
            .initially(Sampling.ALL)
            .linked();
    public static final Setting<Double> FATALITY = share("fatalityRatio", "Fatality ratio", 1)
            .help("Assumed for the cross-check from deaths. Default: the disease's.")
            .following(values -> fatality(values).ratio());
    public static final Setting<Double> FATALITY_LOW = share("fatalityLow", "Lowest ratio", 1)
            .help("Default: half of a given fatality ratio, else the disease's.")
            .following(values -> values.isChosen(FATALITY)
                    ? values.get(FATALITY) / 2
                    : fatality(values).low());
    public static final Setting<Double> FATALITY_HIGH = share("fatalityHigh", "Highest ratio", 1)
            .help("Default: double a given fatality ratio, else the disease's.")
            .following(values -> values.isChosen(FATALITY)
                    ? Math.min(1, 2 * values.get(FATALITY))
                    : fatality(values).high());
    public static final Setting<Double> SERIAL_MEAN = number("serialMean", "Serial interval", 1.1, 60)
            .help("Mean days from one case to the next, for Rt. Default: the disease's.")
            .following(values -> serial(values).map(SerialInterval::mean).orElse(null))
            .unset("None")
            .linked();
    public static final Setting<Double> SERIAL_SD = number("serialSd", "Its SD", 0.1, 30)
            .help("The serial interval's standard deviation. Default: the disease's.")
            .following(values -> serial(values).map(SerialInterval::sd).orElse(null))
            .unset("None")
            .linked();
    public static final Setting<Integer> INCOMPLETE_DAYS = whole("incompleteDays", "Incomplete last days", 0, 60)
            .help("Shaded, and left out of the verdict. Default: those that look incomplete.")
            .linked();

    public static final Setting<LocalDate> AS_OF = date("asOf", "As known on")
            .help("Uses only the counts that had been reported by this day. Default: the latest known.")
            .unset("Latest")
            .linked();

    public static final Setting<Boolean> NOWCAST = flag("nowcast", "Allow for late reports")
            .help("Estimates the reports still to come, where the files show when counts became known.")
            .initially(false)
            .linked();
    public static final Setting<Integer> MAX_DELAY = whole("maxDelay", "Longest delay in days", 1, 365)
            .help("Older counts are taken as final. Default: the delay within which 99% of past revisions arrived.")
            .linked();

    public static final Setting<Indicator> INDICATOR = option(
                    "indicator", "Level by", Indicator.class, List.of(Indicator.values()), Indicator::label)
            .help("For the level of the season. Default: positivity where there are tests.");
    public static final Setting<Integer> SEASON_START =
            whole("seasonStart", "Season's first week", 1, 53).help("Default: the week of the yearly trough.");
    public static final Setting<Integer> SEASON_END =
            whole("seasonEnd", "Season's last week", 1, 53).help("Default: a season lasts a year.");
    public static final Setting<NumberList> BASE_SEASON = numbers("baseSeason", "Seasons to compare with", 1900, 2200)
            .help("The years in which they start. Default: up to ten earlier seasons with an epidemic.");
    public static final Setting<NumberList> THRESHOLDS = numbers("thresholds", "Your agency's thresholds", 0, 1e9)
            .help(
                    "Epidemic, medium, high and very high: cases a week, or positivity in percent (in shares if none exceeds 1).");

    // Declare a new setting above this line.
    private static final List<Setting<?>> ALL = List.copyOf(MADE);

    private final String key;
    private final String label;
    private final Class<T> type;
    private final BiFunction<Fields, String, Optional<T>> parser;
    private String help = "";
    private String unset = "From the data";
    private Function<SettingValues, @Nullable T> fallback = values -> null;
    private @Nullable T initial;
    private List<T> options = List.of();
    private Function<T, String> names = String::valueOf;
    private double least;
    private double most;
    private boolean share;
    private boolean linked;

    private Setting(String key, String label, Class<T> type, BiFunction<Fields, String, Optional<T>> parser) {
        this.key = key;
        this.label = label;
        this.type = type;
        this.parser = parser;
        MADE.add(this);
    }

    private static Setting<Double> number(String key, String label, double least, double most) {
        return new Setting<>(key, label, Double.class, (fields, name) -> fields.number(name)).between(least, most);
    }

    /** A fraction in the API and in storage, and a percentage on the pages. */
    private static Setting<Double> share(String key, String label, double most) {
        Setting<Double> setting = number(key, label, 0, most);
        setting.share = true;
        return setting;
    }

    /** A share that is never near 1, so that a field of 1 or more can only be a percentage. */
    private static Setting<Double> shareOrPercentage(String key, String label, double least, double most) {
        Setting<Double> setting = new Setting<>(
                key,
                label,
                Double.class,
                (fields, name) -> fields.number(name).map(value -> value >= 1 ? value / 100 : value));
        setting.share = true;
        return setting.between(least, most);
    }

    private static Setting<Integer> whole(String key, String label, int least, int most) {
        return new Setting<>(key, label, Integer.class, Fields::whole).between(least, most);
    }

    static Setting<NumberList> numbers(String key, String label, double least, double most) {
        return new Setting<>(
                        key,
                        label,
                        NumberList.class,
                        (fields, name) -> fields.text(name).map(text -> NumberList.parse(name, text)))
                .between(least, most);
    }

    private static Setting<LocalDate> date(String key, String label) {
        return new Setting<>(key, label, LocalDate.class, Fields::date);
    }

    private static Setting<Boolean> flag(String key, String label) {
        return option(key, label, Boolean.class, List.of(true, false), on -> on ? "Yes" : "No");
    }

    /** The API and the stored form name an option by its {@code toString}, in any case. */
    private static <T> Setting<T> option(
            String key, String label, Class<T> type, List<T> options, Function<T, String> names) {
        Setting<T> setting = new Setting<>(key, label, type, (fields, name) -> fields.option(name, options));
        setting.options = options;
        setting.names = names;
        return setting;
    }

    private Setting<T> between(double low, double high) {
        least = low;
        most = high;
        return this;
    }

    private Setting<T> initially(T value) {
        initial = value;
        return following(values -> value);
    }

    /** Gives it a default that depends on other settings. Its help should say how. */
    private Setting<T> following(Function<SettingValues, @Nullable T> others) {
        fallback = others;
        return this;
    }

    private Setting<T> linked() {
        linked = true;
        return this;
    }

    private Setting<T> help(String text) {
        help = text;
        return this;
    }

    /** The line of help beside its control. It names a fixed default that is a number. */
    public String help() {
        return initial instanceof Number number
                ? (help + " Default " + Prose.significant(scale() * number.doubleValue(), 3) + ".").strip()
                : help;
    }

    private Setting<T> unset(String text) {
        unset = text;
        return this;
    }

    /** What an empty control says where there is no default. */
    public String unset() {
        return unset;
    }

    private static Optional<SerialInterval> serial(SettingValues values) {
        return Optional.ofNullable(values.get(DISEASE).serial());
    }

    // A disease without a fatality has no check from deaths, so its stand-in is never used.
    private static AssumedFatality fatality(SettingValues values) {
        return requireNonNullElse(values.get(DISEASE).fatality(), AssumedFatality.DEFAULT);
    }

    public static List<Setting<?>> all() {
        return ALL;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public Class<T> type() {
        return type;
    }

    /** Empty unless the setting is a choice among options. */
    public List<T> options() {
        return options;
    }

    public String name(T option) {
        return names.apply(option);
    }

    /** What the pages multiply a number by: 100 for a share, else 1. */
    public int scale() {
        return share ? 100 : 1;
    }

    /** Whether all the sides of a comparison take the analysis's value, even those with parameters of their own. */
    public boolean isLinked() {
        return linked;
    }

    /** Whether a field of this name may be sent several times. */
    public static boolean repeats(String name) {
        return ALL.stream().anyMatch(setting -> setting.key.equals(name) && setting.type == NumberList.class);
    }

    /** The description of its field in the API. */
    public String description() {
        String allowed = !options.isEmpty()
                ? "One of " + Prose.list(options).toLowerCase(Locale.ROOT) + "."
                : least < most
                        ? (share ? "A share from " : "From ") + Prose.number(least) + " to " + Prose.number(most) + "."
                        : "";
        String start = initial instanceof Double number ? Prose.significant(number, 3) : String.valueOf(initial);
        return String.join(
                        " ",
                        label + ".",
                        help,
                        allowed,
                        initial == null ? "" : "Default " + start.toLowerCase(Locale.ROOT) + ".")
                .replaceAll(" +", " ")
                .strip();
    }

    /** Parses its field; empty if that is absent. */
    public Optional<T> read(Fields fields) {
        return parser.apply(fields, key);
    }

    /** Refuses a number out of range. The message gives the numbers times the scale. */
    public void check(@Nullable Object value, int scale) {
        if (value instanceof NumberList list) {
            list.numbers().forEach(number -> check(number, scale));
        } else if (value instanceof Number number && !(number.doubleValue() >= least && number.doubleValue() <= most)) {
            BadSettingException.requireField(key, label, scale * number.doubleValue(), scale * least, scale * most);
        }
    }

    @Nullable
    T fallback(SettingValues values) {
        return fallback.apply(values);
    }

    @Override
    public String toString() {
        return key;
    }
}
