/** Runs a Monte Carlo model until its best alternative is clear. It knows no sheet, and is not promised. */
package org.verdict.simulation;
