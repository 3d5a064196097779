/** How the work of a study is run, watched and resumed on Spark. */
package org.torsa.jobs.compute;
