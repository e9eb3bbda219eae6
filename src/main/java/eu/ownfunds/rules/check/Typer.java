package eu.ownfunds.rules.check;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.type.Type;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the kind of each value in a piece of a rule, and reports the names and arguments that do not fit. */
final class Typer {
    /** The name under which the list of an {@code in (...)} is read as a call. */
    static final String ONE_OF = "oneOf$";

    private static final Set<String> LEFT_TO_THE_SANDBOX = Set.of("java", "javax", "eu", "org", "com");

    private final Scope scope;
    private final Snippet snippet;
    private final boolean inCondition;
    private final @Nullable Class<?> fact;
    private final IdentityHashMap<Expression, Class<?>> kinds = new IdentityHashMap<>();
    private final IdentityHashMap<Expression, Method> reads = new IdentityHashMap<>();

    /** A condition inside the brackets of a fact may name that fact's fields. */
    Typer(Scope scope, Snippet snippet, boolean inCondition, @Nullable Class<?> fact) {
        this.scope = scope;
        this.snippet = snippet;
        this.inCondition = inCondition;
        this.fact = fact;
    }

    /** The method by which a value that has been typed is read, where it is read by one. */
    Optional<Method> read(Expression value) {
        return Optional.ofNullable(reads.get(value));
    }

    /** Checks every value under a node. */
    void walk(Node node) {
        if (node instanceof Expression value) {
            kind(value);
        } else if (node instanceof SwitchEntry entry) {
            entry.getStatements().forEach(this::walk);
        } else {
            node.getChildNodes().forEach(this::walk);
        }
        if (node instanceof VariableDeclarator variable
                && variable.getInitializer().isPresent()) {
            Expression value = variable.getInitializer().get();
            Class<?> wanted = declared(variable.getType());
            if (!Kinds.fits(kind(value), wanted)) {
                snippet.refuse(
                        variable,
                        "`" + variable.getName() + "` is to be " + Kinds.describe(wanted) + ", but "
                                + Snippet.quote(value) + " is " + Kinds.describe(kind(value))
                                + Literals.rewrite(value, wanted));
            }
        }
    }

    Class<?> declared(Type type) {
        if (type.isPrimitiveType()) {
            return switch (type.asString()) {
                case "int" -> int.class;
                case "long" -> long.class;
                case "boolean" -> boolean.class;
                case "double", "float" -> snippet.refuse(type, "`" + type + "` is not exact; write `Money` or `Rate`");
                default -> Kinds.UNKNOWN;
            };
        }
        if (!type.isClassOrInterfaceType() || type.asString().equals("var")) {
            return Kinds.UNKNOWN;
        }
        String name = type.asClassOrInterfaceType().getNameWithScope();
        return scope.type(name).orElseGet(() -> snippet.refuse(type, scope.noSuchType(name)));
    }

    Class<?> kind(Expression value) {
        Class<?> kind = kinds.get(value);
        if (kind == null) {
            kind = workOut(value);
            kinds.put(value, kind);
        }
        return kind;
    }

    private Class<?> workOut(Expression value) {
        if (value instanceof NameExpr name) {
            return name(name);
        } else if (value instanceof FieldAccessExpr access) {
            return field(access);
        } else if (value instanceof MethodCallExpr call) {
            return new Calls(this, scope, snippet, inCondition, fact).call(call);
        } else if (value instanceof ObjectCreationExpr creation) {
            return new Calls(this, scope, snippet, inCondition, fact).creation(creation);
        } else if (value instanceof BinaryExpr binary) {
            return new Operators(this, snippet, inCondition).binary(binary);
        } else if (value instanceof UnaryExpr unary) {
            return new Operators(this, snippet, inCondition).unary(unary);
        } else if (value instanceof EnclosedExpr enclosed) {
            return kind(enclosed.getInner());
        }
        value.getChildNodes().forEach(this::walk);
        if (value instanceof CastExpr cast) {
            return declared(cast.getType());
        } else if (value instanceof ConditionalExpr choice) {
            return kind(choice.getThenExpr()) == kind(choice.getElseExpr())
                    ? kind(choice.getThenExpr())
                    : Kinds.UNKNOWN;
        }
        return value.isThisExpr() && fact != null ? fact : Literals.kind(value);
    }

    /** Whether this is a bare word that names nothing, as {@code yes} or {@code UNSECURED} does. */
    boolean isUnknownWord(Expression value) {
        if (!(value instanceof NameExpr word) || word.getNameAsString().startsWith("$")) {
            return false;
        }
        String name = word.getNameAsString();
        return scope.variable(name).isEmpty()
                && !scope.isDeclared(name)
                && (fact == null
                        || (fact != Kinds.UNKNOWN
                                && Members.accessor(fact, name).isEmpty()));
    }

