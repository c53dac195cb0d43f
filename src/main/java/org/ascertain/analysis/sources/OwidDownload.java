package org.ascertain.analysis.sources;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import org.ascertain.ingest.Limits;
import org.ascertain.ingest.table.DataFile;
import org.ascertain.series.InputException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

/** Fetches Our World in Data's COVID-19 file from the one address that the operator has configured. */
@Service
public class OwidDownload {
    private static final String NAME = "Our World in Data COVID-19 (CC BY 4.0)";
    private static final Duration SILENCE = Duration.ofSeconds(30);
    private final URI address;
    private final Duration timeout;

    /** Hears how far a download has come. */
    public interface Progress {
        /** Returns whether to go on. The total is negative while it is unknown. */
        boolean advanced(long bytes, long total);
    }

    public OwidDownload(
            @Value("${ascertain.owid.url}") URI address, @Value("${ascertain.owid.timeout}") Duration timeout) {
        this.address = address;
        this.timeout = timeout;
    }

    /**
     * Downloads the file.
     *
     * @throws InputException if the server cannot be reached, refuses or is too slow, or the download is cancelled
     */
    public DataFile fetch(Progress progress) {
        Instant deadline = Instant.now().plus(timeout);
        int silence = (int) Math.min(timeout.toMillis(), SILENCE.toMillis());
        try {
            // Unlike HttpClient, this has a time-out for a body that stalls.
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            connection.setConnectTimeout(silence);
            connection.setReadTimeout(silence);
            connection.setRequestProperty("User-Agent", "Ascertain");
            try {
                if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                    throw failure("answered with error " + connection.getResponseCode() + ". The file may have moved");
                }
                long total = connection.getContentLengthLong();
                Limits.requireBytes(NAME, total);
                DataFile file = DataFile.read(NAME, watched(connection.getInputStream(), total, deadline, progress));
                if (file.size() < total) {
                    throw failure("broke off the download");
                }
                return file;
            } finally {
                connection.disconnect();
            }
        } catch (SocketTimeoutException e) {
            throw failure("did not answer in time");
        } catch (IOException e) {
            throw failure("could not be reached. This computer may be offline");
        }
    }

    private static InputStream watched(InputStream in, long total, Instant deadline, Progress progress) {
        return new FilterInputStream(in) {
            private long bytes;

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                if (Instant.now().isAfter(deadline)) {
                    throw new SocketTimeoutException();
                }
                if (!progress.advanced(bytes, total)) {
                    throw new InputException("The download was cancelled.");
                }
                int read = super.read(target, offset, length);
                bytes += Math.max(0, read);
                return read;
            }
        };
    }

    private InputException failure(String what) {
        return new InputException("Our World in Data " + what + ". Try again, or download " + address
                + " yourself and drop the file here.");
    }
}
