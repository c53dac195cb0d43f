package org.ascertain.ingest.table;

import static java.util.Objects.requireNonNull;

import org.ascertain.ingest.Spool;
import org.jspecify.annotations.Nullable;

/** A file's bytes, which may be written only when they are first asked for. A request that stores nothing never asks. */
final class OnDemandBytes {
    private Spool.@Nullable Filler filler;
    private @Nullable Spool bytes;

    OnDemandBytes(Spool bytes) {
        this.bytes = bytes;
    }

    OnDemandBytes(Spool.Filler filler) {
        this.filler = filler;
    }

    synchronized Spool get() {
        if (bytes == null) {
            bytes = Spool.filledBy(requireNonNull(filler));
            filler = null;
        }
        return bytes;
    }

    synchronized void discard() {
        if (bytes != null) {
            bytes.discard();
        }
    }
}
