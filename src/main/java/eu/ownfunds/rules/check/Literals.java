package eu.ownfunds.rules.check;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Dates;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rates, amounts and days as a rule spells them out. */
public final class Literals {
    private static final String DECIMAL = "-?\\d{1,30}(?:\\.\\d{1,30})?";
    private static final Pattern LOOSE_RATE =
            Pattern.compile("(?i)\\s*(-?\\d{1,30}(?:[.,]\\d{1,30})?)\\s*(%|per ?cent|pct|pc)?\\s*");
    private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}(?:[,. ]\\d{3}){1,8}");
    private static final Map<String, Boolean> FLAGS = Map.of(
            "yes", true, "y", true, "true", true, "1", true, "no", false, "n", false, "false", false, "0", false);

    private Literals() {}

    static Class<?> kind(Expression value) {
        if (value.isStringLiteralExpr() || value.isTextBlockLiteralExpr()) {
            return String.class;
        } else if (value.isIntegerLiteralExpr()) {
            return int.class;
        } else if (value.isLongLiteralExpr()) {
            return long.class;
        } else if (value.isBooleanLiteralExpr() || value.isInstanceOfExpr()) {
            return boolean.class;
        }
        return value.isNullLiteralExpr() ? Kinds.EMPTY : Kinds.UNKNOWN;
    }

    /** The day that a text names, where it exists and is written like 2019-04-26. */
    public static Optional<LocalDate> day(String text) {
        try {
            return text.matches("[12]\\d{3}-\\d\\d-\\d\\d") ? Optional.of(LocalDate.parse(text)) : Optional.empty();
        } catch (DateTimeParseException impossible) {
            return Optional.empty();
        }
    }

    /** What is wrong with a call such as {@code Rate.of("35")}. */
    static Optional<String> fault(Class<?> owner, MethodCallExpr call) {
        List<Expression> arguments = call.getArguments();
        if (arguments.isEmpty() || !arguments.stream().allMatch(Expression::isLiteralExpr)) {
            return Optional.empty();
        }
        String form = owner.getSimpleName() + "." + call.getNameAsString() + arguments.size();
        String text = content(arguments.get(0));
        boolean quoted = arguments.get(0).isStringLiteralExpr();
        String joined =
                String.join(",", arguments.stream().map(Literals::content).toList());
        Optional<String> fault = Optional.empty();
        if (owner == Rate.class && call.getNameAsString().equals("of")) {
            fault = rate(joined, quoted);
        } else if (owner == Money.class && call.getNameAsString().equals("of")) {
            fault = amount(joined, quoted);
        } else if (form.equals("Rate.fraction2") && content(arguments.get(1)).equals("0")) {
            fault = Optional.of("divides by zero");
        } else if ((owner == Dates.class && form.equals("Dates.of1")) || form.equals("LocalDate.parse1")) {
            fault = noDay(text);
        } else if (form.equals("LocalDate.of3")) {
            fault = noDay(joined.replaceAll(",(\\d)\\b", ",0$1").replace(',', '-'));
        }
        return fault.map(cause -> Snippet.quote(call) + " " + cause);
    }

    private static Optional<String> noDay(String text) {
        if (day(text).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(
                text.matches("[12]\\d{3}-\\d\\d-\\d\\d")
                        ? "is no day of the calendar; the order is year, month, day"
                        : "is no day; write it like `Dates.of(\"2019-04-26\")`");
    }

    private static Optional<String> rate(String text, boolean quoted) {
        Matcher loose = LOOSE_RATE.matcher(text);
        if (!loose.matches()) {
            return Optional.of("is no rate; write it like `Rate.of(\"35%\")`, or `Rate.fraction(1, 3)`");
        }
        BigDecimal number = new BigDecimal(loose.group(1).replace(',', '.'));
        boolean percent = loose.group(2) != null;
        boolean large = number.abs().compareTo(BigDecimal.ONE) > 0;
        String inFull = number.movePointRight(2).stripTrailingZeros().toPlainString();
        String instead = "write `Rate.of(\"" + (percent || large ? number.toPlainString() : inFull) + "%\")`";
        if (!quoted || !text.matches(DECIMAL + "(?: ?%)?")) {
            return Optional.of("is no rate; " + instead);
        }
        return !percent && large
                ? Optional.of(
                        "would be " + inFull + "%; " + instead + ", or `Rate.of(\"" + inFull + "%\")` if you mean that")
                : Optional.empty();
    }

    private static Optional<String> amount(String text, boolean quoted) {
        if (GROUPED.matcher(text).matches()) {
            return Optional.of("is no clear amount; leave out the thousands separator, and write `Money.of(\""
                    + text.replaceAll("[,. ]", "") + "\")`");
        } else if (!quoted
                && text.matches("\\d{10,}")
                && new BigDecimal(text).compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
            return Optional.of("is too large to stand bare; write `Money.of(\"" + text + "\")`");
        }
        return text.matches(quoted ? DECIMAL : "[\\d_]+[lL]?")
                ? Optional.empty()
                : Optional.of(
                        "is no amount; write digits alone, with a point before any cents, like `Money.of(\"1250.50\")`");
    }

    private static String content(Expression value) {
        return value.isStringLiteralExpr() ? value.asStringLiteralExpr().getValue() : Snippet.text(value);
    }

    /** Whether a bare word is one of the values of this kind, with something missing around it. */
    static boolean isWordOf(String word, Class<?> kind) {
        return kind.isEnum() || (Kinds.isFlag(kind) && FLAGS.containsKey(word.toLowerCase(Locale.ROOT)));
    }

    /** The end of a message: how to write this value as one of the kind that is wanted, or nothing. */
    static String rewrite(Expression value, Class<?> wanted) {
        boolean spelt = value.isLiteralExpr()
                || (value.isNameExpr() && !value.toString().startsWith("$"));
        if (!spelt || value.isNullLiteralExpr()) {
            return "";
        }
        String text = content(value);
        Boolean flag = FLAGS.get(text.toLowerCase(Locale.ROOT));
        if (wanted == Answer.class && flag != null) {
            return write(flag ? "Answer.YES" : "Answer.NO");
        } else if (wanted.isEnum()) {
            List<String> words =
                    Arrays.stream(wanted.getFields()).map(Field::getName).toList();
            return Hints.nearest(text, words)
                    .map(word -> write(wanted.getSimpleName() + "." + word))
                    .orElse(Hints.choice(words.stream()
                            .map(word -> wanted.getSimpleName() + "." + word)
                            .toList()));
        } else if (Kinds.isFlag(wanted)) {
            return flag == null ? "; write `true` or `false`" : write(flag.toString());
        }
        return value.isLiteralExpr() ? rewrite(text, wanted) : "";
    }

    private static String rewrite(String text, Class<?> wanted) {
        if (wanted == Money.class) {
            return write(
                    text.equals("0")
                            ? "Money.ZERO"
                            : "Money.of(\"" + (text.matches(DECIMAL) ? text : "1250.50") + "\")");
        } else if (wanted == Rate.class) {
            String number = text.replace("%", "");
            boolean asItIs = text.endsWith("%") || text.startsWith("0.");
            String rate = text.equals("1") ? "100%" : asItIs ? text : number + "%";
            return write("Rate.of(\"" + (number.matches(DECIMAL) ? rate : "35%") + "\")");
        } else if (wanted == LocalDate.class) {
            return write("Dates.of(\"" + (day(text).isPresent() ? text : "2019-04-26") + "\")");
        } else if (wanted == String.class) {
            return write("\"" + text + "\"");
        }
        return Kinds.isWhole(wanted) && text.matches("\\d+") ? write(text) : "";
    }

    private static String write(String instead) {
        return "; write `" + instead + "`";
    }
}
