/** The parts that every sample workbook is made of, which give them one look. */
package org.verdict.tools.samples.kit;
