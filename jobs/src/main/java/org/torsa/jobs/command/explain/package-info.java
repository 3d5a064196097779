/** The calculation of one case, step by step, as the models themselves record it. */
package org.torsa.jobs.command.explain;
