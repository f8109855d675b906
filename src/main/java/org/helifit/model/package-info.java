/** What every theory offers: named parameters, and quantities as linear forms in them. */
package org.helifit.model;
