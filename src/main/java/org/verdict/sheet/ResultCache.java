package org.verdict.sheet;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.verdict.sheet.declare.Outputs;
import org.verdict.table.Table;

/**
 * The results that were used last, up to an amount of memory. A table that several hold counts once. Calc calls one
 * function at a time, so a linked map serves; a cache library would add its class loading to the wait for the first
 * formula.
 */
final class ResultCache {
    private static final long BYTES_PER_ENTRY = 1000;

    private final long mostBytes;
    private final Map<CallKey, Entry> entries = new LinkedHashMap<>();
    private final Map<Table, Integer> holders = new HashMap<>();
    private long bytes;

    /** The latest result that is too large to keep. Java may take it back when memory is short. */
    private SoftReference<Entry> oversized = new SoftReference<>(null);

    private record Entry(CallKey key, Result result, long bytes, Optional<Table> table) {}

    ResultCache(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** The result of a call, or null. */
    synchronized Result get(CallKey key) {
        Entry entry = entries.getOrDefault(key, oversized.get());
        return entry != null && entry.key().equals(key) ? entry.result() : null;
    }

    /** Keeps a result, at its present size, as the last to be dropped. One that is too large displaces nothing. */
    synchronized void put(CallKey key, Result result) {
        Optional.ofNullable(entries.remove(key)).ifPresent(old -> count(old, -1));
        Entry entry = new Entry(
                key,
                result,
                BYTES_PER_ENTRY + key.bytes() + result.bytes(),
                result.source().map(Outputs::table));
        if (entry.bytes() + entry.table().map(Table::bytes).orElse(0L) > mostBytes) {
            oversized = new SoftReference<>(entry);
            return;
        }
        entries.put(key, entry);
        count(entry, 1);
        for (Iterator<Entry> oldest = entries.values().iterator(); bytes > mostBytes; oldest.remove()) {
            count(oldest.next(), -1);
        }
    }

    synchronized void clear() {
        entries.clear();
        holders.clear();
        oversized.clear();
        bytes = 0;
    }

    /** Adds an entry's memory, or with a sign of -1 takes it off. */
    private void count(Entry entry, int sign) {
        bytes += sign * entry.bytes();
        entry.table().ifPresent(table -> {
            int before = holders.getOrDefault(table, 0);
            bytes += before == 0 || before + sign == 0 ? sign * table.bytes() : 0;
            holders.compute(table, (any, count) -> before + sign == 0 ? null : before + sign);
        });
    }
}
