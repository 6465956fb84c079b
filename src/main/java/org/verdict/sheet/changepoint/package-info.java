/** The declarations and sentences for the change-point tests. */
package org.verdict.sheet.changepoint;
