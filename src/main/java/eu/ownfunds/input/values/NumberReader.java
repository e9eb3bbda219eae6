package eu.ownfunds.input.values;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.schema.Bounds;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads the amounts, rates or whole numbers of one column, with the decimal mark that the column turns out to have. */
final class NumberReader {
    private static final int BOTH = WrittenNumber.POINT | WrittenNumber.COMMA;
    private static final int LARGEST_SMALL_NUMBER = 99_999;
    private static final BigDecimal RESIDUE = new BigDecimal("0.000001");
    private static final BigDecimal HALF_A_CENT = new BigDecimal("0.005");
    private static final int LONGEST_RESIDUE = 100;

    private final Class<?> type;
    private final int declared;
    private final @Nullable BigDecimal unit;
    private final FormatEvidence evidence = new FormatEvidence();
    private int marks;

    NumberReader(Class<?> type, Formats formats) {
        this.type = type;
        this.declared = formats.decimalMark();
        this.unit = formats.unit();
        this.marks = declared == 0 ? BOTH : declared;
    }

    static boolean reads(Class<?> type) {
        return type == Money.class || type == Rate.class || isSmall(type) || type == long.class || type == Long.class;
    }

    private static boolean isSmall(Class<?> type) {
        return type == int.class || type == Integer.class;
    }

    void observe(String text, Origin origin, Notation file) {
        WrittenNumber number = declared == 0 ? WrittenNumber.of(text) : null;
        if (number != null && number.hasMark()) {
            int asAmount = number.marks(true);
            evidence.add(type == Rate.class ? number.marks(false) : asAmount, origin, text);
            // A rate of 1.250 is plain in itself, but proves nothing of an amount written so.
            file.marks().add(asAmount, origin, text);
        }
    }

    /** Decides the mark, once every cell has been observed. */
    FormatEvidence.@Nullable Contradiction settle(Notation file, Notation unknownColumns) {
        if (declared == 0) {
            marks = BOTH & FormatEvidence.settle(evidence, file.marks(), unknownColumns.marks());
        }
        return evidence.contradiction();
    }

    /**
     * Reads a cell that is not empty.
     *
     * @param stored whether the source holds it as a number
     * @param currency that of the row, with which any sign must agree
     */
    Object read(String text, boolean stored, String currency) throws BadCell {
        WrittenNumber written = WrittenNumber.of(text);
        int fitting = written == null ? 0 : written.marks(type != Rate.class);
        if (written == null || fitting == 0) {
            throw new BadCell(expected());
        }
        checkSign(written.sign(), currency);
        BigDecimal number = value(written, fitting & (stored ? WrittenNumber.POINT : marks));
        if (type == Money.class) {
            return Money.of(unit == null ? number : Currencies.ofSaneSize(number.multiply(unit)));
        } else if (type == Rate.class) {
            return Rate.of(written.sign().isEmpty() ? number : number.scaleByPowerOfTen(-2));
        } else if (number.stripTrailingZeros().scale() > 0) {
            throw new BadCell(expected());
        } else if (!isSmall(type)) {
            return number.longValue();
        } else if (Math.abs(number.longValue()) > LARGEST_SMALL_NUMBER) {
            throw new BadCell("expected a whole number of at most " + LARGEST_SMALL_NUMBER);
        }
        return number.intValue();
    }

    private BigDecimal value(WrittenNumber written, int open) throws BadCell {
        if (open == 0) {
            throw new BadCell(expected() + ", with a decimal " + (marks == WrittenNumber.COMMA ? "comma" : "point")
                    + (declared == 0 ? "" : " as the mapping says"));
        } else if (open == BOTH && written.hasMark()) {
            throw BadCell.ofColumn("this is "
                    + written.value(WrittenNumber.POINT).toPlainString() + " with a decimal point and "
                    + written.value(WrittenNumber.COMMA).toPlainString() + " with a decimal comma, so it is ambiguous,"
                    + " and the rest of the file does not settle it; "
                    + Formats.advice("decimal: point", "decimal: comma"));
        }
        int mark = Integer.lowestOneBit(open);
        return written.mayBeTiny() && isResidue(written.ofAnySize(mark)) ? BigDecimal.ZERO : written.value(mark);
    }

    /** What binary arithmetic leaves in place of zero. A rate, or an amount in millions, may really be as small. */
    private boolean isResidue(BigDecimal number) {
        if (number.scale() > LONGEST_RESIDUE
                || number.scale() <= 0
                || number.abs().compareTo(RESIDUE) >= 0) {
            return false;
        } else if (type == Rate.class) {
            return number.signum() < 0 || number.scale() > Bounds.MOST_DECIMALS;
        }
        return unit == null || number.multiply(unit).abs().compareTo(HALF_A_CENT) < 0;
    }

    private void checkSign(String sign, String currency) throws BadCell {
        if (sign.isEmpty() || (type == Rate.class && sign.equals("%"))) {
            return;
        } else if (type != Money.class || !CurrencySigns.isOne(sign)) {
            throw new BadCell(expected());
        } else if (!CurrencySigns.fits(sign, currency)) {
            throw BadCell.ofColumn(sign + " does not stand for " + currency + ", the currency of this row; give the"
                    + " row a column currency and the input a table rates, or set institution.currency");
        }
    }

    private String expected() {
        if (type == Rate.class) {
            return "expected a rate such as 0.3 or 30%, with no thousands separator";
        }
        return type == Money.class ? "expected an amount such as 1250.50" : "expected a whole number";
    }
}
