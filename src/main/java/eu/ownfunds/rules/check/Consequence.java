package eu.ownfunds.rules.check;

import com.github.javaparser.ParseException;
import com.github.javaparser.ParseResult;
import com.github.javaparser.Problem;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import eu.ownfunds.rules.check.Source.Span;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks what stands between a rule's {@code then} and its {@code end}. */
public final class Consequence {
    private static final Pattern OPENS_BLOCK = Pattern.compile("(?s)\\s*(?:if|else|for|while|do)\\b.*");
    private static final Pattern STATED_LINE = Pattern.compile("at line (\\d+)");

    private Consequence() {}

    public static void check(Source source, Span span, Scope scope, Mistakes mistakes) {
        int line = source.line(span.start());
        ParseResult<BlockStmt> parsed =
                Snippet.parser().parseBlock("{" + source.bare().substring(span.start(), span.end()) + "}");
        if (parsed.isSuccessful()) {
            check(parsed.getResult().orElseThrow(), scope, new Snippet(line, mistakes));
        } else if (!missingSemicolons(source, span, mistakes)) {
            int within = lineOf(parsed.getProblem(0)) - 1;
            mistakes.add(
                    line + within,
                    "this line cannot be read; look for a missing comma, point or `+`, and write each"
                            + " step like `insert(Finding.warning(\"text {$value}\"));`");
        }
    }

    private static void check(BlockStmt block, Scope scope, Snippet snippet) {
        Typer typer = new Typer(scope, snippet, false, null);
        List<VariableDeclarator> locals = block.findAll(VariableDeclarator.class);
        for (VariableDeclarator local : locals) {
            scope.bind(local.getNameAsString(), typer.declared(local.getType()));
        }
        block.findAll(Parameter.class).forEach(parameter -> scope.bind(parameter.getNameAsString(), Kinds.UNKNOWN));
        block.findAll(TypePatternExpr.class).forEach(pattern -> scope.bind(pattern.getNameAsString(), Kinds.UNKNOWN));
        typer.walk(block);
        block.findAll(
                        AssignExpr.class,
                        assign -> assign.getTarget().isMethodCallExpr()
                                || assign.getParentNode()
                                        .filter(IfStmt.class::isInstance)
                                        .isPresent())
                .forEach(assign -> snippet.refuse(assign, "`=` does not compare; write `==`"));
        for (IfStmt choice : block.findAll(IfStmt.class)) {
            if (choice.getThenStmt().isEmptyStmt()) {
                snippet.refuse(
                        choice, "the `;` after this `if` ends it, so what follows always happens; take the `;` out");
            }
            new Operators(typer, snippet, false).test(choice.getCondition());
        }
        for (ExpressionStmt step : block.findAll(ExpressionStmt.class)) {
            if (step.getParentNode().filter(Expression.class::isInstance).isEmpty()) {
                dropped(step.getExpression(), typer, snippet);
            }
        }
        List<String> used = block.findAll(NameExpr.class).stream()
                .map(NameExpr::getNameAsString)
                .toList();
        for (VariableDeclarator local : locals) {
            Class<?> kind = typer.declared(local.getType());
            if (!used.contains(local.getNameAsString())
                    && !Kinds.isValue(kind)
                    && local.getInitializer().isPresent()) {
                snippet.refuse(
                        local,
                        "`" + local.getName() + "` is made, but never inserted; add `insert(" + local.getName()
                                + ");`");
            }
        }
    }

    /** Facts and amounts never change, so a step that only works one out does nothing. */
    private static void dropped(Expression step, Typer typer, Snippet snippet) {
        Class<?> kind = typer.kind(step);
        if (!Kinds.isOurs(kind)) {
            return;
        }
        snippet.refuse(
                step,
                Kinds.isValue(kind)
                        ? "this works out " + Kinds.describe(kind) + " and drops it; give it a name, as in `"
                                + kind.getSimpleName() + " result = " + Snippet.text(step) + ";`, and use that"
                        : "this makes " + Kinds.describe(kind) + ", but never inserts it; write `insert("
                                + Snippet.text(step) + ");`");
    }

    /** Reports each line that ends a step with no semicolon, and says whether there was one. */
    private static boolean missingSemicolons(Source source, Span span, Mistakes mistakes) {
        String code = source.code();
        int before = mistakes.count();
        int depth = 0;
        int start = span.start();
        for (int at = span.start(); at < span.end(); at++) {
            char letter = code.charAt(at);
            depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
            if (depth == 0 && ";{}".indexOf(letter) >= 0) {
                start = at + 1;
            } else if (depth == 0 && (letter == ')' || letter == '"' || Character.isLetterOrDigit(letter))) {
                start = endsStep(source, new Span(start, at + 1), span.end(), mistakes) ? at + 1 : start;
            }
        }
        return mistakes.count() > before;
    }

    /** Whether something new starts after this stretch. It then needs a semicolon, unless it heads a block. */
    private static boolean endsStep(Source source, Span step, int limit, Mistakes mistakes) {
        String code = source.code();
        int next = step.end();
        while (next < limit && Character.isWhitespace(code.charAt(next))) {
            next++;
        }
        int line = source.line(step.end() - 1);
        boolean last = next == limit || code.charAt(next) == '}';
        boolean another = !last && source.line(next) > line && Character.isJavaIdentifierStart(code.charAt(next));
        if (last
                || (another
                        && !OPENS_BLOCK
                                .matcher(code.substring(step.start(), step.end()))
                                .matches())) {
            mistakes.add(line, "a semicolon is missing; end this line with `;`");
        }
        return last || another;
    }

    /** The line, within the parsed text, of the word at which the parser gave up. */
    private static int lineOf(Problem problem) {
        if (problem.getCause().orElse(null) instanceof ParseException stuck && stuck.currentToken != null) {
            return stuck.currentToken.next.beginLine;
        }
        Matcher stated = STATED_LINE.matcher(problem.getMessage());
        return stated.find() ? Integer.parseInt(stated.group(1)) : 1;
    }
}
