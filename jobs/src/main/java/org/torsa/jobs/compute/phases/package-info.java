/** A long computation as a sequence of phases, which tells its progress and goes on after a stop. */
package org.torsa.jobs.compute.phases;
