/** The familiar control charts. */
package org.verdict.question.chart;
