package io.graphsure.io.option;

/** The character before a number's fraction: the flag {@code --decimal}. The other one may group thousands. */
public enum DecimalMark {
    /** Found from the numbers. A file that leaves it in doubt is refused. */
    AUTO,
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
}
