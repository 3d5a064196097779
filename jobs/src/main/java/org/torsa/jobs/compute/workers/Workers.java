package org.torsa.jobs.compute.workers;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Where independent pieces of work are done. A piece depends on its number alone, so the place changes no result. */
public interface Workers {
    /** In the calling thread. */
    Workers HERE = new Workers() {
        @Override
        public <R> List<R> map(int count, String things, Work<R> work) {
            return IntStream.range(0, count).mapToObj(work).toList();
        }
    };

    /** The results of pieces 0 to {@code count} − 1, which progress reports call {@code things}. */
    <R> List<R> map(int count, String things, Work<R> work) throws IOException;

    /** Does one piece. It may be sent to another machine, and gives the same result if it is repeated. */
    @FunctionalInterface
    interface Work<R> extends IntFunction<R>, Serializable {}
}
