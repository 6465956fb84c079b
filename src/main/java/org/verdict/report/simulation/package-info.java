/** The arguments of a simulation, and its two sheets. */
package org.verdict.report.simulation;
