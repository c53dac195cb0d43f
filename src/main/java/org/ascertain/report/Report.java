package org.ascertain.report;

import java.util.List;
import java.util.Map;
import org.ascertain.series.Note;

/**
 * A result as its reader sees it.
 *
 * @param parameters what it was computed with, by name
 */
public record Report(String title, List<Block> blocks, Map<String, String> parameters, List<Note> notes) {
    /** A title, cut to what a name can hold. */
    public static String shorten(String title) {
        return title.substring(0, Math.min(200, title.length()));
    }
}
