package org.ascertain.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.impl.SizeException;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.ascertain.ingest.Spool;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;
import org.springframework.util.unit.DataSize;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.multipart.MultipartResolver;
import org.springframework.web.multipart.support.DefaultMultipartHttpServletRequest;
import org.springframework.web.servlet.DispatcherServlet;

/**
 * Streams the files of an API request into a {@link Spool}, where they have no name on disk and count towards the
 * temporary space. Tomcat would write each to a named file that outlives a kill, so no servlet has a multipart
 * configuration. Without one, Vaadin streams the pages' uploads to their handlers too.
 */
@Component(DispatcherServlet.MULTIPART_RESOLVER_BEAN_NAME)
class SpooledUploads implements MultipartResolver {
    private static final int BLOCK = 1 << 18;

    private final long mostPerFile;
    private final long mostPerRequest;
    private final ServerProperties.Tomcat tomcat;

    SpooledUploads(
            @Value("${spring.servlet.multipart.max-file-size}") DataSize mostPerFile,
            @Value("${spring.servlet.multipart.max-request-size}") DataSize mostPerRequest,
            ServerProperties server) {
        this.mostPerFile = mostPerFile.toBytes();
        this.mostPerRequest = mostPerRequest.toBytes();
        tomcat = server.getTomcat();
        Spool.deleteLeftovers(Path.of(System.getProperty("java.io.tmpdir")));
    }

    @Override
    public boolean isMultipart(HttpServletRequest request) {
        return RequestTurns.isForApi(request)
                && StringUtils.startsWithIgnoreCase(request.getContentType(), MediaType.MULTIPART_FORM_DATA_VALUE);
    }

    @Override
    public MultipartHttpServletRequest resolveMultipart(HttpServletRequest request) {
        return new Parts(request);
    }

    @Override
    public void cleanupMultipart(MultipartHttpServletRequest request) {
        if (request instanceof Parts parts) {
            parts.spool.discard();
        }
    }

    /** A request whose body is read when a field is first asked for. */
    private final class Parts extends DefaultMultipartHttpServletRequest {
        // One for all files, since each spool may hold a megabyte of heap.
        private final Spool spool = new Spool();
        private final MultiValueMap<String, MultipartFile> files = new LinkedMultiValueMap<>();
        private final Map<String, String[]> fields = new LinkedHashMap<>();
        private final byte[] block = new byte[BLOCK];
        private long fieldBytes;

        Parts(HttpServletRequest request) {
            super(request);
        }

        @Override
        protected void initializeMultipart() {
            // If the body fails, asking again must not read on from the middle of it.
            setMultipartFiles(files);
            setMultipartParameters(fields);
            setMultipartParameterContentTypes(new HashMap<>());
            FileUpload parser = new FileUpload();
            parser.setFileSizeMax(mostPerFile);
            parser.setSizeMax(mostPerRequest);
            parser.setPartHeaderSizeMax((int) tomcat.getMaxPartHeaderSize().toBytes());
            parser.setHeaderEncoding(UTF_8.name());
            try {
                FileItemIterator parts = parser.getItemIterator(new ServletRequestContext(getRequest()));
                for (int count = 1; parts.hasNext(); count++) {
                    requireAtMost(count, tomcat.getMaxPartCount());
                    add(parts.next());
                }
            } catch (IOException | IllegalArgumentException e) {
                throw e instanceof SizeException || e.getCause() instanceof SizeException
                        ? new MaxUploadSizeExceededException(-1, e)
                        : new MultipartException("The body cannot be parsed", e);
            }
            setMultipartFiles(files);
        }

        private void add(FileItemStream part) throws IOException {
            String field = part.getFieldName();
            String disposition = requireNonNullElse(part.getHeaders().getHeader(HttpHeaders.CONTENT_DISPOSITION), "");
            String file = ContentDisposition.parse(disposition).getFilename();
            long start = spool.size();
            // Closing the part would first read the rest of it, even past a limit. The parser closes it on moving on.
            InputStream in = part.openStream();
            for (int read = in.readNBytes(block, 0, BLOCK); read > 0; read = in.readNBytes(block, 0, BLOCK)) {
                if (file == null) {
                    fieldBytes += read;
                    requireAtMost(fieldBytes, tomcat.getMaxHttpFormPostSize().toBytes());
                }
                spool.append(block, 0, read);
            }
            long size = spool.size() - start;
            if (file == null) {
                String value = new String(spool.read(start, (int) size), UTF_8);
                fields.put(field, StringUtils.addStringToArray(fields.get(field), value));
            } else {
                files.add(field, new SpooledFile(field, file, spool, start, size));
            }
        }
    }

    /** A negative limit means none, as it does for Tomcat. */
    private static void requireAtMost(long amount, long limit) {
        if (limit >= 0 && amount > limit) {
            throw new MaxUploadSizeExceededException(limit);
        }
    }
}
