package org.ascertain.ingest.table;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.ascertain.ingest.Spool;

/**
 * Copies a workbook without the two things on which fastexcel fails: formulas that are filled down, which it tries to
 * rewrite for each cell, and the ISO dates of Strict Open XML. The cells' values stay as they are.
 */
final class PlainWorkbook {
    private PlainWorkbook() {}

    static Spool of(Spool workbook) throws IOException {
        Spool copy = new Spool();
        try (ZipFile zip = ZipFile.builder()
                        .setSeekableByteChannel(workbook.channel())
                        .get();
                ZipOutputStream out = new ZipOutputStream(appendingTo(copy))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    if (entry.getName().matches("xl/worksheets/[^/]+\\.xml")) {
                        copySheet(in, new BufferedOutputStream(out));
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return copy;
    }

    private static void copySheet(InputStream in, OutputStream out) throws XMLStreamException, IOException {
        XMLInputFactory inputs = XMLInputFactory.newDefaultFactory();
        inputs.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLEventReader reader = inputs.createXMLEventReader(in);
        XMLEventWriter writer = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(out, "UTF-8");
        XMLEventFactory events = XMLEventFactory.newDefaultFactory();
        while (reader.hasNext()) {
            XMLEvent event = reader.nextEvent();
            if (event.isStartElement()) {
                writer.add(plain(event.asStartElement(), events));
            } else if (!event.isStartDocument()) {
                writer.add(event);
            }
        }
        writer.flush();
        out.flush();
    }

    /** A formula loses its type and range, and a date becomes text. */
    private static StartElement plain(StartElement element, XMLEventFactory events) {
        String name = element.getName().getLocalPart();
        List<Attribute> attributes = new ArrayList<>();
        if (!name.equals("f")) {
            element.getAttributes().forEachRemaining(attributes::add);
        }
        if (name.equals("c")) {
            attributes.replaceAll(
                    attribute -> attribute.getName().getLocalPart().equals("t")
                                    && attribute.getValue().equals("d")
                            ? events.createAttribute("t", "str")
                            : attribute);
        }
        return events.createStartElement(element.getName(), attributes.iterator(), element.getNamespaces());
    }

    private static OutputStream appendingTo(Spool spool) {
        return new BufferedOutputStream(
                new OutputStream() {
                    @Override
                    public void write(int value) {
                        spool.append(new byte[] {(byte) value});
                    }

                    @Override
                    public void write(byte[] bytes, int offset, int length) {
                        spool.append(Arrays.copyOfRange(bytes, offset, offset + length));
                    }
                },
                1 << 16);
    }
}
