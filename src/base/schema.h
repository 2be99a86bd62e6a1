/* One table of fields says how a struct is read from JSON, checked, written and hashed:
 *
 *     static const Field HERO[] = {
 *         {FIELD(Hero, name), .kind = FIELD_TEXT},
 *         {FIELD(Hero, speed), INT_FROM(1, 12)},
 *         {FIELD_LIST(Hero, perks, perk_count), CHOICE_OF(PERK_NAMES)},
 *         {0},
 *     };
 */
#pragma once

#include "base/json.h"

#include <stddef.h>
#include <stdint.h>

typedef enum {
    FIELD_INT,    /* int or uint8_t, from `low` to `high` */
    FIELD_BOOL,   /* bool */
    FIELD_TEXT,   /* an array of char */
    FIELD_CHOICE, /* an enum, written as one of `names` */
    FIELD_SET,    /* unsigned, bit i for names[i], written as a list */
    FIELD_U64,    /* uint64_t, written as a string, since JSON numbers hold 53 bits */
    FIELD_POINT,  /* Point, written as [x, y], each from `low` to `high` */
    FIELD_OBJECT, /* a struct described by `members` */
    FIELD_AMOUNTS /* an array of uint8_t up to `high`, written as an object of `names` and amounts above 0 */
} FieldKind;

typedef enum {
    FIELD_REQUIRED,
    FIELD_OPTIONAL, /* if absent, the struct keeps the value that it had */
    FIELD_SPARSE,   /* the same, and a zero or empty value is not written */
    FIELD_ADDED     /* the same, and it stays out of the hash too, so older hashes still hold */
} FieldPresence;

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): in the order in which rows are read */
typedef struct Field {
    const char *name;
    size_t offset, size; /* the size is that of one value */
    int capacity;        /* of a list; 0 for a single value */
    size_t count_offset; /* of the int that holds a list's length */
    FieldKind kind;
    FieldPresence presence;
    int low, high;
    const char *const *names;
    int name_list; /* in place of `names`: a list of the Vocabulary, from 1 */
    int first;  /* of a choice, the number of its first name; of amounts, the first without a field of its own
                 */
    int hashed; /* of amounts: this many are hashed even when 0 */
    const struct Field *members;
} Field;

enum { VOCABULARY_LISTS = 4, VOCABULARY_NAMES = 64 };

/* Names that are only known at run time. Each list ends with NULL. */
typedef struct {
    const char *lists[VOCABULARY_LISTS][VOCABULARY_NAMES + 1];
} Vocabulary;

#define FIELD_MEMBER_(Type, member) (((Type *)0)->member)
#define FIELD_NAMED(key, Type, member)                                                                       \
    .name = (key), .offset = offsetof(Type, member), .size = sizeof FIELD_MEMBER_(Type, member)
#define FIELD(Type, member) FIELD_NAMED(#member, Type, member)
#define FIELD_LIST(Type, member, count) FIELD_LIST_NAMED(#member, Type, member, count)
#define FIELD_LIST_NAMED(key, Type, member, count)                                                           \
    .name = (key), .offset = offsetof(Type, member), .size = sizeof FIELD_MEMBER_(Type, member)[0],          \
    .capacity = sizeof FIELD_MEMBER_(Type, member) / sizeof FIELD_MEMBER_(Type, member)[0],                  \
    .count_offset = offsetof(Type, count)

#define INT_FROM(lowest, highest) .kind = FIELD_INT, .low = (lowest), .high = (highest)
#define CHOICE_OF(list) .kind = FIELD_CHOICE, .names = (list)
#define SET_OF(list) .kind = FIELD_SET, .names = (list)
#define OBJECT_OF(fields) .kind = FIELD_OBJECT, .members = (fields)
#define CHOICE_IN(list) .kind = FIELD_CHOICE, .name_list = (list) + 1
/* The struct holds the place in the list counted from 1, and 0 if the key is left out. */
#define OPTIONAL_CHOICE_IN(list) CHOICE_IN(list), .first = 1, SPARSE
#define AMOUNTS_IN(list, highest) .kind = FIELD_AMOUNTS, .name_list = (list) + 1, .high = (highest)
#define SPARSE .presence = FIELD_SPARSE
#define ADDED .presence = FIELD_ADDED

/* Refuses keys that are neither in the table nor among `other_keys` (NULL, or a list that ends with NULL).
 * Errors name the key. After a failure the struct is partly filled. */
bool schema_read(const Field *fields, const cJSON *object, const char *const *other_keys, void *target,
                 Error *error);
/* Adds the fields to the object, and returns it. */
cJSON *schema_write(const Field *fields, const void *source, cJSON *object);
uint64_t schema_hash(const Field *fields, const void *source, uint64_t hash);

/* The same two, for a table that uses a vocabulary. */
bool schema_read_with(const Vocabulary *names, const Field *fields, const cJSON *object,
                      const char *const *other_keys, void *target, Error *error);
cJSON *schema_write_with(const Vocabulary *names, const Field *fields, const void *source, cJSON *object);

/* A whole file: its format and version, then the fields. */
bool schema_read_document(const Field *fields, const cJSON *document, const char *format, int newest,
                          void *target, Error *error);
