package org.torsa.jobs.io.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.torsa.jobs.io.input.InputException;

/**
 * What the reader of cells does not tell of a workbook: which tabs are worksheets, their merged cells, and whether the
 * values stored for formulas can be trusted. Parts are found by their relationships (ECMA-376 Part 2), never by name.
 */
final class WorkbookParts {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";

    private final ZipFile zip;

    /** An XML element's local name, and its attributes by theirs. */
    private record Element(String name, Map<String, String> attributes) {
        String get(String attribute) {
            return attributes.getOrDefault(attribute, "");
        }

        boolean is(String attribute, boolean value) {
            return get(attribute).matches(value ? "1|true" : "0|false");
        }
    }

    /** A link from one part to another, which is named from the top of the archive. */
    private record Relationship(String id, String type, String part) {}

    private WorkbookParts(ZipFile zip) {
        this.zip = zip;
    }

    /** The worksheets that a user sees; {@code file} is the name for messages. */
    static List<Worksheet> visibleSheets(String file, Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            WorkbookArchive.requireWithinLimits(file, zip);
            return new WorkbookParts(zip).sheets(file, path);
        } catch (ZipException | XMLStreamException | URISyntaxException | IllegalArgumentException e) {
            throw Worksheet.unreadable(file, e);
        }
    }

    private List<Worksheet> sheets(String file, Path path) throws IOException, XMLStreamException, URISyntaxException {
        Relationship workbook = relationships("/").stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .findFirst()
                .orElseThrow(() -> new ZipException("it holds no workbook"));
        if (workbook.type().startsWith(STRICT)) {
            throw new InputException(file, "found a Strict Open XML workbook; save it as an ordinary xlsx or as CSV");
        }
        List<Relationship> links = relationships(workbook.part());
        boolean hasStyles = links.stream().anyMatch(link -> link.type().endsWith("/styles"));
        boolean uncalculated =
                elements(workbook.part(), Set.of("calcPr")).stream().anyMatch(WorkbookParts::awaitsCalculation);
        List<Element> tabs = elements(workbook.part(), Set.of("sheet"));
        List<Worksheet> sheets = new ArrayList<>();
        for (int index = 0; index < tabs.size(); index++) {
            Element tab = tabs.get(index);
            Relationship link = links.stream()
                    .filter(candidate -> candidate.id().equals(tab.get("id")))
                    .findFirst()
                    .orElseThrow(() -> new ZipException("a sheet has no part"));
            if (link.type().endsWith("/worksheet") && !tab.get("state").matches("hidden|veryHidden")) {
                List<Element> found = elements(link.part(), Set.of("mergeCell", "sheetCalcPr"));
                List<CellRangeAddress> merged = found.stream()
                        .filter(element -> element.name().equals("mergeCell"))
                        .map(element -> CellRangeAddress.valueOf(element.get("ref")))
                        .toList();
                boolean calculated = !uncalculated && found.stream().noneMatch(WorkbookParts::awaitsCalculation);
                sheets.add(new Worksheet(file, path, index, tab.get("name"), merged, calculated, hasStyles));
            }
        }
        return sheets;
    }

    /** A program that writes formulas but cannot work them out stores zeros, and marks the workbook so (Part 1, 18.2.2). */
    private static boolean awaitsCalculation(Element properties) {
        return properties.is("fullCalcOnLoad", true)
                || properties.is("calcCompleted", false)
                || (properties.get("calcMode").equals("manual") && properties.is("calcOnSave", false));
    }

    private List<Relationship> relationships(String part) throws IOException, XMLStreamException, URISyntaxException {
        List<Relationship> links = new ArrayList<>();
        for (Element link : elements(part.replaceFirst("([^/]*)$", "_rels/$1.rels"), Set.of("Relationship"))) {
            if (!link.get("TargetMode").equals("External")) {
                URI target = new URI(null, null, part, null).resolve(new URI(null, null, link.get("Target"), null));
                links.add(new Relationship(link.get("Id"), link.get("Type"), target.getPath()));
            }
        }
        return links;
    }

    private List<Element> elements(String part, Set<String> names) throws IOException, XMLStreamException {
        ZipEntry entry = zip.stream()
                .filter(candidate -> part.equalsIgnoreCase("/" + candidate.getName()))
                .findFirst()
                .orElseThrow(() -> new ZipException(part + " is missing"));
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<Element> found = new ArrayList<>();
        try (InputStream in = zip.getInputStream(entry)) {
            for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
                if (xml.next() == XMLStreamReader.START_ELEMENT && names.contains(xml.getLocalName())) {
                    Map<String, String> attributes = new HashMap<>();
                    for (int i = 0; i < xml.getAttributeCount(); i++) {
                        attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                    }
                    found.add(new Element(xml.getLocalName(), Map.copyOf(attributes)));
                }
            }
        }
        return found;
    }
}
