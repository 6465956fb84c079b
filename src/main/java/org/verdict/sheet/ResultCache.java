package org.verdict.sheet;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The results that were used last, up to a number of cells. Calc calls one function at a time, so a linked map serves;
 * a cache library would add its class loading to the wait for the first formula.
 */
final class ResultCache {
    private static final long CELLS_PER_ENTRY = 20;

    private final long mostCells;
    private final Map<CallKey, Entry> entries = new LinkedHashMap<>();
    private long cells;

    private record Entry(Result result, long cells) {}

    ResultCache(long mostCells) {
        this.mostCells = mostCells;
    }

    /** The result of a call, or null. */
    synchronized Result get(CallKey key) {
        Entry entry = entries.get(key);
        return entry == null ? null : entry.result();
    }

    /** Keeps a result, at its present size, as the last to be dropped. One that is too large displaces nothing. */
    synchronized void put(CallKey key, Result result) {
        Entry old = entries.remove(key);
        cells -= old == null ? 0 : old.cells();
        Entry entry = new Entry(result, CELLS_PER_ENTRY + key.size() + result.size());
        if (entry.cells() <= mostCells) {
            entries.put(key, entry);
            cells += entry.cells();
        }
        for (Iterator<Entry> oldest = entries.values().iterator(); cells > mostCells; oldest.remove()) {
            cells -= oldest.next().cells();
        }
    }

    synchronized void clear() {
        entries.clear();
        cells = 0;
    }
}
