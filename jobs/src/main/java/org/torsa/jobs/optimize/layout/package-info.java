/** The layouts that a study's {@code choose} allows, as a problem for the search. */
package org.torsa.jobs.optimize.layout;
