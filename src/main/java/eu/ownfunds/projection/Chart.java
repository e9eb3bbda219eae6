package eu.ownfunds.projection;

import eu.ownfunds.facts.Money;
import eu.ownfunds.results.Projection;
import eu.ownfunds.results.Projection.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out a bar for each date: the minimum coverage, and within it the shortfall. Lengths are in SVG units. */
final class Chart {
    private static final int WIDTH = 880;
    private static final int HEIGHT = 340;
    private static final int LEFT = 64;
    private static final int RIGHT = 864;
    private static final int TOP = 28;
    private static final int BOTTOM = 296;
    private static final int LINE = 17;
    private static final int WIDEST_BAR = 72;
    private static final int MOST_STEPS = 5;
    private static final int ROOM_FOR_AMOUNT = 52;
    private static final int ROOM_FOR_QUARTER = 20;
    private static final int ROOM_FOR_YEAR = 40;
    private static final int QUARTERS = 4;
    private static final BigDecimal BAR_IN_SLOT = new BigDecimal("0.72");
    private static final List<String> THOUSANDS = List.of("", "k", "m", "bn", "tn");

    private final List<Point> points;
    private final LocalDate start;
    private final BigDecimal slot;
    private final BigDecimal step;
    private final int steps;

    Chart(Projection projection) {
        this.points = Stream.concat(projection.base().stream(), projection.points().stream())
                .toList();
        this.start = projection.start().reportingDate();
        this.slot = BigDecimal.valueOf(RIGHT - LEFT).divide(BigDecimal.valueOf(points.size()), 4, RoundingMode.DOWN);
        BigDecimal highest = points.stream()
                .map(point -> point.total().minimum().atLeast(point.total().shortfall()))
                .reduce(Money.ZERO, Money::atLeast)
                .toBigDecimal();
        this.step = stepFor(highest);
        this.steps = highest.divide(step, 0, RoundingMode.CEILING).intValueExact();
    }

    /** The least of 1, 2, 5, 10, 20 and so on that reaches the highest bar in a few steps. */
    private static BigDecimal stepFor(BigDecimal highest) {
        return Stream.iterate(BigDecimal.ONE, power -> power.multiply(BigDecimal.TEN))
                .flatMap(power -> Stream.of(1, 2, 5).map(each -> power.multiply(BigDecimal.valueOf(each))))
                .filter(each -> each.multiply(BigDecimal.valueOf(MOST_STEPS)).compareTo(highest) >= 0)
                .findFirst()
                .orElseThrow();
    }

    /** What the template draws. */
    Map<String, Object> model() {
        return Map.of(
                "width", WIDTH,
                "height", HEIGHT,
                "left", LEFT,
                "right", RIGHT,
                "bottom", BOTTOM,
                "empty", steps == 0,
                "yearDrop", slot.intValue() < ROOM_FOR_QUARTER ? LINE : 2 * LINE,
                "grid", IntStream.rangeClosed(0, steps).mapToObj(this::gridLine).toList(),
                "bars", IntStream.range(0, points.size()).mapToObj(this::bar).toList());
    }

    private boolean isLabelled() {
        return steps > 0 && slot.intValue() >= ROOM_FOR_AMOUNT;
    }

    private Map<String, Object> gridLine(int index) {
        BigDecimal amount = step.multiply(BigDecimal.valueOf(index));
        return Map.of("y", top(amount), "label", brief(amount));
    }

    private Map<String, Object> bar(int index) {
        Point point = points.get(index);
        BigDecimal width = slot.multiply(BAR_IN_SLOT).min(BigDecimal.valueOf(WIDEST_BAR));
        BigDecimal left = slot.multiply(BigDecimal.valueOf(index)).add(BigDecimal.valueOf(LEFT));
        BigDecimal minimum = point.total().minimum().toBigDecimal();
        BigDecimal shortfall = point.total().shortfall().toBigDecimal();
        boolean isStart = point.date().equals(start);
        Map<String, Object> bar = new HashMap<>();
        bar.put("isStart", isStart);
        bar.put(
                "tip",
                point.date() + ": minimum coverage " + point.total().minimum() + ", shortfall "
                        + point.total().shortfall());
        bar.put("x", units(left.add(half(slot.subtract(width)))));
        bar.put("middle", units(left.add(half(slot))));
        bar.put("width", units(width));
        bar.put("minimumTop", top(minimum));
        bar.put("minimumHeight", height(minimum));
        bar.put("shortfallTop", top(shortfall));
        bar.put("shortfallHeight", height(shortfall));
        bar.put("amount", isLabelled() ? brief(shortfall) : "");
        bar.put("quarter", isStart || slot.intValue() < ROOM_FOR_QUARTER ? "" : "Q" + quarter(point.date()));
        bar.put("year", isStart ? "Start" : yearLabel(index));
        return bar;
    }

    /** A year stands under its first bar that is clear of the label before, in as many years as there is room for. */
    private String yearLabel(int index) {
        LocalDate day = points.get(index).date();
        int slotsNeeded = (ROOM_FOR_YEAR + slot.intValue() - 1) / slot.intValue();
        int firstClear = points.get(0).date().equals(start) ? slotsNeeded : 0;
        int everyYears = (slotsNeeded + QUARTERS - 1) / QUARTERS;
        boolean opensYear = quarter(day) == 1 && day.getYear() % everyYears == 0 && index >= firstClear;
        boolean opensChart = index == firstClear && QUARTERS + 1 - quarter(day) >= slotsNeeded;
        return opensYear || (opensChart && everyYears == 1) ? String.valueOf(day.getYear()) : "";
    }

    private static int quarter(LocalDate day) {
        return day.get(IsoFields.QUARTER_OF_YEAR);
    }

    private BigDecimal height(BigDecimal amount) {
        return steps == 0
                ? BigDecimal.ZERO
                : amount.max(BigDecimal.ZERO)
                        .multiply(BigDecimal.valueOf(BOTTOM - TOP))
                        .divide(step.multiply(BigDecimal.valueOf(steps)), 1, RoundingMode.HALF_UP);
    }

    private BigDecimal top(BigDecimal amount) {
        return BigDecimal.valueOf(BOTTOM).subtract(height(amount));
    }

    private static BigDecimal half(BigDecimal length) {
        return length.divide(BigDecimal.valueOf(2));
    }

    private static BigDecimal units(BigDecimal length) {
        return length.setScale(1, RoundingMode.HALF_UP);
    }

    /** Three digits: {@code 12.5m}. */
    private static String brief(BigDecimal amount) {
        BigDecimal rounded = amount.round(new MathContext(3, RoundingMode.HALF_UP));
        int thousands = Math.max(0, Math.min((rounded.precision() - rounded.scale() - 1) / 3, THOUSANDS.size() - 1));
        return rounded.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString() + THOUSANDS.get(thousands);
    }
}
