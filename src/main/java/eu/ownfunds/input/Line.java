package eu.ownfunds.input;

import eu.ownfunds.facts.Origin;
import java.util.List;

/** One line of a {@link Sheet}. */
public record Line(Origin origin, List<Cell> cells) {}
