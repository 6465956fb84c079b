/** The declarations and sentences for choosing the best system. */
package org.verdict.sheet.selection;
