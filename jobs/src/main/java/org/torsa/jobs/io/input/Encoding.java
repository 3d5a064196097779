package org.torsa.jobs.io.input;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * The encoding of a text file: a form of Unicode, the one that the user states, or else a guess at a code page.
 *
 * @param warning what the user should check, if a guess decided some letters
 */
public record Encoding(Charset charset, Optional<String> warning) {
    static final String REMEDY = "save it as UTF-8, or state its encoding";

    private static final int BYTES_LOOKED_AT = 512;

    /** The encoding, after a look at the whole file; an error where it is not text, or no guess is safe. */
    public static Encoding of(InputFile file) throws IOException {
        ByteOrderMark mark;
        byte[] start;
        try (BOMInputStream in = withoutMark(file)) {
            mark = in.getBOM();
            start = in.readNBytes(BYTES_LOOKED_AT);
        }
        if (start.length > file.location().size()) {
            throw file.error("found a pipe or a device, expected a file");
        }
        Charset unicode = mark == null ? unmarkedUnicode(start, file) : Charset.forName(mark.getCharsetName());
        if (decodes(file, unicode)) {
            return new Encoding(unicode, Optional.empty());
        }
        if (mark != null || !unicode.equals(StandardCharsets.UTF_8)) {
            throw file.error("it begins as " + unicode + " text, but is not; save it as UTF-8");
        }
        Charset stated = file.encoding();
        if (stated != null && !decodes(file, stated)) {
            throw file.error("its text is not in the stated encoding, " + stated);
        }
        return stated == null ? CodePages.guess(file) : new Encoding(stated, Optional.empty());
    }

    /** The encoding that a user names, by Java's name for it or by Python's. */
    public static Optional<Charset> named(String name) {
        String plain = Names.normal(name).replace("macintosh", "macroman").replace("-sig", "");
        for (String spelling : List.of(plain, plain.replaceAll("[-_ ]", ""), plain.replace('_', '-'))) {
            if (spelling.matches("[a-z0-9][\\w-]*") && Charset.isSupported(spelling)) {
                return Optional.of(Charset.forName(spelling));
            }
        }
        return Optional.empty();
    }

    /** Says that no encoding has this name. */
    public static String unknown(String name) {
        return "found " + InputException.quote(name)
                + ", expected an encoding such as windows-1250, MacRoman or Shift_JIS";
    }

    /** The text of a file, without its byte-order mark. */
    public static Reader open(InputFile file, Charset charset) throws IOException {
        return new InputStreamReader(withoutMark(file), charset.newDecoder());
    }

    static boolean decodes(InputFile file, Charset charset) throws IOException {
        try (Reader text = open(file, charset)) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static BOMInputStream withoutMark(InputFile file) throws IOException {
        return BOMInputStream.builder()
                .setInputStream(file.open())
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
    }

    /** In UTF-16, every other byte of digits and Latin letters is zero. */
    private static Charset unmarkedUnicode(byte[] start, InputFile file) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (zeros[0] > 0 && zeros[1] > 0) {
            throw file.error("this is not a text file");
        }
        if (zeros[0] + zeros[1] <= start.length / 16) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
