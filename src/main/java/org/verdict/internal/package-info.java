/** What several packages share. It is public only so that they can reach it, and is not for other programs. */
package org.verdict.internal;
