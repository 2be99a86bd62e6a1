#include "fuzz/mutation.h"

#include "base/json.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    cJSON *parent, *value;
} Place;

/* Walks down at random, so that a long list draws no more changes than a short one beside it. */
static Place pick_place(cJSON *root, Random *random)
{
    Place place = {NULL, root};
    while (place.value->child && (!place.parent || random_below(random, 6) != 0)) {
        int index = random_below(random, cJSON_GetArraySize(place.value));
        place = (Place){place.value, cJSON_GetArrayItem(place.value, index)};
    }
    return place;
}

static double other_number(double number, Random *random)
{
    static const double edges[] = {-1,  0,   0.001, 0.5,   1,      99,      100,   255,        256,
                                   511, 512, 999,   1000,  9999,   65535,   65536, 99999,      999999,
                                   1e6, 1e7, 1e9,   1e300, -1e300, -100000, -1e9,  2147483647, 4294967296};
    switch (random_below(random, 4)) {
    case 0: return edges[random_below(random, COUNT_OF(edges))];
    case 1: return number + (double)random_below(random, 5) - 2;
    case 2: return number * (random_below(random, 2) ? 2 : 10);
    default: return (double)random_below(random, 13);
    }
}

/* A word that stands near this one in the sources is likely another key of its table, or choice of its list.
 */
static const char *related_word(const char *word, const Words *words, Random *random)
{
    enum { REACH = 16 };
    int start = random_below(random, words->count);
    int place = start;
    for (int i = 0; i < words->count && strcmp(words->items[place], word) != 0; i++)
        place = (start + i + 1) % words->count;
    return words->items[int_clamp(place + random_between(random, -REACH, REACH), 0, words->count - 1)];
}

static void change_words(Place place, const Words *words, Random *random)
{
    if (cJSON_IsString(place.value) && random_below(random, 2)) {
        cJSON_SetValuestring(place.value, related_word(place.value->valuestring, words, random));
    } else if (place.value->string) {
        const char *key = related_word(place.value->string, words, random);
        int kind = random_below(random, 4);
        cJSON *value = kind == 0   ? cJSON_CreateTrue()
                       : kind == 1 ? cJSON_Duplicate(place.value, true)
                                   : cJSON_CreateNumber(other_number(1, random));
        cJSON_DeleteItemFromObject(place.parent, key);
        cJSON_AddItemToObject(place.parent, key, value);
    }
}

static void change(cJSON *root, const Words *words, Random *random)
{
    Place place = pick_place(root, random);
    if (!place.parent)
        return;
    int how = random_below(random, 10);
    Place donor = pick_place(root, random);
    for (int i = 0; how > 2 && i < 8 && donor.value->type != place.value->type; i++)
        donor = pick_place(root, random);

    if (how == 0) {
        cJSON_Delete(cJSON_DetachItemViaPointer(place.parent, place.value));
    } else if (how >= 8) {
        change_words(place, words, random);
    } else if (how == 1 && cJSON_IsArray(place.parent)) {
        cJSON_AddItemToArray(place.parent, cJSON_Duplicate(place.value, true));
    } else if (how > 2 && cJSON_IsNumber(place.value)) {
        cJSON_SetNumberHelper(place.value, other_number(place.value->valuedouble, random));
    } else if (how > 2 && cJSON_IsBool(place.value)) {
        place.value->type = cJSON_IsTrue(place.value) ? cJSON_False : cJSON_True;
    } else if (place.value->string) {
        cJSON *copy = cJSON_Duplicate(donor.value, true);
        char *key = text_clone(place.value->string);
        if (!cJSON_ReplaceItemInObjectCaseSensitive(place.parent, key, copy))
            cJSON_Delete(copy);
        free(key);
    } else {
        cJSON_ReplaceItemViaPointer(place.parent, place.value, cJSON_Duplicate(donor.value, true));
    }
}

static const char *pick_line(const char *text, Random *random)
{
    const char *chosen = text;
    int count = 1;
    for (const char *line = strstr(text, "\n{"); line; line = strstr(line + 1, "\n{"))
        if (random_below(random, ++count) == 0)
            chosen = line + 1;
    return chosen;
}

char *mutate_json(const char *text, const Words *words, Random *random)
{
    const char *start = pick_line(text, random);
    const char *end = NULL;
    cJSON *root = cJSON_ParseWithOpts(start, &end, false);
    if (!root)
        return NULL;
    change(root, words, random);
    char *changed = cJSON_PrintUnformatted(root);
    Text whole = {0};
    text_append(&whole, "%.*s%s%s", (int)(start - text), text, changed, end);
    free(changed);
    cJSON_Delete(root);
    return whole.chars;
}
