package io.batchfront.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.format.InputFile;
import io.batchfront.format.json.JsonDocuments;
import io.batchfront.search.space.Parts;
import io.batchfront.settings.Settings;
import io.batchfront.testing.Corpus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * What {@code optimize} costs and finds at its defaults, beside the release in {@code BATCHFRONT_RELEASE}. Both run as a
 * user runs them, so the CPU is the whole process's, with the JVM's start and its compilers. Arguments: the models and
 * logs to run, by default all. A first argument {@code stated} gives both the problem on which strategies are compared,
 * with hybrid execution and a stated budget.
 */
public final class SearchEffortBenchmark {
    /** The search was tuned on the first four. */
    private static final List<String> INPUTS = List.of(
            "bpic2012",
            "academic",
            "call-centre",
            "sepsis",
            "bpic2017",
            "production",
            "purchasing",
            "fuzzy",
            "logs/bpic2012-train.csv.gz",
            "logs/production.csv.gz");

    private static final String STATED = """
            {"objectives": {"time": "waitingAndIdleTime", "cost": "processingTime"}, "simulation": {"replications": 2},
             "batching": {"default": {"execution": "hybrid"}}, "search": {"budget": 1000}}""";

    private record Outcome(JsonNode result, double cpuSeconds, double wallSeconds) {}

    private SearchEffortBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path release = Path.of(Objects.requireNonNull(
                System.getenv("BATCHFRONT_RELEASE"), "set BATCHFRONT_RELEASE to a built checkout of the release"));
        boolean stated = args.length > 0 && args[0].equals("stated");
        List<String> named = List.of(args).subList(stated ? 1 : 0, args.length);
        Path settings = Files.writeString(Files.createTempFile("settings", ".json"), stated ? STATED : "{}");
        settings.toFile().deleteOnExit();
        Path current = Path.of("").toAbsolutePath();
        // A launcher builds what is stale, which is no part of a search.
        for (Path checkout : List.of(release, current)) {
            new ProcessBuilder(checkout.resolve("batchfront").toString(), "--version")
                    .inheritIO()
                    .start()
                    .waitFor();
        }
        System.out.println("Each pair is this build, then the release.");
        System.out.println(
                "| input | CPU, s | share | wall, s | policies | hypervolume | members | suggested: rules | parts | time against today |");
        for (String input :
                named.isEmpty() ? INPUTS.subList(0, stated ? Corpus.MODELS.size() : INPUTS.size()) : named) {
            List<String> files = input.startsWith("logs/")
                    ? List.of(input)
                    : List.of(input + "/model.bpmn", input + "/parameters.json");
            Outcome now = optimize(current, files, settings);
            Outcome before = optimize(release, files, settings);
            System.out.println(String.join(
                    " | ",
                    "| `" + input + "`",
                    pair(now, before, "%.1f", Outcome::cpuSeconds),
                    String.format(Locale.ROOT, "%.2f", now.cpuSeconds() / before.cpuSeconds()),
                    pair(now, before, "%.1f", Outcome::wallSeconds),
                    pair(
                            now,
                            before,
                            "%.0f",
                            run -> run.result().get("evaluated").asInt()),
                    // Each build discovers a model of its own from a log, so those fronts cannot be compared.
                    files.size() == 1 ? "" : hypervolume(input, Settings.read(InputFile.read(settings)), now, before),
                    pair(now, before, "%.0f", run -> run.result().get("front").size()),
                    pair(
                            now,
                            before,
                            "%.0f",
                            run -> suggested(run).get("policy").size()),
                    pair(now, before, "%.0f", SearchEffortBenchmark::parts),
                    pair(
                                    now,
                                    before,
                                    "%.2f",
                                    run -> suggested(run).get("time").asDouble()
                                            / run.result().at("/baseline/time").asDouble())
                            + " |"));
        }
    }

    /** Only a shell can tell the CPU time of a process that has ended. */
    private static Outcome optimize(Path checkout, List<String> files, Path settings)
            throws IOException, InterruptedException {
        Path output = Files.createTempFile("front", ".json");
        try {
            List<String> command = new ArrayList<>(List.of(
                    "bash",
                    "-c",
                    "TIMEFORMAT='%U %S %R'; time \"$@\" 2>/dev/null",
                    "bash",
                    checkout.resolve("batchfront").toString(),
                    "optimize",
                    "--json",
                    "--settings",
                    settings.toString()));
            files.forEach(file -> command.add(Corpus.path(file).toString()));
            Process process =
                    new ProcessBuilder(command).redirectOutput(output.toFile()).start();
            String[] times = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .replace(',', '.')
                    .split(" ", -1);
            if (process.waitFor() != 0) {
                throw new IllegalStateException("failed: " + command);
            }
            return new Outcome(
                    JsonDocuments.read(InputFile.read(output)),
                    Double.parseDouble(times[0]) + Double.parseDouble(times[1]),
                    Double.parseDouble(times[2]));
        } finally {
            Files.delete(output);
        }
    }

    private static String hypervolume(String model, Settings settings, Outcome now, Outcome before) {
        FreshSeeds judge = new FreshSeeds(CorpusProblems.loaded(model), settings);
        return String.format(
                Locale.ROOT,
                "%.3f",
                judge.hypervolumeRatio(judge.policies(now.result()), judge.policies(before.result())));
    }

    private static JsonNode suggested(Outcome run) {
        return run.result()
                .get("front")
                .valueStream()
                .filter(member -> member.get("suggested").asBoolean())
                .findFirst()
                .orElseThrow();
    }

    private static int parts(Outcome run) {
        return Objects.requireNonNull(Settings.DEFAULT
                        .withPolicy(suggested(run).get("policy"))
                        .policy())
                .values()
                .stream()
                .mapToInt(Parts::of)
                .sum();
    }

    private static String pair(Outcome now, Outcome before, String format, ToDoubleFunction<Outcome> figure) {
        return String.format(
                Locale.ROOT, format + " / " + format, figure.applyAsDouble(now), figure.applyAsDouble(before));
    }
}
