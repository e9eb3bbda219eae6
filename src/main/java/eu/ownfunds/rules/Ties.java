package eu.ownfunds.rules;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Tally;
import eu.ownfunds.facts.exposures.Obligor;
import eu.ownfunds.results.Traced;
import eu.ownfunds.rules.Clause.Match;
import eu.ownfunds.rules.Clause.Over;
import eu.ownfunds.rules.Expression.Comparison;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the conditions of a rule that are not tied to one obligor. Two facts are tied by an equality of their exposure
 * ids, of their obligors, or of a fact of the loan book that each holds. Whatever is not seen to be tied is loose.
 */
final class Ties {
    static final String EXPOSURE_ID = "exposureId";

    private static final Pattern PATH = Pattern.compile("[$\\w]+(?:\\(\\))?(?:!?\\.\\w+(?:\\(\\))?)*");

    private final IdentityHashMap<Match, Set<String>> added = new IdentityHashMap<>();
    private final List<Clause> loose = new ArrayList<>();

    /** What a value says about the obligor of the fact that it was taken from. */
    private enum Clue {
        NONE,
        FACT,
        EXPOSURE_ID,
        /** Empty for every exposure that is its own obligor. */
        OBLIGOR_ID,
        OBLIGOR_NAME,
        /** What a result is about: an exposure or an obligor. */
        SUBJECT;

        boolean tiesTo(Clue other) {
            if (this == NONE || other == NONE || this == FACT || other == FACT) {
                return this == FACT && other == FACT;
            }
            return this == SUBJECT || other == SUBJECT || (this == EXPOSURE_ID) == (other == EXPOSURE_ID);
        }
    }

    /** A value taken from a matched fact, by a path. */
    private record Value(Match owner, Class<?> type, Clue clue, String path) {}

    Ties(Clause conditions) {
        loose.addAll(new Way(Map.of(), List.of()).looseIn(conditions));
    }

    /** The patterns and quantifiers that may reach another obligor than the first fact's. */
    List<Clause> loose() {
        return loose;
    }

    /** The pattern, with what keeps apart the exposures that have no {@code obligor_id} where it joins on that. */
    Match tightened(Match match) {
        List<String> tests = new ArrayList<>(match.tests());
        tests.addAll(added.getOrDefault(match, Set.of()));
        return match.testing(tests);
    }

    /** Whether a path is the id of an exposure of the rule's obligor, in whichever way its conditions hold. */
    static boolean isExposureId(String path, Clause conditions) {
        return conditions.ways().stream().allMatch(clauses -> {
            Way way = new Ties(conditions).new Way(Map.of(), List.of());
            way.follow(clauses);
            return way.valueOf(path, Optional.empty())
                    .filter(value -> value.clue() == Clue.EXPOSURE_ID)
                    .isPresent();
        });
    }

    /** One way in which some conditions can hold. */
    private final class Way {
        private final Map<String, Value> variables;
        private final Set<Match> tied = Collections.newSetFromMap(new IdentityHashMap<>());
        private final List<Match> facts = new ArrayList<>();
        private final List<List<Match>> links = new ArrayList<>();

        Way(Map<String, Value> variables, Collection<Match> tied) {
            this.variables = new HashMap<>(variables);
            this.tied.addAll(tied);
        }

        List<Clause> looseIn(Clause conditions) {
            return conditions.ways().stream()
                    .flatMap(way -> new Way(variables, tied).follow(way).stream())
                    .toList();
        }

        private List<Clause> follow(List<Clause> way) {
            way.stream()
                    .filter(each -> tied.isEmpty() && each instanceof Match match && match.inBook())
                    .findFirst()
                    .ifPresent(first -> tied.add((Match) first));
            List<Map.Entry<Over, Map<String, Value>>> quantifiers = new ArrayList<>();
            for (Clause clause : way) {
                if (clause instanceof Match match) {
                    note(match);
                } else if (clause instanceof Clause.Test test) {
                    link(Expression.of(test.text()), Optional.empty());
                } else if (clause instanceof Over over) {
                    quantifiers.add(Map.entry(over, Map.copyOf(variables)));
                }
            }
            List<Clause> found = new ArrayList<>(untied());
            for (Map.Entry<Over, Map<String, Value>> each : quantifiers) {
                Over over = each.getKey();
                List<Clause> inside = new Way(each.getValue(), tied).looseIn(over.body());
                boolean wide = tied.isEmpty()
                        ? over.matches().anyMatch(Match::inBook)
                        : inside.stream().anyMatch(Match.class::isInstance);
                found.addAll(wide ? List.of(over) : inside);
            }
            return found;
        }

        private List<Match> untied() {
            for (int round = 0; round < links.size(); round++) {
                links.stream()
                        .filter(link -> link.stream().anyMatch(tied::contains))
                        .forEach(tied::addAll);
            }
            return facts.stream().filter(fact -> !tied.contains(fact)).toList();
        }

