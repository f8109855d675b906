/** NNPDF's commondata: a folder whose {@code metadata.yaml} lists the files of each observable. */
package org.helifit.format.data.commondata;
