/* The rules as the files of a data folder hold them, and as run logs and saves do. */
#pragma once

#include "base/data_folders.h"
#include "game/rules/rules.h"

/* The formats of those files; ends with NULL. */
extern const char *const RULES_FORMATS[];

bool rules_load(DataFolders data, Rules *rules, Error *error);
/* All the files in one object. */
cJSON *rules_to_json(const Rules *rules);
/* Rules stored by 0.1.0 have no statuses, traits or abilities, and get those of that release. */
bool rules_from_json(const cJSON *object, Rules *rules, Error *error);
/* Gives those three lists to rules that are made in code. */
void rules_add_first_release(Rules *rules);

/* Checks one of the files, known by its format, in place of the one in the data folders. */
bool rules_check_document(const cJSON *document, DataFolders data, Error *error);
