package io.batchfront.api;

import io.batchfront.api.MemberSummaries.Detail;
import io.batchfront.format.Texts;
import io.batchfront.format.json.Json;
import io.batchfront.model.Assumption;
import io.batchfront.model.Warning;
import io.batchfront.policy.Policy;
import io.batchfront.search.Member;
import io.batchfront.search.Optimization;
import io.batchfront.search.Progress;
import io.batchfront.settings.Premises;
import io.batchfront.simulation.Overload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a search's progress into a front update that fits a message. Where the whole is too large, it gives up in turn:
 * the rules in words, members of the front (never its ends or the suggested one), and the policies themselves.
 */
final class Snapshot {

    /** Leaves room for the error and the warning that may be added later. */
    private static final int ROOM = FrontUpdate.MAX_BYTES - 60_000;

    private static final int MAX_WARNINGS = 50;
    private static final int MAX_WARNING_LENGTH = 600;
    private static final int MAX_ASSUMPTIONS = 200;
    private static final int MAX_NAME_LENGTH = 300;
    private static final int FEWEST_MEMBERS = 2;

    /** These say that the result does not answer the question, so they come before all others. */
    private static final List<String> FIRST_KINDS = List.of("poor-fit", "requirement-not-met", Overload.KIND.key());

    private final String requestId;
    private final long sequence;
    private final FrontUpdate.Status status;
    private final Optimization optimization;
    private final Progress progress;
    private final Premises premises;
    private final MemberSummaries summaries;
    private final List<String> warnings;

    Snapshot(
            String requestId,
            long sequence,
            FrontUpdate.Status status,
            Optimization optimization,
            Progress progress,
            Premises premises) {
        this.requestId = requestId;
        this.sequence = sequence;
        this.status = status;
        this.optimization = optimization;
        this.progress = progress;
        this.premises = premises;
        this.summaries = new MemberSummaries(optimization.scenario(), premises.demand());
        this.warnings = bounded(Warning.folded(Stream.concat(premises.warnings().stream(), progress.warnings().stream())
                .sorted(Comparator.comparingInt(Snapshot::rank))
                .toList()));
    }

    FrontUpdate toUpdate() {
        List<Member> front = progress.front();
        Optional<FrontUpdate> update = fitted(front, Detail.FULL);
        for (int size = front.size(); update.isEmpty() && size > 0; size = size * 2 / 3) {
            update = fitted(thinned(front, Math.max(size, FEWEST_MEMBERS), Member::suggested), Detail.BRIEF);
        }
        return update.or(() -> fitted(front, Detail.FIGURES)).orElseThrow();
    }

    /** Gives up as soon as the room is used, so that huge labels are never held a hundred times over. */
    private Optional<FrontUpdate> fitted(List<Member> members, Detail detail) {
        FrontMember baseline = progress.baseline() == null ? null : summaries.of(progress.baseline(), null, detail);
        List<FrontMember> front = new ArrayList<>();
        FrontUpdate update = new FrontUpdate(
                requestId,
                sequence,
                status,
                status.isFinal()
                        ? FrontUpdate.Phase.FINISHED
                        : FrontUpdate.Phase.valueOf(progress.phase().name()),
                progress.evaluated(),
                optimization.search().budget(),
                new FrontUpdate.ObjectiveNames(
                        optimization.objectives().time(),
                        optimization.objectives().cost()),
                baseline,
                Collections.unmodifiableList(front),
                progress.hypervolume(),
                progress.history(),
                Stream.concat(warnings.stream(), omission(detail, members.size()).stream())
                        .toList(),
                null,
                IntStream.range(0, progress.alternatives().size())
                        .mapToObj(i -> summaries.of(
                                progress.alternatives().get(i),
                                optimization.alternatives().get(i).name(),
                                detail))
                        .toList(),
                optimization.scenario().requirements().stream()
                        .map(FrontUpdate.RequirementSummary::of)
                        .toList(),
                assumptions(detail),
                premises.fit() == null || detail == Detail.FULL
                        ? premises.fit()
                        : premises.fit().withoutActivities(),
                premises.currency(),
                MemberSummaries.finite(premises.demand().casesPerMonth()));
        long size = Json.bytes(update).length;
        for (int i = 0; i < members.size() && size <= ROOM; i++) {
            front.add(summaries.of(members.get(i), null, detail));
            size += Json.bytes(front.get(i)).length + 1;
        }
        return size <= ROOM ? Optional.of(update) : Optional.empty();
    }

    private Optional<String> omission(Detail detail, int members) {
        return switch (detail) {
            case FULL -> Optional.empty();
            case BRIEF ->
                Optional.of("To fit one message, this update shortens the policies' descriptions and shows " + members
                        + " of the front's " + progress.front().size() + " members");
            case FIGURES ->
                Optional.of("The policies are too large for one message, so this update has only their"
                        + " figures; make fewer activities batchable");
        };
    }

    private List<Assumption> assumptions(Detail detail) {
        List<Policy> policies = Stream.of(
                        Stream.of(optimization.baseline()),
                        progress.front().stream().map(Member::policy),
                        optimization.alternatives().stream().map(Optimization.Alternative::policy))
                .flatMap(Function.identity())
                .toList();
        List<Assumption> all =
                premises.assumptionsOf(policies, optimization.scenario().model().activities());
        int most = detail == Detail.FULL ? MAX_ASSUMPTIONS : MAX_WARNINGS;
        List<Assumption> kept = all.stream()
                .limit(most)
                .map(assumed -> new Assumption(
                        assumed.activity() == null ? null : Texts.clip(assumed.activity(), MAX_NAME_LENGTH),
                        Texts.clip(assumed.setting(), MAX_NAME_LENGTH),
                        Texts.clip(assumed.text(), MAX_WARNING_LENGTH)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (all.size() > most) {
            kept.add(new Assumption(null, "", (all.size() - most) + " more assumptions are left out."));
        }
        return kept;
    }

    private static int rank(Warning warning) {
        int rank = FIRST_KINDS.indexOf(warning.kind().key());
        return rank < 0 ? FIRST_KINDS.size() : rank;
    }

    /** About this many members, evenly spaced from end to end, and the suggested one. */
    static <T> List<T> thinned(List<T> front, int size, Predicate<T> suggested) {
        Set<Integer> kept = IntStream.range(0, size)
                .mapToObj(i -> i * (front.size() - 1) / (size - 1))
                .collect(Collectors.toSet());
        return IntStream.range(0, front.size())
                .filter(i -> kept.contains(i) || suggested.test(front.get(i)))
                .mapToObj(front::get)
                .toList();
    }

    private static List<String> bounded(List<String> warnings) {
        List<String> kept = new ArrayList<>();
        warnings.stream().limit(MAX_WARNINGS).forEach(warning -> kept.add(Texts.clip(warning, MAX_WARNING_LENGTH)));
        if (warnings.size() > MAX_WARNINGS) {
            kept.add((warnings.size() - MAX_WARNINGS) + " more warnings are left out");
        }
        return kept;
    }
}
