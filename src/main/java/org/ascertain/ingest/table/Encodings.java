package org.ascertain.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ascertain.ingest.Decision;
import org.ascertain.ingest.FileException;
import org.ascertain.ingest.cell.Header;

/** Tells how a file's bytes stand for text. */
final class Encodings {
    /** The code pages on offer, by name. */
    static final Map<String, String> CODE_PAGES = Decision.labelled(
            "windows-1252",
            "Western European",
            "windows-1250",
            "Central European",
            "windows-1251",
            "Cyrillic",
            "windows-1253",
            "Greek",
            "windows-1254",
            "Turkish",
            "windows-1257",
            "Baltic",
            "windows-31j",
            "Japanese",
            "GBK",
            "Chinese",
            "x-windows-949",
            "Korean",
            "UTF-8",
            "UTF-8");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{No}\\p{So}¿¡]+");
    private static final Pattern CENTRAL = Pattern.compile("\\p{L}[³¹¿¾¼]|[³£¯]\\p{L}");

    private Encodings() {}

    /** UTF-16 by its mark or its zero bytes, else UTF-8 for a first try. */
    static Charset unicode(String file, byte[] start) {
        if (start.length >= 2 && (start[0] & 0xFF) + (start[1] & 0xFF) == 0xFF + 0xFE) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        int controls = 0;
        for (int i = 0; i < start.length; i++) {
            if (start[i] == 0) {
                zeros[i % 2]++;
            } else if (start[i] > 0 && start[i] < ' ' && !Character.isWhitespace(start[i])) {
                controls++;
            }
        }
        boolean clean = controls <= start.length / 50 + 2;
        if (clean && zeros[1] > start.length / 4 && zeros[0] <= start.length / 50) {
            return StandardCharsets.UTF_16LE;
        }
        if (clean && zeros[0] > start.length / 4 && zeros[1] <= start.length / 50) {
            return StandardCharsets.UTF_16BE;
        }
        if (controls + zeros[0] + zeros[1] > start.length / 25 + 2
                || new String(start, StandardCharsets.ISO_8859_1).startsWith("%PDF")) {
            throw new FileException(
                    file, "This is a binary file, not a table. Save the data as CSV or as an Excel workbook (.xlsx).");
        }
        return UTF_8;
    }

    /** The code page in which the most header words are known; Western European where none stands out. */
    static Charset guessCodePage(byte[] start) {
        String utf8 = new String(start, UTF_8);
        if (utf8.chars().filter(c -> c > 127 && c != 0xFFFD).count()
                > 2 * utf8.chars().filter(c -> c == 0xFFFD).count()) {
            return UTF_8;
        }
        Charset western = Charset.forName("windows-1252");
        String text = new String(start, western);
        Charset best = CENTRAL.matcher(text).find() ? Charset.forName("windows-1250") : western;
        if (Pattern.compile("[À-ÿ]{4}").matcher(text).find()) {
            best = Charset.forName("windows-1251");
        }
        for (String name : CODE_PAGES.keySet()) {
            if (Charset.isSupported(name) && knownWords(start, Charset.forName(name)) > knownWords(start, best)) {
                best = Charset.forName(name);
            }
        }
        return best;
    }

    private static long knownWords(byte[] start, Charset charset) {
        return WORD.matcher(new String(start, 0, Math.min(start.length, 2000), charset))
                .results()
                .map(MatchResult::group)
                .filter(word -> word.chars().anyMatch(c -> c > 127)
                        && Header.of(word).unknown().isEmpty()
                        && !Header.of(word).words().isEmpty())
                .count();
    }
}
