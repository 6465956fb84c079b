/** How much data a question needs to give its verdict. Not promised to Java programs. */
package org.verdict.planning;
