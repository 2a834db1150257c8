package dev.roime.formats.internal.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor over one part's elements. It ignores namespaces, which are all that sets a strict workbook apart. */
final class Xml implements Closeable {
    private static final XMLInputFactory FACTORY = factory();

    /** A workbook spells a character that XML cannot hold as {@code _x000D_}. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** No part nests a tenth as deep, and the parser holds every open element in memory. */
    private static final int MAX_DEPTH = 200;

    private final InputStream bytes;
    private final XMLStreamReader reader;
    private int depth;

    Xml(InputStream bytes) throws XMLStreamException {
        this.bytes = bytes;
        reader = FACTORY.createXMLStreamReader(bytes);
    }

    /** How many elements are open. */
    int depth() {
        return depth;
    }

    /** Moves to the next element anywhere inside the one that was opened at this depth. Depth 0 is the document. */
    boolean nextWithin(int parent) throws XMLStreamException {
        while (depth >= parent && reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > MAX_DEPTH) {
                    throw new XMLStreamException("Elements are nested too deeply");
                }
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
        }
        return false;
    }

    /** Like {@link #nextWithin(int)}, for the next element with this name. */
    boolean nextWithin(int parent, String name) throws XMLStreamException {
        while (nextWithin(parent)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    /** The empty string if the element has no such attribute. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String attribute, int otherwise) {
        String value = attribute(attribute);
        return value.isEmpty() ? otherwise : Integer.parseInt(value);
    }

    boolean flag(String attribute) {
        String value = attribute(attribute);
        return value.equals("1") || value.equals("true");
    }

    /** Reads to the end of an element that holds only text. */
    String text() throws XMLStreamException {
        depth--;
        return unescaped(reader.getElementText());
    }

    /** Reads to the end of a shared or inline string: its runs, without their phonetic guide. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int string = depth;
        while (nextWithin(string)) {
            if (name().equals("rPh")) {
                skip();
            } else if (name().equals("t")) {
                boolean preserved = attribute("space").equals("preserve");
                depth--;
                String run = reader.getElementText();
                // A line break at the start is the XML's indentation, unless the file says that it counts.
                text.append(unescaped(!preserved && run.startsWith("\n") ? run.strip() : run));
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private void skip() throws XMLStreamException {
        int element = depth;
        while (nextWithin(element)) {
            // Nothing inside is wanted.
        }
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    /** The JDK's own parser is slower, and from Java 24 on refuses a part with 100,000 escaped characters. */
    private static XMLInputFactory factory() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }
}
