package eu.ownfunds.rules.check;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.AnswerColumns;
import eu.ownfunds.facts.Examined;
import eu.ownfunds.facts.Table;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Checks that a legal condition on an {@link Examined} subject names a column which holds an answer. */
public final class Questions {
    private Questions() {}

    /** The fact that a condition on this type of subject gives; empty for a type that takes no conditions. */
    public static Optional<Class<?>> factOf(Class<?> subject) {
        return argument(subject, 1);
    }

    private static Optional<Class<?>> argument(Class<?> subject, int index) {
        return Arrays.stream(subject.getGenericInterfaces())
                .filter(ParameterizedType.class::isInstance)
                .map(ParameterizedType.class::cast)
                .filter(type -> type.getRawType().equals(Examined.class))
                .<Class<?>>map(type -> (Class<?>) type.getActualTypeArguments()[index])
                .findFirst();
    }

    /** Checks a call of one of the methods of {@link Examined}, and gives its kind. */
    static Class<?> check(MethodCallExpr call, Class<?> subject, Typer typer, Snippet snippet) {
        int count = call.getArguments().size();
        if (count > 1) {
            Class<?> row = count > 2
                    ? typer.kind(call.getArgument(0))
                    : argument(subject, 0).orElse(Kinds.UNKNOWN);
            Expression label = call.getArgument(count - 2);
            if (row.isAnnotationPresent(Table.class)) {
                fault(label, row).ifPresent(fault -> snippet.refuse(label, fault));
            }
        }
        return factOf(subject).orElse(Kinds.UNKNOWN);
    }

    private static Optional<String> fault(Expression label, Class<?> row) {
        Expression start = Operators.unwrapped(label);
        while (start instanceof BinaryExpr sum) {
            start = Operators.unwrapped(sum.getLeft());
        }
        String text = start.isStringLiteralExpr() ? start.asStringLiteralExpr().getValue() : "";
        if (text.isEmpty() || (!label.isStringLiteralExpr() && !text.contains(" "))) {
            return Optional.of("name the column in quotes, as in `requires(\"paid_up\", \"is not paid up\")`");
        }
        String table = row.getAnnotation(Table.class).name();
        String column = AnswerColumns.columnIn(text);
        Map<String, Method> columns = AnswerColumns.of(row);
        Method getter = columns.get(column);
        if (getter == null || !(text.startsWith(column) || text.startsWith(table + "."))) {
            return Optional.of("the table " + table + " has no column `" + text.split(" ", 2)[0] + "`"
                    + Hints.of(column, columns.keySet()));
        }
        return getter.getReturnType() == Answer.class
                ? Optional.empty()
                : Optional.of("the column `" + column + "` is " + Kinds.describe(getter.getReturnType())
                        + ", not an answer; test it in a condition, and write `fails(\"...\")`");
    }
}
