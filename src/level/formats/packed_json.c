#include "level/formats/packed_json.h"

#include "base/encoding.h"
#include "base/file.h"
#include "base/hash.h"
#include "base/json.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

/* A word is a key or a text. Each is spelled out once, unless it is among these, and then has a number. */
static const char *const FIRST_WORDS[] = {
    "id",         "kind",      "key",    "difficulty", "duty",       "species",      "item",     "party_size",
    "start_room", "goal_room", "menace", "theme",      "door_kinds", "open_borders", "entities", "origin",
    "recipe",     "seed",      "depth",  "plain",      "open",       "secret",       "locked",   "cracked",
    "monster",    "boss",      "orb",    "trap",       "treasure",   "shop",         "guard",    "patrol",
    "red",        "blue",      "gold",   "green",      "violet",     "silver",       "bomb",     "warren",
    "citadel",    "quest",     "crypt",  "moss",       "sandstone",  "fungal",       "mission",  "nodes",
    "symbol",     "room",      "edges",  "from",       "to",         "strong",       "weak",     "derivation",
    "entrance",   "goal",      "lock",   "hall",       "passage"};

enum { MOST_WORDS = 1024, VALUE_COST = 16, TYPE_BITS = 3 };

typedef enum { IS_WHOLE, IS_TEXT, IS_OBJECT, IS_LIST, IS_REAL, IS_TRUE, IS_FALSE, IS_NULL } Type;
typedef enum { ON_TYPE = 1, ON_MORE, ON_KEY, ON_TEXT, ON_NEW, ON_LETTER, ON_WHOLE, ON_REAL } Question;

enum { REMEMBERED_PLACES = 4096 };

typedef struct {
    RangeCoder *coder;
    char *words[MOST_WORDS];
    int word_count;
    Text spelling;
    uint32_t last_whole[REMEMBERED_PLACES]; /* ids mostly count up */
    int64_t
        allowance; /* in bytes. A few bits can stand for a great deal, so a reader stops when it is spent */
    bool reading;
} Packer;

static bool is_spent(const Packer *packer)
{
    return packer->reading && packer->allowance < 0;
}

static const char *spell(Packer *packer, const char *word)
{
    packer->spelling.length = 0;
    text_append_bytes(&packer->spelling, "", 0);
    for (int i = 0; !is_spent(packer); i++) {
        uint8_t letter = (uint8_t)range_code_bits(packer->coder, ON_LETTER, 8, word ? (uint8_t)word[i] : 0);
        if (!letter)
            break;
        text_append_bytes(&packer->spelling, (const char *)&letter, 1);
        packer->allowance--;
    }
    if (packer->word_count < MOST_WORDS)
        packer->words[packer->word_count++] = text_clone(packer->spelling.chars);
    return packer->spelling.chars;
}

/* The result lasts until the next word. */
static const char *code_word(Packer *packer, uint64_t place, uint64_t context, const char *word)
{
    int index = 0;
    while (word && index < packer->word_count && strcmp(packer->words[index], word) != 0)
        index++;
    if (range_code_bit(packer->coder, hash_add(place, ON_NEW), index == packer->word_count))
        return spell(packer, word);
    int bits = 1;
    while (1 << bits < packer->word_count)
        bits++;
    uint32_t coded = range_code_bits(packer->coder, context, bits, (uint32_t)index);
    const char *known = coded < (uint32_t)packer->word_count ? packer->words[coded] : "";
    packer->allowance -= (int64_t)strlen(known);
    return known;
}

static cJSON *code_whole(Packer *packer, uint64_t place, const cJSON *value)
{
    uint32_t *last = &packer->last_whole[place % REMEMBERED_PLACES];
    uint32_t step = (value ? (uint32_t)value->valueint : 0) - *last;
    uint32_t folded = step >> 31 ? ~(step << 1) : step << 1;
    folded = range_code_number(packer->coder, hash_add(place, ON_WHOLE), folded);
    *last += folded & 1U ? ~(folded >> 1) : folded >> 1;
    return cJSON_CreateNumber(*last > INT32_MAX ? -(double)~*last - 1 : *last);
}

static cJSON *code_real(Packer *packer, const cJSON *value)
{
    double real = value ? value->valuedouble : 0;
    uint64_t bits = 0;
    memcpy(&bits, &real, sizeof bits);
    uint64_t high = range_code_bits(packer->coder, ON_REAL, 32, (uint32_t)(bits >> 32));
    bits = high << 32 | range_code_bits(packer->coder, ON_REAL, 32, (uint32_t)bits);
    memcpy(&real, &bits, sizeof real);
    /* Only a forged code holds what is not a number. */
    return (bits >> 52 & 0x7ffU) == 0x7ffU ? cJSON_CreateNull() : cJSON_CreateNumber(real);
}

