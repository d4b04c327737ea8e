package org.sojourn.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;

/** Turns bytes into text: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, else Windows-1252. */
public final class Encodings {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int SAMPLE_BYTES = 4096;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Encodings() {}

    public static Charset detect(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return isMostlyUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS_1252;
    }

    /** The text without its byte-order mark and with {@code \n} for line ends. Bytes that do not fit are an error. */
    public static Checked<String> decode(byte[] bytes, Charset charset, String fileName) {
        int fault = firstFault(bytes, charset);
        String text = normalised(new String(bytes, 0, fault < 0 ? bytes.length : fault, charset));
        int zero = text.indexOf('\0');
        if (fault < 0 && zero < 0) {
            return Checked.of(text);
        }
        long line = 1
                + text.chars()
                        .limit(zero < 0 ? text.length() : zero)
                        .filter(c -> c == '\n')
                        .count();
        return Checked.error(
                Place.inFile(fileName, "line " + line),
                "This is not " + charset.name()
                        + " text: the file is damaged, mixes encodings, or is not a text file.");
    }

    /** Drops a byte-order mark and makes every line end {@code \n}. */
    public static String normalised(String text) {
        String bare = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        return bare.replace("\r\n", "\n").replace('\r', '\n');
    }

    public static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xFF) == start[i]);
    }

    /** In UTF-16 every other byte of Latin text is zero. */
    private static boolean mostlyZero(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
        long latin = IntStream.range(0, pairs)
                .filter(i -> bytes[2 * i + parity] == 0 && bytes[2 * i + 1 - parity] != 0)
                .count();
        return 3 * latin > pairs;
    }

    /** UTF-8 with a damaged byte stays UTF-8, and so is refused, where Windows-1252 would garble every accent. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        if (firstFault(bytes, StandardCharsets.UTF_8) < 0) {
            return true;
        }
        String lenient = new String(bytes, StandardCharsets.UTF_8);
        long damaged = lenient.chars().filter(c -> c == 0xFFFD).count();
        return lenient.chars().filter(c -> c > 0x7F).count() >= 2 * damaged;
    }

    private static int firstFault(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(SAMPLE_BYTES);
        CoderResult result;
        do {
            result = decoder.decode(in, scratch.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }
}
