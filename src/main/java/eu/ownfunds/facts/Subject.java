package eu.ownfunds.facts;

/** Something that a finding, deduction or figure can be about. */
public interface Subject {
    /** The id from the input. */
    String subject();
}
