/** The functions that say how much data a question needs. */
package org.verdict.sheet.planning;
