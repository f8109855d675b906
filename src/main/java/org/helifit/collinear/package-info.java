/**
 * Collinear QCD at NLO, unpolarized and polarized: DGLAP, coefficient functions, and the built-in
 * PDFs and FFs.
 */
package org.helifit.collinear;
