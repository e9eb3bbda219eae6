package eu.ownfunds.input.values;

import eu.ownfunds.dataset.Faults;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.schema.Bounds;
import eu.ownfunds.schema.ColumnSchema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One column of a table as one sheet fills it: first it observes every cell, then it reads each. For one thread. */
public final class Field {
    private static final Pattern MANGLED_ID = Pattern.compile("[0-9]([.,][0-9]+)?E\\+[0-9]{2}");

    /** What spreadsheets and databases make of an empty date. */
    private static final Set<Object> NO_DATES =
            Set.of(LocalDate.of(1899, 12, 30), LocalDate.of(1899, 12, 31), LocalDate.of(1900, 1, 1));

    private static final int LONGEST_PLACEHOLDER = 6;
    private static final int MOST_REMEMBERED = 1000;

    private final int place;
    private final ColumnSchema column;
    private final Class<?> type;
    private final boolean required;
    private final boolean signed;
    private final boolean id;
    private final Formats formats;
    private final Map<String, String> codes;
    private final Map<String, String> codesInAnyCase = new HashMap<>();
    private final @Nullable NumberReader numbers;
    private final @Nullable DayReader days;
    private final Map<String, Object> words = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> placeholders = new HashSet<>();

    /** The column at a place of each line. */
    public Field(int place, ColumnSchema column, Formats formats, Map<String, String> codes, boolean inCsv) {
        this.place = place;
        this.column = column;
        this.type = column.type();
        this.required = column.required();
        this.signed = column.signed();
        this.id = column.name().endsWith("_id");
        this.formats = formats;
        this.codes = codes;
        this.numbers = NumberReader.reads(type) ? new NumberReader(type, formats) : null;
        this.days = type == LocalDate.class ? new DayReader(formats, inCsv, warnings::add) : null;
        codes.forEach((code, meaning) -> codesInAnyCase.merge(code.toLowerCase(Locale.ROOT), code, (a, b) -> ""));
        codesInAnyCase.values().removeIf(String::isEmpty);
    }

    /** A value as a mapping writes it. */
    public static Object plainValue(ColumnSchema column, String text) throws BadCell {
        return new Field(0, column, Formats.NONE, Map.of(), false).value(text, true, "EUR");
    }

    public int place() {
        return place;
    }

    public ColumnSchema column() {
        return column;
    }

    public Class<?> type() {
        return type;
    }

    public boolean isRequired() {
        return required;
    }

    public boolean isNumeric() {
        return numbers != null;
    }

    public boolean isCurrency() {
        return column.name().equals("currency");
    }

    public boolean hasUnit() {
        return formats.unit() != null;
    }

    public boolean isIn(BigDecimal unit) {
        BigDecimal given = formats.unit();
        return given != null && given.compareTo(unit) == 0;
    }

    /** What was taken for granted while reading. */
    public Set<String> warnings() {
        return warnings;
    }

    public void observe(Cell cell, Origin origin, Notation file) {
        if ((numbers == null && days == null) || cell.text().isEmpty() || cell.kind() == Cell.Kind.FAULT) {
            return;
        }
        String text = Texts.clean(cell.text());
        if (meaningOf(text) != null || formats.empty().contains(text)) {
            return;
        } else if (days != null) {
            days.observe(Texts.plain(text), origin, file);
        } else if (numbers != null && cell.kind() == Cell.Kind.TEXT) {
            numbers.observe(Texts.plain(text), origin, file);
        }
    }

    /** Decides the column's format. False, with the fault noted, where its cells contradict each other. */
    public boolean settle(Notation file, Notation unknownColumns, Faults faults) {
        FormatEvidence.Contradiction found = numbers != null
                ? numbers.settle(file, unknownColumns)
                : days != null ? days.settle(file, unknownColumns) : null;
        if (found != null) {
            faults.add(
                    FaultCode.UNCLEAR_FORMAT,
                    found.later().origin(),
                    column.name(),
                    found.later().text(),
                    "row " + found.earlier().origin().row() + " has \""
                            + found.earlier().text() + "\", with "
                            + (numbers != null ? "the other decimal mark" : "day and month in another order")
                            + "; expected one format in the whole column");
        }
        return found == null;
    }

    /**
     * The value of a cell; null where it is empty.
     *
     * @param text the cell's text, {@linkplain Texts#clean cleaned}
     * @param currency that of the row
     */
    public @Nullable Object read(Cell.Kind kind, String text, String currency) throws BadCell {
        String meaning = meaningOf(text);
        if (kind == Cell.Kind.FAULT) {
            throw new BadCell(text);
        } else if (meaning != null ? !meaning.isEmpty() : !isEmpty(text)) {
            return meaning != null ? plainValue(column, meaning) : value(text, kind == Cell.Kind.NUMBER, currency);
        } else if (required) {
            throw new BadCell("the cell is empty, but this column is required");
        }
        return null;
    }

