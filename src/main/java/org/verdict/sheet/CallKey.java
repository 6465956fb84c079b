package org.verdict.sheet;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import org.verdict.internal.Digests;
import org.verdict.sheet.ranges.Cells;
import org.verdict.table.grid.Grid;

/**
 * Identifies a call in the cache by its arguments. Long ones are replaced by a digest, so that the cache need not hold
 * the ranges. It is no record, because a record's {@code equals} is slow to start.
 */
final class CallKey {
    private static final int MOST_PLAIN_BYTES = 1024;
    private static final int BYTES_PER_CELL = 10;

    private final String function;
    private final boolean digested;
    private final byte[] content;
    private final long cells;

    CallKey(String function, List<Cells> arguments) {
        Encoder encoder = new Encoder();
        for (Cells argument : arguments) {
            encoder.add(argument);
        }
        this.function = function;
        this.digested = encoder.digest != null;
        this.content = encoder.finish();
        this.cells = encoder.cells;
    }

    /** The memory that it holds, and that a result would if it kept the ranges as plain numbers. */
    long bytes() {
        return cells * BYTES_PER_CELL + content.length;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CallKey key
                && function.equals(key.function)
                && digested == key.digested
                && Arrays.equals(content, key.content);
    }

    @Override
    public int hashCode() {
        return 31 * function.hashCode() + Arrays.hashCode(content);
    }

    /** Writes arguments to a buffer, which overflows into a digest. */
    private static final class Encoder {
        private final ByteBuffer buffer = ByteBuffer.allocate(MOST_PLAIN_BYTES);
        private MessageDigest digest;
        private long cells;

        void add(Cells argument) {
            room(2 * Integer.BYTES).putInt(argument.rows()).putInt(argument.columns());
            if (argument.get(0, 0) instanceof Grid grid) {
                byte[] fingerprint = grid.digest();
                room(fingerprint.length).put(fingerprint);

                return;
            }
            if (argument.rows() == 0) {
                // Spaces count as no cells, but may be a separator.
                addCell(argument.get(0, 0));
            }
            cells += (long) argument.rows() * argument.columns();
            for (int row = 0; row < argument.rows(); row++) {
                for (int column = 0; column < argument.columns(); column++) {
                    addCell(argument.get(row, column));
                }
            }
        }

        byte[] finish() {
            return digest == null ? Arrays.copyOf(buffer.array(), buffer.position()) : flush().digest();
        }

        private void addCell(Object cell) {
            if (cell instanceof Double number) {
                room(1 + Double.BYTES).put((byte) 0).putDouble(number);
                return;
            }
            byte[] text = (cell == null ? "" : cell.toString()).getBytes(StandardCharsets.UTF_8);
            room(1 + Integer.BYTES).put((byte) 1).putInt(text.length);
            if (text.length <= buffer.remaining()) {
                buffer.put(text);
            } else {
                flush().update(text);
            }
        }

        private ByteBuffer room(int bytes) {
            if (buffer.remaining() < bytes) {
                flush();
            }
            return buffer;
        }

        private MessageDigest flush() {
            if (digest == null) {
                digest = Digests.sha256();
            }
            digest.update(buffer.flip());
            buffer.clear();
            return digest;
        }
    }
}
