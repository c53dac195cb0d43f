package org.ascertain.ingest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.ascertain.series.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Admits work on large files by the heap that it needs. A request or an upload opens a {@link Turn}, and the code that
 * learns a file's size states its need with {@link #during} or {@link #keep}.
 *
 * <p>A thread works on one thing at a time, so it holds the largest of its needs and not their sum. To get more it first
 * gives back what it has. Nobody waits while holding a share, so nested needs cannot deadlock.
 */
@Internal
public final class Admission {
    /** A need up to this never waits. */
    public static final long SMALL = 8L << 20;

    /** What the app takes with no file open. */
    private static final long APP = 80L << 20;

    private static final Duration USUAL_PATIENCE = Duration.ofMinutes(2);
    private static final long GLANCE = Duration.ofMillis(250).toNanos();

    /** Admission to this process's heap. */
    public static final Admission HEAP = new Admission(Runtime.getRuntime().maxMemory());

    private final long heap;
    private final MemoryBudget budget;
    private final AtomicLong arrivals = new AtomicLong();
    private volatile long lastGivenBack = System.nanoTime();

    @SuppressWarnings("ThreadLocalUsage") // The app has one instance, and a turn removes itself when it closes.
    private final ThreadLocal<@Nullable Turn> current = new ThreadLocal<>();

    /** Follows a turn's waits, on the turn's own thread. */
    public interface Watcher {
        /** Called when a wait begins, and a few times a second while it lasts. It may throw to end the wait. */
        default void waiting() {}

        /** Called when a wait ends, in whatever way. */
        default void waited() {}
    }

    /** Work that reads a file. */
    public interface Work<T> {
        T run() throws IOException;
    }

    /** The memory did not come free in time. Like a full disk, that is no fault of the file, and a retry may succeed. */
    public static final class Busy extends UncheckedIOException {
        private static final long serialVersionUID = 1L;

        Busy(String file) {
            super(
                    file + ": The server's memory is taken by other large files. Try again in a minute.",
                    new IOException("No memory came free"));
        }
    }

    Admission(long heap) {
        this.heap = heap;
        // The rest is for sessions, small files, what waiting work has read so far, and the garbage collector.
        budget = new MemoryBudget(Math.max(2 * SMALL, (heap - APP) / 5 * 3));
    }

    /** The bytes that admitted work shares. Work that needs more runs alone. */
    public long budget() {
        return budget.bytes();
    }

    /** For how long no work has held a share. Work on small files holds none. */
    public Duration idle() {
        return budget.isInUse() ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - lastGivenBack);
    }

    /** What to tell a user whose work ran out of memory though it was admitted. */
    public String exhausted() {
        return "Reading this takes more memory than is left of the server's " + (heap >> 20)
                + " MB. Keep only the rows, columns and sheets that you need, or have the server started with a larger -Xmx.";
    }

    /**
     * Opens a turn, which the same thread must close. Within another turn it carries that one on.
     *
     * @param patience how long its waits may last together
     */
    public Turn open(Duration patience, Watcher watcher) {
        Turn turn = current.get();
        if (turn == null) {
            turn = new Turn(patience, watcher);
            current.set(turn);
        }
        turn.depth++;
        return turn;
    }

    /** Runs the work in the thread's turn, or else in one of its own. */
    public <T> T inTurn(Supplier<T> work) {
        Turn turn = open(USUAL_PATIENCE, new Watcher() {});
        try (turn) {
            return work.get();
        }
    }

    /**
     * Holds this much while the work runs.
     *
     * @throws Busy if it does not come free in time
     * @throws Limits.Exceeded if the heap could never hold it
     */
    public <T> T during(String file, long bytes, Work<T> work) throws IOException {
        try (Turn turn = open(USUAL_PATIENCE, new Watcher() {})) {
            long outer = turn.passing;
            try {
                turn.passing = Math.max(outer, share(file, bytes));
                turn.settle(file);
                return work.run();
            } finally {
                turn.passing = outer;
                turn.giveBackAbove(Math.max(outer, turn.kept));
            }
        }
    }

    /** As {@link #during}, but holds it until the thread's turn ends. Outside a turn it does nothing. */
    public void keep(String file, long bytes) {
        Turn turn = current.get();
        if (turn != null) {
            turn.kept = Math.max(turn.kept, share(file, bytes));
            turn.settle(file);
        }
    }

    private long share(String file, long bytes) {
        if (bytes <= SMALL) {
            return 0;
        }
        if (bytes > heap) {
            throw new Limits.Exceeded(
                    file,
                    "Reading it takes about " + (bytes >> 20) + " MB of memory, and the server has " + (heap >> 20)
                            + " MB in all. Keep only the rows and sheets that you need, save a workbook as CSV, or have the server started with a larger -Xmx.");
        }
        return Math.min(bytes, budget.bytes());
    }

    /** One thread's share of the heap, from the start of a request or an upload to its end. */
    public final class Turn implements AutoCloseable {
        private final long arrival = arrivals.incrementAndGet();
        private final Watcher watcher;
        private long patience;
        private int depth;
        private long kept;
        private long passing;
        private long held;

        private Turn(Duration patience, Watcher watcher) {
            this.patience = patience.toNanos();
            this.watcher = watcher;
        }

        @Override
        public void close() {
            if (--depth == 0) {
                current.remove();

                giveBackAbove(0);
            }
        }

        private void giveBackAbove(long bytes) {
            if (held > bytes) {
                lastGivenBack = System.nanoTime();
                budget.giveBack(held - bytes);
                held = bytes;
            }
        }

        private void settle(String file) {
            long need = Math.max(kept, passing);
            if (need <= held) {
                return;
            }
            MemoryBudget.Request request = new MemoryBudget.Request(arrival, need);
            giveBackAbove(0);
            try {
                if (budget.borrow(request, 0)) {
                    held = need;
                } else {
                    await(file, request);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Busy(file);
            } finally {
                budget.withdraw(request);
            }
        }

        private void await(String file, MemoryBudget.Request request) throws InterruptedException {
            try {
                while (held == 0) {
                    if (patience <= 0) {
                        throw new Busy(file);
                    }
                    watcher.waiting();
                    long start = System.nanoTime();
                    held = budget.borrow(request, Math.min(patience, GLANCE)) ? request.bytes() : 0;
                    patience -= System.nanoTime() - start;
                }
            } finally {
                watcher.waited();
            }
        }
    }
}
