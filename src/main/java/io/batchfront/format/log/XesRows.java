package io.batchfront.format.log;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import io.batchfront.format.InputFile;
import io.batchfront.format.log.column.ColumnNames;
import io.batchfront.format.log.column.LogColumn;
import io.batchfront.format.log.table.LogText;
import io.batchfront.format.log.table.SkippedRows;
import io.batchfront.model.InputError;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import java.io.IOException;
import java.io.PushbackReader;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XES. A DTD is skipped, so no entity or external reference is ever resolved. */
final class XesRows implements LogRows {
    /** The standard's own keys go before all that merely look right. */
    private static final Map<LogColumn, String> STANDARD_KEYS = Map.of(
            LogColumn.ACTIVITY,
            "concept:name",
            LogColumn.RESOURCE,
            "org:resource",
            LogColumn.LIFECYCLE,
            "lifecycle:transition");

    private static final int MOST_KEYS = 10_000;

    private final InputFile file;
    private final ColumnNames names;
    private final boolean caseIsNamed;
    private final Limits limits;

    XesRows(InputFile file, Map<LogColumn, String> given, Limits limits) {
        this.file = file;
        this.limits = limits;
        names = new ColumnNames(given);
        caseIsNamed = given.containsKey(LogColumn.CASE);
    }

    @Override
    public void read(Consumer<LogRow> rows, SkippedRows skipped) throws IOException {
        try (LogText text = new LogText(file, limits)) {
            new Traversal(text, rows).run();
        } catch (XMLStreamException e) {
            if (e.getCause() instanceof IOException damage) {
                throw damage;
            }
            String fault = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new InputException(
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber(),
                    "expected well-formed XES, but found a fault: " + fault
                            + (fault.startsWith("Undeclared general entity") ? "; entities are never resolved" : ""));
        }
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

    private final class Traversal {
        private final LogText text;
        private final XMLStreamReader xml;
        private final Consumer<LogRow> rows;
        private final Map<String, Optional<ColumnNames.Match>> matches = new LinkedHashMap<>();
        private final Set<LogColumn> found = EnumSet.noneOf(LogColumn.class);
        private int depth;
        private int traces;

        private Traversal(LogText text, Consumer<LogRow> rows) throws IOException, XMLStreamException {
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
                    event("");
                }
            }
            nextChild(0);
            List<InputError> missing = names.missing("", found, matches.keySet());
            if (!found.isEmpty() && !missing.isEmpty()) {
                throw new InputException(missing);
            }
        }

        /** Each trace is a case, whatever it is called, unless the user names another case column. */
        private void trace() throws XMLStreamException {
            String caseId = caseIsNamed ? "" : "trace " + ++traces;
            while (nextChild(2)) {
                if (is("event")) {
                    event(caseId);
                } else if (caseIsNamed
                        && match(attribute("key"))
                                .filter(key -> key.column() == LogColumn.CASE)
                                .isPresent()) {
                    caseId = attribute("value");
                }
            }
        }

        private void event(String caseId) throws XMLStreamException {
            long line = xml.getLocation().getLineNumber();
            Map<LogColumn, String> cells = new EnumMap<>(LogColumn.class);
            Map<LogColumn, Integer> ranks = new EnumMap<>(LogColumn.class);
            for (int own = depth; nextChild(own); ) {
                ColumnNames.Match key = match(attribute("key")).orElse(null);
                if (key != null && key.rank() < ranks.getOrDefault(key.column(), Integer.MAX_VALUE)) {
                    ranks.put(key.column(), key.rank());
                    cells.put(key.column(), attribute("value"));
                }
            }
            if (!caseId.isEmpty()) {
                cells.put(LogColumn.CASE, caseId);
            }
            found.addAll(cells.keySet());
            rows.accept(new LogRow(line, cells));
        }

        private Optional<ColumnNames.Match> match(String key) {
            if (matches.size() >= MOST_KEYS) {
                matches.clear();
            }
            return matches.computeIfAbsent(
                    key,
                    name -> Optional.ofNullable(names.match(name))
                            .map(match -> name.equals(STANDARD_KEYS.get(match.column()))
                                    ? new ColumnNames.Match(match.column(), 0)
                                    : match));
        }

        /** Moves to the next element directly within the open one at this depth; false once that has ended. */
        private boolean nextChild(int parentDepth) throws XMLStreamException {
            while (depth >= parentDepth && xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    long line = xml.getLocation().getLineNumber();
                    text.recordBegins(line);
                    if (++depth > limits.nesting()) {
                        throw new InputException(List.of(
                                Limits.exceeded("line " + line, "nesting", limits.nesting(), "levels of nesting")));
                    }
                    if (depth == parentDepth + 1) {
                        return true;
                    }
                }
            }
            return false;
        }

        private boolean is(String element) {
            String name = xml.getLocalName();
            return name.substring(name.indexOf(':') + 1).equals(element);
        }

        private String attribute(String name) {
            return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "")
                    .strip();
        }
    }
}
