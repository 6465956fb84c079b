/** The declarations and sentences for the question "Is my process still as it was?" */
package org.verdict.sheet.monitoring;
