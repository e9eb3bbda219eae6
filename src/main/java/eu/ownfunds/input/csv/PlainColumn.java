package eu.ownfunds.input.csv;

import eu.ownfunds.dataset.store.Encoder;
import eu.ownfunds.dataset.store.Encoding;
import eu.ownfunds.facts.Money;
import eu.ownfunds.input.sheet.Totals;
import eu.ownfunds.input.values.BadCell;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.Field;
import eu.ownfunds.input.values.Formats;
import eu.ownfunds.schema.Bounds;
import eu.ownfunds.schema.ColumnSchema;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Encodes the cells of one known column straight from their bytes, on one thread. Each kind is a class of its own, which
 * also keeps the JIT compiler from making one vast method of them all.
 */
abstract class PlainColumn {
    private static final int MOST_WHOLE_DIGITS = 16;

    static PlainColumn of(ColumnSchema column, Encoding encoding) throws NotPlain {
        return switch (encoding) {
            case TEXT -> new Names(column);
            case MONEY -> new Amounts();
            case DAY -> new Days();
            case INT, LONG -> new Wholes();
            case FLAG, WORD -> new Choices(column, encoding);
            case RATE -> throw new NotPlain("a column of rates");
        };
    }

    /** Writes the value of a cell that is not empty. */
    abstract void write(byte[] bytes, int start, int end, Encoder out) throws NotPlain;

    /** Whether some amount looks like {@code 1.234}, where the point could separate thousands. */
    boolean mayBeThousands() {
        return false;
    }

    /** Whether some amount has a point that can only be a decimal one. */
    boolean hasDecimalPoint() {
        return false;
    }

    private static String text(byte[] bytes, int start, int end) {
        return new String(bytes, start, end - start, StandardCharsets.UTF_8);
    }

    /** The value of one or more digits. */
    private static long digits(byte[] bytes, int start, int end) throws NotPlain {
        long number = 0;
        int outOfRange = end - start - 1;
        for (int at = start; at < end; at++) {
            int digit = bytes[at] - '0';
            outOfRange |= digit | (9 - digit);
            number = number * 10 + digit;
        }
        NotPlain.unless(outOfRange >= 0, "not digits");
        return number;
    }

    /** Texts that the general reader would take as they stand, and without a warning. */
    private static final class Names extends PlainColumn {
        private final Field general;

        Names(ColumnSchema column) {
            general = new Field(0, column, Formats.NONE, Map.of(), true);
        }

        @Override
        void write(byte[] bytes, int start, int end, Encoder out) throws NotPlain {
            if (!isCode(bytes, start, end)) {
                check(text(bytes, start, end));
            }
            out.text(bytes, start, end);
        }

        /** With a digit, and no space or plus sign, it is neither a placeholder, a total, nor a mangled number. */
        private static boolean isCode(byte[] bytes, int start, int end) {
            int low = 0;
            for (int at = start; at < end; at++) {
                low |= bytes[at] - '-';
            }
            int last = end - 1;
            while (last >= start && (bytes[last] < '0' || bytes[last] > '9')) {
                last--;
            }
            return low >= 0 && last >= start;
        }

        private void check(String text) throws NotPlain {
            try {
                boolean kept = text.equals(general.read(Cell.Kind.TEXT, text, ""));
                NotPlain.unless(kept && general.warnings().isEmpty(), "a placeholder");
            } catch (BadCell e) {
                throw new NotPlain("a faulty text");
            }
            NotPlain.unless(general.column().name().equals("obligor_id") || !Totals.mayBeLabel(text), "a totals row");
        }
    }

    private static final class Amounts extends PlainColumn {
        private static final int GROUP = 3;

        private boolean mayBeThousands;
        private boolean hasDecimalPoint;

