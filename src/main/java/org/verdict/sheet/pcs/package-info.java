/** The declarations and sentences for bounds on the probability of a correct selection. */
package org.verdict.sheet.pcs;
