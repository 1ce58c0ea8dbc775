package io.batchfront.format.bpmn;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import io.batchfront.format.InputFile;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import java.io.IOException;
import java.io.PushbackReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML into a tree, within the limits. A DTD is skipped, so no entity or external reference is ever resolved. */
final class XmlDocuments {
    private XmlDocuments() {}

    /** A first pass holds nothing in memory, so that a file past the limits is refused even under a small heap. */
    static XmlElement read(InputFile file, Limits limits) {
        try {
            checkShape(open(file, limits), limits);
            XMLStreamReader xml = open(file, limits);
            while (!xml.isStartElement()) {
                xml.next();
            }
            return element(xml);
        } catch (XMLStreamException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber();
            throw new InputException(place, cause(e)).within(file.name());
        } catch (IOException e) {
            throw new InputException(file.name(), "expected a whole file, but reading failed: " + e.getMessage());
        } catch (InputException e) {
            throw e.within(file.name());
        }
    }

    private static String cause(XMLStreamException e) {
        String fault = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        return "expected well-formed XML, but found a fault: " + fault
                + (fault.startsWith("Undeclared general entity") ? "; entities are never resolved" : "");
    }

    private static XMLStreamReader open(InputFile file, Limits limits) throws IOException, XMLStreamException {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Prefixes mean nothing to us, and exports do use some that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Lazy parsing would report a fault in a text as an unchecked exception.
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        PushbackReader text = new PushbackReader(file.text(limits));
        int first = text.read();
        while (Character.isWhitespace(first)) {
            first = text.read();
        }
        text.unread(first);
        return factory.createXMLStreamReader(text);
    }

    private static void checkShape(XMLStreamReader xml, Limits limits) throws XMLStreamException {
        int elements = 0;
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > limits.nesting()) {
                    throw refusal(xml, "nesting", limits.nesting(), "levels of nesting");
                }
                if (++elements > limits.elements()) {
                    throw refusal(xml, "elements", limits.elements(), "elements");
                }
            }
        }
    }

    private static InputException refusal(XMLStreamReader xml, String name, int limit, String things) {
        return new InputException(
                List.of(Limits.exceeded("line " + xml.getLocation().getLineNumber(), name, limit, things)));
    }

    private static XmlElement element(XMLStreamReader xml) throws XMLStreamException {
        String name = xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
        int line = xml.getLocation().getLineNumber();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        List<XmlElement> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element(xml));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
        }
        return new XmlElement(
                name,
                Map.copyOf(attributes),
                List.copyOf(children),
                text.toString().strip(),
                line);
    }
}
