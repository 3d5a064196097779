/** The loads and limits of an optimization, and the check of one section against them. */
package org.torsa.jobs.optimize.limits;
