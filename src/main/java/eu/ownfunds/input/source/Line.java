package eu.ownfunds.input.source;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.values.Cell;
import java.util.List;

/** One line of a {@link Sheet}. */
public record Line(Origin origin, List<Cell> cells) {}
