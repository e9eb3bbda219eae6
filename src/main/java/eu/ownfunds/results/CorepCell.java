package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.json.Json;
import java.math.BigDecimal;

/**
 * A cell of a COREP template that has a value, as the template's CSV file has it.
 *
 * @param template such as {@code C_01.00}
 * @param row four digits, such as {@code 0513}
 * @param column four digits, such as {@code 0010}
 */
@Json
public record CorepCell(String template, String row, String column, BigDecimal value) {
    @Internal
    public CorepCell {}
}
