package eu.ownfunds.explain;

import java.time.LocalDate;
import java.util.List;

/**
 * Why one subject or figure came out as it did. Its texts hold the user's own words, and must be escaped for display.
 *
 * @param steps a tree for each result, the weightiest first
 * @param omissions the results that are not shown
 */
public record Explanation(String id, LocalDate date, List<Step> steps, List<Omission> omissions) {}
