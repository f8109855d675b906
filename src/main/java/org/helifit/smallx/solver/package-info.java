/** Two solvers for any kernel: the paper's lattice, and its limit of zero step. */
package org.helifit.smallx.solver;
