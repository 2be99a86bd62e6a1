#include "gen/mission/grammar.h"

#include "base/memory.h"
#include "base/schema.h"
#include "gen/parameter.h"

#include <string.h>

static const char *const HOLDING_NAMES[] = {"key",      "bomb", "orb",  "boss", "ware",
                                            "treasure", "item", "trap", NULL};
/* The first three of DoorKind: locks come from requirements. */
static const char *const DOOR_NAMES[] = {"plain", "open", "secret", NULL};

static const Field TERMINAL[] = {
    {FIELD(Symbol, name), .kind = FIELD_TEXT},
    {FIELD(Symbol, door), CHOICE_OF(DOOR_NAMES), SPARSE},
    {FIELD_LIST(Symbol, holds, hold_count), CHOICE_OF(HOLDING_NAMES), SPARSE},
    {0},
};

/* An absent table is empty, since a mission alone needs no rooms. */
static bool read_room_table(const cJSON *owner, const char *key, RoomTable *table, Error *error)
{
    const cJSON *object = cJSON_GetObjectItem(owner, key);
    if (!object)
        return true;
    if (!cJSON_IsObject(object))
        return json_refuse(object, "templates with their weights, in braces", error) ||
               error_locate(error, "%s", key);
    for (const cJSON *member = object->child; member; member = member->next) {
        if (table->count == MOST_ROOM_CHOICES)
            return error_set(error, "%s: there are more than %d", key, MOST_ROOM_CHOICES);
        RoomChoice *choice = &table->choices[table->count++];
        if (!text_print(choice->name, sizeof choice->name, "%s", member->string))
            return error_set(error, "%s: the name \"%s\" is too long", key, member->string);
        if (!json_read_int(member, 1, 1000, &choice->weight, error))
            return error_locate(error, "%s: %s", key, member->string);
    }
    return true;
}

/* Letter case tells symbols apart, as `Room` from `room`. */
static int find_symbol(const Grammar *grammar, const char *name)
{
    for (int i = 0; i < grammar->symbol_count; i++)
        if (strcmp(grammar->symbols[i].name, name) == 0)
            return i;
    return -1;
}

static bool read_symbol(Grammar *grammar, const cJSON *entry, bool is_terminal, Error *error)
{
    static const char *const others[] = {"rooms", NULL};
    if (grammar->symbol_count == MOST_SYMBOLS)
        return error_set(error, "the alphabet has more than %d symbols", MOST_SYMBOLS - 1);
    Symbol symbol = {.is_terminal = is_terminal};
    bool read = is_terminal ? schema_read(TERMINAL, entry, others, &symbol, error) &&
                                  read_room_table(entry, "rooms", &symbol.rooms, error)
                            : json_read_text(entry, symbol.name, sizeof symbol.name, error);
    if (!read)
        return false;
    if (!symbol.name[0] || strpbrk(symbol.name, " \t\r\n"))
        return error_set(error, "expected a name of one word, found \"%s\"", symbol.name);
    if (find_symbol(grammar, symbol.name) >= 0)
        return error_set(error, "the alphabet already has \"%s\"", symbol.name);
    grammar->symbols[grammar->symbol_count++] = symbol;
    return true;
}

static bool read_symbols(Grammar *grammar, const cJSON *document, bool are_terminal, Error *error)
{
    const char *key = are_terminal ? "terminals" : "nonterminals";
    const cJSON *list = cJSON_GetObjectItem(document, key);
    if (!list || !cJSON_IsArray(list))
        return json_refuse(list, "a list", error) || error_locate(error, "%s", key);
    int number = 1;
    for (const cJSON *entry = list->child; entry; entry = entry->next, number++)
        if (!read_symbol(grammar, entry, are_terminal, error))
            return error_locate(error, "%s: entry %d", key, number);
    return true;
}

static bool read_start(Grammar *grammar, const cJSON *value, const char *const *names, Error *error)
{
    char name[MISSION_NAME_SIZE];
    if (!json_read_text(value, name, sizeof name, error))
        return false;
    grammar->start = chain_symbol(names, name);
    return grammar->start > SYMBOL_ANY || names_refuse(names + 1, "symbol", name, error);
}

static bool read_rules(Grammar *grammar, const cJSON *list, const char *const *names, Error *error)
{
    if (!list || !cJSON_IsArray(list))
        return json_refuse(list, "a list", error) || error_locate(error, "rules");
    for (const cJSON *entry = list->child; entry; entry = entry->next) {
        if (grammar->rule_count == MOST_RULES)
            return error_set(error, "rules: there are more than %d", MOST_RULES);
        MissionRule *rule = &grammar->rules[grammar->rule_count++];
        if (!mission_rule_read(entry, names, rule, error))
            return rule->name[0] ? error_locate(error, "rule \"%s\"", rule->name)
                                 : error_locate(error, "rule %d", grammar->rule_count);
    }
    return true;
}

static bool read_grammar(Grammar *grammar, const cJSON *document, Error *error)
{
    static const Field no_fields[] = {{0}};
    static const char *const keys[] = {"format",    "version",       "about", "start", "nonterminals",
                                       "terminals", "between_locks", "rules", NULL};
    grammar->symbols[grammar->symbol_count++] = (Symbol){.name = "any"};
    if (!json_expect_document(document, GRAMMAR_FORMAT, GRAMMAR_VERSION, error) ||
        !schema_read(no_fields, document, keys, grammar, error) ||
        !read_symbols(grammar, document, false, error) || !read_symbols(grammar, document, true, error) ||
        !read_room_table(document, "between_locks", &grammar->between_locks, error))
        return false;
    const char *names[MOST_SYMBOLS + 1] = {0};
    for (int i = 0; i < grammar->symbol_count; i++)
        names[i] = grammar->symbols[i].name;
    if (!read_start(grammar, cJSON_GetObjectItem(document, "start"), names, error))
        return error_locate(error, "start");
    return read_rules(grammar, cJSON_GetObjectItem(document, "rules"), names, error);
}

Grammar *grammar_from_json(const cJSON *document, Error *error)
{
    Grammar *grammar = memory_new(1, sizeof *grammar);
    if (read_grammar(grammar, document, error))
        return grammar;
    free(grammar);
    return NULL;
}

Grammar *grammar_load(DataFolders data, const char *file, Error *error)
{
    Path path = parameter_find_file(data, file);
    cJSON *document = json_load(path.text, error);
    Grammar *grammar = document ? grammar_from_json(document, error) : NULL;
    if (document && !grammar)
        error_locate(error, "%s", path.text);
    cJSON_Delete(document);
    return grammar;
}

bool symbol_holds(const Symbol *symbol, Holding holding)
{
    for (int i = 0; i < symbol->hold_count; i++)
        if (symbol->holds[i] == holding)
            return true;
    return false;
}
