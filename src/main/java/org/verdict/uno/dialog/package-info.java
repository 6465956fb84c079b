/** The dialogs of the Verdict menu. They gather choices, and leave the writing to {@code uno.report}. */
package org.verdict.uno.dialog;
