/* JSON through a range coder, short for the keys and names that levels use. Share codes depend on every
 * detail, so a change needs a new version of them. */
#pragma once

#include "level/formats/range_coder.h"

#include <cJSON.h>

void packed_json_write(RangeCoder *coder, const cJSON *value);
/* Holds to the limits of a JSON file, whatever the bytes are. */
cJSON *packed_json_read(RangeCoder *coder, Error *error);
