#include "chips/disk_drive.h"

enum { SCAN = 0x01, MOTOR_OFF = 0x02, READ = 0x04, CRC = 0x10, IN_BLOCK = 0x40, IRQ_ON = 0x80 };
enum { CRC_ERROR = 0x10, AT_END = 0x40, TRANSFERRED = 0x80 };
enum { NO_DISK = 0x01, NOT_READY = 0x02, PROTECTED = 0x04 };

enum {
    SECOND = 1789773,
    BYTE_CYCLES = 149, /* 96 kbit/s */
    /* A guess. A real head that was stopped midway first travels on to the end, for seconds. */
    RETURN_CYCLES = SECOND * 15 / 100,
    /* Games take a shorter absence for a rattle of the switch, or do not look often enough. */
    CHANGE_CYCLES = SECOND * 3 / 2,
    /* Longer than any wait for a block. Some games leave the motor running. */
    IDLE_CYCLES = SECOND
};

const dc_field dc_disk_drive_fields[] = {
    DC_FIELD("side", dc_disk_drive, side),
    DC_FIELD("ejected", dc_disk_drive, ejected),
    DC_FIELD_MAX("insert_wait", dc_disk_drive, insert_wait, CHANGE_CYCLES),
    DC_FIELD("control", dc_disk_drive, control),
    DC_FIELD("write_data", dc_disk_drive, write_data),
    DC_FIELD("read_data", dc_disk_drive, read_data),
    DC_FIELD("ready", dc_disk_drive, ready),
    DC_FIELD("at_end", dc_disk_drive, at_end),
    DC_FIELD_MAX("position", dc_disk_drive, position, DC_DISK_MAX_TRACK),
    DC_FIELD_MAX("countdown", dc_disk_drive, countdown, RETURN_CYCLES),
    DC_FIELD("past_mark", dc_disk_drive, past_mark),
    DC_FIELD("crc", dc_disk_drive, crc),
    DC_FIELD("crc_error", dc_disk_drive, crc_error),
    DC_FIELD("transferred", dc_disk_drive, transferred),
    DC_FIELD("irq", dc_disk_drive, irq),
    DC_FIELD_MAX("idle", dc_disk_drive, idle, IDLE_CYCLES),
    DC_FIELD("bytes_read", dc_disk_drive, bytes_read),
    DC_FIELD("refused", dc_disk_drive, refused),
    DC_FIELD("polled", dc_disk_drive, polled),
    DC_END,
};

bool dc_drive_motor_on(const dc_disk_drive *drive)
{
    return !(drive->control & MOTOR_OFF);
}

static bool scanning(const dc_disk_drive *drive)
{
    return !drive->ejected && dc_drive_motor_on(drive) && drive->control & SCAN;
}

static void return_head(dc_disk_drive *drive)
{
    drive->ready = false;
    drive->position = 0;
    drive->countdown = RETURN_CYCLES;
    drive->bytes_read = 0;
}

static void acknowledge(dc_disk_drive *drive)
{
    drive->transferred = drive->irq = false;
}

void dc_drive_set_control(dc_disk_drive *drive, uint8_t control)
{
    bool was_scanning = scanning(drive);
    drive->control = control;
    drive->irq = false;
    if (!(control & IN_BLOCK)) {
        drive->past_mark = drive->crc_error = false;
        drive->crc = 0;
    }
    if (scanning(drive) != was_scanning) {
        /* The last of the ID's bytes may have been followed by one more. */
        if (drive->bytes_read > DC_DISK_ID_OFFSET &&
            drive->bytes_read <= DC_DISK_ID_OFFSET + DC_DISK_ID_SIZE + 1)
            drive->refused = true;
        drive->idle = 0;
        drive->at_end = false;
        return_head(drive);
    }
}

static void serve(dc_disk_drive *drive)
{
    if (drive->transferred)
        drive->idle = 0;
    acknowledge(drive);
}

void dc_drive_write_data(dc_disk_drive *drive, uint8_t value)
{
    drive->write_data = value;
    serve(drive);
}

uint8_t dc_drive_read_data(dc_disk_drive *drive)
{
    serve(drive);
    return drive->read_data;
}

