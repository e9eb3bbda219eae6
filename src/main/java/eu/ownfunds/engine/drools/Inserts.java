package eu.ownfunds.engine.drools;

import java.util.function.Consumer;
import org.drools.model.BitMask;
import org.drools.model.Channel;
import org.drools.model.Drools;
import org.drools.model.DroolsEntryPoint;
import org.jspecify.annotations.Nullable;

/** All that a rule may do to its session: insert facts. The {@code Sandbox} refuses code that calls anything else. */
final class Inserts implements Drools {
    private final Consumer<Object> session;

    Inserts(Consumer<Object> session) {
        this.session = session;
    }

    @Override
    public void insert(@Nullable Object fact) {
        if (fact != null) {
            session.accept(fact);
        }
    }

    private static UnsupportedOperationException refused() {
        return new UnsupportedOperationException("a rule may only insert new facts");
    }

    @Override
    public void insert(Object fact, boolean dynamic) {
        throw refused();
    }

    @Override
    public void update(Object fact, String... properties) {
        throw refused();
    }

    @Override
    public void update(Object fact, BitMask properties) {
        throw refused();
    }

    @Override
    public void delete(Object fact) {
        throw refused();
    }

    @Override
    public <T> T getRuntime(Class<T> type) {
        throw refused();
    }

    @Override
    public <T> T getContext(Class<T> type) {
        throw refused();
    }

    @Override
    public DroolsEntryPoint getEntryPoint(String name) {
        throw refused();
    }

    @Override
    public void halt() {
        throw refused();
    }

    @Override
    public void setFocus(String group) {
        throw refused();
    }

    @Override
    public Channel getChannel(String name) {
        throw refused();
    }

    @Override
    public void logicalInsert(Object fact) {
        throw refused();
    }

    @Override
    public void insertAsync(Object fact) {
        throw refused();
    }
}
