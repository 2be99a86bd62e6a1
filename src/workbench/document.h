/* Checks any of the game's JSON files by the format that it names. */
#pragma once

#include "base/data_folders.h"
#include "base/json.h"

bool document_check(const cJSON *document, DataFolders data, Error *error);
/* What only shows when this file is loaded by the recipes of the data that name it.
 */
bool document_check_uses(const char *path, DataFolders data, Error *error);
/* The data folder that a file belongs to: its own, or the one above recipes/ and the like. False for a file
 * that is no part of any, such as a save or most levels. */
bool document_data_folder(const cJSON *document, const char *path, Path *folder);
