package io.takt.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Windows code page in which some bytes read as words.
 *
 * <p>Western text has accented letters among plain ones. Cyrillic text has whole words outside
 * ASCII, in a regular letter case and with vowels. Text in any other code page fits neither.
 *
 * @param sample a word as this code page shows it, by which a person can confirm the choice
 */
record CodePage(Charset charset, String sample) {
  /** The share of words that must look right; the rest allows for product codes and symbols. */
  private static final double REQUIRED_SHARE = 0.8;

  /** Words after these many no longer change the verdict. */
  private static final int WORDS_JUDGED = 2000;

  private static final String SIGNS = "€№°±µ§«»–—‘’“”„…•©®™×·²³½¼¾£\u00a0";
  private static final Pattern WORD = Pattern.compile("[A-Za-z[^\\x00-\\x7F]&&[^" + SIGNS + "]]+");
  private static final Pattern WESTERN =
      Pattern.compile(
          "(?!.*[^A-Za-z]{3})(?=.*[A-Za-z]|[àáéèóåöøØ]$)(?:\\p{Lu}[\\p{Lu}ß]*|\\p{Lu}*[\\p{Ll}A-Z]+)");
  private static final String LOWER = "[а-яёіїєґў]";
  private static final String UPPER = "[А-ЯЁІЇЄҐЎ]";
  private static final Pattern CYRILLIC =
      Pattern.compile(UPPER + "+|(?:" + UPPER + "?" + LOWER + "++){1,3}");

  /** Returns the code page that fits, or nothing if none does or the text is damaged UTF-8. */
  static Optional<CodePage> guess(byte[] bytes) {
    if (isMostlyUtf8(bytes)) {
      return Optional.empty();
    }
    // Western first, so that a lone "à" is not taken for a Cyrillic letter.
    for (var page :
        List.of(new Script("windows-1252", WESTERN), new Script("windows-1251", CYRILLIC))) {
      Optional<CodePage> fit = page.fit(bytes);
      if (fit.isPresent()) {
        return fit;
      }
    }
    return Optional.empty();
  }

  private static boolean isMostlyUtf8(byte[] bytes) {
    return new String(bytes, UTF_8).chars().map(c -> c == '\ufffd' ? -1 : c > 0x7F ? 1 : 0).sum()
        >= 0;
  }

  private record Script(String codePage, Pattern word) {
    Optional<CodePage> fit(byte[] bytes) {
      Charset charset = Charset.forName(codePage);
      if (Encoding.firstInvalid(bytes, charset, true).isPresent()) {
        return Optional.empty();
      }
      String text = new String(bytes, charset);
      int judged = 0;
      long letters = 0;
      long fitting = 0;
      String sample = "";
      for (Matcher words = WORD.matcher(text); judged < WORDS_JUDGED && words.find(); ) {
        String found = words.group();
        if (found.chars().anyMatch(c -> c > 0x7F)) {
          judged++;
          letters += found.length();
          if (found.length() < Byte.MAX_VALUE && word.matcher(found).matches()) {
            fitting += found.length();
            sample = sample.length() > 2 ? sample : found;
          }
        }
      }
      return fitting >= REQUIRED_SHARE * letters
          ? Optional.of(new CodePage(charset, sample))
          : Optional.empty();
    }
  }
}