        private void note(Match match) {
            if (match.inBook() || match.isResult()) {
                facts.add(match);
                if (tied.isEmpty()) {
                    tied.add(match);
                }
            } else if (match.from().isEmpty() || tied.isEmpty() || !untied().isEmpty()) {
                return;
            } else {
                tied.add(match); // it is taken out of facts that are all tied
            }
            variables.put(match.variable(), new Value(match, match.type(), clueOf(match.type()), "this"));
            for (String test : match.tests()) {
                Expression expression = Expression.of(test);
                if (!expression.variable().isEmpty()) {
                    valueOf(expression.bound(), Optional.of(match))
                            .ifPresent(value -> variables.put(expression.variable(), value));
                }
                if (match.from().isEmpty()) {
                    link(expression, Optional.of(match));
                }
            }
        }

        private void link(Expression test, Optional<Match> within) {
            for (Expression part : test.parts()) {
                List<List<Match>> ends = part.alternatives().stream()
                        .map(each -> each.comparison()
                                .flatMap(sides ->
                                        ends(sides, within, part.alternatives().size() == 1))
                                .orElse(List.of()))
                        .distinct()
                        .toList();
                if (ends.size() == 1) {
                    links.add(ends.get(0));
                }
            }
        }

        /** The two facts that a comparison ties together. */
        private Optional<List<Match>> ends(Comparison sides, Optional<Match> within, boolean alone) {
            Optional<Value> left = valueOf(sides.left(), within);
            Optional<Value> right = valueOf(sides.right(), within);
            if (left.isEmpty()
                    || right.isEmpty()
                    || !List.of("==", "equals").contains(sides.operator())
                    || !left.get().clue().tiesTo(right.get().clue())) {
                return Optional.empty();
            }
            if (left.get().clue() == Clue.OBLIGOR_ID
                    && right.get().clue() == Clue.OBLIGOR_ID
                    && sides.operator().equals("==")) {
                if (within.isEmpty() || !alone) {
                    return Optional.empty();
                }
                add(within.get(), obligorOf(sides.left()) + " == " + obligorOf(sides.right()));
            }
            return Optional.of(List.of(left.get().owner(), right.get().owner()));
        }

        private String obligorOf(String id) {
            Value variable = variables.get(id);
            if (variable == null) {
                return id.replaceFirst("(?:getO|o)bligorId(\\(\\))?$", "obligor$1");
            }
            add(variable.owner(), id + "Obligor : " + obligorOf(variable.path()));
            return id + "Obligor";
        }

        private void add(Match match, String test) {
            added.computeIfAbsent(match, unused -> new LinkedHashSet<>()).add(test);
        }

        private Optional<Value> valueOf(String path, Optional<Match> within) {
            if (!PATH.matcher(path).matches()) {
                return Optional.empty();
            }
            List<String> steps = List.of(path.replace("()", "").split("!?\\.", -1));
            Value variable = variables.get(steps.get(0));
            Optional<Value> value = Optional.ofNullable(variable)
                    .or(() -> within.map(match -> new Value(match, match.type(), clueOf(match.type()), path)));
            for (String step : steps.subList(variable != null || steps.get(0).equals("this") ? 1 : 0, steps.size())) {
                value = value.flatMap(holder -> accessor(holder.type(), step)
                        .map(method ->
                                new Value(holder.owner(), method.getReturnType(), clueOf(holder, method), path)));
            }
            return value;
        }
    }

    private static Optional<Method> accessor(Class<?> type, String name) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getParameterCount() == 0
                        && plain(method.getName()).equalsIgnoreCase(plain(name)))
                .findFirst();
    }

    private static String plain(String accessor) {
        return accessor.replaceFirst("^get(?=[A-Z])", "");
    }

    private static Clue clueOf(Class<?> type) {
        boolean ofOneObligor = InBook.class.isAssignableFrom(type) && type != Tally.class;
        if (ofOneObligor && DeclaredTypes.isDeclared(type.getName())) {
            // Two obligors may give equal facts, unless a field tells them apart.
            ofOneObligor = Arrays.stream(type.getRecordComponents())
                    .anyMatch(field -> clueOfDeclared(field.getAccessor()) != Clue.NONE);
        }
        return ofOneObligor ? Clue.FACT : Clue.NONE;
    }

    /** A rule may put any text into a declared fact, except that {@link RuleReader} checks an {@code exposureId}. */
    private static Clue clueOfDeclared(Method field) {
        if (field.getAnnotatedReturnType().isAnnotationPresent(Nullable.class)) {
            return Clue.NONE;
        }
        return field.getName().equals(EXPOSURE_ID) ? Clue.EXPOSURE_ID : clueOf(field.getReturnType());
    }

    private static Clue clueOf(Value holder, Method accessor) {
        String name = plain(accessor.getName());
        if (holder.clue() != Clue.FACT) {
            return Traced.class.isAssignableFrom(holder.type()) && name.equals("subject") ? Clue.SUBJECT : Clue.NONE;
        } else if (DeclaredTypes.isDeclared(holder.type().getName())) {
            return clueOfDeclared(accessor);
        } else if (name.equalsIgnoreCase(EXPOSURE_ID)) {
            return Clue.EXPOSURE_ID;
        } else if (name.equalsIgnoreCase("obligorId")) {
            return Clue.OBLIGOR_ID;
        } else if (name.equalsIgnoreCase("subject")) {
            return holder.type() == Obligor.class ? Clue.OBLIGOR_NAME : Clue.EXPOSURE_ID;
        }
        return clueOf(accessor.getReturnType());
    }
}
