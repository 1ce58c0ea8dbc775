package io.batchfront.format.process;

import io.batchfront.format.Suggestions;
import io.batchfront.format.WorkingHours;
import io.batchfront.format.json.JsonField;
import io.batchfront.model.Activity;
import io.batchfront.model.Arrivals;
import io.batchfront.model.InputException;
import io.batchfront.model.Limits;
import io.batchfront.model.arrival.GroupSizes;
import io.batchfront.model.attribute.Attribute;
import io.batchfront.model.attribute.Attributes;
import io.batchfront.model.attribute.Value;
import io.batchfront.model.calendar.Week;
import io.batchfront.model.calendar.WeeklyCalendar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads how cases arrive, and what they are like. */
final class CaseSources {
    private static final Pattern RATE = Pattern.compile(
            "(\\d{1,12}(?:[.,]\\d{1,12})?) ?(?:\\p{L}{1,30} ??)??(?:(?:per|an?|each|every) |/ ?)(?:working )?(minute|min|hour|hr|h|day|d|week|wk|w|month)s?\\.?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SIZES = Pattern.compile("(\\d{1,9})(?: ?(?:-|to|\\.\\.) ?(\\d{1,9}))?");
    private static final double WEEKS_IN_A_MONTH = 365.25 / 12 / 7;
    private static final double FEWEST_IN_A_WEEK = 0.01;

    private CaseSources() {}

    /** After a fault, any arrivals. */
    static Arrivals arrivals(JsonField field, Limits limits) {
        boolean onlyRate = field.node().isValueNode() && !field.isAbsent();
        JsonField rate = onlyRate
                ? field
                : field.object(List.of("rate", "hours", "groupSize")).get("rate");
        if (rate.isAbsent()) {
            rate.expected("a rate such as '40 per day'");
        }
        WeeklyCalendar hours = field.get("hours").parsed(WorkingHours::parse).orElse(WeeklyCalendar.ALWAYS);
        double openHours = (double) hours.openMillisPerWeek() / Week.HOUR;
        return Arrivals.poisson(
                rate.parsed(text -> perWeek(text, hours, limits)).orElse(1.0) / openHours,
                hours,
                field.get("groupSize").parsed(CaseSources::groupSizes).orElse(GroupSizes.ONE));
    }

    static Attributes attributes(JsonField field) {
        List<Attribute> attributes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        field.entries().forEach((name, values) -> {
            if (name.isBlank() || !names.add(Amounts.fold(name))) {
                values.fail("expected a name that no other attribute has, but found " + Suggestions.quoted(name));
            } else if (values.isEmpty() || !values.node().isContainerNode()) {
                values.expected("values with their shares, such as {north: 60%, south: 40%}");
            } else {
                attributes.add(new Attribute(Activity.tidy(name), new Attribute.Discrete(outcomes(values))));
            }
        });
        // Sorted, like their values, since the order of an object's keys must not change the draws.
        attributes.sort(Comparator.comparing(Attribute::name));
        return new Attributes(List.of(), List.copyOf(attributes), Map.of());
    }

    /** The values of a list are equally likely. */
    private static List<Attribute.Outcome> outcomes(JsonField values) {
        List<String> names = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        if (values.node().isArray()) {
            values.items().forEach(item -> item.text().ifPresent(names::add));
        } else {
            values.entries().forEach((name, share) -> {
                names.add(name);
                if (share.isAbsent()) {
                    share.expected("a share such as 25%");
                }
                share.share().ifPresent(shares::add);
            });
        }
        if (names.stream().map(Amounts::fold).distinct().count() < names.size()) {
            values.fail("expected each value once, but found one twice");
        }
        List<Double> whole = shares.size() == names.size() && !names.isEmpty()
                ? Amounts.whole(values, shares)
                : Collections.nCopies(names.size(), 1.0 / names.size());
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Attribute.Outcome(new Value.Text(Activity.tidy(names.get(i))), whole.get(i)))
                .sorted(Comparator.comparing(outcome -> outcome.value().shown()))
                .toList();
    }

    private static double perWeek(String text, WeeklyCalendar hours, Limits limits) {
        Matcher rate = RATE.matcher(Amounts.tidy(text));
        if (!rate.matches()) {
            throw new InputException(
                    "",
                    "expected a number per hour, day or week, such as '40 per day', but found "
                            + Suggestions.quoted(text));
        }
        if (THOUSANDS.matcher(rate.group(1)).matches()) {
            throw new InputException(
                    "",
                    "expected a plain number, but found " + rate.group(1)
                            + ", which may have thousands or decimals; write thousands without a mark, and fewer decimals");
        }
        double perWeek = Amounts.number(rate.group(1))
                * switch (rate.group(2)) {
                    case "minute", "min" -> (double) hours.openMillisPerWeek() / Week.MINUTE;
                    case "hour", "hr", "h" -> (double) hours.openMillisPerWeek() / Week.HOUR;
                    case "day", "d" -> openDays(hours);
                    case "month" -> 1 / WEEKS_IN_A_MONTH;
                    default -> 1;
                };
        if (perWeek < FEWEST_IN_A_WEEK) {
            throw new InputException(
                    "", "expected at least one case in two years, but found " + Suggestions.quoted(text));
        }
        if (perWeek > limits.cases()) {
            throw new InputException(
                    List.of(Limits.exceeded("", "cases", limits.cases(), "cases a week", (long) perWeek)));
        }
        return perWeek;
    }

    /** A night belongs to the day on which it begins. */
    private static int openDays(WeeklyCalendar hours) {
        List<WeeklyCalendar.Period> periods = new ArrayList<>(hours.periods());
        int last = periods.size() - 1;
        if (last > 0 && periods.get(0).begin() == 0 && periods.get(last).end() == Week.LENGTH) {
            periods.set(
                    last,
                    new WeeklyCalendar.Period(
                            periods.get(last).begin(),
                            Week.LENGTH + periods.get(0).end()));
            periods.remove(0);
        }
        return (int) periods.stream()
                .flatMapToInt(period ->
                        IntStream.iterate(period.begin(), time -> time < period.end(), time -> time + Week.DAY))
                .map(time -> time / Week.DAY % 7)
                .distinct()
                .count();
    }

    private static GroupSizes groupSizes(String text) {
        Matcher sizes = SIZES.matcher(Amounts.tidy(text));
        if (sizes.matches()) {
            int least = Integer.parseInt(sizes.group(1));
            int most = sizes.group(2) == null ? least : Integer.parseInt(sizes.group(2));
            if (least <= most && most >= 1 && most <= GroupSizes.LARGEST) {
                return GroupSizes.uniform(least, most);
            }
        }
        throw new InputException(
                "",
                "expected a number of cases from 1 to " + GroupSizes.LARGEST
                        + ", or a range such as '4 to 10', but found " + Suggestions.quoted(text));
    }
}
