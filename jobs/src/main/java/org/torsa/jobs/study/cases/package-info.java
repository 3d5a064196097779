/**
 * What a case is. {@link Fields} declares what it may state, a {@link CaseSpace} makes the {@link CaseValues} of each
 * {@code case_id} from axes and a {@link CaseTable}, and {@link Case} turns those into the solver's section and load.
 */
package org.torsa.jobs.study.cases;
