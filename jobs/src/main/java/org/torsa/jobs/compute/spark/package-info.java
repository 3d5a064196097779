/**
 * The Spark session, its log, and the one way to run work on it. Work and its results travel by Java serialization;
 * rows never do, since tasks write them to the results folder themselves.
 */
package org.torsa.jobs.compute.spark;
