package eu.ownfunds.workbench;

import eu.ownfunds.results.RuleSource;

/**
 * A line of a file that the workbench can open.
 *
 * @param file its name on the {@link Shelf}
 * @param line from 1, or 0 for the file as a whole
 */
record Place(String file, int line) {
    static Place of(RuleSource rule) {
        return new Place(Shelf.idOfRules(rule.file()), rule.line());
    }
}
