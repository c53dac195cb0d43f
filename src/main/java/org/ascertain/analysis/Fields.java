package org.ascertain.analysis;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.ascertain.analysis.disease.Pathogen;
import org.ascertain.analysis.method.Scarcity;
import org.ascertain.analysis.setting.Setting;
import org.ascertain.analysis.setting.SettingValues;
import org.ascertain.series.BadSettingException;
import org.ascertain.series.Prose;
import org.jspecify.annotations.Nullable;

/** Named text values, from a request or an example's manifest, read as settings. A blank one counts as absent. */
public final class Fields {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private final Function<String, @Nullable String> values;

    public Fields(Function<String, @Nullable String> values) {
        this.values = values;
    }

    /** Copies the settings that these fields give into the draft. */
    public void apply(Settings.Draft draft) {
        draft.choose(before -> {
            SettingValues read = before;
            for (Setting<?> setting : Setting.all()) {
                Optional<?> value = setting.read(this);
                read = value.isPresent() ? read.with(setting, value.get()) : read;
            }
            return read;
        });
        if (draft.scarcity == Scarcity.ON && !draft.disease().isValidated(Pathogen.Validated.SCARCE_TESTING)) {
            throw new BadSettingException(
                    "scarcity",
                    "The allowance for scarce testing was fitted to COVID-19, so scarcity cannot be used with another disease. Leave out one of the two fields.");
        }
        if (Setting.BASELINE.read(this).isPresent()
                && Setting.SURVEYS_COUNT_EARLIER.read(this).isEmpty()) {
            draft.surveysCountEarlier = false;
        }
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(values.apply(name)).map(String::strip).filter(text -> !text.isEmpty());
    }

    public Optional<Double> number(String name) {
        return text(name).map(text -> number(name, text));
    }

    public static double number(String name, String text) {
        if (text.length() > 40 || !NUMBER.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
            throw bad(name, text, "a number, written like 0.5 or 5873420");
        }
        return Double.parseDouble(text);
    }

    public Optional<Integer> whole(String name) {
        return number(name).map(value -> {
            if (value % 1 != 0 || Math.abs(value) > 1e9) {
                throw bad(name, Prose.number(value), "a whole number");
            }
            return value.intValue();
        });
    }

    public Optional<LocalDate> date(String name) {
        return text(name).map(text -> {
            try {
                return LocalDate.parse(text.length() == 10 ? text : "");
            } catch (DateTimeParseException e) {
                throw bad(name, text, "a date, written like 2021-11-01");
            }
        });
    }

    /** Returns the option that the field names, ignoring case; empty if the field is absent. */
    public <T> Optional<T> option(String name, List<T> options) {
        return text(name)
                .map(text -> options.stream()
                        .filter(option -> option.toString().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() ->
                                bad(name, text, "one of " + Prose.list(options).toLowerCase(Locale.ROOT))));
    }

    private static BadSettingException bad(String name, String text, String expected) {
        return new BadSettingException(
                name, "The field " + name + " must be " + expected + ", not " + Prose.quote(text) + ".");
    }
}
