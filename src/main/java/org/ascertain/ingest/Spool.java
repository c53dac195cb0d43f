package org.ascertain.ingest;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.ascertain.series.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are appended once and read many times. Past a megabyte they move to a temporary file, which is unlinked at
 * once where the system allows it, so that not even a crash leaves it behind.
 */
public final class Spool {
    private static final int IN_MEMORY = 1 << 20;
    private static final String PREFIX = "ascertain";
    private static final Cleaner CLEANER = Cleaner.create();
    private static final AtomicLong ALL_ON_DISK = new AtomicLong();
    private static volatile long mostOnDisk = Long.MAX_VALUE;

    private final AtomicLong onDisk = new AtomicLong();
    private byte[] memory = new byte[0];
    // Not a FileChannel, which closes for good when one reading thread is interrupted.
    private @Nullable RandomAccessFile file;
    private Cleaner.@Nullable Cleanable cleanable;
    private long size;

    /** Copies a stream, and refuses one past {@link Limits#BYTES}. */
    public static Spool copy(String name, InputStream in) throws IOException {
        Spool spool = new Spool();
        boolean complete = false;
        try {
            byte[] block = new byte[1 << 18];
            for (int read = in.readNBytes(block, 0, block.length);
                    read > 0;
                    read = in.readNBytes(block, 0, block.length)) {
                Limits.requireBytes(name, spool.size() + read);
                spool.append(block, 0, read);
            }
            complete = true;
            return spool;
        } finally {
            if (!complete) {
                spool.discard();
            }
        }
    }

    /** Writes a spool's bytes. */
    public interface Filler {
        void fill(OutputStream out) throws IOException;
    }

    /**
     * Creates a spool from what the filler writes, without a size limit. If the filler fails, the spool is discarded.
     */
    public static Spool filledBy(Filler filler) {
        Spool spool = new Spool();
        boolean complete = false;
        try {
            OutputStream out = new BufferedOutputStream(
                    new OutputStream() {
                        @Override
                        public void write(int value) {
                            spool.append(new byte[] {(byte) value});
                        }

                        @Override
                        public void write(byte[] bytes, int offset, int length) {
                            spool.append(bytes, offset, length);
                        }
                    },
                    1 << 18);
            filler.fill(out);
            out.flush();
            complete = true;
            return spool;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!complete) {
                spool.discard();
            }
        }
    }

    /** Bounds the temporary files of all spools together. Past it, appending fails as on a full disk. */
    public static void limitDisk(long bytes) {
        mostOnDisk = bytes;
    }

    /**
     * Deletes the files that a killed process left where an open file cannot be unlinked, as on Windows. Other running
     * instances come to no harm: their files have no name, or cannot be deleted.
     */
    @Internal
    public static void deleteLeftovers(Path folder) {
        File[] left = folder.toFile().listFiles((parent, name) -> name.matches(PREFIX + "\\d+\\.tmp"));
        for (File file : left == null ? new File[0] : left) {
            file.delete();
        }
    }

    /** The bytes that all spools together hold in temporary files. */
    public static long bytesOnDisk() {
        return ALL_ON_DISK.get();
    }

    public synchronized long size() {
        return size;
    }

    /** Appends bytes, and returns the position of the first. */
    public long append(byte[] bytes) {
        return append(bytes, 0, bytes.length);
    }

    /** The same for a stretch of an array. */
    @Internal
    public synchronized long append(byte[] bytes, int offset, int length) {
        long position = size;
        try {
            if (file == null && size + length > IN_MEMORY) {
                moveToDisk();
            }
            if (file == null) {
                int needed = (int) size + length;
                if (needed > memory.length) {
                    memory = Arrays.copyOf(memory, Math.max(needed, 2 * memory.length));
                }
                System.arraycopy(bytes, offset, memory, (int) size, length);
            } else {
                ALL_ON_DISK.addAndGet(size + length - onDisk.getAndSet(size + length));
                if (ALL_ON_DISK.get() > mostOnDisk) {
                    // A garbage collection frees the spools that nobody discarded, so a retry may succeed.
                    System.gc();
                    throw new IOException("The temporary files are at their limit");
                }
                file.seek(size);
                file.write(bytes, offset, length);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The temporary folder cannot be written to", e);
        }
        size += length;
        return position;
    }

    /** Reads {@code length} bytes from a position, or fewer at the end of the spool. */
    public synchronized byte[] read(long position, int length) {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(length, size - position))];
        try {
            if (file != null) {
                file.seek(position);
                file.readFully(bytes);
            } else if (bytes.length > 0) {
                System.arraycopy(memory, (int) position, bytes, 0, bytes.length);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes;
    }

    public InputStream open() {
        return new BufferedInputStream(Channels.newInputStream(channel()), 1 << 16);
    }

    public SeekableByteChannel channel() {
        return new Cursor();
    }

    /** Frees the temporary file now, without waiting for the garbage collector. */
    public synchronized void discard() {
        if (cleanable != null) {
            cleanable.clean();
        }
    }

    private void moveToDisk() throws IOException {
        File path = Files.createTempFile(PREFIX, null).toFile();
        RandomAccessFile opened = new RandomAccessFile(path, "rw");
        boolean unlinked = path.delete();
        AtomicLong counted = onDisk;
        cleanable = CLEANER.register(this, () -> {
            ALL_ON_DISK.addAndGet(-counted.getAndSet(0));
            release(opened, unlinked ? null : path.toPath());
        });
        opened.write(memory, 0, (int) size);
        file = opened;
        memory = new byte[0];
    }

    private static void release(RandomAccessFile opened, @Nullable Path path) {
        try {
            opened.close();
            if (path != null) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private final class Cursor implements SeekableByteChannel {
        private long position;

        @Override
        public int read(ByteBuffer target) {
            if (position >= size()) {
                return -1;
            }
            byte[] bytes = Spool.this.read(position, target.remaining());
            target.put(bytes);
            position += bytes.length;
            return bytes.length;
        }

        @Override
        public long position() {
            return position;
        }

        @Override
        public SeekableByteChannel position(long target) throws IOException {
            if (target < 0) {
                throw new IOException("Position before the start");
            }
            position = target;
            return this;
        }

        @Override
        public long size() {
            return Spool.this.size();
        }

        @Override
        public int write(ByteBuffer source) {
            throw new NonWritableChannelException();
        }

        @Override
        public SeekableByteChannel truncate(long length) {
            throw new NonWritableChannelException();
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close() {
            // Nothing to release: the spool stays open for other readers.
        }
    }
}
