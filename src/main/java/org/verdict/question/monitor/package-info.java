/** The roles, sentences and report of the question "Is my process still as it was?" */
package org.verdict.question.monitor;
