/** Finds the columns of plain tables. */
package org.helifit.format.data.plain;
