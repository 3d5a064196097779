package org.torsa.jobs.io.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Guesses the code page of a file that is not Unicode. Statistical detectors need prose, and a table has a few letters,
 * so this looks at how each of those stands among its neighbours.
 */
final class CodePages {
    private static final int CHARACTERS_AT_A_TIME = 1 << 16;
    private static final int MOST_WORDS = 2000;

    // These match bytes, read as ISO 8859-1.
    private static final String LETTER = "[\\xC0-\\xFF\\xA8\\xB8]";
    private static final String DIAMETER_OR_TIMES = "[\\xD8\\xF8\\xD7]";
    private static final Pattern CYRILLIC = Pattern.compile("(?<![A-Za-z]|" + LETTER + ")(" + LETTER
            + "{2,}+(?![A-Za-z])|(?!" + DIAMETER_OR_TIMES + ")" + LETTER + "-?\\d|\\xB9)");
    private static final Pattern LATIN =
            Pattern.compile("[A-Za-z]" + LETTER + "|" + LETTER + "[A-Za-z]|(?<!" + LETTER + ")" + DIAMETER_OR_TIMES
                    + " ?\\d|m[\\xB2\\xB3]|\\x80|[A-Za-z][\\x81-\\x9F\\xB3\\xB9\\xBF][a-z]|[\\xAF\\xBF]\\d");
    private static final Pattern UTF8_LETTER =
            Pattern.compile("[\\xC2-\\xC5\\xCE-\\xD1][\\x80-\\xBF]|\\xE2[\\x80-\\xBF]{2}");
    private static final Pattern DIFFERS_BY_SCRIPT = Pattern.compile("[\\x80\\xAA\\xB2\\xB3\\xB9\\xBA\\xBC-\\xFF]");
    private static final Pattern WORD_BEYOND_ASCII =
            Pattern.compile("(?<![\\w\\x80-\\xFF])\\w{0,40}+[\\x80-\\xFF][\\w\\x80-\\xFF]{0,40}");

    /** In these, spreadsheets save Latin text: Western and Central European Windows, the Mac and DOS. The first wins a tie. */
    private static final List<String> LATIN_PAGES = List.of("windows-1252", "windows-1250", "x-MacRoman", "IBM850");

    /** The letters beyond ASCII that one word may hold, language by language. */
    private static final List<String> ALPHABETS = List.of(
            "äöüß",
            "àâæçéèêëîïôœùûü",
            "áéíóúñü",
            "áéíóúãõâêôàç",
            "àèéìòù",
            "åäöæøé",
            "áéíóúýþæöð",
            "ąćęłńóśźż",
            "áäčďéěíĺľňóôŕřšťúůýž",
            "áéíóöőúüű",
            "ăâîşţ",
            "čćđšž");

    /** What a wrong code page makes: a rare sign, a sign or a capital inside a word, or a letter where Ø belongs. */
    private static final Pattern OUT_OF_PLACE = Pattern.compile("[^\\p{ASCII}\\p{L}°²³×·–—‘’“”„«»€£§±½¼¾…®©\\h]"
            + "|\\p{L}[°²³£€§«»±½¼¾…“”„‘®©]\\p{L}|[£€]\\p{L}|(?<![mnt\\d])[²³]|\\p{Ll}[\\p{Lu}&&[^A-ZØ]]"
            + "|(?<!\\p{L})[\\p{L}&&[^A-Za-zØø]]\\d");

    private CodePages() {}

    /** Cyrillic letters come in whole words or head a mark such as B40; Latin ones stand among those of ASCII. */
    static Encoding guess(InputFile file) throws IOException {
        long cyrillic = 0;
        long latin = 0;
        long utf8 = 0;
        long notAscii = 0;
        boolean scriptMatters = false;
        Set<String> words = new LinkedHashSet<>();
        try (Reader bytes = new BufferedReader(Encoding.open(file, ISO_8859_1))) {
            char[] buffer = new char[CHARACTERS_AT_A_TIME];
            for (int length; (length = bytes.read(buffer)) > 0; ) {
                String piece = new String(buffer, 0, length);
                cyrillic += CYRILLIC.matcher(piece).results().count();
                latin += LATIN.matcher(piece).results().count();
                utf8 += UTF8_LETTER.matcher(piece).results().count();
                notAscii += piece.chars().filter(c -> c > 0x7F).count();
                scriptMatters |= DIFFERS_BY_SCRIPT.matcher(piece).find();
                if (words.size() < MOST_WORDS) {
                    WORD_BEYOND_ASCII
                            .matcher(piece)
                            .results()
                            .map(MatchResult::group)
                            .forEach(words::add);
                }
            }
        }
        // Each such letter is two bytes or more, and text in a code page has next to none.
        if (4 * utf8 >= notAscii) {
            throw file.error("it mixes UTF-8 with another encoding; " + Encoding.REMEDY);
        }
        if (scriptMatters && cyrillic == latin) {
            throw file.error(
                    "its encoding could be Windows-1251 or Windows-1252, which differ here; " + Encoding.REMEDY);
        }
        Charset charset = cyrillic > latin ? Charset.forName("windows-1251") : likeliestLatin(words);
        if (!Encoding.decodes(file, charset)) {
            throw file.error("its encoding is none that Torsa can guess; " + Encoding.REMEDY);
        }
        return new Encoding(charset, warning(file, charset, words));
    }

    private static Charset likeliestLatin(Set<String> words) {
        return LATIN_PAGES.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .min(Comparator.comparingLong(page ->
                        decoded(words, page).mapToLong(CodePages::oddities).sum()))
                .orElseThrow();
    }

    private static long oddities(String word) {
        String letters =
                word.replaceAll("[Øø](?=\\d)", "").toLowerCase(Locale.ROOT).replaceAll("[a-zµºª\\P{L}]", "");
        boolean ofOneLanguage =
                ALPHABETS.stream().anyMatch(alphabet -> letters.chars().allMatch(c -> alphabet.indexOf(c) >= 0));
        return OUT_OF_PLACE.matcher(word).results().count() + (ofOneLanguage ? 0 : 1);
    }

    /** A diameter sign before a number needs no second look. */
    private static Optional<String> warning(InputFile file, Charset charset, Set<String> words) {
        List<String> shown = decoded(words, charset)
                .filter(word -> !word.matches("(\\w|[Øø×](?=\\d)|[²·\\h])*"))
                .limit(3)
                .map(InputException::quote)
                .toList();
        return shown.isEmpty()
                ? Optional.empty()
                : Optional.of(file + ": read as " + charset + ", which gives " + String.join(", ", shown)
                        + "; if that is garbled, " + Encoding.REMEDY);
    }

    private static Stream<String> decoded(Set<String> words, Charset charset) {
        return words.stream().map(word -> new String(word.getBytes(ISO_8859_1), charset));
    }
}
