/** The declarations and sentences for the question "Did it change, and when?" */
package org.verdict.sheet.changes;
