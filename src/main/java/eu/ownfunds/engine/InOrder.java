package eu.ownfunds.engine;

import eu.ownfunds.support.Futures;
import eu.ownfunds.support.Interrupts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works on several threads and hands the results on in the order of the work, with only a few waiting at a time. */
final class InOrder {
    private static final int WAITING_PER_THREAD = 4;

    private InOrder() {}

    static <T, R> void map(Iterable<T> work, int threads, Function<T, R> task, Consumer<R> sink) {
        Iterator<T> items = work.iterator();
        if (!items.hasNext()) {
            return;
        }
        T first = items.next();
        if (threads == 1 || !items.hasNext()) {
            sink.accept(task.apply(first));
            items.forEachRemaining(item -> sink.accept(task.apply(item)));
            return;
        }
        Queue<Thread> workers = new ConcurrentLinkedQueue<>();
        ExecutorService pool = Executors.newFixedThreadPool(threads, worker -> {
            Thread thread = new Thread(worker, "ownfunds-session");
            thread.setDaemon(true);
            workers.add(thread);
            return thread;
        });
        try {
            Deque<Future<R>> running = new ArrayDeque<>();
            running.add(pool.submit(() -> task.apply(first)));
            while (!running.isEmpty()) {
                while (items.hasNext() && running.size() < threads * WAITING_PER_THREAD) {
                    T item = items.next();
                    running.add(pool.submit(() -> task.apply(item)));
                }
                sink.accept(Futures.resultOf(running.remove()));
            }
        } finally {
            pool.shutdownNow();
            Interrupts.despite(() -> workers.forEach(InOrder::await));
        }
    }

    /** A worker heeds its interrupt at the next rule that fires. A second interrupt of ours ends the wait. */
    private static void await(Thread worker) {
        try {
            worker.join();
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }
}
