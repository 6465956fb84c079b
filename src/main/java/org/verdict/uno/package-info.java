/** The thin bridge to Calc, and the only shipped package that imports the UNO API. */
package org.verdict.uno;
