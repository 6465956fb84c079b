/** The declarations and sentences for choosing the most popular option. */
package org.verdict.sheet.multinomial;
