package eu.ownfunds.engine.drools;

import eu.ownfunds.results.Trace;
import org.drools.core.common.DefaultFactHandle;
import org.drools.core.common.InternalWorkingMemoryEntryPoint;

/** A fact in a session, which carries its own trace so that a match needs no look-up to say why. */
final class Fact extends DefaultFactHandle {
    /** The owner of a fact that belongs to no one obligor. */
    static final int NOBODY = -1;

    final transient Trace trace;

    /** The place of its obligor among those of the session, where the session keeps track. */
    final int owner;

    Fact(long id, Trace trace, int owner, InternalWorkingMemoryEntryPoint entry) {
        super(id, trace.fact(), id, entry);
        this.trace = trace;
        this.owner = owner;
    }
}
