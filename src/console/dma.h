/* The 2A03's two DMA units. */
#ifndef DC_DMA_H
#define DC_DMA_H

#include "base/base.h"

typedef struct {
    bool pending;
    uint8_t page;
} dc_oam_dma;

/* The CPU is about to read `core_addr`. Halts it for as long as either unit wants the bus. */
void dc_dma_run(dc_console *c, uint16_t core_addr);

#endif
