/* One line for each dc_board_NAME. */
BOARD(nrom)
BOARD(txrom)
BOARD(t9552)
BOARD(txsrom)
BOARD(tqrom)
