/** How a Java method becomes a spreadsheet function: its annotations, argument types and result types. */
package org.verdict.sheet.declare;
