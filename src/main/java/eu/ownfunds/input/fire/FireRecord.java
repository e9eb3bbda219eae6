package eu.ownfunds.input.fire;

import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.document.Node;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One record. Each reader of a field throws an {@link InputException} that names the record and the field. */
final class FireRecord {
    private static final int MOST_DIGITS = 20;
    private static final int MOST_DECIMALS = 24;
    private static final int LONGEST_NUMBER = 60;
    private static final int DAY_LENGTH = 10;
    private static final Pattern WEST = Pattern.compile("(\\d\\d):(\\d\\d)(?::00(?:\\.0+)?)?-(\\d\\d):?(\\d\\d)");

    private static final Pattern EVENING = Pattern.compile(".{11}2[123]:00(?::00(?:\\.0+)?)?(?:[Zz]|[+-]00(?::?00)?)");
    private static final List<ZoneId> EUROPE =
            List.of(ZoneId.of("Europe/Lisbon"), ZoneId.of("Europe/Brussels"), ZoneId.of("Europe/Athens"));

    private final RecordType type;
    private final String label;
    private final Origin origin;
    private final Map<String, Node> fields;

    /** The label is what messages call this type of record. */
    FireRecord(RecordType type, String label, Origin origin, Map<String, Node> fields) {
        this.type = type;
        this.label = label;
        this.origin = origin;
        this.fields = fields;
    }

    RecordType type() {
        return type;
    }

    String label() {
        return label;
    }

    Origin origin() {
        return origin;
    }

    Set<String> fieldNames() {
        return fields.keySet();
    }

    String id() {
        return required("id", text("id").isEmpty() ? null : text("id"));
    }

    LocalDate date() {
        return required("date", day("date"));
    }