    /** The same, heeding what the cell's format says. */
    public @Nullable Object read(Cell cell, String text, String currency) throws BadCell {
        if (cell.note() instanceof Cell.NoDay none && days != null && !required) {
            if (none.spellings().stream()
                    .anyMatch(each -> formats.empty().contains(each) || "".equals(codes.get(each)))) {
                return null;
            }
            throw BadCell.ofColumn(text + "; if this stands for an empty cell, "
                    + Formats.advice("empty: ['" + none.spellings().get(0) + "']"));
        }
        Object value = read(cell.kind(), text, currency);
        if (cell.note() instanceof Cell.Labelled shown
                && value instanceof Money amount
                && amount.toBigDecimal().signum() != 0) {
            shown.label().check(shown.address(), currency, hasUnit());
        }
        return value;
    }

    private @Nullable String meaningOf(String text) {
        if (codes.isEmpty()) {
            return null;
        }
        String meaning = codes.get(text);
        String code = meaning != null || id ? null : codesInAnyCase.get(text.toLowerCase(Locale.ROOT));
        return code == null ? meaning : codes.get(code);
    }

    private boolean isEmpty(String text) throws BadCell {
        if (text.isEmpty() || formats.empty().contains(text)) {
            return true;
        } else if (required || Texts.isDigit(text.charAt(0))) {
            return false;
        } else if (text.length() > LONGEST_PLACEHOLDER) {
            return isAccountingZero(text) && assumeEmpty(text);
        }
        return switch (Texts.plain(text).toLowerCase(Locale.ROOT)) {
            case "null", "(null)", "\\n" -> type != String.class || assumeEmpty(text);
            case "-", "--" -> assumeEmpty(text);
            case "n/a", "n.a." -> unavailable(text);
            case "na" -> type == String.class ? keep(text) : unavailable(text);
            default -> isAccountingZero(text) && assumeEmpty(text);
        };
    }

    /** A dash beside a currency sign, as the accounting format of a spreadsheet shows zero. */
    private boolean isAccountingZero(String text) {
        if (type != Money.class) {
            return false;
        }
        String plain = Texts.plain(text);
        return (plain.startsWith("-") || plain.endsWith("-"))
                && CurrencySigns.isOne(plain.replace('-', ' ').strip());
    }

    /** An amount that is not available is not thereby zero. */
    private boolean unavailable(String text) throws BadCell {
        if (type == Money.class) {
            throw BadCell.ofColumn("expected an amount such as 1250.50; if this stands for an empty cell, "
                    + Formats.advice("empty: ['" + text + "']"));
        }
        return assumeEmpty(text);
    }

    private boolean assumeEmpty(String text) {
        if (placeholders.add(text)) {
            warnings.add("\"" + text + "\" is read as an empty cell");
        }
        return true;
    }

    private boolean keep(String text) {
        if (id && placeholders.add(text)) {
            warnings.add("\"" + text + "\" is read as an id; if it stands for an empty cell, "
                    + Formats.advice("empty: ['" + text + "']"));
        }
        return false;
    }

    private Object value(String text, boolean stored, String currency) throws BadCell {
        Object value;
        if (type == String.class) {
            value = text(text);
        } else if (numbers != null) {
            value = numbers.read(Texts.plain(text), stored, currency);
        } else if (days != null) {
            value = days.read(Texts.plain(text));
            if (NO_DATES.contains(value) && placeholders.add(text)) {
                warnings.add("\"" + text + "\" is read as a real day; if it stands for no date, "
                        + Formats.advice("empty: ['" + text + "']"));
            }
        } else {
            value = word(text);
        }
        String objection = Bounds.objection(value, signed);
        if (objection != null) {
            throw new BadCell(objection);
        }
        return value;
    }

    private String text(String text) throws BadCell {
        if (id && text.contains("E+") && MANGLED_ID.matcher(text).matches()) {
            throw new BadCell("a spreadsheet has turned this id into a number, and lost digits of it; export the"
                    + " column again as text");
        }
        return isCurrency() ? CurrencySigns.code(Texts.plain(text)) : text;
    }

    private Object word(String text) throws BadCell {
        Object word = words.get(text);
        if (word == null) {
            String plain = Texts.plain(text);
            if (type == Answer.class) {
                word = CellWords.flag(plain) ? Answer.YES : Answer.NO;
            } else {
                word = type == boolean.class ? CellWords.flag(plain) : CellWords.word(plain, type);
            }
            if (words.size() < MOST_REMEMBERED) {
                words.put(text, word);
            }
        }
        return word;
    }

    /** Reads the cells of a column of ids, on one thread. An id is empty where the reader finds none, or a fault. */
    public static Function<Cell, String> idsOf(ColumnSchema column) {
        Field field = new Field(0, column, Formats.NONE, Map.of(), false);
        return cell -> {
            try {
                return Objects.toString(field.read(cell.kind(), Texts.clean(cell.text()), ""), "");
            } catch (BadCell reportedWhenThePartIsRead) {
                return "";
            }
        };
    }
}
