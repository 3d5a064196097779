/** Files and folders, wherever they are kept. */
package org.torsa.jobs.io.storage;
