/* Music files: NSF, NSF2 and NSFe. Sources: NESdev Wiki, the pages of those names. */
#include "formats/nsf.h"

#include <stdlib.h>
#include <string.h>

#include "formats/reader.h"

enum { HEADER_SIZE = 0x80, CREDIT_SIZE = 32, MAX_BANKS = 256, PATCH_SET_SIZE = 128 };
enum { NEEDS_CHUNKS = 0x80, PREFERS_PAL = 0x01, KNOWN_CHIPS = 0x3F, VT02_CHIP = 0x40 };
/* One picture of each region. */
enum { NTSC_MICROSECONDS = 16639, PAL_MICROSECONDS = 19997 };

/* ---- Taking the file apart ---- */

/* Unless the header says that they matter, chunks that cannot be read are left out. */
static bool read_suffix(dc_bytes chunks, dc_nsf_parts *parts, dc_info *info, dc_error *error)
{
    if (parts->features & NEEDS_CHUNKS)
        return dc_nsf_read_chunks(chunks, false, parts, info, error);
    dc_error fault;
    if (!dc_nsf_read_chunks(chunks, false, parts, info, &fault))
        dc_note_repair(info, "ignored unreadable data after the program");
    return true;
}

static bool read_nsf(dc_bytes image, dc_nsf_parts *parts, dc_info *info, dc_error *error)
{
    const uint8_t *header = image.data;
    if (image.size < HEADER_SIZE)
        return dc_fail(error, DC_ERROR_DAMAGED, "the file ends %zu bytes into its NSF header of %d",
                       image.size, HEADER_SIZE);
    if (header[5] > 2)
        dc_note_repair(info, "read NSF version %d as version 1", header[5]);
    *parts = (dc_nsf_parts){
        .described = true,
        .track_count = header[6],
        .first_track = DC_MAX(header[7], 1) - 1,
        .load = dc_le16(header + 0x08),
        .init = dc_le16(header + 0x0A),
        .play = dc_le16(header + 0x0C),
        .play_microseconds = {dc_le16(header + 0x6E), dc_le16(header + 0x78)},
        .standards = header[0x7A],
        .chips = header[0x7B],
        .features = header[5] == 2 ? header[0x7C] : 0,
        .banked = dc_le32(header + 0x70) || dc_le32(header + 0x74),
        .program = {header + HEADER_SIZE, image.size - HEADER_SIZE},
    };
    memcpy(parts->banks, header + 0x70, sizeof parts->banks);
    for (size_t i = 0; i < DC_NSF_RIPPER; i++)
        parts->credits[i] =
            dc_nsf_next_text(&(dc_bytes){header + 0x0E + i * CREDIT_SIZE, CREDIT_SIZE});

    size_t length = dc_le32(header + 0x7C) >> 8, rest = parts->program.size;
    if (length > rest && header[5] == 2)
        return dc_fail(error, DC_ERROR_DAMAGED,
                       "the file ends %zu bytes into the %zu of its program", rest, length);
    if (length > rest)
        dc_note_repair(info, "ignored a program length that is past the file's end");
    if (!length || length > rest)
        return true;
    parts->program.size = length;
    return read_suffix((dc_bytes){parts->program.data + length, rest - length}, parts, info, error);
}

static bool check(dc_nsf_parts *parts, dc_info *info, dc_error *error)
{
    if (!parts->described)
        return dc_fail(error, DC_ERROR_DAMAGED, "the file has no INFO chunk");
    if (!parts->program.size)
        return dc_fail(error, DC_ERROR_DAMAGED, "the file holds no music program");
    if (!parts->track_count)
        return dc_fail(error, DC_ERROR_DAMAGED, "the file has no tracks");
    if (!parts->banked && parts->load < DC_TUNE_START)
        return dc_fail(error, DC_ERROR_DAMAGED, "the program loads at $%04X, below $%04X",
                       parts->load, DC_TUNE_START);
    if (parts->init < DC_TUNE_START)
        return dc_fail(error, DC_ERROR_DAMAGED, "the INIT routine is at $%04X, below $%04X",
                       parts->init, DC_TUNE_START);
    if (parts->vrc7.size && parts->vrc7.data[0])
        return dc_fail(error, DC_ERROR_UNSUPPORTED,
                       "the music needs a YM2413 in place of the VRC7, which is not supported");
    if (parts->chips & VT02_CHIP)
        dc_note_repair(info, "plays without the VT02's extra channels");
    if (parts->first_track >= parts->track_count) {
        dc_note_repair(info, "starts at track 1, since there is no track %d",
                       parts->first_track + 1);
        parts->first_track = 0;
    }
    return true;
}

