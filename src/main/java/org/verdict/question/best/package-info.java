/** The roles, sentences and report of the question "Which is best?" */
package org.verdict.question.best;