uint8_t dc_drive_read_transfer_status(dc_disk_drive *drive)
{
    uint8_t status = (drive->transferred ? TRANSFERRED : 0) | (drive->at_end ? AT_END : 0) |
                     (drive->crc_error ? CRC_ERROR : 0);
    if (drive->transferred && !drive->irq)
        drive->idle = 0; /* a loader that polls */
    acknowledge(drive);
    return status;
}

uint8_t dc_drive_read_disk_status(dc_disk_drive *drive)
{
    drive->polled |= !dc_drive_busy(drive);
    if (drive->ejected)
        return NO_DISK | NOT_READY | PROTECTED;
    return drive->ready ? 0 : NOT_READY;
}

static void finish_transfer(dc_disk_drive *drive)
{
    drive->transferred = true;
    drive->irq |= (drive->control & IRQ_ON) != 0;
}

/* A gap is zeros, so the first set bit ends it. The mark is not handed over. */
static void read_byte(dc_disk_drive *drive, uint8_t byte)
{
    if (!(drive->control & IN_BLOCK))
        return;
    drive->crc = dc_disk_crc(drive->crc, byte);
    if (!drive->past_mark) {
        drive->past_mark = byte != 0;
        return;
    }
    if (drive->control & CRC)
        drive->crc_error = drive->crc != 0;
    drive->read_data = byte;
    drive->bytes_read += drive->bytes_read < UINT8_MAX;
    finish_transfer(drive);
}

static uint8_t byte_to_write(dc_disk_drive *drive)
{
    uint8_t byte = drive->write_data;
    if (!(drive->control & IN_BLOCK))
        byte = 0;
    else if (drive->control & CRC)
        byte = (uint8_t)drive->crc; /* which shifts the CRC out, and then zeros */
    drive->crc = dc_disk_crc(drive->crc, byte);
    finish_transfer(drive);
    return byte;
}

static void move_head(dc_disk_drive *drive, dc_disk_box box)
{
    drive->countdown = BYTE_CYCLES;
    if (!drive->ready) {
        drive->ready = true;
        drive->at_end = false;
    } else if (drive->position >= box.track_size) {
        drive->at_end = true;
        return_head(drive);
    } else {
        uint8_t *byte = box.tracks + drive->side % box.sides * box.track_size + drive->position++;
        if (drive->control & READ)
            read_byte(drive, *byte);
        else
            *byte = byte_to_write(drive);
    }
}

void dc_drive_run(dc_disk_drive *drive, dc_disk_box box, uint32_t cycles)
{
    drive->idle += DC_MIN(cycles, IDLE_CYCLES - drive->idle);
    if (drive->insert_wait) {
        uint32_t waited = DC_MIN(cycles, drive->insert_wait);
        cycles -= waited;
        drive->insert_wait -= waited;
        drive->ejected = drive->insert_wait != 0;
    }
    if (!scanning(drive))
        return;
    while (cycles >= drive->countdown) {
        cycles -= drive->countdown;
        move_head(drive, box);
    }
    drive->countdown -= cycles;
}

uint32_t dc_drive_cycles_to_irq(const dc_disk_drive *drive)
{
    if (!(drive->control & IRQ_ON) || drive->irq)
        return DC_NEVER;
    if (drive->insert_wait)
        return drive->insert_wait;
    return scanning(drive) ? DC_MAX(drive->countdown, 1) : DC_NEVER;
}

int dc_drive_side(const dc_disk_drive *drive, dc_disk_box box)
{
    return drive->ejected && !drive->insert_wait ? DC_NO_DISK : (int)(drive->side % box.sides);
}

void dc_drive_change_side(dc_disk_drive *drive, int side)
{
    drive->ejected = true;
    drive->at_end = false;
    drive->insert_wait = side == DC_NO_DISK ? 0 : CHANGE_CYCLES;
    if (side != DC_NO_DISK)
        drive->side = (uint8_t)side;
    return_head(drive);
}

bool dc_drive_busy(const dc_disk_drive *drive)
{
    return drive->insert_wait || (scanning(drive) && drive->idle < IDLE_CYCLES);
}
