#include "base/schema.h"

#include "base/grid.h"
#include "base/hash.h"
#include "base/seed.h"
#include "base/text.h"

enum { MOST_KNOWN_KEYS = 64 };

static int list_length(const Field *field, const void *record)
{
    return field->capacity ? *(const int *)((const char *)record + field->count_offset) : 1;
}

static const void *value_at(const Field *field, const void *record, int index)
{
    return (const char *)record + field->offset + index * field->size;
}

static bool read_set(const Field *field, const cJSON *list, unsigned *set, Error *error)
{
    if (!list || !cJSON_IsArray(list))
        return json_refuse(list, "a list of names", error);
    *set = 0;
    for (const cJSON *entry = list->child; entry; entry = entry->next) {
        int bit = 0;
        if (!json_read_choice(entry, field->names, &bit, error))
            return false;
        *set |= 1U << bit;
    }
    return true;
}

static bool read_point(const Field *field, const cJSON *pair, Point *point, Error *error)
{
    if (!pair || !cJSON_IsArray(pair) || cJSON_GetArraySize(pair) != 2)
        return json_refuse(pair, "[x, y]", error);
    return json_read_int(pair->child, field->low, field->high, &point->x, error) &&
           json_read_int(pair->child->next, field->low, field->high, &point->y, error);
}

static const char *const *names_of(const Vocabulary *names, const Field *field)
{
    return names && field->name_list ? names->lists[field->name_list - 1] : field->names;
}

static int int_at(const Field *field, const void *value)
{
    return field->size == 1 ? *(const uint8_t *)value : *(const int *)value;
}

static bool read_int(const Field *field, const cJSON *value, void *target, Error *error)
{
    int number = 0;
    if (!json_read_int(value, field->low, field->high, &number, error))
        return false;
    if (field->size == 1)
        *(uint8_t *)target = (uint8_t)number;
    else
        *(int *)target = number;
    return true;
}

static bool read_amounts(const char *const *names, const Field *field, const cJSON *object, uint8_t *amounts,
                         Error *error)
{
    if (!object || !cJSON_IsObject(object))
        return json_refuse(object, "an object in braces", error);
    for (const cJSON *member = object->child; member; member = member->next) {
        int index = names_find(names + field->first, member->string);
        int amount = 0;
        if (index < 0)
            return names_refuse(names + field->first, "key", member->string, error);
        if (!json_read_int(member, 0, field->high, &amount, error))
            return error_locate(error, "%s", names[field->first + index]);
        amounts[field->first + index] = (uint8_t)amount;
    }
    return true;
}

static bool read_value(const Vocabulary *names, const Field *field, const cJSON *value, void *target,
                       Error *error)
{
    switch (field->kind) {
    case FIELD_INT: return read_int(field, value, target, error);
    case FIELD_AMOUNTS: return read_amounts(names_of(names, field), field, value, target, error);
    case FIELD_BOOL:
        *(bool *)target = cJSON_IsTrue(value);
        return cJSON_IsBool(value) || json_refuse(value, "true or false", error);
    case FIELD_TEXT: return json_read_text(value, target, field->size, error);
    case FIELD_CHOICE:
        if (!json_read_choice(value, names_of(names, field), target, error))
            return false;
        *(int *)target += field->first;
        return true;
    case FIELD_SET: return read_set(field, value, target, error);
    case FIELD_U64:
        return (cJSON_IsString(value) && seed_parse_number(cJSON_GetStringValue(value), target)) ||
               json_refuse(value, "an unsigned 64-bit number in quotes", error);
    case FIELD_POINT: return read_point(field, value, target, error);
    case FIELD_OBJECT: return schema_read_with(names, field->members, value, NULL, target, error);
    }
    return false;
}

static bool read_field(const Vocabulary *names, const Field *field, const cJSON *value, char *record,
                       Error *error)
{
    if (!field->capacity)
        return read_value(names, field, value, record + field->offset, error);
    if (!value || !cJSON_IsArray(value))
        return json_refuse(value, "a list", error);
    int count = 0;
    for (const cJSON *entry = value->child; entry; entry = entry->next, count++) {
        if (count == field->capacity)
            return error_set(error, "the list is too long; the limit is %d entries", field->capacity);
        if (!read_value(names, field, entry, record + field->offset + count * field->size, error))
            return error_locate(error, "entry %d", count + 1);
    }
    *(int *)(record + field->count_offset) = count;
    return true;
}

bool schema_read_with(const Vocabulary *names, const Field *fields, const cJSON *object,
                      const char *const *other_keys, void *target, Error *error)
{
    if (!object || !cJSON_IsObject(object))
        return json_refuse(object, "an object in braces", error);
    const char *known[MOST_KNOWN_KEYS + 1] = {0};
    int count = 0;
    for (const Field *field = fields; field->name && count < MOST_KNOWN_KEYS; field++)
        known[count++] = field->name;
    for (; other_keys && *other_keys && count < MOST_KNOWN_KEYS; other_keys++)
        known[count++] = *other_keys;
    for (const cJSON *member = object->child; member; member = member->next)
        if (names_find(known, member->string) < 0)
            return names_refuse(known, "key", member->string, error);

    for (const Field *field = fields; field->name; field++) {
        const cJSON *value = cJSON_GetObjectItem(object, field->name);
        if ((value || field->presence == FIELD_REQUIRED) && !read_field(names, field, value, target, error))
            return error_locate(error, "%s", field->name);
    }
    return true;
}

