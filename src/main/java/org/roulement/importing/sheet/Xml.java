package org.roulement.importing.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;

/** Walks through the elements of a workbook's XML, by their names without prefixes. It follows no entity. */
final class Xml {
    private final XMLStreamReader reader;

    Xml(InputStream in) throws XMLStreamException {
        reader = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
    }

    boolean nextElement() throws XMLStreamException {
        return nextElementWithin("");
    }

    /** False once the element of that name ends. */
    boolean nextElementWithin(String parent) throws XMLStreamException {
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                return false;
            }
        }
        return false;
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    String name() {
        return reader.getLocalName();
    }

    /** Empty if there is none. */
    String attribute(String name) {
        return requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    int number(String attribute, int otherwise) {
        String text = attribute(attribute);
        return text.isEmpty() ? otherwise : Integer.parseUnsignedInt(text) & Integer.MAX_VALUE;
    }

    /** All the text up to the end of this element. OpenDocument writes spaces and line breaks as elements. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    depth++;
                    text.append(is("line-break") ? "\n" : is("s") || is("tab") ? " " : "");
                }
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                    text.append(reader.getText());
                default -> {}
            }
            GridBuilder.checkSize(1, text.length());
        }
        return text.toString();
    }
}
