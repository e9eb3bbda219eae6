package eu.ownfunds.rules.check;

import com.github.javaparser.ParseResult;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the tests and values in the conditions of one rule. What cannot be read as Java is left to Drools. */
public final class Constraints {
    private static final Pattern BINDING = Pattern.compile("\\s*([$\\w]+)\\s*:(?!:)");
    private static final Pattern IN_LIST = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|(?<![\\w$.])(not\\s+)?in\\s*\\(");

    private final Scope scope;
    private final Mistakes mistakes;
    private final String conditions;

    /** Takes the text of all the rule's conditions too, to see which values the rule tests for being empty. */
    public Constraints(Scope scope, Mistakes mistakes, String conditions) {
        this.scope = scope;
        this.mistakes = mistakes;
        this.conditions = conditions;
    }

    /** One of the tests between a fact's brackets, or a binding such as {@code $id : exposureId}. */
    public void constraint(String text, int line, Class<?> fact) {
        Matcher binding = BINDING.matcher(text);
        if (!binding.lookingAt()) {
            test(text, line, fact);
            return;
        }
        Snippet snippet = new Snippet(line, mistakes);
        Typer typer = new Typer(scope, snippet, true, fact);
        Class<?> kind = Kinds.UNKNOWN;
        Optional<Expression> parsed = parse(text.substring(binding.end()));
        if (parsed.isPresent()) {
            Expression bound = parsed.get();
            while (bound instanceof BinaryExpr binary && !isArithmetic(binary)) {
                bound = binary.getLeft();
            }
            if (Operators.unwrapped(bound) instanceof BinaryExpr binary && isArithmetic(binary)) {
                snippet.refuse(
                        bound,
                        "`" + binding.group(1) + "` could take " + Snippet.quote(binary.getLeft())
                                + " alone, without the arithmetic; name the field here, and do the sum after `then`");
            } else {
                typer.kind(parsed.get());
                empties(parsed.get(), typer, snippet);
                kind = typer.kind(bound);
            }
        }
        bind(binding.group(1), kind, line);
    }

    private static boolean isArithmetic(BinaryExpr binary) {
        return binary.getOperator() == BinaryExpr.Operator.PLUS || binary.getOperator() == BinaryExpr.Operator.MINUS;
    }

    public void bind(String name, Class<?> kind, int line) {
        if (!scope.bind(name, kind)) {
            mistakes.add(
                    line,
                    "this rule names `" + name + "` twice; choose another name, or compare with `== " + name + "`");
        }
    }

    /** Something that must be true or false: a constraint on a fact, or an {@code eval}, which has none. */
    public void test(String text, int line, @Nullable Class<?> fact) {
        Snippet snippet = new Snippet(line, mistakes);
        Typer typer = new Typer(scope, snippet, true, fact);
        parse(text).ifPresent(test -> {
            new Operators(typer, snippet, true).test(test);
            empties(test, typer, snippet);
        });
    }

    /** The kind of a value that stands outside any fact's brackets. */
    public Class<?> value(String text, int line) {
        Typer typer = new Typer(scope, new Snippet(line, mistakes), true, null);
        return parse(text).<Class<?>>map(typer::kind).orElse(Kinds.UNKNOWN);
    }

    /** Checks that a function of an {@code accumulate} is given the kind of value that it works on. */
    public void argument(String function, String text, int line, Class<?> wanted) {
        Class<?> given = value(text, line);
        if (!Kinds.fits(given, wanted)) {
            mistakes.add(
                    line,
                    "`" + function + "` takes " + Kinds.describe(wanted) + ", but `" + text + "` is "
                            + Kinds.describe(given));
        }
    }

    /** An empty value fails every comparison, so a rule must say what it means to happen to one. */
    private void empties(Expression test, Typer typer, Snippet snippet) {
        for (BinaryExpr comparison :
                test.findAll(BinaryExpr.class, each -> Operators.ORDERINGS.contains(each.getOperator()))) {
            for (Expression side : List.of(comparison.getLeft(), comparison.getRight())) {
                typer.read(side)
                        .filter(read -> Operators.mayBeEmpty(read) && !isTestedForEmpty(read.getName()))
                        .ifPresent(read -> snippet.refuse(
                                side,
                                Snippet.quote(side) + " may be empty, and then fails this"
                                        + " comparison without a word; write `" + Snippet.text(side)
                                        + " != null` before it, or `"
                                        + Snippet.text(side) + " == null ||` to let an empty one pass"));
            }
        }
    }

    private boolean isTestedForEmpty(String field) {
        return Pattern.compile("\\b" + field + "(?:\\(\\))?\\s*[=!]=\\s*null")
                .matcher(conditions)
                .find();
    }

    private static Optional<Expression> parse(String text) {
        String java = IN_LIST.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().startsWith("\"")
                                ? found.group()
                                : (found.group(1) == null ? "== " : "!= ") + Typer.ONE_OF + "("));
        ParseResult<Expression> parsed = Snippet.parser().parseExpression(java);
        return parsed.isSuccessful() ? parsed.getResult() : Optional.empty();
    }
}