bool schema_read(const Field *fields, const cJSON *object, const char *const *other_keys, void *target,
                 Error *error)
{
    return schema_read_with(NULL, fields, object, other_keys, target, error);
}

bool schema_read_document(const Field *fields, const cJSON *document, const char *format, int newest,
                          void *target, Error *error)
{
    static const char *const header[] = {"format", "version", NULL};
    return json_expect_document(document, format, newest, error) &&
           schema_read(fields, document, header, target, error);
}

static cJSON *write_set(const Field *field, unsigned set)
{
    cJSON *list = cJSON_CreateArray();
    for (int bit = 0; field->names[bit]; bit++)
        if (set >> bit & 1U)
            cJSON_AddItemToArray(list, cJSON_CreateString(field->names[bit]));
    return list;
}

static cJSON *write_amounts(const char *const *names, const Field *field, const uint8_t *amounts)
{
    cJSON *object = cJSON_CreateObject();
    for (int i = field->first; names[i]; i++)
        if (amounts[i])
            cJSON_AddNumberToObject(object, names[i], amounts[i]);
    return object;
}

static cJSON *write_value(const Vocabulary *names, const Field *field, const void *value)
{
    switch (field->kind) {
    case FIELD_INT: return cJSON_CreateNumber(int_at(field, value));
    case FIELD_AMOUNTS: return write_amounts(names_of(names, field), field, value);
    case FIELD_BOOL: return cJSON_CreateBool(*(const bool *)value);
    case FIELD_TEXT: return cJSON_CreateString(value);
    case FIELD_CHOICE: return cJSON_CreateString(names_of(names, field)[*(const int *)value - field->first]);
    case FIELD_SET: return write_set(field, *(const unsigned *)value);
    case FIELD_U64: {
        SeedText text = seed_to_text(*(const uint64_t *)value);
        return cJSON_CreateString(text.digits);
    }
    case FIELD_POINT: {
        const Point *point = value;
        const int pair[] = {point->x, point->y};
        return cJSON_CreateIntArray(pair, 2);
    }
    case FIELD_OBJECT: return schema_write_with(names, field->members, value, cJSON_CreateObject());
    }
    return NULL;
}

static bool is_empty(const Field *field, const void *record)
{
    if (field->capacity)
        return list_length(field, record) == 0;
    const unsigned char *bytes = value_at(field, record, 0);
    if (field->kind == FIELD_OBJECT) { /* member by member, since its padding may hold anything */
        const Field *member = field->members;
        while (member->name && is_empty(member, bytes))
            member++;
        return !member->name;
    }
    size_t size = field->kind == FIELD_TEXT ? 1 : field->size;
    for (size_t i = field->kind == FIELD_AMOUNTS ? (size_t)field->first : 0; i < size; i++)
        if (bytes[i])
            return false;
    return true;
}

cJSON *schema_write_with(const Vocabulary *names, const Field *fields, const void *source, cJSON *object)
{
    for (const Field *field = fields; field->name; field++) {
        if (field->presence >= FIELD_SPARSE && is_empty(field, source))
            continue;
        if (!field->capacity) {
            cJSON_AddItemToObject(object, field->name, write_value(names, field, value_at(field, source, 0)));
            continue;
        }
        cJSON *list = cJSON_AddArrayToObject(object, field->name);
        for (int i = 0; i < list_length(field, source); i++)
            cJSON_AddItemToArray(list, write_value(names, field, value_at(field, source, i)));
    }
    return object;
}

cJSON *schema_write(const Field *fields, const void *source, cJSON *object)
{
    return schema_write_with(NULL, fields, source, object);
}

static uint64_t hash_amounts(const Field *field, const uint8_t *amounts, uint64_t hash)
{
    for (int i = field->first; i < (int)field->size; i++)
        if (i < field->hashed || amounts[i])
            hash = hash_add(i < field->hashed ? hash : hash_add(hash, (uint64_t)i), amounts[i]);
    return hash;
}

static uint64_t hash_value(const Field *field, const void *value, uint64_t hash)
{
    switch (field->kind) {
    case FIELD_INT: return hash_add(hash, (unsigned)int_at(field, value));
    case FIELD_AMOUNTS: return hash_amounts(field, value, hash);
    case FIELD_CHOICE:
    case FIELD_SET: return hash_add(hash, *(const unsigned *)value);
    case FIELD_BOOL: return hash_add(hash, *(const bool *)value);
    case FIELD_TEXT: return hash_text(hash, value);
    case FIELD_U64: return hash_add(hash, *(const uint64_t *)value);
    case FIELD_POINT: {
        const Point *point = value;
        return hash_add(hash_add(hash, (uint64_t)point->x), (uint64_t)point->y);
    }
    case FIELD_OBJECT: return schema_hash(field->members, value, hash);
    }
    return hash;
}

uint64_t schema_hash(const Field *fields, const void *source, uint64_t hash)
{
    for (const Field *field = fields; field->name; field++) {
        if (field->presence == FIELD_ADDED && is_empty(field, source))
            continue;
        if (field->presence == FIELD_ADDED)
            hash = hash_text(hash, field->name); /* or two such fields could stand in for each other */
        int length = list_length(field, source);
        if (field->capacity)
            hash = hash_add(hash, (uint64_t)length);
        for (int i = 0; i < length; i++)
            hash = hash_value(field, value_at(field, source, i), hash);
    }
    return hash;
}
