/** The declarations and sentences for the question "Which answer leads?" */
package org.verdict.sheet.poll;
