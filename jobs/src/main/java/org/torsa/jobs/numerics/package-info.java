/** Searching, fitting and reliability methods that know nothing of concrete. */
package org.torsa.jobs.numerics;
