package org.ascertain.ingest;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/** Bytes of heap that are lent out, to the oldest work first. */
final class MemoryBudget {
    private final long bytes;
    private final Queue<Request> waiting = new PriorityQueue<>(Comparator.comparingLong(Request::arrival));
    private long lent;

    /** A request for bytes. No two pieces of work have the same arrival number. */
    record Request(long arrival, long bytes) {}

    MemoryBudget(long bytes) {
        this.bytes = bytes;
    }

    long bytes() {
        return bytes;
    }

    /**
     * Queues the request, unless it is queued already, and waits at most this long for its bytes. If they are not lent,
     * it keeps its place until it is withdrawn.
     */
    synchronized boolean borrow(Request request, long nanos) throws InterruptedException {
        if (!waiting.contains(request)) {
            waiting.add(request);
        }
        long end = System.nanoTime() + nanos;
        while (!request.equals(waiting.peek()) || lent + request.bytes > bytes) {
            long left = end - System.nanoTime();
            if (left <= 0) {
                return false;
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        lent += request.bytes;
        withdraw(request);
        return true;
    }

    synchronized boolean isInUse() {
        return lent > 0;
    }

    synchronized void withdraw(Request request) {
        waiting.remove(request);
        notifyAll();
    }

    synchronized void giveBack(long returned) {
        lent -= returned;
        notifyAll();
    }
}
