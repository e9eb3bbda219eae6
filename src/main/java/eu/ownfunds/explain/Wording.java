package eu.ownfunds.explain;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.backstop.BookOutcome;
import eu.ownfunds.facts.backstop.Outcome;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.instruments.Condition;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts facts, values and rules into an officer's words. */
final class Wording {
    private static final int DECIMALS = 6;
    private static final int LONGEST_LIST = 6;
    private static final Pattern ABBREVIATION = Pattern.compile("\\b(cet1|at1|t2|irb|npe|spe)\\b");

    private Wording() {}

    static String fact(Object fact) {
        String subject = Parts.subjectOf(fact);
        String of = subject.isEmpty() ? "" : " of " + subject;
        if (fact instanceof Figure figure) {
            Object value = figure.value();
            return figure.name() + of + " is " + value(value instanceof Money amount ? amount.rounded() : value);
        } else if (fact instanceof Deduction deduction) {
            return deduction.amount() + " comes off " + deduction.tier().label() + " for "
                    + (subject.isEmpty() ? value(deduction.reason()) : subject);
        } else if (fact instanceof Item item) {
            return item.amount() + " counts in " + item.tier().label() + " for "
                    + (subject.isEmpty() ? item.name() : subject);
        } else if (fact instanceof Finding finding) {
            return capital(Words.of(finding.severity())) + ": " + finding.message();
        } else if (fact instanceof Outcome outcome) {
            return subject + " is " + value(outcome.status())
                    + (outcome.balance() == null ? "" : ", with a shortfall of " + outcome.shortfall());
        } else if (fact instanceof BookOutcome book) {
            return "Over all exposures, the minimum coverage is " + book.minimumCoverage() + " and the shortfall "
                    + book.shortfall();
        } else if (fact instanceof Condition condition && condition.met() == Answer.NO) {
            return subject + " " + condition.complaint();
        }
        return Parts.isComposite(fact) ? byComponents(fact, subject) : value(fact);
    }

    private static String byComponents(Object fact, String subject) {
        String details = details(fact);
        return capital(name(fact.getClass().getSimpleName()))
                + (subject.isEmpty() ? "" : " (" + subject + ")")
                + (details.isEmpty() ? "" : ": " + details);
    }

    /** A fact's own values. The rows and the facts about a subject that it holds are steps of their own. */
    private static String details(Object fact) {
        List<String> details = new ArrayList<>();
        String subject = Parts.subjectOf(fact);
        Parts.of(fact).forEach((name, value) -> {
            if (value instanceof Boolean flag) {
                details.add(flag ? name(name) : "");
            } else if (!(value instanceof Subject) && !value.equals(subject)) {
                String text = value instanceof String words && words.contains(" ") ? '"' + words + '"' : value(value);
                details.add(text.isEmpty() ? "" : name(name) + " " + text);
            }
        });
        return details.stream().filter(text -> !text.isEmpty()).collect(Collectors.joining(", "));
    }

    static String value(Object value) {
        if (value instanceof Money amount) {
            return decimal(amount.toBigDecimal(), 2);
        } else if (value instanceof Rate rate) {
            return decimal(rate.toBigDecimal().movePointRight(2), 0) + "%";
        } else if (value instanceof BigDecimal number) {
            return decimal(number, 0);
        } else if (value instanceof Tier tier) {
            return tier.label();
        } else if (value instanceof Enum<?> word) {
            return name(Words.of(word));
        } else if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        } else if (value instanceof Collection<?> many) {
            return list(many.stream().map(Wording::value).toList());
        } else if (value instanceof Map<?, ?> map) {
            return list(map.entrySet().stream()
                    .map(entry -> value(entry.getKey()) + " " + value(entry.getValue()))
                    .toList());
        } else if (value instanceof Row row) {
            return row.subject();
        }
        return Parts.isComposite(value)
                ? "(" + (Parts.subjectOf(value) + " " + details(value)).strip() + ")"
                : value.toString();
    }

    private static String list(List<String> texts) {
        String first = texts.stream().sorted().limit(LONGEST_LIST).collect(Collectors.joining("; "));
        return texts.size() > LONGEST_LIST ? first + " and " + Counts.of(texts.size() - LONGEST_LIST) + " more" : first;
    }

    /** A number that is never rounded, so that a sum adds up; dots stand for the digits that are left off. */
    private static String decimal(BigDecimal number, int leastDecimals) {
        int decimals = number.stripTrailingZeros().scale();
        int shown = Math.max(leastDecimals, Math.min(decimals, DECIMALS));
        return String.format(Locale.ROOT, "%,." + shown + "f", number.setScale(shown, RoundingMode.DOWN))
                + (decimals > shown ? "..." : "");
    }

    /** "IRB shortfall" for {@code IrbShortfall} or {@code irb_shortfall}. */
    private static String name(String identifier) {
        String words = identifier
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])|_", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\bnon ", "non-");
        return ABBREVIATION.matcher(words).replaceAll(found -> found.group().toUpperCase(Locale.ROOT));
    }

    private static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
