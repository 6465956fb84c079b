/** Runs a model that is in a user's sheets, on a hidden copy of the workbook. */
package org.verdict.uno.simulation;
