/**
 * The partial factors that give a target reliability: each section of a design space is loaded to its design
 * resistance, and its strengths, sizes, loads and model error are then taken as random.
 */
package org.torsa.jobs.calibrate.safety;
