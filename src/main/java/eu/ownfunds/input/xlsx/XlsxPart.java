package eu.ownfunds.input.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/** A cursor over the elements of one XML part of a workbook. It knows names without their namespaces. */
final class XlsxPart implements Closeable {
    /** The most characters that Excel keeps in a cell. */
    static final int LONGEST_CELL = 32_767;

    private static final int LONGEST_PIECE = 1 << 20;
    private static final int DEEPEST = 64;

    private final XlsxBytes bytes;
    private final String source;
    private final XMLStreamReader xml;
    private int depth;
    private int row;
    private int column;

    /** Opens the part at its root element, whose depth is 1. */
    XlsxPart(XlsxBytes bytes, String source) throws IOException {
        this.bytes = bytes;
        this.source = source;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        bytes.allow(LONGEST_PIECE);
        try {
            xml = factory.createXMLStreamReader(bytes);
        } catch (XMLStreamException e) {
            throw explain(e);
        }
        while (depth == 0) {
            if (step() == XMLStreamConstants.END_DOCUMENT) {
                throw damaged("a part of it is empty");
            }
        }
    }

    /** Moves to the next element inside the one at a depth, however far down; false once that one has ended. */
    boolean nextWithin(int outer) {
        while (depth >= outer) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        // Only the end of the bytes proves their checksum.
        while (depth == 0 && xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            step();
        }
        return false;
    }

    private int step() {
        try {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                bytes.allow(LONGEST_PIECE);
                if (++depth > DEEPEST) {
                    throw refusal("the workbook's XML is nested more than " + DEEPEST + " deep, which is the limit");
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.DTD || event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw refusal("the workbook declares a DTD or XML entities, which no spreadsheet program writes");
            }
            return event;
        } catch (XMLStreamException e) {
            throw explain(e);
        }
    }

    private InputException explain(XMLStreamException failure) {
        Throwable cause = failure.getNestedException() == null ? failure.getCause() : failure.getNestedException();
        if (cause instanceof XlsxBytes.Overrun) {
            return tooLong();
        }
        return cause instanceof IOException io ? XlsxArchive.unreadable(source, io) : damaged("its XML is malformed");
    }

    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    /** The value of an attribute of this element, or empty. */
    String attribute(String name) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equals(name)) {
                return xml.getAttributeValue(at);
            }
        }
        return "";
    }

    boolean flag(String name) {
        return List.of("1", "true").contains(attribute(name).strip());
    }

    /** A count or an index, as the part writes it. */
    int whole(String text) {
        try {
            int number = Integer.parseInt(text.strip());
            if (number >= 0) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw damaged("it has something else where a whole number belongs");
        }
        throw damaged("it has a negative index");
    }

    /** The text of this element, whose end it moves to. */
    String text() {
        String text = "";
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS
                    || event == XMLStreamConstants.CDATA
                    || event == XMLStreamConstants.SPACE) {
                text = text.isEmpty() ? xml.getText() : text + xml.getText();
                if (text.length() > LONGEST_CELL) {
                    throw tooLong();
                }
            }
        }
        return text;
    }

    /** Moves to the end of this element. */
    void skip() {
        for (int own = depth; depth >= own; ) {
            step();
        }
    }

    /** Notes the cell that refusals name from now on; both count from 1, and 0 is none. */
    void at(int rowNumber, int columnNumber) {
        row = rowNumber;
        column = columnNumber;
    }

    InputException tooLong() {
        return refusal("a text in the workbook is longer than " + LONGEST_CELL + " characters, which is the limit");
    }

    InputException damaged(String how) {
        return refusal("the workbook is damaged: " + how + "; save or copy it again");
    }

    InputException refusal(String cause) {
        return new InputException(
                List.of(new InputFault(new Origin(source, row, 0), XlsxAddress.letters(column), "", cause)), 1);
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
