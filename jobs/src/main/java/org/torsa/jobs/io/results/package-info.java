/** A results folder: its manifest, the lock that keeps runs apart, and the ways by which files enter it whole. */
package org.torsa.jobs.io.results;