    boolean namesType(Expression value) {
        return value instanceof NameExpr name
                && Character.isUpperCase(name.getNameAsString().charAt(0))
                && scope.variable(name.getNameAsString()).isEmpty()
                && scope.type(name.getNameAsString()).isPresent();
    }

    private Class<?> name(NameExpr value) {
        String name = value.getNameAsString();
        Optional<Class<?>> known = scope.variable(name)
                .or(() -> fact == null
                        ? Optional.empty()
                        : Members.accessor(fact, name).map(method -> via(value, method)))
                .or(() -> namesType(value) ? scope.type(name) : Optional.empty());
        if (known.isPresent()) {
            return known.get();
        } else if (name.startsWith("$")) {
            return snippet.refuse(
                    value,
                    scope.hasExpired(name)
                            ? "`" + name
                                    + "` is named inside a not, an exists or an accumulate, and means nothing outside it"
                            : "no condition before this names `" + name + "`" + Hints.of(name, scope.variables()));
        } else if (LEFT_TO_THE_SANDBOX.contains(name) || scope.isDeclared(name) || fact == Kinds.UNKNOWN) {
            return Kinds.UNKNOWN;
        }
        return misspelt(value);
    }

    private Class<?> misspelt(NameExpr value) {
        String name = value.getNameAsString();
        if (Character.isUpperCase(name.charAt(0)) && isFollowedByDot(value)) {
            return snippet.refuse(value, scope.noSuchType(name));
        }
        List<String> names = new ArrayList<>(scope.variables());
        if (isFollowedByDot(value) && Hints.nearest(name, names).isEmpty()) {
            scope.typeNames().stream().filter(name::equalsIgnoreCase).forEach(names::add);
        }
        if (fact == null) {
            return snippet.refuse(value, "nothing in this rule is named `" + name + "`" + Hints.of(name, names));
        }
        List<String> fields = Members.names(fact, false);
        boolean elsewhere = Hints.nearest(name, fields).isEmpty()
                && Hints.nearest(name, names).isPresent();
        return snippet.refuse(
                value, Kinds.owner(fact) + " has no `" + name + "`" + Hints.of(name, elsewhere ? names : fields));
    }

    private static boolean isFollowedByDot(Expression value) {
        return value.getParentNode()
                .filter(parent -> parent instanceof FieldAccessExpr
                        || (parent instanceof MethodCallExpr call
                                && call.getScope().filter(value::equals).isPresent()))
                .isPresent();
    }

    Class<?> via(Expression value, Method method) {
        if (Members.isInternal(method)) {
            return snippet.refuse(value, Members.notForRules(method.getName()));
        }
        reads.put(value, method);
        return Members.result(method);
    }

    private Class<?> field(FieldAccessExpr access) {
        Class<?> owner = kind(access.getScope());
        String name = access.getNameAsString();
        boolean onType = namesType(access.getScope());
        if (owner == Kinds.UNKNOWN || owner.isArray()) {
            return Kinds.UNKNOWN;
        }
        Optional<Class<?>> constant = Members.field(owner, name)
                .<Class<?>>map(Field::getType)
                .or(() -> Arrays.stream(owner.getClasses())
                        .filter(nested -> nested.getSimpleName().equals(name))
                        .findFirst());
        if (constant.isPresent()) {
            return constant.get();
        }
        Optional<Method> accessor = onType ? Optional.empty() : Members.accessor(owner, name);
        if (accessor.isEmpty()) {
            return noMember(access.getName(), owner, name, onType);
        }
        return inCondition
                ? via(access, accessor.get())
                : snippet.refuse(
                        access.getName(),
                        "after `then`, a field needs brackets; write `" + Snippet.text(access.getScope()) + "."
                                + accessor.get().getName() + "()`");
    }

    Class<?> noMember(Node place, Class<?> owner, String name, boolean onType) {
        String subject = onType ? "`" + owner.getSimpleName() + "`" : Kinds.owner(owner);
        List<String> names = Members.names(owner, onType);
        String synonym = Map.of(
                        "multiply",
                        "times",
                        "add",
                        "plus",
                        "subtract",
                        "minus",
                        "divide",
                        "over",
                        "min",
                        "atMost",
                        "max",
                        "atLeast")
                .getOrDefault(name, name);
        return snippet.refuse(
                place, subject + " has no `" + name + "`" + Hints.of(names.contains(synonym) ? synonym : name, names));
    }
}
