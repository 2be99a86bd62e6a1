/* A code is: MARK, the version, "x", the number of groups, the groups, and a checksum. All but the version
 * are in base 62, since chats take most punctuation for markup. A group is 8 bytes from the range coder.
 * Version 2 adds the terrain, and is written only for a level that has any. */
#include "level/formats/share_code.h"

#include "base/hash.h"
#include "base/json.h"
#include "base/memory.h"
#include "level/formats/level_json.h"
#include "level/formats/packed_json.h"

#include <string.h>

#define MARK "Delve"
#define DIGITS "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

enum {
    FIRST_VERSION = 1,
    TERRAIN_VERSION = 2,
    VERSION = 2,
    BASE = 62,
    COUNT_DIGITS = 4,
    GROUP_BYTES = 8,
    GROUP_DIGITS = 11,
    CHECK_DIGITS = 6,
    SIDE_BITS = 9
};
_Static_assert(1 << SIDE_BITS == LEVEL_LARGEST_SIDE, "larger levels need a new version of the code");

typedef enum {
    ON_SIDE = 100,
    ON_ROOM,
    ON_ROOM_ID,
    ON_DOOR,
    ON_DOOR_ID,
    ON_CONTENT,
    ON_CONTENT_ID,
    ON_TERRAIN,
    ON_TERRAIN_ID
} Question;

/* Tiles */

static int32_t id_at(const Level *level, const int32_t *ids, int x, int y)
{
    return point_inside((Point){x, y}, level->width, level->height) ? ids[y * level->width + x] : 0;
}

/* Asks whether the id is each of the guesses in turn, and spells it out if it is none of them. */
static int32_t code_id(RangeCoder *coder, uint64_t context, const int32_t *guesses, int count,
                       Question spelling, int32_t id)
{
    for (int i = 0; i < count; i++) {
        bool asked = false;
        for (int earlier = 0; earlier < i; earlier++)
            asked = asked || guesses[earlier] == guesses[i];
        if (!asked && range_code_bit(coder, hash_add(context, (uint64_t)i), id == guesses[i]))
            return guesses[i];
    }
    return (int32_t)(range_code_number(coder, spelling, (uint32_t)id) & INT32_MAX);
}

static int32_t code_room(RangeCoder *coder, const Level *level, int x, int y)
{
    int32_t left = id_at(level, level->rooms, x - 1, y);
    int32_t above = id_at(level, level->rooms, x, y - 1);
    int32_t behind = id_at(level, level->rooms, x - 1, y - 1);
    int32_t ahead = id_at(level, level->rooms, x + 1, y - 1);
    int shape = (left == above) | (left == behind) << 1 | (above == behind) << 2 | (above == ahead) << 3 |
                (left == 0) << 4 | (above == 0) << 5;
    return code_id(coder, hash_add(ON_ROOM, (uint64_t)shape), (const int32_t[]){left, above, 0, ahead}, 4,
                   ON_ROOM_ID, id_at(level, level->rooms, x, y));
}

/* The door on a tile that has been coded, if its second half is still to come. */
static int32_t half_door_at(const Level *level, int x, int y, bool right_is_coded)
{
    int32_t id = id_at(level, level->doors, x, y);
    bool whole = id == id_at(level, level->doors, x - 1, y) || id == id_at(level, level->doors, x, y - 1) ||
                 (right_is_coded && id == id_at(level, level->doors, x + 1, y));
    return whole ? 0 : id;
}

static bool rooms_meet(const Level *level, int x, int y, Direction direction)
{
    Point next = point_step((Point){x, y}, direction);
    int32_t here = id_at(level, level->rooms, x, y);
    int32_t there = id_at(level, level->rooms, next.x, next.y);
    return here && there && here != there;
}

static int32_t code_door(RangeCoder *coder, const Level *level, int x, int y)
{
    int32_t left = rooms_meet(level, x, y, WEST) ? half_door_at(level, x - 1, y, false) : 0;
    int32_t above = half_door_at(level, x, y - 1, true);
    bool may_begin = rooms_meet(level, x, y, EAST) || rooms_meet(level, x, y, SOUTH);
    int shape = above ? 3 : left ? 2 : may_begin;
    return code_id(coder, hash_add(ON_DOOR, (uint64_t)shape), (const int32_t[]){above, left, 0}, 3,
                   ON_DOOR_ID, id_at(level, level->doors, x, y));
}

