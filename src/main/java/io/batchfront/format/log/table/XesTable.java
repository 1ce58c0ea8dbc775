package io.batchfront.format.log.table;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import java.io.IOException;
import java.io.PushbackReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads XES, with a row for each event and a column for each key. A trace's keys begin with {@code case:}, as pm4py
 * writes them. A DTD is skipped, so no entity or external reference is ever resolved.
 */
final class XesTable implements LogTable {
    /** Each trace is a case, whatever it is called. */
    private static final String TRACE = "<trace>";

    /** Beyond so many, only keys with a known meaning get a column, since each makes every row longer. */
    private static final int MANY_KEYS = 200;

    private static final int MOST_KEYS = 10_000;
    private static final int EVENT_DEPTH = 3;

    private final String name;
    private final LogBytes bytes;
    private final TableOptions options;
    private final List<String> header = new ArrayList<>(List.of(TRACE));
    private final Map<String, Integer> places = new HashMap<>();

    XesTable(String name, LogBytes bytes, TableOptions options) throws IOException {
        this.name = name;
        this.bytes = bytes;
        this.options = options;
        read(row -> false, new SkippedRows());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String headerPlace() {
        return "";
    }

    @Override
    public List<String> header() {
        return List.copyOf(header);
    }

    @Override
    public boolean hasGrowingHeader() {
        return true;
    }

    @Override
    public List<String> standardColumns() {
        return List.of(TRACE, "concept:name", "org:resource", "lifecycle:transition");
    }

    @Override
    public void read(Predicate<TableRow> rows, SkippedRows skipped) throws IOException {
        try (LogText text = new LogText(bytes, options)) {
            new Traversal(text, rows).run();
        } catch (XMLStreamException e) {
            throw refusal(e);
        } catch (WstxLazyException e) {
            throw refusal((XMLStreamException) Objects.requireNonNull(e.getCause()));
        }
    }

    private static InputException refusal(XMLStreamException e) throws IOException {
        if (e.getCause() instanceof IOException damage) {
            throw damage;
        }
        String fault = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        return new InputException(
                e.getLocation() == null ? "" : Lines.place(e.getLocation().getLineNumber()),
                "expected well-formed XES, but found a fault: " + fault
                        + (fault.startsWith("Undeclared general entity") ? "; entities are never resolved" : ""));
    }

    private static XMLStreamReader open(LogText text) throws IOException, XMLStreamException {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
        PushbackReader trimmed = new PushbackReader(text);
        int first = trimmed.read();
        while (Character.isWhitespace(first)) {
            first = trimmed.read();
        }
        trimmed.unread(first);
        return factory.createXMLStreamReader(trimmed);
    }

    private int place(String key) {
        Integer known = places.get(key);
        if (known != null) {
            return known;
        }
        boolean wanted = !key.isEmpty()
                && header.size() < MOST_KEYS
                && (header.size() < MANY_KEYS || options.judge().knows(key));
        int place = wanted ? header.size() : TableRow.NO_COLUMN;
        if (wanted) {
            header.add(key);
        }
        if (wanted || places.size() < MOST_KEYS) {
            places.put(key, place);
        }
        return place;
    }

    private final class Traversal {
        private final LogText text;
        private final XMLStreamReader xml;
        private final Predicate<TableRow> rows;
        private long line = 1;
        private int depth;
        private int traces;
        private boolean wanted = true;

        private Traversal(LogText text, Predicate<TableRow> rows) throws IOException, XMLStreamException {
            this.text = text;
            this.rows = rows;
            xml = open(text);
        }

        private void run() throws XMLStreamException {
            nextChild(0);
            while (nextChild(1)) {
                if (is("trace")) {
                    trace();
                } else if (is("event")) {
                    event(new String[0]);
                }
            }
            nextChild(0);
        }

        private void trace() throws XMLStreamException {
            String[] cells = {"trace " + ++traces};
            while (nextChild(2)) {
                if (is("event")) {
                    event(cells);
                } else {
                    cells = withValue(cells, "case:" + attribute("key"));
                }
            }
        }

        private void event(String[] ofTrace) throws XMLStreamException {
            long first = line;
            String[] cells = widened(ofTrace);
            for (int own = depth; nextChild(own); ) {
                cells = withValue(cells, attribute("key"));
            }
            wanted = rows.test(new TableRow(first, cells));
        }

        /** Of two values for one key, the first counts. */
        private String[] withValue(String[] cells, String key) {
            int place = place(key);
            String[] all = place < cells.length ? cells : widened(cells);
            if (place != TableRow.NO_COLUMN && all[place].isEmpty()) {
                all[place] = attribute("value");
            }
            return all;
        }

        private String[] widened(String[] cells) {
            String[] all = Arrays.copyOf(cells, header.size());
            Arrays.fill(all, cells.length, all.length, "");
            return all;
        }

        /** Moves to the next element directly within the open one at this depth; false once that has ended. */
        private boolean nextChild(int parentDepth) throws XMLStreamException {
            while (wanted && depth >= parentDepth && xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    line = ++depth <= EVENT_DEPTH ? xml.getLocation().getLineNumber() : line;
                    text.recordBegins(line);
                    int most = options.limits().nesting();
                    if (depth > most) {
                        throw new InputException(List.of(Limits.exceeded(
                                Lines.place(xml.getLocation().getLineNumber()), "nesting", most, "levels of nesting")));
                    }
                    if (depth == parentDepth + 1) {
                        return true;
                    }
                }
            }
            return false;
        }

        private boolean is(String element) {
            String tag = xml.getLocalName();
            return tag.substring(tag.indexOf(':') + 1).equals(element);
        }

        private String attribute(String key) {
            return Objects.requireNonNullElse(xml.getAttributeValue(null, key), "")
                    .strip();
        }
    }
}
