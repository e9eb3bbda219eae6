package eu.ownfunds.explain;

import java.util.OptionalInt;

/**
 * How much an explanation shows.
 *
 * @param depth the levels beneath each result; if empty, as many as make a few screens
 * @param width how many steps of one kind to show side by side, the largest first
 */
public record Extent(OptionalInt depth, int width) {
    public static final Extent USUAL = new Extent(OptionalInt.empty(), 5);
}
