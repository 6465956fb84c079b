/** The roles, sentences and report of the question "Did it change, and when?" */
package org.verdict.question.changes;
