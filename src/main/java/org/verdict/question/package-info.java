/** What all questions share: their declaration, and the runner that answers them. */
package org.verdict.question;
