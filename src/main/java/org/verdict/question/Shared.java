package org.verdict.question;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * Values that are made once for as long as something holds on to them. It holds none itself, so the cache of results
 * alone decides how much memory is kept.
 */
final class Shared {
    private final Map<Key, WeakReference<Held>> entries = new WeakHashMap<>();

    /** A value, which stays to be found while this is held. */
    record Held(Key key, Object value) {}

    /** Parts that are compared by their content, even if they are arrays. */
    static final class Key {
        private final Object[] parts;
        private final int hash;

        Key(List<?> parts) {
            this.parts = parts.toArray();
            this.hash = Arrays.deepHashCode(this.parts);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && Arrays.deepEquals(parts, key.parts);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** The value for some parts, made now unless it is still held. Several threads may make theirs at once. */
    Held of(List<?> parts, Supplier<?> making) {
        Key key = new Key(parts);
        return find(key).orElseGet(() -> keep(new Held(key, making.get())));
    }

    private synchronized Optional<Held> find(Key key) {
        return Optional.ofNullable(entries.get(key)).map(WeakReference::get);
    }

    private synchronized Held keep(Held held) {
        entries.remove(held.key());
        entries.put(held.key(), new WeakReference<>(held));
        return held;
    }
}
