package eu.ownfunds.engine;

import java.util.function.Consumer;
import org.drools.core.reteoo.AccumulateNode;
import org.drools.core.reteoo.NotNodeLeftTuple;
import org.drools.core.reteoo.TupleImpl;
import org.drools.core.rule.consequence.InternalMatch;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.FactHandle;
import org.kie.api.runtime.rule.Match;

/**
 * Lists the facts behind a match. KIE's own list has the result of an {@code accumulate} but not what went into it,
 * and nothing for an {@code exists}, so this walks the match's tuple.
 */
final class MatchedFacts {
    private MatchedFacts() {}

    /** Gives each fact, last condition first. */
    static void forEach(Match match, Consumer<Object> action) {
        walk(((InternalMatch) match).getTuple(), null, action);
    }

    @SuppressWarnings("ReferenceEquality") // a tuple is a place in the network, not a value
    private static void walk(TupleImpl last, @Nullable TupleImpl stop, Consumer<Object> action) {
        for (TupleImpl tuple = last;
                tuple != null && tuple != stop;
                tuple = tuple.getLeftParent() != null ? tuple.getLeftParent() : tuple.getParent()) {
            if (tuple.getContextObject() instanceof AccumulateNode.BaseAccumulation) {
                for (TupleImpl member = tuple.getFirstChild(); member != null; member = member.getHandleNext()) {
                    member(member.getRightParent(), tuple, action);
                }
            } else if (tuple instanceof NotNodeLeftTuple && tuple.getBlocker() != null) {
                member(tuple.getBlocker(), tuple, action);
            }
            FactHandle handle = tuple.getFactHandle();
            if (handle != null) {
                action.accept(handle.getObject());
            }
        }
    }

    /** One fact that an {@code accumulate} or {@code exists} took, or the tuple of several where it joins patterns. */
    private static void member(TupleImpl member, TupleImpl owner, Consumer<Object> action) {
        if (member.isSubnetworkTuple()) {
            walk(member, owner.getLeftParent(), action);
        } else {
            action.accept(member.getFactHandle().getObject());
        }
    }
}
