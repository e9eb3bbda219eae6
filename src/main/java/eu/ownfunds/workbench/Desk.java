package eu.ownfunds.workbench;

import eu.ownfunds.Input;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The state of one workbench: the reporting date, and the trial of the files as they now stand on disk. */
final class Desk implements AutoCloseable {
    private final Shelf shelf;
    private final Examiner examiner;
    private final ExecutorService trials = Executors.newCachedThreadPool(Desk::daemon);
    private final ExecutorService helpers =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), Desk::daemon);
    private Map<String, String> stamps = Map.of();
    private Trial trial;
    private int count;
    private String saved = "";

    Desk(Folders folders, Shelf shelf, @Nullable Input input, @Nullable LocalDate date) {
        this.shelf = shelf;
        this.examiner = new Examiner(folders, shelf, input, helpers);
        this.trial = new Trial(0, date);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "ownfunds-workbench");
        thread.setDaemon(true);
        return thread;
    }

    void open(Consumer<String> progress) {
        examiner.prepare(progress);
        trials.execute(examiner::warmUp);
        synchronized (this) {
            begin(trial.date());
        }
    }

    /** The current trial. A change that was made on disk by other means starts a new one. */
    synchronized Trial trial() {
        if (!shelf.stamps().equals(stamps)) {
            begin(trial.date());
        }
        return trial;
    }

    synchronized Shelf.Opened save(String id, String text, String version) {
        Shelf.Opened file = shelf.save(id, text, version);
        saved = id;
        begin(trial.date());
        return file;
    }

    synchronized void setDate(LocalDate date) {
        begin(Optional.of(date));
    }

    private void begin(Optional<LocalDate> date) {
        trial.abandon();
        stamps = shelf.stamps();
        Trial next = new Trial(++count, date.orElse(null));
        String file = saved;
        trial = next;
        trials.execute(() -> {
            try {
                examiner.examine(next, file);
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                next.add(List.of(new Problem(null, Api.ourFault(e))));
            } finally {
                next.reach(Trial.Stage.DONE);
            }
        });
    }

    @Override
    public synchronized void close() {
        trial.abandon();
        trials.shutdown();
        helpers.shutdown();
    }
}
