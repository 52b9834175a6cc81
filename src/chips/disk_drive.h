/* The Disk System's drive, with the 2C33's serial port that talks to it, a byte at a time.
 *
 *   $4024 write  the next byte to write
 *   $4025 write  IE.C .RMS  IRQ on each byte, in a block, CRC, read, motor off, scan
 *   $4030 read   TE.C ....  byte transferred, end of the disk, CRC error
 *   $4031 read   the last byte read
 *   $4032 read   .... .PRD  protected, not ready, no disk
 *
 * All zeros is a drive at rest with the first side in it.
 * Source: NESdev Wiki, "Family Computer Disk System" and "FDS RAM adaptor cable pinout". */
#ifndef DC_DISK_DRIVE_H
#define DC_DISK_DRIVE_H

#include "base/disk_media.h"
#include "base/field.h"

typedef struct {
    uint8_t side;
    bool ejected;
    uint32_t insert_wait; /* cycles until `side` goes in; 0 when it is not on its way */

    uint8_t control;
    uint8_t write_data, read_data;
    bool ready;         /* the head is moving along the track */
    bool at_end;        /* it has run off the end, and is on its way back */
    uint32_t position;  /* on the track */
    uint32_t countdown; /* cycles until the next byte, or until the head is back */
    bool past_mark;
    uint16_t crc;
    bool crc_error, transferred, irq;

    /* What the game is up to. The hardware keeps none of this. */
    uint32_t idle;      /* cycles since it started the drive or served a byte */
    uint8_t bytes_read; /* in this pass, up to 255 */
    bool refused;       /* it stopped the drive within the disk's ID */
    bool polled;        /* it has looked for a disk with the motor off */
} dc_disk_drive;

/* The sides that the drive can be given, to read and write. */
typedef struct {
    uint8_t *tracks;
    size_t sides, track_size;
} dc_disk_box;

extern const dc_field dc_disk_drive_fields[];

void dc_drive_set_control(dc_disk_drive *drive, uint8_t control);
void dc_drive_write_data(dc_disk_drive *drive, uint8_t value);
uint8_t dc_drive_read_data(dc_disk_drive *drive);
/* Its bits of $4030 and $4032. */
uint8_t dc_drive_read_transfer_status(dc_disk_drive *drive);
uint8_t dc_drive_read_disk_status(dc_disk_drive *drive);
bool dc_drive_motor_on(const dc_disk_drive *drive);

void dc_drive_run(dc_disk_drive *drive, dc_disk_box box, uint32_t cycles);
uint32_t dc_drive_cycles_to_irq(const dc_disk_drive *drive);

/* The side in the drive or on its way in, or DC_NO_DISK. */
int dc_drive_side(const dc_disk_drive *drive, dc_disk_box box);
/* Ejects; unless `side` is DC_NO_DISK, inserts it after a wait. */
void dc_drive_change_side(dc_disk_drive *drive, int side);
bool dc_drive_busy(const dc_disk_drive *drive);

#endif
