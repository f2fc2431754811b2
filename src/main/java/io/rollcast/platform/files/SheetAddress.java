package io.rollcast.platform.files;

/** Addresses such as AB12. Columns count from 0, and rows from 1. */
public final class SheetAddress {
  public static final int COLUMNS = 16_384;

  private SheetAddress() {}

  public static int column(String address) {
    int column = 0;
    for (int i = 0; i < address.length() && address.charAt(i) >= 'A' && column <= COLUMNS; i++) {
      column = column * 26 + address.charAt(i) - 'A' + 1;
    }
    if (column < 1 || column > COLUMNS) {
      throw new IllegalArgumentException("No such column");
    }
    return column - 1;
  }

  public static int row(String address) {
    return Integer.parseInt(address.substring(letters(column(address)).length()));
  }

  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
