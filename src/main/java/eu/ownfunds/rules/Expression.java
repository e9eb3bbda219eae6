package eu.ownfunds.rules;

import eu.ownfunds.rules.check.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One test of a pattern, read just far enough to tell what it compares.
 *
 * @param variable the one that it binds, or empty
 */
record Expression(String variable, String text) {
    private static final Pattern BINDING = Pattern.compile("([$\\w]+)\\s*:(?!=)(.*)");
    private static final Pattern OPERATOR = Pattern.compile("[=!<>]=|[<>]");
    private static final Pattern EQUALS = Pattern.compile("\\.\\s*equals(?=\\(\\s*\\)$)");
    private static final Pattern AND = Pattern.compile("&&");
    private static final Pattern OR = Pattern.compile("\\|\\|");
    private static final Pattern LOOSER = Pattern.compile("&&|\\|\\||\\?|^!|\\s(?:in|matches|contains|memberOf)\\b");
    private static final Pattern NAME = Pattern.compile("(?<![.$\\w])(?!(?:true|false|null|new)\\b)[$a-z_][$\\w]*");

    /** Two sides and what stands between them; {@code equals} for a call of that method. */
    record Comparison(String left, String operator, String right) {
        Comparison flipped() {
            String other = operator.startsWith("<") ? operator.replace('<', '>') : operator.replace('>', '<');
            return new Comparison(/* left= */ right, other, /* right= */ left);
        }
    }

    static Expression of(String test) {
        Matcher binding = BINDING.matcher(test.strip());
        return binding.matches()
                ? new Expression(binding.group(1), unwrapped(binding.group(2)))
                : new Expression("", unwrapped(test));
    }

    /** The value that the variable takes. */
    String bound() {
        return comparison()
                .filter(each -> !each.operator().equals("equals"))
                .map(Comparison::left)
                .orElse(text);
    }

    /** The parts of which any one must hold. */
    List<Expression> alternatives() {
        return split(OR);
    }

    /** The parts that must all hold. */
    List<Expression> parts() {
        return alternatives().size() > 1 ? List.of(this) : split(AND);
    }

    Optional<Comparison> comparison() {
        String outline = outline(text);
        if (LOOSER.matcher(outline).find()) {
            return Optional.empty();
        }
        List<MatchResult> operators = OPERATOR.matcher(outline).results().toList();
        Matcher equals = EQUALS.matcher(outline);
        if (operators.isEmpty() && equals.find()) {
            return Optional.of(new Comparison(
                    unwrapped(text.substring(0, equals.start())), "equals", unwrapped(text.substring(equals.end()))));
        }
        return operators.stream()
                .filter(only -> operators.size() == 1)
                .findFirst()
                .map(at -> new Comparison(
                        unwrapped(text.substring(0, at.start())), at.group(), unwrapped(text.substring(at.end()))));
    }

    /** The variables and fields that a text starts from. */
    static List<String> namesIn(String text) {
        return NAME.matcher(new Source(text).code())
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private List<Expression> split(Pattern separator) {
        List<Expression> pieces = new ArrayList<>();
        int start = 0;
        for (Matcher next = separator.matcher(outline(text)); next.find(); start = next.end()) {
            pieces.add(new Expression(start == 0 ? variable : "", unwrapped(text.substring(start, next.start()))));
        }
        pieces.add(new Expression(start == 0 ? variable : "", unwrapped(text.substring(start))));
        return pieces;
    }

    private static String unwrapped(String text) {
        String bare = text.strip();
        return outline(bare).matches("\\(\\s*\\)") ? unwrapped(bare.substring(1, bare.length() - 1)) : bare;
    }

    /** The text with spaces in place of what stands between quotes or brackets. */
    private static String outline(String text) {
        char[] letters = new Source(text).code().toCharArray();
        int depth = 0;
        for (int at = 0; at < letters.length; at++) {
            depth -= letters[at] == ')' ? 1 : 0;
            boolean inside = depth > 0;
            depth += letters[at] == '(' ? 1 : 0;
            letters[at] = inside ? ' ' : letters[at];
        }
        return new String(letters);
    }
}
