package eu.ownfunds.rules.check;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BinaryExpr.Operator;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Words;
import java.lang.reflect.Method;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that both sides of a comparison or a sum are of kinds for which the sign means what it seems to. */
final class Operators {
    static final Set<Operator> ORDERINGS =
            Set.of(Operator.LESS, Operator.LESS_EQUALS, Operator.GREATER, Operator.GREATER_EQUALS);
    static final Set<Operator> EQUALITIES = Set.of(Operator.EQUALS, Operator.NOT_EQUALS);

    private static final Set<Class<?>> VALUES = Set.of(Money.class, Rate.class, LocalDate.class, String.class);

    private final Typer typer;
    private final Snippet snippet;
    private final boolean inCondition;

    Operators(Typer typer, Snippet snippet, boolean inCondition) {
        this.typer = typer;
        this.snippet = snippet;
        this.inCondition = inCondition;
    }

    static Expression unwrapped(Expression value) {
        return value instanceof EnclosedExpr enclosed ? unwrapped(enclosed.getInner()) : value;
    }

    static boolean isComparison(Expression value) {
        return unwrapped(value) instanceof BinaryExpr binary
                && (ORDERINGS.contains(binary.getOperator()) || EQUALITIES.contains(binary.getOperator()));
    }

    static boolean mayBeEmpty(Method read) {
        return read.getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
    }

    Class<?> unary(UnaryExpr unary) {
        Expression operand = unary.getExpression();
        Class<?> kind = typer.kind(operand);
        if (unary.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
            test(operand);
            return boolean.class;
        } else if (kind == Money.class || kind == Rate.class) {
            return snippet.refuse(
                    unary,
                    "a sign cannot stand before " + Kinds.describe(kind) + "; write `" + kind.getSimpleName()
                            + ".ZERO.minus(" + Snippet.text(operand) + ")`");
        }
        return kind;
    }

    /** Checks that a value is true or false. */
    void test(Expression value) {
        Class<?> kind = typer.kind(value);
        if (kind != Kinds.UNKNOWN && !Kinds.isFlag(kind)) {
            snippet.refuse(
                    value,
                    Snippet.quote(value) + " is " + Kinds.describe(kind) + ", and tests nothing; compare it"
                            + (kind == Answer.class
                                    ? ", as in `" + Snippet.text(value) + " == Answer.YES`"
                                    : " with something"));
        }
    }

    Class<?> binary(BinaryExpr binary) {
        Operator sign = binary.getOperator();
        if (isComparison(binary)) {
            comparison(binary);
            return boolean.class;
        } else if (sign == Operator.AND || sign == Operator.OR) {
            test(binary.getLeft());
            test(binary.getRight());
            return boolean.class;
        }
        return sum(binary);
    }

    private Class<?> sum(BinaryExpr binary) {
        Operator sign = binary.getOperator();
        Class<?> left = typer.kind(binary.getLeft());
        Class<?> right = typer.kind(binary.getRight());
        if (sign != Operator.PLUS && sign != Operator.MINUS) {
            return snippet.refuse(
                    binary, "`" + sign.asString() + "` is not for rules; write `&&` for \"and\" and `||` for \"or\"");
        } else if (sign == Operator.PLUS && (left == String.class || right == String.class)) {
            return String.class;
        } else if (left == Kinds.UNKNOWN || right == Kinds.UNKNOWN) {
            return Kinds.UNKNOWN;
        } else if (Kinds.isWhole(left) && Kinds.isWhole(right)) {
            return Kinds.boxed(left) == Long.class || Kinds.boxed(right) == Long.class ? long.class : int.class;
        }
        return notWhole(binary, left, right);
    }

    private Class<?> notWhole(BinaryExpr binary, Class<?> left, Class<?> right) {
        Operator sign = binary.getOperator();
        String method = (sign == Operator.PLUS ? "plus" : "minus") + (left == LocalDate.class ? "Days" : "");
        String instead = left == LocalDate.class && right == LocalDate.class
                ? "Dates.daysBetween(" + Snippet.text(binary.getRight()) + ", " + Snippet.text(binary.getLeft()) + ")"
                : Snippet.text(binary.getLeft()) + "." + method + "(" + Snippet.text(binary.getRight()) + ")";
        return snippet.refuse(
                binary,
                "`" + sign.asString() + "` works only on whole numbers"
                        + (VALUES.contains(left) && left != String.class
                                ? "; write `" + instead + "`"
                                : "; write `one." + method + "(other)`"));
    }

