/** Rows into Parquet files, and their columns and footers back, with no Spark and on any {@code Location}. */
package org.torsa.jobs.io.parquet;
