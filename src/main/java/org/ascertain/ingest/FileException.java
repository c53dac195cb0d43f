package org.ascertain.ingest;

import org.ascertain.series.InputException;

/** A file that cannot be read. The message names the file, the place in it, the cause and the fix. */
public class FileException extends InputException {
    private static final long serialVersionUID = 1L;

    public FileException(String file, String problem) {
        super(file + ": " + problem);
    }
}
