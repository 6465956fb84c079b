/** Whether the leader of a poll is truly the favourite. Start with {@link org.verdict.poll.Poll}. */
package org.verdict.poll;
