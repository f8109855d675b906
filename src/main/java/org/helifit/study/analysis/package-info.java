/**
 * What is drawn from a study's replicas. {@link org.helifit.study.analysis.Derivations} lists it.
 */
package org.helifit.study.analysis;
