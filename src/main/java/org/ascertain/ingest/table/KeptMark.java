package org.ascertain.ingest.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascertain.series.Note;
import org.jspecify.annotations.Nullable;

/**
 * The first line of a table that {@link KeptText} wrote. It holds what the reader had learnt from the original file, so
 * that the copy reads exactly as the original did. It is part of the stored format: add fields, and never change one.
 *
 * @param dates the number of columns at the right whose headers are dates
 * @param offset what to take from a line's number to get its number in the original
 * @param years the years that the original's title names
 * @param summary what was kept and what was dropped, in a line for the user
 */
record KeptMark(Table.Dialect dialect, int dates, int offset, String years, List<Note> notes, String summary) {
    private static final String START = "# Kept by Ascertain&";
    private static final String END = "&end";
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:19|20)\\d\\d(?!\\d)");

    /** The mark for a copy of the table, whose first row follows the mark and the header, on line 3. */
    static KeptMark of(Table table, @Nullable Charset guessedEncoding, String summary) {
        return new KeptMark(
                new Table.Dialect(table.dialect().separator(), guessedEncoding),
                table.datesAcross(),
                3 - table.line(0),
                YEAR.matcher(table.title()).results().map(MatchResult::group).collect(Collectors.joining(" ")),
                table.notes().stream()
                        .map(note -> Note.info(note.code(), note.text()))
                        .toList(),
                summary);
    }

    String line() {
        Charset encoding = dialect.guessedEncoding();
        return Stream.concat(
                        Stream.of(
                                field("summary", summary),
                                field("separator", (int) dialect.separator()),
                                field("encoding", encoding == null ? "" : encoding.name()),
                                field("dates", dates),
                                field("offset", offset),
                                field("years", years)),
                        notes.stream().map(note -> field("code", note.code()) + "&" + field("note", note.text())))
                .collect(Collectors.joining("&", START, END + "\n"));
    }

    /** Reads the mark that these bytes begin with. One that has been edited is no mark, and is read as a title. */
    static Optional<KeptMark> at(byte[] start) {
        String line = new String(start, ISO_8859_1).lines().findFirst().orElse("");
        if (!line.startsWith(START) || !line.endsWith(END)) {
            return Optional.empty();
        }
        Map<String, String> fields = new HashMap<>();
        List<Note> notes = new ArrayList<>();
        try {
            for (String field : line.split("&", -1)) {
                String[] pair = field.split("=", 2);
                String value = URLDecoder.decode(pair[pair.length - 1], UTF_8);
                fields.put(pair[0], value);
                if (pair[0].equals("note")) {
                    notes.add(Note.info(fields.getOrDefault("code", Note.UNCODED), value));
                }
            }
            String encoding = fields.getOrDefault("encoding", "");
            return Optional.of(new KeptMark(
                    new Table.Dialect(
                            (char) Integer.parseInt(fields.getOrDefault("separator", "")),
                            Encodings.CODE_PAGES.containsKey(encoding) ? Charset.forName(encoding) : null),
                    Integer.parseInt(fields.getOrDefault("dates", "")),
                    Integer.parseInt(fields.getOrDefault("offset", "")),
                    fields.getOrDefault("years", ""),
                    notes,
                    fields.getOrDefault("summary", "")));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The header is always the first row, so the layout is not guessed again. */
    Layout layout(Row header) {
        int width = header.cells().size();
        return new Layout(
                0, 1, IntStream.range(Math.max(0, width - dates), width).boxed().toList());
    }

    private static String field(String name, Object value) {
        return name + "=" + URLEncoder.encode(value.toString(), UTF_8).replace('+', ' ');
    }
}
