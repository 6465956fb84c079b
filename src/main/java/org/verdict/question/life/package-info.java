/** The roles, sentences and report of the question "How long do they last?" */
package org.verdict.question.life;
