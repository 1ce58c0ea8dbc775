package io.batchfront.cli.terminal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.discovery.DiscoveredModel;
import io.batchfront.discovery.batching.ObservedBatching;
import io.batchfront.discovery.log.EventLog;
import io.batchfront.format.ModelNotes;
import io.batchfront.format.json.AllocationJson;
import io.batchfront.format.json.Json;
import io.batchfront.format.log.DiscoveredFiles;
import io.batchfront.model.Assumption;
import io.batchfront.model.LogFit;
import io.batchfront.model.Warning;
import io.batchfront.policy.PolicyWords;
import io.batchfront.report.Numbers;
import io.batchfront.report.PlainText;
import io.batchfront.report.TextTable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What was discovered from a log and how far to trust it, for people and for programs. */
public record DiscoveryReport(DiscoveredFiles files, LogFit fit) {

    public String text(int width) {
        return Stream.of(
                        reading().text(width),
                        summary(),
                        batching(width),
                        counts().render(width),
                        spans().render(width),
                        distances(),
                        assumptions(width))
                .filter(part -> !part.isEmpty())
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n\n"));
    }

    public List<Warning> warnings() {
        return new ModelNotes(null, List.of(), fit).before(files.warnings());
    }

    private ReadingReport reading() {
        return new ReadingReport(
                files.reading(), files.discovered().model().attributes().perCase());
    }

    private String summary() {
        EventLog log = files.log();
        DiscoveredModel found = files.discovered();
        return "Log:   %s, %s, %s\nModel: %s, %s, %s; %s left out, %s pooled; allocation %s"
                .formatted(
                        some(log.traces().size(), "case"),
                        some(log.size(), "activity instance"),
                        some(log.resources().size(), "resource"),
                        some(log.activities().size(), "task"),
                        some(found.parallelBlocks(), "parallel block"),
                        some(found.model().delays().size(), "timer"),
                        some(found.pathsLeftOut(), "rare path"),
                        some(found.pooledResources(), "rare resource"),
                        AllocationJson.key(found.allocation()));
    }

    private String batching(int width) {
        TextTable table = new TextTable()
                .left("Batched today")
                .left("How")
                .right("In batches")
                .right("Mean size")
                .right("Time saved")
                .left("Rule");
        for (ObservedBatching observed : files.discovered().batched()) {
            table.row(
                    name(observed),
                    execution(observed),
                    Numbers.percent(observed.share()),
                    decimals(1, observed.meanSize()),
                    Numbers.percent(observed.timeSaved()),
                    PolicyWords.rule(observed.rule()));
        }
        return files.discovered().batched().isEmpty() ? "The baseline batches nothing." : table.render(width);
    }

    private TextTable counts() {
        TextTable table =
                new TextTable().left("Instances per case").right("Log").right("Model");
        fit.instancesPerCase()
                .forEach((name, count) -> table.row(name, decimals(2, count.log()), decimals(2, count.model())));
        return table;
    }

    private TextTable spans() {
        TextTable table = new TextTable()
                .left("Cycle time, first " + (files.log().hasEndsOnly() ? "end" : "start") + " to last end")
                .right("Log")
                .right("Model");
        fit.caseSpan()
                .forEach((name, figure) -> table.row(
                        name.equals(LogFit.MEAN) ? name : name.substring(1) + "% of cases within",
                        PolicyWords.seconds(figure.log()),
                        PolicyWords.seconds(figure.model())));
        return table;
    }

    private String assumptions(int width) {
        List<Assumption> assumptions = files.discovered().assumptions();
        return assumptions.isEmpty()
                ? ""
                : assumptions.stream()
                        .flatMap(one -> PlainText.wrap(
                                "- " + one.text()
                                        + (one.setting().isEmpty() ? "" : " If not, set " + one.setting() + "."),
                                width,
                                "  ")
                                .stream())
                        .collect(Collectors.joining("\n", "The log cannot settle these:\n", ""));
    }

    private String distances() {
        double mean = fit.meanSpan().log();
        return "Distance between consecutive activity pairs: " + decimals(3, fit.pairDistance())
                + " (0 is the same, 1 nothing alike)\n"
                + "Earth mover's distance between cycle times:  " + PolicyWords.seconds(fit.spanDistance())
                + (mean > 0 ? " (" + Numbers.percent(fit.spanDistance() / mean) + " of the log's mean)" : "");
    }

    public ObjectNode json() {
        ObjectNode json = Json.object()
                .put("cases", files.log().traces().size())
                .put("instances", files.log().size())
                .put("resources", files.log().resources().size())
                .put("pooledResources", files.discovered().pooledResources())
                .put("parallelBlocks", files.discovered().parallelBlocks())
                .put("timers", files.discovered().model().delays().size())
                .put("pathsLeftOut", files.discovered().pathsLeftOut());
        reading().addTo(json);
        ArrayNode batching = json.putArray("batching");
        files.discovered()
                .batched()
                .forEach(observed -> batching.addObject()
                        .put("activity", name(observed))
                        .put("execution", execution(observed))
                        .put("share", observed.share())
                        .put("meanSize", observed.meanSize())
                        .put("timeSaved", observed.timeSaved())
                        .put("description", PolicyWords.rule(observed.rule())));
        json.put("allocation", AllocationJson.key(files.discovered().allocation()));
        json.set("assumptions", Json.tree(files.discovered().assumptions()));
        ObjectNode figures = (ObjectNode) Json.tree(fit);
        // The first release had the figures at the top.
        json.setAll(figures.deepCopy().<ObjectNode>without("likeliestCause"));
        json.set("fit", figures);
        Warning.texts(warnings()).forEach(json.putArray("warnings")::add);
        return json;
    }

    private String name(ObservedBatching observed) {
        return files.log().activities().get(observed.activity());
    }

    private static String execution(ObservedBatching observed) {
        return observed.options().execution().name().toLowerCase(Locale.ROOT);
    }

    private static String some(int count, String thing) {
        return Numbers.count(count) + " " + thing + (count == 1 ? "" : "s");
    }

    private static String decimals(int places, double value) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }
}
