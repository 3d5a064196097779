package org.torsa.jobs.report.chart;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A picture as an XML parser sees it. */
public record SvgFile(Document document) {
    /** Fails unless the text is well formed. */
    public static SvgFile parse(String svg) throws Exception {
        return new SvgFile(DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8))));
    }

    /** The elements with this tag, or all for {@code *}. */
    public List<Element> elements(String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    /** All that is written on it. */
    public List<String> texts() {
        return elements("text").stream().map(Element::getTextContent).toList();
    }
}
