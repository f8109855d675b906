/** What a study computes: its jobs, design matrix, pseudodata, replicas and closure fits. */
package org.helifit.study;
