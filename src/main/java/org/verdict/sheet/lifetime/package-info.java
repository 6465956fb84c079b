/** The declarations and sentences for the question "How long do they last?" */
package org.verdict.sheet.lifetime;
