package org.verdict.sheet;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.verdict.sheet.ranges.Cells;
import org.verdict.table.Grid;

/**
 * Identifies a call in the cache by a digest of its arguments, so that the cache need not hold the ranges.
 *
 * @param cells the number of cells in the arguments
 */
record CallKey(String function, String digest, long cells) {
    static CallKey of(String function, List<Cells> arguments) {
        MessageDigest digest = sha256();
        ByteBuffer buffer = ByteBuffer.allocate(1 + Double.BYTES);
        long size = 0;
        for (Cells cells : arguments) {
            digest.update(
                    buffer.clear().putInt(cells.rows()).putInt(cells.columns()).flip());
            size += (long) cells.rows() * cells.columns();
            if (cells.get(0, 0) instanceof Grid grid) {
                grid.digest(digest::update);
                size += grid.size();
                continue;
            }
            // Spaces count as no cells, but may be a separator.
            add(cells.get(0, 0), digest, buffer.clear());
            for (int row = 0; row < cells.rows(); row++) {
                for (int column = 0; column < cells.columns(); column++) {
                    add(cells.get(row, column), digest, buffer.clear());
                }
            }
        }
        return new CallKey(function, HexFormat.of().formatHex(digest.digest()), size);
    }

    private static void add(Object cell, MessageDigest digest, ByteBuffer buffer) {
        if (cell instanceof Double number) {
            digest.update(buffer.put((byte) 0).putDouble(number).flip());
        } else {
            byte[] text = (cell == null ? "" : cell.toString()).getBytes(StandardCharsets.UTF_8);
            digest.update(buffer.put((byte) 1).putInt(text.length).flip());
            digest.update(text);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
