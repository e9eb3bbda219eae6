package eu.ownfunds.input.fire;

import eu.ownfunds.facts.Origin;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The reporting currency, the rates to it, and the size of each currency's minor unit. */
final class Denominations {
    static final String EURO = "EUR";

    private static final int DECIMALS = 12;

    private final String reporting;
    private final Map<String, Quote> quotes;

    /**
     * What one unit of a currency is worth or, if indirect, how many units of it one of the other currency buys.
     *
     * @param rival another rate that is quoted for the very same moment
     */
    record Quote(
            BigDecimal rate,
            boolean indirect,
            Origin origin,
            LocalDate date,
            Instant moment,
            @Nullable BigDecimal rival) {
        Quote(BigDecimal rate, boolean indirect, Origin origin, LocalDate date) {
            this(rate, indirect, origin, date, Instant.MIN, null);
        }
    }

    Denominations(String reporting, Map<String, Quote> quotes) {
        this.reporting = reporting;
        this.quotes = quotes;
    }

    /** The latest quote up to a day for each currency against one other; at one moment, a direct quote prevails. */
    static Map<String, Quote> quotes(Records records, String against, LocalDate day) {
        Map<String, Quote> quotes = new TreeMap<>();
        records.each(Set.of(RecordType.EXCHANGE_RATE), entry -> {
            String base = code(entry, "base_currency_code");
            String quoted = code(entry, "quote_currency_code");
            BigDecimal rate = entry.required("quote", entry.number("quote"));
            if (rate.signum() <= 0) {
                throw entry.fault("quote", "expected a rate above zero");
            }
            if (base.equals(against) == quoted.equals(against) || entry.date().isAfter(day)) {
                return;
            }
            Quote quote = new Quote(
                    rate,
                    base.equals(against),
                    entry.origin(),
                    entry.date(),
                    entry.moment().orElse(Instant.MIN),
                    null);
            quotes.merge(quote.indirect() ? quoted : base, quote, Denominations::better);
        });
        return quotes;
    }

    private static Quote better(Quote old, Quote next) {
        if (!old.date().equals(next.date())) {
            return old.date().isAfter(next.date()) ? old : next;
        } else if (!old.moment().equals(next.moment())) {
            return old.moment().isAfter(next.moment()) ? old : next;
        } else if (old.indirect() != next.indirect()) {
            return old.indirect() ? next : old;
        }
        return old.rate().compareTo(next.rate()) == 0
                ? old
                : new Quote(old.rate(), old.indirect(), old.origin(), old.date(), old.moment(), next.rate());
    }

    static boolean isMetal(FireRecord entry) {
        return FireWords.METALS.contains(entry.text("currency_code").toUpperCase(Locale.ROOT));
    }

    private static String code(FireRecord entry, String field) {
        String code = entry.text(field).toUpperCase(Locale.ROOT);
        return entry.required(field, code.isEmpty() ? null : code);
    }

    /** A record's own currency; empty where it names none. */
    static String statedIn(FireRecord entry) {
        String code = entry.text("currency_code").toUpperCase(Locale.ROOT);
        if (!code.isEmpty() && exponent(code) < 0) {
            throw entry.fault("currency_code", "expected the ISO 4217 code of a currency that has a minor unit");
        }
        return code;
    }

    private static int exponent(String code) {
        try {
            return Currency.getInstance(code.equals("CNH") ? "CNY" : code).getDefaultFractionDigits();
        } catch (IllegalArgumentException unknown) {
            return -1;
        }
    }

    String reporting() {
        return reporting;
    }

    /** The cell for a row's {@code currency}: empty for the reporting currency. Any other must have a rate. */
    String foreign(FireRecord entry) {
        String code = statedIn(entry);
        if (code.isEmpty() || code.equals(reporting)) {
            return "";
        }
        Quote quote = quotes.get(code);
        if (quote == null) {
            throw entry.fault(
                    "currency_code",
                    "there is no rate between " + code + " and the reporting currency, " + reporting
                            + "; add an exchange_rate record or a table rates, or set the currency in a table"
                            + " institution");
        }
        if (quote.rival() != null) {
            throw entry.fault(
                    "currency_code",
                    "the exchange_rate records quote both " + quote.rate().toPlainString() + " and "
                            + quote.rival().toPlainString()
                            + " for it at one moment; remove one, or give a table rates");
        }
        return code;
    }

    /** Turns minor units into the currency's own. */
    BigDecimal major(FireRecord entry, BigDecimal minor) {
        String code = statedIn(entry);
        int exponent = exponent(code.isEmpty() ? reporting : code);
        if (exponent < 0) {
            throw entry.fault("currency_code", "expected a currency, since " + reporting + " has no known minor unit");
        }
        return minor.movePointLeft(exponent);
    }

    /** Turns minor units into the reporting currency, where amounts of several records must be added or compared. */
    BigDecimal reported(FireRecord entry, BigDecimal minor) {
        Quote quote = quotes.get(foreign(entry));
        BigDecimal major = major(entry, minor);
        if (quote == null) {
            return major;
        }
        return quote.indirect()
                ? major.divide(quote.rate(), DECIMALS, RoundingMode.HALF_UP)
                : major.multiply(quote.rate()).setScale(DECIMALS, RoundingMode.HALF_UP);
    }
}
