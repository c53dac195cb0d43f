package org.ascertain.ingest.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.ascertain.ingest.cell.Text;

/**
 * The bytes with which a file that is not Unicode spells its cells. Decoding in a wrongly guessed code page cannot be
 * undone, so a copy is written in these bytes, and the user can still choose another encoding for it.
 */
final class Spellings {
    private static final int MOST = 100_000;
    private static final int LONGEST = 300;
    private final Charset charset;
    private final Map<String, String> original = new HashMap<>();

    Spellings(String file, DelimitedText.Bytes text, char separator, Charset charset) throws IOException {
        this.charset = charset;
        // Cutting at every separator also cuts quoted cells, so those are tried whole as well.
        Pattern cells = Pattern.compile("\"([^\"]*)\"|([^\"\\x{" + Integer.toHexString(separator) + "}]+)");
        try (InputStream in = text.open()) {
            Lines lines = new Lines(file, in);
            for (byte[] line = lines.next(); line != null && original.size() < MOST; line = lines.next()) {
                cells.matcher(new String(line, ISO_8859_1))
                        .results()
                        .map(cell -> requireNonNullElse(cell.group(1), cell.group()))
                        .filter(cell -> cell.length() <= LONGEST && cell.chars().anyMatch(c -> c > 127))
                        .forEach(cell -> original.putIfAbsent(
                                Text.clean(new String(cell.getBytes(ISO_8859_1), charset)), cell.replace("\0", "")));
            }
        }
    }

    /** Returns a cell's bytes, one in each character. */
    String of(String cell) {
        String found = original.get(cell);
        return found != null ? found : new String(cell.getBytes(charset), ISO_8859_1);
    }
}
