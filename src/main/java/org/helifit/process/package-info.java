/**
 * What is measured: kinematics, predictions and a collider's yields. Equations are those of
 * arXiv:2308.07461.
 */
package org.helifit.process;
