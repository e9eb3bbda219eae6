package eu.ownfunds.engine;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Trace;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** The form in which a result of a small session travels to another JVM. */
final class BookResults {
    private BookResults() {}

    /** Names its rule by its place among all. */
    record Packed(int rule, String subject, Body body) implements Serializable {
        Trace unpacked(List<RuleSource> rules) {
            return Trace.derived(body.about(() -> subject), rules.get(rule), List.of());
        }
    }

    private sealed interface Body extends Serializable {
        Object about(Subject subject);
    }

    private record OfDeduction(Tier tier, Reason reason, BigDecimal amount) implements Body {
        @Override
        public Object about(Subject subject) {
            return Deduction.of(tier, reason, Money.of(amount)).about(subject);
        }
    }

    private record OfItem(Tier tier, String name, BigDecimal amount, boolean inThresholds) implements Body {
        @Override
        public Object about(Subject subject) {
            return new Item(tier, name, subject.subject(), Money.of(amount), inThresholds);
        }
    }

    private record OfFinding(Severity severity, String message) implements Body {
        @Override
        public Object about(Subject subject) {
            Finding finding =
                    switch (severity) {
                        case BREACH -> Finding.breach(message);
                        case WARNING -> Finding.warning(message);
                        case UNANSWERED -> Finding.unanswered(message);
                        case INFO -> Finding.info(message);
                    };
            return finding.about(subject);
        }
    }

    private record OfFigure(String name, Serializable value, boolean rate) implements Body {
        @Override
        public Object about(Subject subject) {
            return figure().about(subject);
        }

        private Figure figure() {
            if (value instanceof BigDecimal number) {
                return rate ? Figure.of(name, Rate.of(number)) : Figure.of(name, Money.of(number));
            } else if (value instanceof LocalDate day) {
                return Figure.of(name, day);
            }
            return value instanceof Long count ? Figure.of(name, count) : Figure.of(name, value.toString());
        }
    }

    static Packed packed(Trace result, List<RuleSource> rules) {
        int rule = rules.indexOf(result.rule().orElseThrow());
        if (result.fact() instanceof Deduction each) {
            return new Packed(
                    rule,
                    each.subject(),
                    new OfDeduction(each.tier(), each.reason(), each.amount().toBigDecimal()));
        } else if (result.fact() instanceof Item each) {
            return new Packed(
                    rule,
                    each.subject(),
                    new OfItem(each.tier(), each.name(), each.amount().toBigDecimal(), each.inThresholds()));
        } else if (result.fact() instanceof Finding each) {
            return new Packed(rule, each.subject(), new OfFinding(each.severity(), each.message()));
        }
        Figure figure = (Figure) result.fact();
        return new Packed(
                rule, figure.subject(), new OfFigure(figure.name(), plain(figure), figure.value() instanceof Rate));
    }

    private static Serializable plain(Figure figure) {
        if (figure.value() instanceof Money amount) {
            return amount.toBigDecimal();
        }
        return figure.value() instanceof Rate rate ? rate.toBigDecimal() : (Serializable) figure.value();
    }
}
