package eu.ownfunds.input.values;

import eu.ownfunds.facts.Extra;
import eu.ownfunds.facts.Origin;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column that no table declares. Its type is known only to the rule that asks for it, so its cells stay as written,
 * and a number or date that is not written plainly gets its plain form beside it. For one thread.
 */
public final class OwnColumn {
    private static final Pattern PLAIN = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");
    private static final int LONGEST = 40;

    private final int place;
    private final Formats formats;
    private final boolean amongCommas;
    private final FormatEvidence marks = new FormatEvidence();
    private final DayReader days;
    private final Notation forOthers = new Notation();
    private boolean onlyNumbers = true;
    private boolean onlyDates = true;
    private boolean plain = true;
    private int openMarks;

    /** @param amongCommas whether commas separate the cells of its file */
    public OwnColumn(int place, Formats formats, boolean amongCommas) {
        this.place = place;
        this.formats = formats;
        this.amongCommas = amongCommas;
        this.days = new DayReader(formats, false, unused -> {});
    }

    public int place() {
        return place;
    }

    public void observe(String cell, Origin origin) {
        if (cell.isEmpty() || cell.equalsIgnoreCase("null") || formats.empty().contains(cell)) {
            return;
        }
        String text = Texts.plain(cell);
        boolean possible = mayBeValue(text);
        WrittenNumber number = possible ? numberIn(text) : null;
        onlyNumbers &= number != null;
        if (number != null) {
            plain &= text.equals(cell) && PLAIN.matcher(text).matches() && !Extra.mayBeThousands(text);
            marks.add(number.marks(true), origin, text);
            if (number.hasMark() && isSurelyAQuantity(number)) {
                forOthers.marks().add(number.marks(true), origin, text);
            }
        }
        if (!WrittenDay.isIso(text)) {
            WrittenDay day = possible && number == null ? WrittenDay.of(text, false) : null;
            onlyDates &= day != null && day.possibleOrders() != 0;
            if (day != null) {
                plain = false;
                days.observe(text, origin, forOthers);
            }
        }
    }

    /** A number that its source stores as one needs no evidence, and is none. */
    public void observeStored(String number) {
        plain &= PLAIN.matcher(number).matches() && !Extra.mayBeThousands(number);
    }

    private static boolean mayBeValue(String text) {
        return text.length() <= LONGEST && text.chars().anyMatch(each -> Texts.isDigit((char) each));
    }

    /** A code such as K1 is none. */
    private static @Nullable WrittenNumber numberIn(String text) {
        WrittenNumber number = WrittenNumber.of(text);
        return number != null
                        && number.marks(true) != 0
                        && (number.sign().isEmpty() || number.sign().equals("%") || CurrencySigns.isOne(number.sign()))
                ? number
                : null;
    }

    /** 1,2 may be a list, and 68.20 or 12.2025 is a code in many a file whose amounts have a decimal comma. */
    private boolean isSurelyAQuantity(WrittenNumber number) {
        String digits = number.digits();
        return !number.sign().isEmpty()
                || (digits.length() > "10.1".length() && (amongCommas || digits.indexOf(',') >= 0));
    }

    /** A column is evidence for others only if it holds nothing but numbers, or nothing but dates. */
    public void addTo(Notation unknownColumns) {
        if (onlyNumbers || onlyDates) {
            unknownColumns.add(forOthers);
        }
    }

    /** Decides the formats, once every cell has been observed. */
    public void settle(Notation file, Notation unknownColumns) {
        openMarks = formats.decimalMark() != 0
                ? formats.decimalMark()
                : FormatEvidence.settle(marks, file.marks(), unknownColumns.marks());
        days.settle(file, unknownColumns);
        // A plain file must give the same rows here as in the fast lane, which adds no plain forms.
        plain |= amongCommas
                && formats.equals(Formats.NONE)
                && FormatEvidence.settle(file.marks()) != WrittenNumber.COMMA
                && FormatEvidence.settle(file.orders(), file.dottedOrders()) == FormatEvidence.ANY;
    }

    public boolean isPlain() {
        return plain && formats.unit() == null;
    }

    /** The plain form of a cell, or {@link Extra#AMBIGUOUS}; empty where there is nothing to add to its text. */
    public String plainForm(Cell.Kind kind, String cell, String currency) {
        String text = Texts.plain(cell);
        if (kind == Cell.Kind.FAULT || !mayBeValue(text)) {
            return "";
        }
        try {
            WrittenNumber number = numberIn(text);
            String form = number != null ? plainForm(number, kind, currency) : plainDay(text);
            return form.equals(cell) && !Extra.mayBeThousands(cell) ? "" : form;
        } catch (BadCell e) {
            return e.isOfColumn() ? Extra.AMBIGUOUS : "";
        }
    }

    private String plainDay(String text) throws BadCell {
        return WrittenDay.of(text, false) == null ? "" : days.read(text).toString();
    }

    private String plainForm(WrittenNumber number, Cell.Kind kind, String currency) throws BadCell {
        int open = number.marks(true) & (kind == Cell.Kind.NUMBER ? WrittenNumber.POINT : openMarks);
        if (open == 0 || !(number.sign().isEmpty() || CurrencySigns.fits(number.sign(), currency))) {
            return "";
        }
        if (number.hasMark() && Integer.bitCount(open) > 1) {
            return Extra.AMBIGUOUS;
        }
        return number.value(Integer.lowestOneBit(open))
                .multiply(Objects.requireNonNullElse(formats.unit(), BigDecimal.ONE))
                .toPlainString();
    }
}
