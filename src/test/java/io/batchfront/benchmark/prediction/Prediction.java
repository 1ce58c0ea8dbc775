package io.batchfront.benchmark.prediction;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.batchfront.discovery.Logs;
import io.batchfront.format.LoadedModel;
import io.batchfront.format.json.PolicyJson;
import io.batchfront.policy.Policy;
import io.batchfront.search.InProcessSearch;
import io.batchfront.search.Member;
import io.batchfront.search.Optimization;
import io.batchfront.settings.Optimizations;
import io.batchfront.settings.Settings;
import io.batchfront.simulation.Kpi;
import io.batchfront.simulation.Scenario;
import io.batchfront.simulation.Simulator;
import io.batchfront.simulation.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How well a model that was discovered from a site's log predicts the mean cycle time at that site.
 *
 * @param errors relative to the truth and signed: for today's policy, and then for members along the front
 * @param policies the same policies, as in the settings
 */
public record Prediction(List<Double> errors, List<String> policies) {
    public static final int LOGGED_CASES = 2000;
    public static final long LOG_SEED = 7;

    private static final int MEMBERS = 8;
    private static final int BUDGET = 300;
    private static final int CASES = 2000;
    private static final int REPLICATIONS = 8;
    private static final long FRESH_SEED = 99;

    /** @param settled whether the owner also states the hours and capacities that the model lists as assumptions */
    public static Prediction at(Site site, boolean settled) {
        LoadedModel found = Logs.discover(site.log(LOGGED_CASES, LOG_SEED)).load();
        ObjectNode stated = site.ownersSettings(settled ? found.assumptions() : List.of());
        stated.putObject("simulation").put("cases", 1000).put("replications", 2);
        stated.putObject("search").put("budget", BUDGET).put("confirmationReplications", 4);
        Optimization optimization = Optimizations.resolve(found, Settings.read(stated));
        List<Member> front = InProcessSearch.run(
                        optimization,
                        Simulator.compile(optimization.scenario()),
                        1,
                        () -> 0,
                        () -> false,
                        progress -> {})
                .front();

        LoadedModel real = LoadedModel.of(site.model());
        Simulator model = onFreshSeeds(optimization.scenario());
        Simulator truth = onFreshSeeds(Optimizations.scenario(real, site.truth()));
        List<Double> errors = new ArrayList<>();
        errors.add(
                cycleTime(model, optimization.baseline()) / cycleTime(truth, Optimizations.baseline(real, site.truth()))
                        - 1);
        for (Member member : spread(front)) {
            Settings advice = site.truth()
                    .withPolicy(PolicyJson.write(member.policy(), found.model().activities()));
            errors.add(cycleTime(model, member.policy()) / cycleTime(truth, Optimizations.baseline(real, advice)) - 1);
        }
        return new Prediction(
                errors,
                Stream.concat(
                                Stream.of(optimization.baseline()),
                                spread(front).stream().map(Member::policy))
                        .map(policy -> PolicyJson.write(policy, found.model().activities())
                                .toString())
                        .toList());
    }

    /** Evenly by rank, with both ends. */
    private static List<Member> spread(List<Member> front) {
        return IntStream.range(0, MEMBERS)
                .map(at -> Math.round((float) at * (front.size() - 1) / (MEMBERS - 1)))
                .distinct()
                .mapToObj(front::get)
                .toList();
    }

    private static Simulator onFreshSeeds(Scenario scenario) {
        return Simulator.compile(scenario.withSettings(Site.plainRun(scenario, CASES, REPLICATIONS, FRESH_SEED)));
    }

    private static double cycleTime(Simulator simulator, Policy policy) {
        return simulator
                .evaluate(new Trial(policy, 0, REPLICATIONS, Trial.Detail.KPIS))
                .mean(Kpi.CASE_CYCLE_TIME);
    }
}
