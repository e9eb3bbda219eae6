package eu.ownfunds.input;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Words;
import eu.ownfunds.input.store.Encoder;
import eu.ownfunds.input.store.Encoding;
import eu.ownfunds.input.store.RowCodec;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Encodes the cells of one known column straight from their bytes, on one thread. */
final class PlainColumn {
    private static final int MOST_WHOLE_DIGITS = 16;
    private static final int MOST_DECIMALS = 24;
    private static final int LARGEST_SMALL_NUMBER = 99_999;
    private static final int FIRST_YEAR = 1800;
    private static final int GROUP = 3;
    private static final int MOST_SPELLINGS = 64;
    private static final Map<String, Boolean> FLAGS = Map.of(
            "yes", true, "y", true, "true", true, "1", true, "no", false, "n", false, "false", false, "0", false);

    private final int cell;
    private final int tag;
    private final Class<?> type;
    private final Encoding encoding;
    private final List<Spelling> spellings = new ArrayList<>();
    private boolean mayBeThousands;
    private boolean hasDecimalPoint;

    /** A word or flag as the file writes it. */
    private record Spelling(byte[] bytes, Object value) {}

    PlainColumn(PlainHeader.Known known, RowCodec codec) {
        this.cell = known.cell();
        this.tag = RowCodec.tag(known.place());
        this.type = known.column().type();
        this.encoding = codec.encoding(known.place());
    }

    /** Whether some amount looks like {@code 1.234}, where the point could separate thousands. */
    boolean mayBeThousands() {
        return mayBeThousands;
    }

    /** Whether some amount has a point that can only be a decimal one. */
    boolean hasDecimalPoint() {
        return hasDecimalPoint;
    }

    void write(PlainLine line, Encoder out) throws Doubt {
        int start = line.start(cell);
        int end = line.end(cell);
        if (start == end) {
            return;
        }
        byte[] bytes = line.bytes();
        out.number(tag);
        switch (encoding) {
            case TEXT -> out.text(bytes, start, end);
            case MONEY -> writeAmount(bytes, start, end, out);
            case DAY -> out.signed(epochDay(bytes, start, end));
            case INT, LONG -> out.signed(whole(bytes, start, end));
            case FLAG, WORD -> encoding.write(word(bytes, start, end), out);
            case RATE -> throw new Doubt("a rate");
        }
    }

    private void writeAmount(byte[] bytes, int start, int end, Encoder out) throws Doubt {
        int point = start;
        long units = 0;
        for (; point < end && bytes[point] >= '0' && bytes[point] <= '9'; point++) {
            units = units * 10 + bytes[point] - '0';
        }
        int decimals = end - point - 1;
        Doubt.unless(
                point > start && point - start <= MOST_WHOLE_DIGITS && (point == end || bytes[point] == '.'),
                "an amount that is not plain");
        if (point == end) {
            Encoding.writeCents(units * 100, out);
        } else if (decimals <= 2) {
            hasDecimalPoint = true;
            Encoding.writeCents(units * 100 + digits(bytes, point + 1, end) * (decimals == 1 ? 10 : 1), out);
        } else {
            Doubt.unless(decimals <= MOST_DECIMALS, "too many decimals");
            digits(bytes, point + 1, end);
            mayBeThousands |= decimals == GROUP;
            hasDecimalPoint |= decimals != GROUP;
            encoding.write(Money.of(new String(bytes, start, end - start, StandardCharsets.UTF_8)), out);
        }
    }

    /** Digits, perhaps with the ".0" that a data frame adds. */
    private static long whole(byte[] bytes, int start, int end) throws Doubt {
        int last = end - start > 2 && bytes[end - 2] == '.' && bytes[end - 1] == '0' ? end - 2 : end;
        long number = digits(bytes, start, last);
        Doubt.unless(last - start <= MOST_WHOLE_DIGITS && number <= LARGEST_SMALL_NUMBER, "a large whole number");
        return number;
    }

    private static long digits(byte[] bytes, int start, int end) throws Doubt {
        long number = 0;
        int outOfRange = end - start - 1;
        for (int at = start; at < end; at++) {
            int digit = bytes[at] - '0';
            outOfRange |= digit | (9 - digit);
            number = number * 10 + digit;
        }
        Doubt.unless(outOfRange >= 0, "not digits");
        return number;
    }

    private static long epochDay(byte[] bytes, int start, int end) throws Doubt {
        Doubt.unless(end - start == 10 && bytes[start + 4] == '-' && bytes[start + 7] == '-', "a date that is not ISO");
        int year = (int) digits(bytes, start, start + 4);
        int month = (int) digits(bytes, start + 5, start + 7);
        int day = (int) digits(bytes, start + 8, end);
        Doubt.unless(year >= FIRST_YEAR, "an early year");
        try {
            return LocalDate.of(year, month, day).toEpochDay();
        } catch (DateTimeException e) {
            throw new Doubt("a day that does not exist");
        }
    }

    private Object word(byte[] bytes, int start, int end) throws Doubt {
        for (Spelling spelling : spellings) {
            if (Arrays.equals(spelling.bytes(), 0, spelling.bytes().length, bytes, start, end)) {
                return spelling.value();
            }
        }
        Object value = meaningOf(new String(bytes, start, end - start, StandardCharsets.UTF_8));
        if (spellings.size() < MOST_SPELLINGS) {
            spellings.add(new Spelling(Arrays.copyOfRange(bytes, start, end), value));
        }
        return value;
    }

    private Object meaningOf(String text) throws Doubt {
        if (encoding == Encoding.FLAG || type == Answer.class) {
            Boolean flag = FLAGS.get(text.toLowerCase(Locale.ROOT));
            if (flag == null) {
                throw new Doubt("an unusual flag");
            }
            return encoding == Encoding.FLAG ? flag : flag ? Answer.YES : Answer.NO;
        }
        int place =
                ColumnSchema.wordsOf(type).stream().map(Words::fold).toList().indexOf(Words.fold(text));
        Doubt.unless(place >= 0, "an unknown word");
        return type.getEnumConstants()[place];
    }
}
