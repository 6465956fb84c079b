package org.verdict.internal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The digest by which long arguments are told apart. */
public final class Digests {
    private Digests() {}

    /** A new SHA-256 digest. */
    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
