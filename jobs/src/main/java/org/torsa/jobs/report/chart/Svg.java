package org.torsa.jobs.report.chart;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An SVG document being written. All text passes through the XML writer, so none of it can become markup. */
final class Svg {
    private final StringWriter document = new StringWriter();
    private final XMLStreamWriter xml;

    Svg(double width, double height, String title) {
        try {
            // The JDK's own writer, whichever others are on the class path.
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(document);
            xml.writeStartElement("svg");
            xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
            attributes("width", number(width), "height", number(height));
            attributes("viewBox", "0 0 " + number(width) + " " + number(height));
            attributes("font-family", "Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif");
            attributes("fill", Style.INK, "role", "img");
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        element("title", title);
        shape("rect", "width", number(width), "height", number(height), "fill", "white");
    }

    /** Adds an element with no content; names and values of attributes alternate. */
    void shape(String name, String... attributes) {
        try {
            xml.writeCharacters("\n");
            xml.writeEmptyElement(name);
            attributes(attributes);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Writes on the baseline {@code y}; the anchor is {@code start}, {@code middle} or {@code end}. */
    void text(String text, double x, double y, double size, String anchor) {
        element("text", text, "x", number(x), "y", number(y), "font-size", number(size), "text-anchor", anchor);
    }

    void text(String text, double x, double y, double size, String anchor, String colour) {
        element(
                "text",
                text,
                "x",
                number(x),
                "y",
                number(y),
                "font-size",
                number(size),
                "text-anchor",
                anchor,
                "fill",
                colour);
    }

    /** Writes from bottom to top, centred on {@code y}. */
    void uprightText(String text, double x, double y, double size) {
        String turn = "translate(" + number(x) + " " + number(y) + ") rotate(-90)";
        element("text", text, "transform", turn, "font-size", number(size), "text-anchor", "middle");
    }

    String finish() {
        try {
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return document + "\n";
    }

    /** A coordinate, to a tenth of a pixel and in no locale. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The path that joins these places. */
    static String through(List<DataPoint> places) {
        StringBuilder path = new StringBuilder();
        for (DataPoint place : places) {
            path.append(path.isEmpty() ? 'M' : 'L');
            path.append(number(place.x())).append(' ').append(number(place.y()));
        }
        return path.toString();
    }

    private void element(String name, String content, String... attributes) {
        try {
            xml.writeCharacters("\n");
            xml.writeStartElement(name);
            attributes(attributes);
            xml.writeCharacters(printable(content));
            xml.writeEndElement();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void attributes(String... namesAndValues) throws XMLStreamException {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            xml.writeAttribute(namesAndValues[i], namesAndValues[i + 1]);
        }
    }

    /** The writer lets through characters that XML forbids, and one of them would void the whole file. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }
}
