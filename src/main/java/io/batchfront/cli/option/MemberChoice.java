package io.batchfront.cli.option;

import io.batchfront.api.FrontMember;
import io.batchfront.api.FrontUpdate;
import io.batchfront.format.Durations;
import io.batchfront.model.InputException;
import io.batchfront.policy.PolicyWords;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which policy of a front the user means. */
public final class MemberChoice {
    private static final Pattern FORM =
            Pattern.compile("suggested|fastest|cheapest|noslower|nodearer|[1-9]\\d{0,3}|[0-9a-f]{8,}");

    @Option(
            names = "--member",
            paramLabel = "WHICH",
            description =
                    "The policy to show in full and to save: its number in the table, its id, fastest, cheapest, noSlower (the cheapest that is no slower than today), noDearer (the fastest that costs no more) or suggested (the default).")
    private @Nullable String member;

    @Option(
            names = "--within",
            paramLabel = "DURATION",
            description = "Instead, choose the cheapest policy whose time is at most this, such as 8h.")
    private @Nullable String within;

    /** Refuses what no front could answer. */
    public void check() {
        if (member != null && within != null) {
            throw new InputException("--within", "expected either this or --member, but found both");
        }
        if (member != null && !FORM.matcher(member.toLowerCase(Locale.ROOT)).matches()) {
            throw new InputException(
                    "--member",
                    "expected a number from 1, an id, fastest, cheapest, noSlower, noDearer or suggested, but found '"
                            + member + "'");
        }
        if (within != null) {
            seconds(within);
        }
    }

    public boolean isGiven() {
        return member != null || within != null;
    }

    /** Nothing if the front is empty, or has no suggestion and none was asked for. */
    public Optional<FrontMember> in(FrontUpdate update) {
        List<FrontMember> front = update.front();
        if (front.isEmpty()) {
            return Optional.empty();
        }
        if (within != null) {
            return Optional.of(cheapestWithin(update, within));
        }
        String which = member == null ? "suggested" : member.toLowerCase(Locale.ROOT);
        return switch (which) {
            case "suggested" -> update.suggested();
            case "fastest" -> Optional.of(front.get(0));
            case "cheapest" -> Optional.of(front.get(front.size() - 1));
            case "noslower" ->
                Optional.of(update.noSlower()
                        .orElseThrow(() -> new InputException(
                                "--member", "no policy on the front is as fast as today; 'fastest' comes nearest")));
            case "nodearer" ->
                Optional.of(update.noDearer()
                        .orElseThrow(() -> new InputException(
                                "--member", "no policy on the front is as cheap as today; 'cheapest' comes nearest")));
            default -> Optional.of(named(front, which));
        };
    }

    private static FrontMember named(List<FrontMember> front, String which) {
        return IntStream.range(0, front.size())
                .filter(i ->
                        front.get(i).id().equals(which) || String.valueOf(i + 1).equals(which))
                .mapToObj(front::get)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--member",
                        "expected a number from 1 to %d or an id on this front, but found '%s'"
                                .formatted(front.size(), which)));
    }

    private static FrontMember cheapestWithin(FrontUpdate update, String limit) {
        double seconds = seconds(limit);
        return update.front().stream()
                .filter(candidate -> candidate.time() <= seconds)
                .min(Comparator.comparingDouble(FrontMember::cost))
                .orElseThrow(() -> new InputException(
                        "--within",
                        "no policy is within %s; the fastest takes %s"
                                .formatted(
                                        limit,
                                        PolicyWords.seconds(
                                                update.front().get(0).time()))));
    }

    private static double seconds(String duration) {
        try {
            return Durations.parse(duration).toMillis() / 1000.0;
        } catch (InputException e) {
            throw e.within("--within");
        }
    }
}
