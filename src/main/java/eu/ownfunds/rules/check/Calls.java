package eu.ownfunds.rules.check;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import eu.ownfunds.facts.Examined;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks that a method or a new fact exists, and is given the values that it takes. */
record Calls(
        Typer typer,
        Scope scope,
        Snippet snippet,
        boolean inCondition,
        @Nullable Class<?> fact) {
    Class<?> call(MethodCallExpr call) {
        String name = call.getNameAsString();
        call.getArguments().forEach(typer::kind);
        if (call.getScope().isEmpty() && (fact == null || scope.isDeclared(name) || name.equals(Typer.ONE_OF))) {
            return bareCall(call);
        }
        Class<?> owner = call.getScope().<Class<?>>map(typer::kind).orElse(fact == null ? Kinds.UNKNOWN : fact);
        if (owner == Kinds.UNKNOWN) {
            return Kinds.UNKNOWN;
        }
        boolean onType = call.getScope().filter(typer::namesType).isPresent();
        List<Method> named = Members.methods(owner, name);
        if (named.isEmpty()) {
            return typer.noMember(call.getName(), owner, name, onType);
        }
        Optional<String> fault = onType ? Literals.fault(owner, call) : Optional.empty();
        if (fault.isPresent()) {
            snippet.refuse(call.getName(), fault.get());
            return Members.result(named.get(0));
        }
        if (name.equals("equals")
                && call.getArguments().size() == 1
                && call.getScope().isPresent()) {
            new Operators(typer, snippet, inCondition).alike(call.getScope().get(), call.getArgument(0));
        }
        return choose(call, owner, named, onType);
    }

    private Class<?> choose(MethodCallExpr call, Class<?> owner, List<Method> named, boolean onType) {
        String name = call.getNameAsString();
        List<Method> fitting = named.stream()
                .filter(method -> takes(method, call.getArguments()))
                .toList();
        if (fitting.isEmpty()) {
            return wrongArguments(call.getName(), "`" + name + "`", named, call.getArguments());
        }
        if (onType && fitting.stream().noneMatch(method -> Modifier.isStatic(method.getModifiers()))) {
            return snippet.refuse(
                    call,
                    "`" + name + "` belongs to one " + owner.getSimpleName() + "; name it in a condition, as in `$it : "
                            + owner.getSimpleName() + "()`, and write `$it." + name + "(...)`");
        }
        if (fitting.get(0).getDeclaringClass() == Examined.class && !Members.isInternal(fitting.get(0))) {
            return Questions.check(call, owner, typer, snippet);
        }
        boolean agreed = fitting.stream()
                        .filter(method -> !method.isBridge())
                        .map(Members::result)
                        .distinct()
                        .count()
                == 1;
        return agreed ? typer.via(call, fitting.get(0)) : Kinds.UNKNOWN;
    }

    private Class<?> bareCall(MethodCallExpr call) {
        String name = call.getNameAsString();
        if (name.equals(Typer.ONE_OF) || scope.isDeclared(name)) {
            return Kinds.UNKNOWN;
        } else if (name.equals("insert") && !inCondition) {
            if (call.getArguments().size() != 1) {
                return snippet.refuse(call, "`insert` takes one fact; write an `insert(...);` for each");
            }
            Class<?> inserted = typer.kind(call.getArgument(0));
            if (inserted != Kinds.UNKNOWN && Kinds.isValue(inserted)) {
                snippet.refuse(
                        call,
                        "this inserts " + Kinds.describe(inserted) + ", which no result shows; insert a fact, such"
                                + " as `Figure.of(\"name\", value)`, `Finding.warning(\"text\")` or `$part.takes(rate)`");
            }
            return void.class;
        } else if (Set.of("min", "max").contains(name)) {
            return snippet.refuse(
                    call,
                    "there is no `" + name + "`; write `one." + (name.equals("min") ? "atMost" : "atLeast")
                            + "(other)`");
        } else if (scope.typeNames().contains(name)) {
            boolean factory = scope.type(name)
                    .filter(type -> !Members.methods(type, "of").isEmpty())
                    .isPresent();
            return snippet.refuse(
                    call,
                    "`" + name + "(...)` makes nothing here; write `" + (factory ? name + ".of" : "new " + name)
                            + "(...)`");
        }
        return snippet.refuse(
                call,
                "`" + name + "` means nothing here"
                        + Hints.nearest(name, List.of("insert"))
                                .map(near -> "; did you mean `insert`?")
                                .orElse(""));
    }

    Class<?> creation(ObjectCreationExpr creation) {
        creation.getArguments().forEach(typer::kind);
        Class<?> type = typer.declared(creation.getType());
        if (!Kinds.isOurs(type) || creation.getAnonymousClassBody().isPresent()) {
            return type;
        }
        List<Executable> constructors = List.of(type.getConstructors());
        if (constructors.isEmpty()) {
            snippet.refuse(
                    creation,
                    "`" + type.getSimpleName() + "` is not made with `new`"
                            + Hints.choice(Members.names(type, true).stream()
                                    .map(name -> type.getSimpleName() + "." + name)
                                    .toList()));
        } else if (constructors.stream().noneMatch(constructor -> takes(constructor, creation.getArguments()))) {
            wrongArguments(creation, "`new " + type.getSimpleName() + "`", constructors, creation.getArguments());
        }
        return type;
    }

    private boolean takes(Executable method, List<Expression> arguments) {
        Class<?>[] wanted = method.getParameterTypes();
        return method.isVarArgs()
                || (wanted.length == arguments.size()
                        && IntStream.range(0, wanted.length)
                                .allMatch(at -> Kinds.fits(typer.kind(arguments.get(at)), wanted[at])));
    }

    private Class<?> wrongArguments(
            Node place, String name, List<? extends Executable> forms, List<Expression> arguments) {
        String wanted = forms.stream()
                .map(form -> list(List.of(form.getParameterTypes())))
                .distinct()
                .collect(Collectors.joining(" or "));
        String hint = forms.stream()
                .filter(form -> form.getParameterCount() == arguments.size())
                .flatMap(form -> IntStream.range(0, arguments.size())
                        .filter(at -> !Kinds.fits(typer.kind(arguments.get(at)), form.getParameterTypes()[at]))
                        .mapToObj(at -> Literals.rewrite(arguments.get(at), form.getParameterTypes()[at])))
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
        return snippet.refuse(
                place,
                name + " takes " + wanted + ", but is given "
                        + list(arguments.stream().<Class<?>>map(typer::kind).toList()) + hint);
    }

    private static String list(List<Class<?>> types) {
        if (types.size() <= 1) {
            return types.isEmpty() ? "nothing" : Kinds.describe(types.get(0));
        }
        return types.stream().map(Kinds::describe).collect(Collectors.joining(", ", "(", ")"));
    }
}
