package eu.ownfunds.engine.drools;

import org.drools.core.reteoo.AccumulateNode;
import org.drools.core.reteoo.NotNodeLeftTuple;
import org.drools.core.reteoo.TupleImpl;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.FactHandle;

/**
 * Lists the facts behind a match. KIE's own list has the result of an {@code accumulate} but not what went into it,
 * and nothing for an {@code exists}, so this walks the match's tuple.
 */
final class MatchedFacts {
    /** Receives the facts of a match. */
    interface Visitor {
        void fact(FactHandle fact);

        /** An {@code accumulate}, which many matches may share; {@link #membersOf} gives its facts. */
        void total(TupleImpl total);
    }

    private MatchedFacts() {}

    /** Gives each fact, last condition first. */
    static void forEach(TupleImpl match, Visitor action) {
        walk(match, null, action);
    }

    static void membersOf(TupleImpl total, Visitor action) {
        for (TupleImpl member = total.getFirstChild(); member != null; member = member.getHandleNext()) {
            member(member.getRightParent(), total, action);
        }
    }

    @SuppressWarnings("ReferenceEquality") // a tuple is a place in the network, not a value
    private static void walk(TupleImpl last, @Nullable TupleImpl stop, Visitor action) {
        for (TupleImpl tuple = last;
                tuple != null && tuple != stop;
                tuple = tuple.getLeftParent() != null ? tuple.getLeftParent() : tuple.getParent()) {
            if (tuple.getContextObject() instanceof AccumulateNode.BaseAccumulation) {
                action.total(tuple);
            } else if (tuple instanceof NotNodeLeftTuple && tuple.getBlocker() != null) {
                member(tuple.getBlocker(), tuple, action);
            }
            FactHandle handle = tuple.getFactHandle();
            if (handle != null) {
                action.fact(handle);
            }
        }
    }

    /** One fact that an {@code accumulate} or {@code exists} took, or the tuple of several where it joins patterns. */
    private static void member(TupleImpl member, TupleImpl owner, Visitor action) {
        if (member.isSubnetworkTuple()) {
            walk(member, owner.getLeftParent(), action);
        } else {
            action.fact(member.getFactHandle());
        }
    }
}
