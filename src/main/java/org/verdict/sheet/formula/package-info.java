/** Parses and rewrites formulas as the UNO API spells them, which is the same in every locale. */
package org.verdict.sheet.formula;
