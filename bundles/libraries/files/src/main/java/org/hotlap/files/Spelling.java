package org.hotlap.files;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a user probably meant. */
public final class Spelling {
    private Spelling() {}

    /** The end of a message about an unknown word: {@code Did you mean "lqr"? Installed: lqr, nmpc.} */
    public static String advice(String word, String listName, Collection<String> known) {
        String guess =
                nearest(word, known).map(k -> "Did you mean \"" + k + "\"? ").orElse("");
        return guess + listName + ": " + (known.isEmpty() ? "none" : String.join(", ", known)) + ".";
    }

    /** The known word that is a typing slip away, or that the word is the start of. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed = word.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(k -> Math.abs(typed.length() - k.length()) <= k.length())
                .filter(k ->
                        edits(typed, k) <= Math.max(1, k.length() / 3) || (typed.length() > 2 && k.startsWith(typed)))
                .min(Comparator.comparingInt(k -> edits(typed, k)));
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
