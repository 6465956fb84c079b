/** Statistics of a plain array of values, which the methods share. Not promised. */
package org.verdict.internal.series;