/* ---- Making the tune ---- */

static dc_region preferred_region(const dc_nsf_parts *parts)
{
    dc_bytes regions = parts->regions;
    unsigned supported = regions.size ? regions.data[0] & 7U : 0;
    if (regions.size > 1 && regions.data[1] < DC_TUNE_REGIONS && supported >> regions.data[1] & 1)
        return DC_REGION_NTSC + regions.data[1];
    for (unsigned region = 0; region < DC_TUNE_REGIONS; region++)
        if (supported >> region & 1)
            return DC_REGION_NTSC + region;
    return parts->standards & PREFERS_PAL ? DC_REGION_PAL : DC_REGION_NTSC;
}

static void set_rates(const dc_nsf_parts *parts, dc_tune *tune)
{
    const uint16_t *given = parts->play_microseconds;
    uint16_t *rates = tune->play_microseconds;
    rates[DC_TUNE_NTSC] = given[DC_TUNE_NTSC] ? given[DC_TUNE_NTSC] : NTSC_MICROSECONDS;
    rates[DC_TUNE_PAL] = given[DC_TUNE_PAL] ? given[DC_TUNE_PAL] : PAL_MICROSECONDS;
    rates[DC_TUNE_DENDY] = given[DC_TUNE_DENDY] ? given[DC_TUNE_DENDY] : rates[DC_TUNE_PAL];
    tune->knows_dendy = parts->regions.size && parts->regions.data[0] >> DC_TUNE_DENDY & 1;
}

/* The file compares each device with an APU pulse. */
static void set_mix(dc_bytes mix, dc_tune *tune)
{
    static const int usual[DC_TUNE_DEVICES] = {0, -20, 0, 1100, 700, 0, 1100, -130};
    for (size_t at = 0; at + 3 <= mix.size; at += 3)
        if (mix.data[at] < DC_TUNE_DEVICES)
            tune->boosts[mix.data[at]] = (int16_t)dc_le16(mix.data + at + 1) - usual[mix.data[at]];
}

/* With the FDS, the last two banks also start at $6000 and $7000. */
static void set_banks(const dc_nsf_parts *parts, dc_tune *tune)
{
    tune->banked = parts->banked;
    for (int slot = 0; slot < DC_TUNE_SLOTS; slot++)
        tune->banks[slot] = parts->banked ? parts->banks[(slot + 6) % 8] : (uint8_t)slot;
}

static int32_t time_of(dc_bytes times, size_t track)
{
    uint32_t time = 4 * track + 4 <= times.size ? dc_le32(times.data + 4 * track) : UINT32_MAX;
    return time <= INT32_MAX ? (int32_t)time : -1;
}

static void set_texts(const dc_nsf_parts *parts, dc_tune *tune, char *room)
{
    dc_album *album = &tune->album;
    album->title = dc_nsf_store_text(parts->credits[DC_NSF_TITLE], &room);
    album->artist = dc_nsf_store_text(parts->credits[DC_NSF_ARTIST], &room);
    album->copyright = dc_nsf_store_text(parts->credits[DC_NSF_COPYRIGHT], &room);
    album->ripper = dc_nsf_store_text(parts->credits[DC_NSF_RIPPER], &room);
    dc_bytes titles = parts->titles, authors = parts->authors;
    for (int i = 0; i < parts->track_count; i++) {
        dc_track *track = &tune->tracks[i];
        track->title = dc_nsf_store_text(dc_nsf_next_text(&titles), &room);
        track->author = dc_nsf_store_text(dc_nsf_next_text(&authors), &room);
        track->length_ms = time_of(parts->lengths, (size_t)i);
        track->fade_ms = time_of(parts->fades, (size_t)i);
    }
}

