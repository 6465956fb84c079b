/** The roles, sentences and report of the question "Which answer leads?" */
package org.verdict.question.poll;
