/* Checks any of the game's JSON files by the format that it names. */
#pragma once

#include "base/data_folders.h"
#include "base/json.h"

bool document_check(const cJSON *document, DataFolders data, Error *error);