static int32_t code_content(RangeCoder *coder, const Level *level, int x, int y)
{
    int32_t left = id_at(level, level->content, x - 1, y);
    int32_t above = id_at(level, level->content, x, y - 1);
    int32_t behind = id_at(level, level->content, x - 1, y - 1);
    int32_t ahead = id_at(level, level->content, x + 1, y - 1);
    int shape = id_at(level, level->rooms, x, y) ? 1 + (left || above || behind || ahead) : 0;
    return code_id(coder, hash_add(ON_CONTENT, (uint64_t)shape),
                   (const int32_t[]){0, left, above, behind, ahead}, 5, ON_CONTENT_ID,
                   id_at(level, level->content, x, y));
}

static int32_t code_terrain(RangeCoder *coder, const Level *level, int x, int y)
{
    int32_t left = id_at(level, level->terrain, x - 1, y);
    int32_t above = id_at(level, level->terrain, x, y - 1);
    int32_t ahead = id_at(level, level->terrain, x + 1, y - 1);
    int shape = id_at(level, level->rooms, x, y) ? 1 + (left != 0) + 2 * (above != 0) + 4 * (ahead != 0) : 0;
    return code_id(coder, hash_add(ON_TERRAIN, (uint64_t)shape), (const int32_t[]){0, left, above, ahead}, 4,
                   ON_TERRAIN_ID, id_at(level, level->terrain, x, y));
}

/* A reader fills in the matrices; a writer leaves them as they were. */
static void code_tiles(RangeCoder *coder, Level *level, int version)
{
    for (int i = 0; i < level_tile_count(level); i++)
        level->rooms[i] = code_room(coder, level, i % level->width, i / level->width);
    for (int i = 0; i < level_tile_count(level); i++)
        level->doors[i] = code_door(coder, level, i % level->width, i / level->width);
    for (int i = 0; i < level_tile_count(level); i++)
        level->content[i] = code_content(coder, level, i % level->width, i / level->width);
    for (int i = 0; version >= TERRAIN_VERSION && i < level_tile_count(level); i++)
        level->terrain[i] = code_terrain(coder, level, i % level->width, i / level->width);
}

static int code_side(RangeCoder *coder, int side)
{
    return 1 + (int)range_code_bits(coder, ON_SIDE, SIDE_BITS, (uint32_t)(side - 1));
}

/* Bytes */

static void pack(const Level *level, int version, Text *bytes)
{
    RangeCoder *coder = range_coder_for_writing(bytes);
    code_side(coder, level->width);
    code_side(coder, level->height);
    Level *copy = level_clone(level);
    code_tiles(coder, copy, version);
    cJSON_DeleteItemFromObject(copy->origin, "parameters");
    cJSON *details = level_details_to_json(copy);
    packed_json_write(coder, details);
    cJSON_Delete(details);
    level_free(copy);
    range_coder_close(coder);
}

static Level *unpack(const Text *bytes, int version, Error *error)
{
    RangeCoder *coder = range_coder_for_reading(bytes);
    int width = code_side(coder, 1);
    Level *level = level_new(width, code_side(coder, 1));
    code_tiles(coder, level, version);
    cJSON *details = packed_json_read(coder, error);
    range_coder_close(coder);
    bool sound = details && level_read_details(level, details, error);
    cJSON_Delete(details);
    if (sound)
        return level;
    level_free(level);
    error_locate(error, "the share code");
    return NULL;
}

/* Letters */

static void append_digits(Text *code, uint64_t value, int count)
{
    for (int i = 0; i < count; i++, value /= BASE)
        text_append_bytes(code, &DIGITS[value % BASE], 1);
}

