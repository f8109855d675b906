/** Helicity PDFs at all x: the DGLAP model, and the model that joins it to small-x evolution. */
package org.helifit.allx;
