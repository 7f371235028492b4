package io.graphsure.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;

/** Numbers and names as a person reads them. */
final class Words {
    private static final MathContext ROUNDING = new MathContext(4);

    private Words() {}

    static String count(long count, String noun) {
        String plural = noun.endsWith("vertex") ? noun.replace("vertex", "vertices") : noun + "s";
        return count + " " + (count == 1 ? noun : plural);
    }

    /** Rounds to four significant digits. */
    static String rounded(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = new BigDecimal(value, ROUNDING).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e9 ? decimal.toPlainString() : decimal.toString();
    }

    /** Returns "a to b", or one number if both round to it. */
    static String range(DoubleSummaryStatistics values) {
        String least = rounded(values.getMin());
        String most = rounded(values.getMax());
        return least.equals(most) ? least : least + " to " + most;
    }

    /** Replaces the control characters with which a name from a file could steer the terminal. */
    static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i]) && characters[i] != '\n' && characters[i] != '\t') {
                characters[i] = '?';
            }
        }
        return new String(characters);
    }
}