static size_t text_room(const dc_nsf_parts *parts)
{
    size_t size = parts->titles.size + parts->authors.size + 2;
    for (int i = 0; i < DC_NSF_CREDITS; i++)
        size += parts->credits[i].size + 1;
    return size * DC_NSF_TEXT_GROWTH;
}

/* Without a playlist, every track plays in order. With one, play starts at its head, unless the
 * file names another of its tracks. */
static void set_playlist(const dc_nsf_parts *parts, dc_album *album, uint8_t *playlist)
{
    size_t length = 0;
    for (size_t i = 0; i < parts->playlist.size; i++)
        if (parts->playlist.data[i] < parts->track_count)
            playlist[length++] = parts->playlist.data[i];
    if (!length)
        for (; (int)length < parts->track_count; length++)
            playlist[length] = (uint8_t)length;
    bool named = parts->first_track && memchr(playlist, parts->first_track, length);
    album->track_count = parts->track_count;
    album->first_track = named ? parts->first_track : playlist[0];
    album->playlist = playlist;
    album->playlist_length = (int)length;
}

static bool store(const dc_nsf_parts *parts, dc_cartridge *cartridge, dc_error *error)
{
    size_t padding = parts->banked ? parts->load % DC_TUNE_BANK : parts->load - DC_TUNE_START;
    size_t banks = (padding + parts->program.size + DC_TUNE_BANK - 1) / DC_TUNE_BANK;
    size_t rom_size = (parts->banked ? DC_MIN(banks, MAX_BANKS) : DC_TUNE_SLOTS) * DC_TUNE_BANK;
    size_t playlist_room = DC_MAX(parts->playlist.size, DC_TUNE_MAX_TRACKS);
    dc_tune *tune = cartridge->storage =
        calloc(1, sizeof *tune + rom_size + PATCH_SET_SIZE + playlist_room + text_room(parts));
    if (!tune)
        return dc_fail(error, DC_ERROR_MEMORY, "out of memory");
    uint8_t *rom = (uint8_t *)(tune + 1), *patches = rom + rom_size;
    uint8_t *playlist = patches + PATCH_SET_SIZE;

    for (size_t i = 0; i < parts->program.size && padding + i < rom_size; i++)
        rom[padding + i] = parts->program.data[i];
    if (parts->vrc7.size > PATCH_SET_SIZE)
        tune->vrc7_patches = memcpy(patches, parts->vrc7.data + 1, PATCH_SET_SIZE);
    tune->init = parts->init;
    tune->play = parts->play;
    /* A tune that does all its work in INIT may leave PLAY's address empty. */
    tune->features = parts->features | (parts->play ? 0 : DC_TUNE_NO_PLAY);
    tune->devices = (uint8_t)((parts->chips & KNOWN_CHIPS) << DC_TUNE_VRC6 | 3);
    set_banks(parts, tune);
    set_rates(parts, tune);
    set_mix(parts->mix, tune);
    set_playlist(parts, &tune->album, playlist);
    set_texts(parts, tune, (char *)playlist + playlist_room);
    cartridge->prg = (dc_bytes){rom, rom_size};
    cartridge->extension = tune;
    return true;
}

static bool recognises(dc_bytes image)
{
    return dc_starts_with(image, "NESM\x1A") || dc_starts_with(image, "NSFE");
}

static bool read_music(dc_bytes image, dc_cartridge *cartridge, dc_error *error)
{
    dc_info *info = &cartridge->info;
    dc_nsf_parts parts = {0};
    info->format = dc_starts_with(image, "NSFE") ? DC_FORMAT_NSFE : DC_FORMAT_NSF;
    dc_bytes chunks = {image.data + 4, image.size - 4};
    bool read = info->format == DC_FORMAT_NSF
                    ? read_nsf(image, &parts, info, error)
                    : dc_nsf_read_chunks(chunks, true, &parts, info, error);
    if (!read || !check(&parts, info, error) || !store(&parts, cartridge, error))
        return false;
    info->mapper = DC_MAPPER_NSF;
    info->region = preferred_region(&parts);
    info->prg_rom_size = parts.program.size;
    info->crc32 = info->prg_crc32 = dc_crc32(0, parts.program.data, parts.program.size);
    return true;
}

const dc_reader dc_reader_nsf = {recognises, read_music};
