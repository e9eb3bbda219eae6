package eu.ownfunds.facts.groups;

/** A subsidiary that owns others, each of which has been worked out. */
public record AllBeneathSettled(String subsidiaryId) {
    @Override
    public String toString() {
        return "every subsidiary of " + subsidiaryId + " has been worked out";
    }
}
