/* One line for each dc_board_NAME. */
BOARD(nrom)
