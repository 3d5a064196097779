package org.torsa.jobs.compute.phases;

import java.io.IOException;
import java.util.List;
import org.torsa.jobs.compute.workers.Workers;

/**
 * Does the phases of a computation, one after another. Saved work is matched by its place in that order, so the same
 * study must always ask for the same phases.
 */
public interface Phases {
    /** In the calling thread, with nothing saved. */
    Phases HERE = new Phases() {
        @Override
        public <R> List<R> run(int count, String things, Class<R> type, Workers.Work<R> work) throws IOException {
            return Workers.HERE.map(count, things, work);
        }
    };

    /**
     * The results of pieces 0 to {@code count} − 1, which progress reports call {@code things}.
     *
     * @param type one that Jackson writes and reads back unchanged
     */
    <R> List<R> run(int count, String things, Class<R> type, Workers.Work<R> work) throws IOException;

    /** These phases, which progress reports then place in a part of the computation. */
    default Phases within(String part) {
        Phases whole = this;
        return new Phases() {
            @Override
            public <R> List<R> run(int count, String things, Class<R> type, Workers.Work<R> work) throws IOException {
                return whole.run(count, things + " in " + part, type, work);
            }
        };
    }
}
