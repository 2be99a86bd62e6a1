/* A mission grammar as its file gives it: the alphabet, what each terminal becomes in a level, and the rules.
 * A Grammar is one block of memory, to release with free(). */
#pragma once

#include "base/data_folders.h"
#include "gen/mission/rule.h"
#include "level/level.h"

#define GRAMMAR_FORMAT "evodelve-grammar"
#define USUAL_GRAMMAR "grammars/quest.json"

enum { GRAMMAR_VERSION = 1, MOST_SYMBOLS = 64, MOST_RULES = 64, MOST_ROOM_CHOICES = 24, MOST_HOLDINGS = 8 };

/* What stands in a task's room. A key or a bomb is placed only if another task requires this one. */
typedef enum {
    HOLDS_KEY,
    HOLDS_BOMB,
    HOLDS_ORB,
    HOLDS_BOSS,
    HOLDS_WARE,
    HOLDS_TREASURE,
    HOLDS_ITEM,
    HOLDS_TRAP
} Holding;

typedef struct {
    char name[MISSION_NAME_SIZE]; /* of a template, or of a kind of template */
    int weight;
} RoomChoice;

typedef struct {
    RoomChoice choices[MOST_ROOM_CHOICES];
    int count;
} RoomTable;

typedef struct {
    char name[MISSION_NAME_SIZE];
    bool is_terminal;
    DoorKind door; /* the way in, where no lock stands: plain, open or secret */
    Holding holds[MOST_HOLDINGS];
    int hold_count;
    RoomTable rooms;
} Symbol;

typedef struct {
    Symbol symbols[MOST_SYMBOLS];
    int symbol_count;
    int start;
    RoomTable between_locks; /* the rooms that stand between locks in series */
    MissionRule rules[MOST_RULES];
    int rule_count;
} Grammar;

/* An illegal rule is refused with its name and the kind of fault. */
Grammar *grammar_from_json(const cJSON *document, Error *error);
/* `file` is the value of a file parameter. */
Grammar *grammar_load(DataFolders data, const char *file, Error *error);

bool symbol_holds(const Symbol *symbol, Holding holding);
