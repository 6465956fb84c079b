/** The declarations and sentences for the question "Which is best?" */
package org.verdict.sheet.comparison;
