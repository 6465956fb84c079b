/** The declarations and sentences for gamma life tests. */
package org.verdict.sheet.lifetest;