    <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw fault(field, "this field is required, but is missing or empty");
        }
        return value;
    }

    /** Empty where the field is missing or null. */
    String text(String field) {
        Node node = fields.get(field);
        return node == null ? "" : textOf(field, node);
    }

    private String textOf(String field, Node node) {
        if (node instanceof Node.Text text) {
            return text.text().strip();
        }
        throw fault(field, "expected one value, not a list or a map");
    }

    String word(String field) {
        return text(field).toLowerCase(Locale.ROOT);
    }

    /** A word on which a figure hangs, and that must therefore be one of the standard's. */
    String word(String field, Set<String> known) {
        String word = word(field);
        if (!word.isEmpty() && !known.contains(word)) {
            throw fault(field, "expected one of " + String.join(", ", new TreeSet<>(known)));
        }
        return word;
    }

    /** Whether a boolean is given as false. */
    boolean denies(String field) {
        return word(field, Set.of("true", "false")).equals("false");
    }

    /** The day as it is written, unless its time and zone show that a midnight elsewhere was meant. */
    @Nullable
    LocalDate day(String field) {
        return dayOf(field, text(field));
    }

    List<LocalDate> days(String field) {
        return texts(field).stream()
                .map(text -> required(field, dayOf(field, text)))
                .toList();
    }

    private @Nullable LocalDate dayOf(String field, String text) {
        if (text.isEmpty()) {
            return null;
        }
        boolean timed = text.length() > DAY_LENGTH && "Tt ".indexOf(text.charAt(DAY_LENGTH)) >= 0;
        try {
            LocalDate day = LocalDate.parse(timed ? text.substring(0, DAY_LENGTH) : text);
            // The close of a month is a likelier day for a record than the first of the next.
            boolean closing = field.equals("date") && day.getDayOfMonth() == day.lengthOfMonth();
            return timed && (isMidnightWest(text) || (isMidnightInEurope(text) && !closing)) ? day.plusDays(1) : day;
        } catch (DateTimeParseException e) {
            throw fault(field, text, "expected a date that exists, written like 2025-12-31T00:00:00Z");
        }
    }

    /** Whether a field that is read holds a midnight of the Union, written in UTC as the evening before. */
    boolean hasEuropeanMidnight() {
        return fields.entrySet().stream()
                .anyMatch(field -> field.getValue() instanceof Node.Text text
                        && isMidnightInEurope(text.text())
                        && type.reads(field.getKey()));
    }

    private static boolean isMidnightInEurope(String text) {
        if (!text.startsWith("2", DAY_LENGTH + 1) || !EVENING.matcher(text).matches()) {
            return false;
        }
        return instantOf(text)
                .filter(instant -> EUROPE.stream()
                        .anyMatch(zone -> instant.atZone(zone).toLocalTime().equals(LocalTime.MIDNIGHT)))
                .isPresent();
    }

    /** The moment of the record's date; empty where it gives only a day. */
    Optional<Instant> moment() {
        return instantOf(text("date"));
    }

    private static Optional<Instant> instantOf(String text) {
        String iso = text.toUpperCase(Locale.ROOT).replace(' ', 'T').replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
        try {
            return Optional.of(OffsetDateTime.parse(iso.matches(".*T.*[Z+-].*") ? iso : iso + "Z")
                    .toInstant());
        } catch (DateTimeParseException noTime) {
            return Optional.empty();
        }
    }

    /** Whether a time is midnight in UTC, the standard's way to write a day, shown as the evening before further west. */
    private static boolean isMidnightWest(String text) {
        if (text.indexOf('-', DAY_LENGTH) < 0) {
            return false;
        }
        Matcher time = WEST.matcher(text).region(DAY_LENGTH + 1, text.length());
        return time.matches()
                && 60 * (Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(3)))
                                + Integer.parseInt(time.group(2))
                                + Integer.parseInt(time.group(4))
                        == 24 * 60;
    }

    @Nullable
    BigDecimal number(String field) {
        String text = text(field);
        if (text.isEmpty()) {
            return null;
        }
        try {
            BigDecimal number = text.length() > LONGEST_NUMBER ? null : new BigDecimal(text);
            if (number == null
                    || (long) number.precision() - number.scale() > MOST_DIGITS
                    || number.scale() > MOST_DECIMALS) {
                throw fault(field, "expected a number with at most " + MOST_DIGITS + " digits before the point");
            }
            return number;
        } catch (NumberFormatException e) {
            throw fault(field, "expected a number");
        }
    }

    /** An amount in minor units, of either sign. */
    @Nullable
    BigDecimal signed(String field) {
        BigDecimal number = number(field);
        // A quoted "1.000" is a thousand to some, so only a real number may end in a point and zeros.
        if (number != null
                && number.scale() > 0
                && (number.stripTrailingZeros().scale() > 0
                        || !(fields.get(field) instanceof Node.Text text && text.number()))) {
            throw fault(field, "expected a whole number of minor units, such as 125050 for 1,250.50 euros");
        }
        return number == null ? null : number.setScale(0, RoundingMode.UNNECESSARY);
    }

    /** An amount in minor units that cannot be negative; zero where it is missing. */
    BigDecimal amount(String field) {
        BigDecimal amount = Objects.requireNonNullElse(signed(field), BigDecimal.ZERO);
        if (amount.signum() < 0) {
            throw fault(field, "expected zero or more");
        }
        return amount;
    }

    /** A list of values, or of maps that each have an id, without repeats. */
    List<String> texts(String field) {
        if (!(fields.get(field) instanceof Node.Items list)) {
            return text(field).isEmpty() ? List.of() : List.of(text(field));
        }
        return list.items().stream()
                .map(item -> item instanceof Node.Fields map ? map.fields().getOrDefault("id", item) : item)
                .map(item -> textOf(field, item))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    InputException fault(String field, String cause) {
        return fault(field, fields.get(field) instanceof Node.Text text ? text.text() : "", cause);
    }

    private InputException fault(String field, String value, String cause) {
        String id = fields.get("id") instanceof Node.Text text && !text.text().isEmpty()
                ? " " + Notes.shortened(text.text())
                : " number " + origin.row();
        Node at = fields.get(field);
        Origin place = new Origin(origin.source() + id + ", field " + field, 0, at == null ? origin.line() : at.line());
        FaultCode code = at == null ? FaultCode.MISSING_VALUE : FaultCode.BAD_VALUE;
        return new InputException(List.of(new InputFault(place, "", value, cause, code)), 1);
    }
}
