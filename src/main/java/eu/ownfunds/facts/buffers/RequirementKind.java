package eu.ownfunds.facts.buffers;

/** The place of a layer in the stack of requirements, from the bottom. */
public enum RequirementKind {
    MINIMUM,
    PILLAR_2,
    BUFFER,
    GUIDANCE
}
