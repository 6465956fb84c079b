/** Small conveniences for calling the UNO API. */
package org.verdict.uno.api;
