/** What every kind of study is to the code that runs it. */
package org.torsa.jobs.compute.job;
