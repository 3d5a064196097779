/** Rows as text: a table to read, CSV or JSON. */
package org.torsa.jobs.io.print;
