package eu.ownfunds.dataset.store;

import java.lang.invoke.LambdaConversionException;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the methods of a table's classes into lambdas. Each costs a millisecond to make, and nothing to call. */
final class Calls {
    private final Class<?> builder;
    private final MethodHandles.Lookup lookup;

    Calls(Class<?> builder) throws IllegalAccessException {
        this.builder = builder;
        this.lookup = MethodHandles.privateLookupIn(builder, MethodHandles.lookup());
    }

    @SuppressWarnings("unchecked")
    Supplier<Object> newBuilder() throws ReflectiveOperationException {
        MethodHandle target = lookup.unreflectConstructor(builder.getConstructor());
        return (Supplier<Object>) bind(Supplier.class, "get", target, target.type());
    }

    @SuppressWarnings("unchecked")
    Function<Object, @Nullable Object> getter(Method method) throws ReflectiveOperationException {
        MethodHandle target = lookup.unreflect(method);
        return (Function<Object, @Nullable Object>)
                bind(Function.class, "apply", target, target.type().wrap());
    }

    @SuppressWarnings("unchecked")
    BiConsumer<Object, Object> setter(String name, Class<?> type) throws ReflectiveOperationException {
        MethodHandle target = lookup.unreflect(builder.getMethod(name, type));
        return (BiConsumer<Object, Object>)
                bind(BiConsumer.class, "accept", target, target.type().wrap().changeReturnType(void.class));
    }

    private Object bind(Class<?> face, String name, MethodHandle target, MethodType exact)
            throws ReflectiveOperationException {
        try {
            MethodHandle factory = LambdaMetafactory.metafactory(
                            lookup, name, MethodType.methodType(face), exact.erase(), target, exact)
                    .getTarget();
            return MethodHandleProxies.asInterfaceInstance(Supplier.class, factory)
                    .get();
        } catch (LambdaConversionException e) {
            throw new ReflectiveOperationException(e);
        }
    }
}
