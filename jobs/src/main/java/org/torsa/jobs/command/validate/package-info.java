/**
 * Models against laboratory tests: test ÷ predicted on the nominal basis, with its statistics and trends. {@link Validate}
 * is the command's work; calibration shares the {@link TestTable} and the {@link Prediction} of each test.
 */
package org.torsa.jobs.command.validate;
