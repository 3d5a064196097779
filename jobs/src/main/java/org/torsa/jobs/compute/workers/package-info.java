/** Numbered pieces of a computation, done in the calling thread or as Spark tasks with the same result. */
package org.torsa.jobs.compute.workers;