        @Override
        void write(byte[] bytes, int start, int end, Encoder out) throws NotPlain {
            int point = start;
            long units = 0;
            for (; point < end && bytes[point] >= '0' && bytes[point] <= '9'; point++) {
                units = units * 10 + bytes[point] - '0';
            }
            int decimals = end - point - 1;
            NotPlain.unless(
                    point > start && point - start <= MOST_WHOLE_DIGITS && (point == end || bytes[point] == '.'),
                    "an amount that is not plain");
            long fraction = point == end ? 0 : digits(bytes, point + 1, end);
            if (decimals <= 2) {
                hasDecimalPoint |= point < end;
                Encoding.writeCents(units * 100 + (decimals == 1 ? fraction * 10 : fraction), out);
            } else {
                NotPlain.unless(decimals <= Bounds.MOST_DECIMALS, "too many decimals");
                NotPlain.unless(units > 0 || !text(bytes, point, end).startsWith(".000000"), "a float's residue");
                boolean grouped = decimals == GROUP && point - start <= GROUP && bytes[start] != '0';
                mayBeThousands |= grouped;
                hasDecimalPoint |= !grouped;
                Encoding.MONEY.write(Money.of(text(bytes, start, end)), out);
            }
        }

        @Override
        boolean mayBeThousands() {
            return mayBeThousands;
        }

        @Override
        boolean hasDecimalPoint() {
            return hasDecimalPoint;
        }
    }

    /** Digits, perhaps with the ".0" that a data frame adds. */
    private static final class Wholes extends PlainColumn {
        private static final int MOST_DIGITS = 5;

        @Override
        void write(byte[] bytes, int start, int end, Encoder out) throws NotPlain {
            int last = end - start > 2 && bytes[end - 2] == '.' && bytes[end - 1] == '0' ? end - 2 : end;
            NotPlain.unless(last - start <= MOST_DIGITS, "a large whole number");
            out.signed(digits(bytes, start, last));
        }
    }

    private static final class Days extends PlainColumn {
        private static final int REMEMBERED = 1 << 13;

        // A book repeats its days. Each place holds a day's eight digits, then its count from 1970.
        private final int[] seen = new int[2 * REMEMBERED];

        @Override
        void write(byte[] bytes, int start, int end, Encoder out) throws NotPlain {
            NotPlain.unless(end - start == 10 && bytes[start + 4] == '-' && bytes[start + 7] == '-', "not an ISO date");
            int year = twoDigits(bytes, start) * 100 + twoDigits(bytes, start + 2);
            int month = twoDigits(bytes, start + 5);
            int day = twoDigits(bytes, start + 8);
            int written = (year * 100 + month) * 100 + day;
            int place = 2 * ((year * 372 + month * 31 + day) % REMEMBERED);
            if (seen[place] != written || written == 0) {
                seen[place + 1] = epochDay(year, month, day);
                seen[place] = written;
            }
            out.signed(seen[place + 1]);
        }

        private static int twoDigits(byte[] bytes, int start) throws NotPlain {
            int tens = bytes[start] - '0';
            int ones = bytes[start + 1] - '0';
            NotPlain.unless((tens | (9 - tens) | ones | (9 - ones)) >= 0, "not digits");
            return tens * 10 + ones;
        }

        private static int epochDay(int year, int month, int day) throws NotPlain {
            try {
                LocalDate date = LocalDate.of(year, month, day);
                NotPlain.unless(Bounds.objection(date, false) == null, "an early year");
                return (int) date.toEpochDay();
            } catch (DateTimeException e) {
                throw new NotPlain("a day that does not exist");
            }
        }
    }

    /** Flags and words. The general reader is asked once what each spelling means. */
    private static final class Choices extends PlainColumn {
        private static final int MOST_SPELLINGS = 64;

        private final ColumnSchema column;
        private final Encoding encoding;
        private final List<byte[]> spellings = new ArrayList<>();
        private final List<Object> meanings = new ArrayList<>();

        Choices(ColumnSchema column, Encoding encoding) {
            this.column = column;
            this.encoding = encoding;
        }

        @Override
        void write(byte[] bytes, int start, int end, Encoder out) throws NotPlain {
            int place = 0;
            while (place < spellings.size()
                    && !Arrays.equals(spellings.get(place), 0, spellings.get(place).length, bytes, start, end)) {
                place++;
            }
            if (place == spellings.size()) {
                learn(Arrays.copyOfRange(bytes, start, end));
            }
            encoding.write(meanings.get(place), out);
        }

        private void learn(byte[] spelling) throws NotPlain {
            NotPlain.unless(spellings.size() < MOST_SPELLINGS, "too many spellings");
            try {
                meanings.add(Field.plainValue(column, text(spelling, 0, spelling.length)));
                spellings.add(spelling);
            } catch (BadCell e) {
                throw new NotPlain("an unknown word");
            }
        }
    }
}
