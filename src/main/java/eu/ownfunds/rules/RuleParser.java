package eu.ownfunds.rules;

import eu.ownfunds.rules.check.Layout;
import eu.ownfunds.rules.check.Mistakes;
import eu.ownfunds.rules.check.Source;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;

/** Parses the rules of one file, and says in plain words why one cannot be read. */
final class RuleParser {
    private static final Pattern UNEXPECTED = Pattern.compile("(?:input|token) '([^']+)'");

    private final Source source;
    private final Mistakes mistakes;

    RuleParser(Source source, Mistakes mistakes) {
        this.source = source;
        this.mistakes = mistakes;
    }

    /** Each rule is parsed alone, so that a mistake in one hides none in the next. */
    Optional<RuleDescr> parse(Layout.Rule place) {
        int first = source.line(place.whole().start());
        String text = "\n".repeat(first - 1)
                + source.bare().substring(place.whole().start(), place.whole().end());
        DrlParser parser = new DrlParser();
        try {
            PackageDescr parsed = parser.parse(false, text);
            if (!parser.hasErrors() && parsed.getRules().size() == 1) {
                return Optional.of(parsed.getRules().get(0));
            }
        } catch (DroolsParserException e) {
            mistakes.add(first, "this rule cannot be read; compare it with one that works");
            return Optional.empty();
        }
        // Later errors follow from the first.
        var error = parser.getErrors().stream().findFirst();
        int line = error.filter(found -> found.getLines().length > 0)
                .map(found -> found.getLines()[0])
                .orElse(first);
        line = Math.min(Math.max(first, line), source.line(place.whole().end() - 1));
        Matcher unexpected =
                UNEXPECTED.matcher(error.map(found -> found.getMessage()).orElse(""));
        String word = unexpected.find() && !unexpected.group(1).equals("<EOF>") ? unexpected.group(1) : "";
        mistakes.add(
                line, unreadable(word, line < source.line(place.conditions().start())));
        return Optional.empty();
    }

    private static String unreadable(String word, boolean inHead) {
        String what = word.isEmpty() ? "this line cannot be read" : "`" + word + "` is not expected here";
        if (inHead) {
            return what + "; a rule starts like `rule \"its name\" @cites(\"CRR 47c(2)(a)\") @from(\"2019-04-26\")`";
        }
        return what
                + switch (word) {
                    case "and" -> "; between a fact's brackets, write a comma";
                    case "or" -> "; between a fact's brackets, write `||`";
                    case "is", "equals" -> "; write `==`";
                    case ";", "," ->
                        "; conditions stand on lines of their own, and the tests on a fact are parted by one comma";
                    default ->
                        "; look for a missing comma, colon or value, and write a condition like"
                                + " `$part : Part(cover == Cover.UNSECURED, year == 3)`";
                };
    }
}