static Type type_of(const cJSON *value)
{
    if (!value || cJSON_IsNull(value))
        return IS_NULL;
    if (cJSON_IsNumber(value))
        return value->valuedouble == value->valueint ? IS_WHOLE : IS_REAL;
    if (cJSON_IsBool(value))
        return cJSON_IsTrue(value) ? IS_TRUE : IS_FALSE;
    if (cJSON_IsString(value))
        return IS_TEXT;
    return cJSON_IsArray(value) ? IS_LIST : IS_OBJECT;
}

static cJSON *code_value(Packer *packer, uint64_t place, int depth, const cJSON *value);

static cJSON *code_list(Packer *packer, uint64_t place, int depth, const cJSON *item)
{
    cJSON *list = cJSON_CreateArray();
    while (!is_spent(packer) && range_code_bit(packer->coder, hash_add(place, ON_MORE), item != NULL)) {
        cJSON_AddItemToArray(list, code_value(packer, hash_add(place, 0), depth + 1, item));
        item = item ? item->next : NULL;
    }
    return list;
}

static cJSON *code_object(Packer *packer, uint64_t place, int depth, const cJSON *member)
{
    cJSON *object = cJSON_CreateObject();
    /* The key before foretells the next, and so does a kind. */
    uint64_t after = place;
    while (!is_spent(packer) && range_code_bit(packer->coder, hash_add(after, ON_MORE), member != NULL)) {
        char *key =
            text_clone(code_word(packer, ON_KEY, hash_add(after, ON_KEY), member ? member->string : NULL));
        after = hash_text(place, key);
        cJSON *value = code_value(packer, after, depth + 1, member);
        cJSON_AddItemToObject(object, key, value);
        if (strcmp(key, "kind") == 0 && cJSON_IsString(value))
            after = hash_text(after, value->valuestring);
        free(key);
        member = member ? member->next : NULL;
    }
    return object;
}

/* Returns a new copy of what was coded. A reader has no `value`. */
static cJSON *code_value(Packer *packer, uint64_t place, int depth, const cJSON *value)
{
    packer->allowance -= depth > JSON_DEEPEST ? FILE_LARGEST : VALUE_COST;
    Type type = (Type)range_code_bits(packer->coder, hash_add(place, ON_TYPE), TYPE_BITS, type_of(value));
    switch (type) {
    case IS_WHOLE: return code_whole(packer, place, value);
    case IS_REAL: return code_real(packer, value);
    case IS_TEXT:
        return cJSON_CreateString(
            code_word(packer, place, hash_add(place, ON_TEXT), value ? value->valuestring : NULL));
    case IS_LIST: return code_list(packer, place, depth, value ? value->child : NULL);
    case IS_OBJECT: return code_object(packer, place, depth, value ? value->child : NULL);
    default: return type == IS_NULL ? cJSON_CreateNull() : cJSON_CreateBool(type == IS_TRUE);
    }
}

/* NULL if a reader's allowance runs out. */
static cJSON *code_document(RangeCoder *coder, const cJSON *value)
{
    Packer *packer = memory_new(1, sizeof *packer);
    packer->coder = coder;
    packer->reading = !value;
    packer->allowance = FILE_LARGEST;
    for (int i = 0; i < COUNT_OF(FIRST_WORDS); i++)
        packer->words[packer->word_count++] = text_clone(FIRST_WORDS[i]);
    cJSON *coded = code_value(packer, 0, 0, value);
    if (is_spent(packer)) {
        cJSON_Delete(coded);
        coded = NULL;
    }
    for (int i = 0; i < packer->word_count; i++)
        free(packer->words[i]);
    free(packer->spelling.chars);
    free(packer);
    return coded;
}

void packed_json_write(RangeCoder *coder, const cJSON *value)
{
    cJSON_Delete(code_document(coder, value));
}

cJSON *packed_json_read(RangeCoder *coder, Error *error)
{
    cJSON *unchecked = code_document(coder, NULL);
    if (!unchecked) {
        error_set(error, "it unpacks to more than the limit of %d MiB; share the level as a .json file",
                  FILE_LARGEST >> 20);
        return NULL;
    }
    /* By way of text, so that it passes every check that a file does. */
    char *bytes = json_print_line(unchecked);
    cJSON_Delete(unchecked);
    char *text = encoding_to_utf8(bytes, strlen(bytes), error);
    cJSON *value = text ? json_parse(text, error) : NULL;
    free(text);
    free(bytes);
    return value;
}