    private void comparison(BinaryExpr binary) {
        Expression left = binary.getLeft();
        Expression right = binary.getRight();

        boolean ordering = ORDERINGS.contains(binary.getOperator());
        if (right instanceof MethodCallExpr list && list.getNameAsString().equals(Typer.ONE_OF)) {
            list.getArguments().forEach(each -> alike(left, each));
        } else if (ordering && isComparison(left)) {
            snippet.refuse(
                    binary, "two comparisons cannot be chained; write them apart, as in `year >= 3 && year <= 6`");
        } else if (inCondition && (isComparison(left) || isComparison(right))) {
            snippet.refuse(
                    binary,
                    "a comparison of comparisons can come out wrong without a word; spell out the cases, as in"
                            + " `(a && b == null) || (!a && b != null)`");
        } else if (alike(left, right)) {
            suitsTheKind(binary, ordering);
        }
    }

    private void suitsTheKind(BinaryExpr binary, boolean ordering) {
        Expression left = binary.getLeft();
        Expression right = binary.getRight();
        String sign = binary.getOperator().asString();
        Class<?> kind = typer.kind(left);
        if (ordering && (kind.isEnum() || Kinds.isFlag(kind)) && !isVariable(right)) {
            snippet.refuse(
                    binary,
                    Snippet.quote(left) + " is " + Kinds.describe(kind)
                            + ", which has no more or less; write `==` or `!=`");
        } else if (!inCondition && VALUES.contains(kind) && !right.isNullLiteralExpr()) {
            String instead = ordering
                    ? Snippet.text(left) + ".compareTo(" + Snippet.text(right) + ") " + sign + " 0"
                    : (sign.equals("!=") ? "!" : "") + Snippet.text(left) + ".equals(" + Snippet.text(right) + ")";
            snippet.refuse(
                    binary,
                    "after `then`, `" + sign + "` does not compare " + Kinds.describe(kind) + "; write `" + instead
                            + "`");
        }
    }

    private static boolean isVariable(Expression value) {
        return Snippet.text(value).startsWith("$");
    }

    /** Checks that two values can be equal, and says whether they can. */
    boolean alike(Expression left, Expression right) {
        Class<?> one = typer.kind(left);
        if (typer.isUnknownWord(right) && Literals.isWordOf(right.toString(), one)) {
            snippet.refuse(right, Snippet.quote(right) + " means nothing on its own" + Literals.rewrite(right, one));
            return false;
        }
        Class<?> other = typer.kind(right);
        if (other == Kinds.EMPTY) {
            return emptiness(left, one);
        }
        if (one == Kinds.EMPTY
                || Kinds.fits(one, other)
                || Kinds.fits(other, one)
                || (Kinds.isWhole(one) && Kinds.isWhole(other))
                || (!Kinds.isValue(one) && !Kinds.isValue(other) && (one.isInterface() || other.isInterface()))) {
            return true;
        }
        String hint = left.isLiteralExpr() ? Literals.rewrite(left, other) : Literals.rewrite(right, one);
        snippet.refuse(
                right,
                Snippet.quote(left) + " is " + Kinds.describe(one) + ", and cannot be compared with "
                        + Snippet.quote(right) + ", which is " + Kinds.describe(other) + hint);
        return false;
    }

    /** Whether a method reads a column, or bears the name of one that another method reads. */
    private static boolean isColumn(Method read) {
        return read.isAnnotationPresent(Column.class)
                || Arrays.stream(read.getDeclaringClass().getMethods())
                        .map(method -> method.getAnnotation(Column.class))
                        .anyMatch(column ->
                                column != null && Words.fold(column.name()).equals(Words.fold(read.getName())));
    }

    private boolean emptiness(Expression value, Class<?> kind) {
        boolean filled = typer.read(value)
                .filter(read -> isColumn(read) && !mayBeEmpty(read))
                .isPresent();
        if (filled || kind.isPrimitive()) {
            String instead = kind == Money.class ? "Money.ZERO" : kind == Answer.class ? "Answer.UNANSWERED" : "";
            snippet.refuse(
                    value,
                    Snippet.quote(value) + " is never null, so this test always comes out the same"
                            + (instead.isEmpty() ? "" : "; an empty cell is `" + instead + "`"));
        }
        return !filled && !kind.isPrimitive();
    }
}
