package eu.ownfunds.explain;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.backstop.Outcome;
import eu.ownfunds.results.Trace;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Looks inside a derived fact of any type, so that a new fact needs no code here. */
final class Parts {
    private Parts() {}

    /** The fact's components that have a value, by name, in the order of their declaration. */
    static Map<String, Object> of(Object fact) {
        Map<String, Object> parts = new LinkedHashMap<>();
        if (!isComposite(fact)) {
            return parts;
        }
        for (Field field : fact.getClass().getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && field.getType() != Trace.class) {
                try {
                    field.setAccessible(true);
                    Object value = field.get(fact);
                    if (value != null) {
                        parts.put(field.getName(), value);
                    }
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException("cannot read " + field, e);
                }
            }
        }
        return parts;
    }

    /** Whether a value is a fact made of other values. A row is not looked into: nothing in it was derived. */
    static boolean isComposite(Object value) {
        String type = value.getClass().getName();
        return (type.startsWith("eu.ownfunds.") || type.startsWith("ownfunds_rules."))
                && !(value instanceof Row || value instanceof Enum<?> || isNumber(value));
    }

    private static boolean isNumber(Object value) {
        return value instanceof Money || value instanceof Rate;
    }

    /** The amounts and rates in some facts, and in the facts that those hold. */
    static List<Object> numbersIn(Collection<?> facts) {
        List<Object> numbers = new ArrayList<>();
        Set<Object> seen = identitySet();
        facts.forEach(fact -> gather(fact, seen, numbers));
        return numbers;
    }

    private static void gather(Object value, Set<Object> seen, List<Object> numbers) {
        if (!seen.add(value)) {
            return;
        }
        if (isNumber(value)) {
            numbers.add(value);
            return;
        }
        Collection<?> inner = value instanceof Collection<?> many
                ? many
                : value instanceof Map<?, ?> map ? map.values() : of(value).values();
        inner.forEach(each -> gather(each, seen, numbers));
    }

    static Set<Object> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    /** The id that a fact is about; empty for the institution. */
    static String subjectOf(Object fact) {
        return fact instanceof Subject about ? about.subject() : "";
    }

    /** The amount by which a fact ranks among its like: its first, without the sign. */
    static Money sizeOf(Object fact) {
        if (fact instanceof Outcome outcome) {
            return outcome.shortfall();
        }
        return of(fact).values().stream()
                .filter(Money.class::isInstance)
                .map(amount -> unsigned((Money) amount))
                .findFirst()
                .orElse(Money.ZERO);
    }

    static Money unsigned(Money amount) {
        return amount.isNegative() ? amount.negated() : amount;
    }
}
