package io.batchfront.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.format.json.Json;
import io.batchfront.model.LogFit;
import io.batchfront.policy.PolicyWords;
import io.batchfront.search.compare.Comparison;
import io.batchfront.search.compare.Contender;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A comparison of strategies as text, CSV or JSON. */
public final class ComparisonReport {

    private ComparisonReport() {}

    /** Means over the seeds, the largest hypervolume first. */
    public static String text(Comparison comparison, @Nullable LogFit fit, int width) {
        TextTable table = new TextTable()
                .left("Strategy")
                .right("Budget")
                .right("Tried")
                .right("Front")
                .right("Hyper-", "volume")
                .right("± 95%")
                .right("Hausdorff", "distance")
                .right("Purity")
                .right("Contri-", "bution")
                .right("Cycle-time", "gain");
        List<Contender> ranked = comparison.contenders().stream()
                .sorted(Comparator.comparingDouble(
                        contender -> -comparison.mean(contender).hypervolume()))
                .toList();
        for (Contender contender : ranked) {
            Comparison.Indicators mean = comparison.mean(contender);
            Double ci95 = comparison
                    .estimate(contender, Comparison.Indicators::hypervolume)
                    .ci95();
            table.row(
                    contender.name(),
                    Numbers.count(contender.budget()),
                    Numbers.count(Math.round(mean.evaluated())),
                    Numbers.count(Math.round(mean.frontSize())),
                    ratio(mean.hypervolume()),
                    ci95 == null ? "" : ratio(ci95),
                    ratio(mean.hausdorffDistance()),
                    Numbers.percent(mean.purity()),
                    Numbers.percent(mean.contribution()),
                    PolicyWords.seconds(mean.cycleTimeGain()));
        }
        String seeds = comparison.seedResults().stream()
                .map(seedResult -> Long.toString(seedResult.seed()))
                .collect(Collectors.joining(", "));
        return "%s against %s; %s %s; fronts simulated again on %d fresh replications.\n\n%s\n%s"
                        .formatted(
                                comparison.objectives().time().key(),
                                comparison.objectives().cost().key(),
                                comparison.seedResults().size() == 1 ? "seed" : "means over seeds",
                                seeds,
                                comparison.replications(),
                                table.render(width),
                                "All is measured against the best that the strategies found together. Less distance is better;"
                                        + " otherwise more is.")
                + (fit == null ? "" : "\n" + GoalWords.fit(fit));
    }

    /** One row for each run. */
    public static String csv(Comparison comparison) {
        List<String> header = new ArrayList<>(List.of("strategy", "guided", "budget", "seed"));
        header.addAll(columns(comparison.mean(comparison.contenders().get(0))).keySet());
        List<List<Object>> rows = new ArrayList<>();
        for (Comparison.SeedResult seedResult : comparison.seedResults()) {
            for (Comparison.Run run : seedResult.runs()) {
                Contender contender = run.contender();
                List<Object> row = new ArrayList<>(
                        List.of(contender.strategy().key(), contender.guided(), contender.budget(), seedResult.seed()));
                row.addAll(columns(run.indicators()).values());
                rows.add(row);
            }
        }
        return Csv.of(header, rows);
    }

    /** The means, and for each seed every run with its front. */
    public static String json(Comparison comparison, @Nullable LogFit fit) {
        ObjectNode root = Json.object();
        root.putObject("objectives")
                .put("time", comparison.objectives().time().key())
                .put("cost", comparison.objectives().cost().key());
        root.put("replications", comparison.replications());
        ArrayNode means = root.putArray("strategies");
        for (Contender contender : comparison.contenders()) {
            describe(means.addObject(), contender, comparison.mean(contender))
                    .put(
                            "hypervolumeCi95",
                            comparison
                                    .estimate(contender, Comparison.Indicators::hypervolume)
                                    .ci95());
        }
        ArrayNode seeds = root.putArray("seeds");
        for (Comparison.SeedResult seedResult : comparison.seedResults()) {
            ObjectNode seed = seeds.addObject().put("seed", seedResult.seed());
            seed.set("baseline", Json.tree(seedResult.baseline()));
            seed.set("referencePoint", Json.tree(seedResult.referencePoint()));
            seed.set("referenceFront", Json.tree(seedResult.reference()));
            ArrayNode runs = seed.putArray("runs");
            for (Comparison.Run run : seedResult.runs()) {
                describe(runs.addObject(), run.contender(), run.indicators()).set("front", Json.tree(run.front()));
            }
        }
        root.set("fit", fit == null ? null : Json.tree(fit));
        return Json.pretty(root);
    }

    private static ObjectNode describe(ObjectNode node, Contender contender, Comparison.Indicators indicators) {
        node.put("name", contender.name())
                .put("strategy", contender.strategy().key())
                .put("guided", contender.guided())
                .put("budget", contender.budget());
        columns(indicators).forEach(node::put);
        return node;
    }

    private static Map<String, Double> columns(Comparison.Indicators indicators) {
        Map<String, Double> columns = new LinkedHashMap<>();
        columns.put("evaluated", indicators.evaluated());
        columns.put("frontSize", indicators.frontSize());
        columns.put("hypervolume", indicators.hypervolume());
        columns.put("averagedHausdorffDistance", indicators.hausdorffDistance());
        columns.put("purity", indicators.purity());
        columns.put("contribution", indicators.contribution());
        columns.put("cycleTimeGain", indicators.cycleTimeGain());
        return columns;
    }

    private static String ratio(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }
}
