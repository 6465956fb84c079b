/** The declarations and sentences for CUSUM charts for counts. */
package org.verdict.sheet.cusum;
