/** The work of {@code torsa check}: the rows of a sweep or a table, printed without Spark. */
package org.torsa.jobs.command.check;
