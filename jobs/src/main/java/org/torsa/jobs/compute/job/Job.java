package org.torsa.jobs.compute.job;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.results.Manifest;
import org.torsa.jobs.io.results.ResultsFolder;

/** A study that has been read and found sound. Nothing is written until it runs. */
public interface Job extends Closeable {
    /** With the files and tables that {@link #run} writes. */
    Manifest manifest();

    /** What is allowed, but probably not meant. */
    List<String> warnings();

    /** How large the work is, and about what it will cost, as lines for the user. Needs no Spark and writes nothing. */
    List<String> estimate() throws IOException;

    /** Writes the results, or those of them that an earlier run of the same study left undone. */
    Outcome run(ResultsFolder folder, SparkRuntime spark, Progress progress) throws IOException;
}
