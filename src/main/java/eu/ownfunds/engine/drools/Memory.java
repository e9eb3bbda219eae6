package eu.ownfunds.engine.drools;

import eu.ownfunds.results.Trace;
import org.drools.core.common.InternalWorkingMemory;
import org.drools.core.common.InternalWorkingMemoryEntryPoint;
import org.drools.core.common.PhreakPropagationContext;
import org.drools.core.common.PropagationContext;
import org.drools.core.reteoo.ObjectTypeNode;

/**
 * Puts facts into a KIE session's network. It passes by the session's own store, which exists to find a fact again
 * for an update or a deletion; rules here do neither, and the store would cost a quarter of a session's time.
 */
final class Memory {
    /** Above the ids that Drools gives to the results of an {@code accumulate} or a {@code from}. */
    private static final long FIRST_ID = 1L << 30;

    private final Network network;
    private final InternalWorkingMemory session;
    private final InternalWorkingMemoryEntryPoint entry;
    private final PropagationContext insertion;
    private long next = FIRST_ID;

    Memory(Network network, InternalWorkingMemory session) {
        this.network = network;
        this.session = session;
        this.entry = (InternalWorkingMemoryEntryPoint) session.getDefaultEntryPoint();
        this.insertion = new PhreakPropagationContext(
                session.getNextPropagationIdCounter(),
                PropagationContext.Type.INSERTION,
                null,
                null,
                null,
                entry.getEntryPoint());
    }

    void insert(Trace trace, int owner) {
        ObjectTypeNode[] patterns = network.patternsFor(trace.fact().getClass());
        if (patterns.length > 0) {
            Fact fact = new Fact(next++, trace, owner, entry);
            for (ObjectTypeNode pattern : patterns) {
                pattern.propagateAssert(fact, insertion, session);
            }
        }
    }
}
