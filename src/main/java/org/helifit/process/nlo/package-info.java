/**
 * Jets, dijets and hadrons in proton-proton collisions at NLO, polarized and unpolarized, in MSbar
 * with five flavours.
 *
 * <p>The work has three steps. {@link WeightedEvents} turns the matrix elements ({@link TwoToTwo},
 * {@link TwoToThree}) into parton-level events by FKS subtraction. A {@link TableJob} spreads these
 * onto tables that know no PDF, scale or coupling. {@link NloCrossSection} contracts a table with
 * PDFs at one measured point. Start from {@link NloTables}.
 *
 * <p>In matrix elements and events the partons' s is 1, legs 1 and 2 come in, and beam 1 goes along
 * +z.
 */
package org.helifit.process.nlo;
