package eu.ownfunds.template;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.schema.ColumnSchema;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** What a column holds, as the person who fills it in sees it. */
enum ValueType {
    TEXT("Text"),
    AMOUNT("An amount"),
    RATE("A rate, such as 0.3 or 30%"),
    WHOLE("A whole number"),
    DATE("A date"),
    FLAG("Yes or no"),
    ANSWER("Yes or no; empty is unanswered"),
    WORD("A word from the list");

    private final String hint;

    ValueType(String hint) {
        this.hint = hint;
    }

    static ValueType of(ColumnSchema column) {
        Class<?> type = column.type();
        if (type == String.class) {
            return TEXT;
        } else if (type == Money.class) {
            return AMOUNT;
        } else if (type == Rate.class) {
            return RATE;
        } else if (type == LocalDate.class) {
            return DATE;
        } else if (type == boolean.class) {
            return FLAG;
        } else if (type == Answer.class) {
            return ANSWER;
        } else if (type.isEnum()) {
            return WORD;
        } else if (Set.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
            return WHOLE;
        }
        throw new IllegalStateException("the column " + column.name() + " is of an unknown type: " + type);
    }

    /** The words that a column takes; none where it takes others too. */
    static List<String> choices(ColumnSchema column) {
        return switch (of(column)) {
            case FLAG, ANSWER -> List.of("yes", "no");
            case WORD -> ColumnSchema.wordsOf(column.type());
            default -> List.of();
        };
    }

    String hint() {
        return hint;
    }
}
