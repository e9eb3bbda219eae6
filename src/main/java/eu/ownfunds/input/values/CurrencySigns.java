package eu.ownfunds.input.values;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;

/** The signs and codes that people write beside an amount. */
public final class CurrencySigns {
    private static final Map<String, String> CODES = Map.ofEntries(
            Map.entry("€", "EUR"),
            Map.entry("euro", "EUR"),
            Map.entry("$", "USD CAD AUD NZD SGD HKD MXN ARS CLP COP TWD"),
            Map.entry("us$", "USD"),
            Map.entry("£", "GBP GIP"),
            Map.entry("¥", "JPY CNY"),
            Map.entry("₹", "INR"),
            Map.entry("₺", "TRY"),
            Map.entry("fr", "CHF"),
            Map.entry("kr", "DKK SEK NOK ISK"),
            Map.entry("zł", "PLN"),
            Map.entry("kč", "CZK"),
            Map.entry("ft", "HUF"),
            Map.entry("lei", "RON"),
            Map.entry("лв", "BGN"));

    private CurrencySigns() {}

    public static boolean isOne(String sign) {
        return !codesOf(sign).isEmpty();
    }

    public static boolean fits(String sign, String currency) {
        return codesOf(sign).contains(currency);
    }

    /** The code that a cell of a currency column means: its text in capitals, unless it is the sign of only one. */
    public static String code(String text) {
        String codes = CODES.getOrDefault(text.toLowerCase(Locale.ROOT), "");
        return codes.length() == 3 ? codes : text.toUpperCase(Locale.ROOT);
    }

    private static String codesOf(String written) {
        String sign = written.endsWith(".") ? written.substring(0, written.length() - 1) : written;
        String codes = CODES.get(sign.toLowerCase(Locale.ROOT));
        try {
            return codes != null
                    ? codes
                    : Currency.getInstance(sign.toUpperCase(Locale.ROOT)).getCurrencyCode();
        } catch (IllegalArgumentException noCurrency) {
            return "";
        }
    }
}