static uint64_t read_digits(const char *digits, int count)
{
    uint64_t value = 0;
    for (int i = count - 1; i >= 0; i--)
        value = value * BASE + (uint64_t)(strchr(DIGITS, digits[i]) - DIGITS);
    return value;
}

static uint64_t checksum(const char *code, size_t length)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < length; i++)
        hash = hash_add(hash, (uint8_t)code[i]);
    return hash & ((UINT64_C(1) << 35) - 1); /* fits CHECK_DIGITS */
}

char *share_code_write(const Level *level)
{
    Text bytes = {0};
    int version = level_has_terrain(level) ? TERRAIN_VERSION : FIRST_VERSION;
    pack(level, version, &bytes);
    Text code = {0};
    text_append(&code, MARK "%dx", version);
    append_digits(&code, (uint64_t)(bytes.length + GROUP_BYTES - 1) / GROUP_BYTES, COUNT_DIGITS);
    for (int start = 0; start < bytes.length; start += GROUP_BYTES) {
        uint64_t group = 0;
        for (int i = start; i < start + GROUP_BYTES; i++)
            group = group << 8 | (i < bytes.length ? (uint8_t)bytes.chars[i] : 0U);
        append_digits(&code, group, GROUP_DIGITS);
    }
    append_digits(&code, checksum(code.chars, (size_t)code.length), CHECK_DIGITS);
    free(bytes.chars);
    return code.chars;
}

static char *keep_digits(const char *text)
{
    char *digits = memory_new(strlen(text) + 1, 1);
    for (char *end = digits; *text; text++)
        if (strchr(DIGITS, *text))
            *end++ = *text;
    return digits;
}

static const char *find_code(const char *digits)
{
    for (const char *code = strstr(digits, MARK); code; code = strstr(code + 1, MARK)) {
        const char *version = code + strlen(MARK);
        size_t length = strspn(version, "0123456789");
        if (length >= 1 && length <= 4 && version[0] != '0' && version[length] == 'x')
            return code;
    }
    return NULL;
}

static bool read_bytes(const char *code, Text *bytes, Error *error)
{
    if (!code)
        return error_set(
            error, "there is no share code here; copy one from its beginning, " MARK "%dx or " MARK "%dx",
            FIRST_VERSION, VERSION);
    char *version_end = NULL;
    long version = strtol(code + strlen(MARK), &version_end, 10);
    if (version > VERSION)
        return error_set(error,
                         "the share code is of version %ld, newer than this program reads (%d); "
                         "update Evodelve",
                         version, VERSION);
    size_t length = strlen(code);
    size_t head = (size_t)(version_end - code) + 1 + COUNT_DIGITS;
    if (length < head)
        return error_set(error, "the share code is cut short; copy all of it");
    size_t body_end = head + read_digits(version_end + 1, COUNT_DIGITS) * GROUP_DIGITS;
    if (length < body_end + CHECK_DIGITS)
        return error_set(error, "the share code is cut short, at %zu of %zu characters; copy all of it",
                         length, body_end + CHECK_DIGITS);
    if (read_digits(code + body_end, CHECK_DIGITS) != checksum(code, body_end))
        return error_set(error, "the share code has been altered, or a part is missing; copy it again");
    for (size_t start = head; start < body_end; start += GROUP_DIGITS) {
        uint64_t group = read_digits(code + start, GROUP_DIGITS);
        for (int i = GROUP_BYTES - 1; i >= 0; i--) {
            uint8_t byte = (uint8_t)(group >> 8 * i);
            text_append_bytes(bytes, (const char *)&byte, 1);
        }
    }
    return true;
}

Level *share_code_read(const char *text, Error *error)
{
    char *digits = keep_digits(text);
    Text bytes = {0};
    const char *code = find_code(digits);
    Level *level = read_bytes(code, &bytes, error)
                       ? unpack(&bytes, (int)strtol(code + strlen(MARK), NULL, 10), error)
                       : NULL;
    free(bytes.chars);
    free(digits);
    return level;
}

bool share_code_is_in(const char *text)
{
    char *digits = keep_digits(text);
    bool found = find_code(digits) != NULL;
    free(digits);
    return found;
}
