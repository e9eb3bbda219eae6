package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.json.Json;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Why one subject or figure came out as it did. Its texts hold the user's own words, and must be escaped for display.
 *
 * @param steps a tree for each result, the weightiest first
 * @param omissions the results that are not shown
 */
@Json
public record Explanation(String id, LocalDate date, List<Step> steps, List<Omission> omissions) {
    @Internal
    public Explanation {
        steps = List.copyOf(steps);
        omissions = List.copyOf(omissions);
    }

    /** The lines that a terminal shows; {@code arguments} are those that the commands that go further need. */
    @Internal
    public List<String> lines(List<String> arguments) {
        return ExplanationText.lines(this, arguments);
    }

    /**
     * One fact of an explanation, with what it rests on.
     *
     * @param number from 1, in the order of reading
     * @param text the fact in words; for a row of the input, the cells that are filled in
     * @param arithmetic the operations that gave its amounts, in order: {@code 1,000.00 x 35% = 350.00}
     * @param rule the rule that derived it, if one did
     * @param origin where it was read, if it is a row of the input
     * @param because the steps that it rests on and that are shown here
     * @param seeAlso the numbers of those that are shown elsewhere in the explanation
     * @param omissions those that are not shown
     */
    @Json
    public record Step(
            int number,
            String text,
            List<String> arithmetic,
            @Nullable RuleSource rule,
            @Nullable Origin origin,
            List<Step> because,
            List<Integer> seeAlso,
            List<Omission> omissions) {
        @Internal
        public Step {
            arithmetic = List.copyOf(arithmetic);
            because = List.copyOf(because);
            seeAlso = List.copyOf(seeAlso);
            omissions = List.copyOf(omissions);
        }
    }

    /**
     * Something that an explanation leaves out.
     *
     * @param id what to explain next, where the remedy is {@link Remedy#EXPLAIN}; otherwise empty
     */
    @Json
    public record Omission(String text, Remedy remedy, String id) {
        @Internal
        public Omission {}

        /** How to see what was left out. */
        public enum Remedy {
            /** The text says all there is. */
            NONE,
            EXPLAIN,
            DEEPER,
            WIDER
        }

        @Internal
        public static Omission of(String text, Remedy remedy) {
            return new Omission(text, remedy, "");
        }
    }

    /**
     * How much an explanation shows.
     *
     * @param depth the levels beneath each result; if empty, as many as make a few screens
     * @param width how many steps of one kind to show side by side, the largest first
     */
    public record Extent(OptionalInt depth, int width) {
        public static final Extent USUAL = new Extent(OptionalInt.empty(), 5);

        public Extent {
            if (width < 1 || depth.orElse(0) < 0) {
                throw new IllegalArgumentException("the width must be 1 or more, and the depth 0 or more");
            }
        }
    }
}
