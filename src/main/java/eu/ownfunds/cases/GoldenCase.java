package eu.ownfunds.cases;

import java.nio.file.Path;
import java.util.List;

/** One piece of golden data. */
public interface GoldenCase {
    /** Where the case is, and what it is called. */
    String title();

    /** Runs the case and lists how the result differs from what it expects; nothing where it passes. */
    List<String> run(Bench bench);

    /** Rewrites each expected file that differs from a run's, and lists them. Only a whole return has any. */
    default List<Path> update(Bench bench) {
        return List.of();
    }
}
